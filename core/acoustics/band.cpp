#include "acoustics/band.h"

#include <algorithm>
#include <array>

namespace pegelwerk {
namespace {

struct Row {
    std::string_view name;
    Hertz nominal;
    Decibel aWeighting;
};

constexpr std::array<Row, Band::count> rows{{
    {"8", 8, -77.8},      {"10", 10, -70.4},      {"12.5", 12.5, -63.4}, {"16", 16, -56.7},   {"20", 20, -50.5},
    {"25", 25, -44.7},    {"31.5", 31.5, -39.4},  {"40", 40, -34.6},     {"50", 50, -30.2},   {"63", 63, -26.2},
    {"80", 80, -22.5},    {"100", 100, -19.1},    {"125", 125, -16.1},   {"160", 160, -13.4}, {"200", 200, -10.9},
    {"250", 250, -8.6},   {"315", 315, -6.6},     {"400", 400, -4.8},    {"500", 500, -3.2},  {"630", 630, -1.9},
    {"800", 800, -0.8},   {"1000", 1000, 0},      {"1250", 1250, 0.6},   {"1600", 1600, 1.0}, {"2000", 2000, 1.2},
    {"2500", 2500, 1.3},  {"3150", 3150, 1.2},    {"4000", 4000, 1.0},   {"5000", 5000, 0.5}, {"6300", 6300, -0.1},
    {"8000", 8000, -1.1}, {"10000", 10000, -2.5},
}};

constexpr int indexOf1000Hz = 21;
constexpr int indexOfLowestOctave = 6;
constexpr double speedOfSound = 340;

template <size_t Count>
constexpr std::array<Band, Count> series(int first, int step)
{
    std::array<Band, Count> bands;
    for (size_t i = 0; i < Count; ++i)
        bands[i] = Band(first + step * static_cast<int>(i));
    return bands;
}

} // namespace

std::optional<Band> Band::named(std::string_view name)
{
    for (const Band band : thirds())
        if (band.name() == name)
            return band;
    return std::nullopt;
}

std::span<const Band> Band::thirds()
{
    static constexpr auto bands = series<count>(0, 1);
    return bands;
}

std::span<const Band> Band::octaves()
{
    static constexpr auto bands = series<9>(indexOfLowestOctave, 3);
    return bands;
}

std::string_view Band::name() const
{
    return rows[m_index].name;
}

Hertz Band::nominalFrequency() const
{
    return rows[m_index].nominal;
}

Hertz Band::exactFrequency() const
{
    return 1000 * std::pow(10.0, 0.1 * (m_index - indexOf1000Hz));
}

Metres Band::wavelength() const
{
    return speedOfSound / nominalFrequency();
}

Decibel Band::aWeighting() const
{
    return rows[m_index].aWeighting;
}

bool isInThirds(const BandValues& values)
{
    return std::ranges::any_of(values, [](const auto& entry) {
        return entry.first != entry.first.octave() || entry.first.index() < indexOfLowestOctave;
    });
}

Level aWeightedSum(const BandValues& levels)
{
    Energy sum;
    for (const auto& [band, level] : levels)
        sum += energyOf(Level{level + band.aWeighting()});
    return levelOf(sum);
}

double valueNear(const BandValues& values, Band band)
{
    const auto gap = [band](const auto& entry) { return std::abs(entry.first.index() - band.index()); };
    if (!values.contains(band) && values.contains(band.octave()))
        return values.at(band.octave());
    return std::ranges::min_element(values, {}, gap)->second;
}

} // namespace pegelwerk
