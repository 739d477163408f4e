#include "calculation/level_classes.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace pegelwerk {
namespace {

constexpr int lowestBound = 35;
constexpr int step = 5;
/// The standard names its colours and gives no RGB; this is one published rendering of the names.
constexpr std::array<std::uint32_t, levelClassCount> colours{0xffb7ce8e, 0xff1d8435, 0xff0e4c3c, 0xffecd721,
                                                             0xff9f6f2c, 0xffef7926, 0xffc71932, 0xff8d1a27,
                                                             0xff88497b, 0xff18558c, 0xff134367};

} // namespace

int levelClassOf(double decibels)
{
    return static_cast<int>(std::clamp(std::ceil((decibels - lowestBound) / step), 0.0, levelClassCount - 1.0));
}

double upperBoundOfLevelClass(int index)
{
    return lowestBound + step * index;
}

std::uint32_t colourOfLevelClass(int index)
{
    return colours.at(index);
}

QString levelClassText(int index)
{
    const int upper = lowestBound + step * index;
    if (index == 0)
        return QString("≤ %1").arg(upper);
    if (index == levelClassCount - 1)
        return QString("> %1").arg(upper - step);
    return QString("> %1 – %2").arg(upper - step).arg(upper);
}

} // namespace pegelwerk
