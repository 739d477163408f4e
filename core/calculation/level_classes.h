#pragma once

#include <QString>

#include <cstdint>

namespace pegelwerk {

/// The 5 dB classes of DIN 18005-2:1991, from "≤ 35" to "> 80". A class includes its upper bound.
inline constexpr int levelClassCount = 11;

int levelClassOf(double decibels);
/// In decibels, for every class but the last.
double upperBoundOfLevelClass(int index);
/// 0xAARRGGBB.
std::uint32_t colourOfLevelClass(int index);
/// "> 50 – 55".
QString levelClassText(int index);

} // namespace pegelwerk
