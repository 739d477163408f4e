#pragma once

#include "search/path.h"

/// The formulas of the drafts of VDI 2714 and VDI 2720. Section numbers are those of the guide that prints them,
/// LIS-Bericht 67.
namespace pegelwerk::vdi {

enum class Draft { Of1976, Of1986 };

/// How finely a source's power is known.
enum class Resolution { AWeighted, Octaves, Thirds };

/// 4.2.2.1, table 1: K_0 over the ground. `otherSurfaces` is the term of the reflecting surfaces beside it.
Decibel solidAngleTerm(Decibel otherSurfaces);
/// 4.2.2.2: D_s.
Decibel distanceTerm(Metres distance);
/// 4.2.2.3, table 1: α_L at 10 °C and 70 %, in decibels for each metre.
double airCoefficient(Band band, Resolution resolution);

/// 4.2.2.4: ΔL_B of 1976.
Decibel groundTerm(Metres distance, Height source, Height receiver);
/// 4.2.2.5: ΔL_M of 1976.
Decibel weatherTerm(Metres distance);
/// 4.2.2.5: D_BM of 1986.
Decibel groundAndWeatherTerm(Metres distance, Height source, Height receiver);

/// 4.2.2.6: the cautious estimate for houses that cover `builtOverShare` of the ground.
Decibel housingTerm(Metres length, double builtOverShare);
/// 4.2.2.6: D_G from the sum of α_G · s_G. `groundAndWeather` is part of it in 1986, and is taken off.
Decibel builtUpTerm(Decibel sum, Decibel groundAndWeather, Draft draft);
/// 4.2.2.7: D_D.
Decibel vegetationTerm(Metres length, Band band, Resolution resolution, Draft draft);
/// 4.2.2.7: D_D and D_G together.
Decibel coverTerm(Decibel vegetation, Decibel builtUp);

/// 4.2.2.8: K_w. The guide does not print it; K_met of ISO 9613-2 is assumed.
double weatherFactor(const Diffraction& way, Metres distance);
/// 4.2.2.8, figure 2: ΔL_z without its cap. C1 to C3 of ISO 9613-2 are assumed.
Decibel screeningTerm(const Diffraction& way, Metres wavelength, double weatherFactor);
/// 4.2.2.8: the most that ΔL_z may be.
Decibel screeningCap(const Diffraction& way);
/// 4.2.2.8: D_e, with D_o as `withoutScreen`. D_m is assumed to be 0.
Decibel insertionLoss(Decibel screening, Decibel withoutScreen);

} // namespace pegelwerk::vdi
