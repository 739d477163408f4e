#pragma once

#include "search/path.h"

/// The formulas of ISO 9613-2, with the rules of ISO/TR 17534-3.
namespace pegelwerk::iso {

enum class Edition { Of1996, Of2024 };

/// Nearer than this, a source is taken to be this far away.
inline constexpr Metres shortestDistance = 1;

/// 7.1, equation 7.
Decibel divergence(Metres distance);

/// ISO 9613-1 at 101.325 kPa, in decibels for each kilometre.
double airAbsorption(Hertz frequency, double celsius, double relativeHumidity);

/// Which row of the table in 7.3.1 holds: 0 for 63 Hz and below, up to 5 for 2 kHz and above.
int groundRow(Band band);
/// 7.3.1, equation 9.
Decibel generalGroundAttenuation(const Path& path, Band band, Edition edition);
/// h_m of 7.3.2.
Metres meanHeight(const Path& path, Edition edition);
/// 7.3.2, equation 10: ground attenuation for A-weighted levels.
Decibel alternativeGroundAttenuation(Metres meanHeight, Metres distance);
/// 7.3.2, equation 11: D_Ω, for the reflection from the ground near the source.
Decibel groundSolidAngleTerm(const Path& path);

/// 7.4, equation 18: K_met of the way over the top.
double meteorologicalFactor(const Diffraction& way, Metres distance, Metres wavelength, Edition edition);
/// 7.4, equation 14: D_z, without its cap.
Decibel barrierAttenuation(const Diffraction& way, Metres wavelength, double kMet, Edition edition);
/// The most that D_z may be over the top.
Decibel barrierCap(const Diffraction& way);

/// Annex A.1.
Decibel foliageAttenuation(Metres length, Band band);
/// Annex A.2.
Decibel industrialSiteAttenuation(Metres length, Band band);
/// Annex A.3. `rowLimit` is the loss of a wall in the place of the row of houses.
Decibel housingAttenuation(const Cover& cover, Decibel rowLimit);

/// Clause 8, equations 21 and 22.
Decibel meteorologicalCorrection(const Path& path, Decibel c0);
/// Annex C of 2024: C0 for sound that travels along `heading`. The rose has the per cent of the time in which the
/// wind comes from each direction, clockwise from north; the rest is calm and counts as wind across the path.
Decibel c0FromWindRose(std::span<const double> rose, Vector heading);

} // namespace pegelwerk::iso
