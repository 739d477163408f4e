#include "propagation/vdi_formulas.h"

#include "propagation/iso_formulas.h"

#include <numbers>

namespace pegelwerk::vdi {
namespace {

Band lowestThirdOf(Band octave)
{
    return Band(std::max(0, octave.index() - 1));
}

} // namespace

Decibel solidAngleTerm(Decibel otherSurfaces)
{
    return std::min(9.0, 3 + otherSurfaces);
}

Decibel distanceTerm(Metres distance)
{
    return decibelsOf(4 * std::numbers::pi * square(std::max(distance, iso::shortestDistance)));
}

double airCoefficient(Band band, Resolution resolution)
{
    // The thirds from 125 Hz to 10 kHz. Those below have none.
    constexpr std::array per100Metres{0.1, 0.1, 0.1, 0.1, 0.1, 0.2, 0.2, 0.3, 0.4, 0.4,
                                      0.6, 0.8, 1.0, 1.5, 2.1, 3.1, 3.7, 5.2, 7.6, 11.1};
    const bool takesLowestThird = resolution != Resolution::Thirds && band.nominalFrequency() >= 2000;
    const int row = (takesLowestThird ? lowestThirdOf(band) : band).index() - (Band::at500Hz().index() - 6);
    return row < 0 ? 0 : per100Metres[row] / 100;
}

Decibel groundTerm(Metres distance, Height source, Height receiver)
{
    return distance > 10 * (source.metres + receiver.metres) ? 2 : 0;
}

Decibel weatherTerm(Metres distance)
{
    return 5e-5 * square(distance) / (1 + 1.6e-5 * square(distance));
}

Decibel groundAndWeatherTerm(Metres distance, Height source, Height receiver)
{
    const Metres s = std::max(distance, iso::shortestDistance);
    return std::max(0.0, 4.8 - (source.metres + receiver.metres) / s * (17 + 300 / s));
}

Decibel housingTerm(Metres length, double builtOverShare)
{
    // The estimate holds neither for the first 50 m nor for a share above 0.3.
    if (length <= 50)
        return 0;
    // The share is a quotient of sums along the ray, so 0.25 comes with rounding errors.
    const Decibel cap = builtOverShare < 0.25 + 1e-6 ? 10 : 15;
    return std::min(cap, 0.1 * std::min(builtOverShare, 0.3) * length);
}

Decibel builtUpTerm(Decibel sum, Decibel groundAndWeather, Draft draft)
{
    return std::max(0.0, std::min(15.0, sum) - (draft == Draft::Of1986 ? groundAndWeather : 0));
}

Decibel vegetationTerm(Metres length, Band band, Resolution resolution, Draft draft)
{
    const double root = std::cbrt((resolution == Resolution::Thirds ? band : lowestThirdOf(band)).nominalFrequency());
    if (draft == Draft::Of1976)
        return std::min(10.0, 0.01 * root * length);
    return (resolution == Resolution::AWeighted ? 0.05 : 0.006 * root) * std::min(length, 200.0);
}

Decibel coverTerm(Decibel vegetation, Decibel builtUp)
{
    // The cap is on adding the two. It takes nothing from vegetation that is above it alone.
    return std::max(vegetation, std::min(15.0, vegetation + builtUp));
}

double weatherFactor(const Diffraction& way, Metres distance)
{
    constexpr Metres anyWavelength = 1;
    return iso::meteorologicalFactor(way, distance, anyWavelength, iso::Edition::Of1996);
}

Decibel screeningTerm(const Diffraction& way, Metres wavelength, double weatherFactor)
{
    return iso::barrierAttenuation(way, wavelength, weatherFactor, iso::Edition::Of1996);
}

Decibel screeningCap(const Diffraction& way)
{
    return way.edges > 1 ? 20 : 15;
}

Decibel insertionLoss(Decibel screening, Decibel withoutScreen)
{
    return std::max(0.0, screening - withoutScreen);
}

} // namespace pegelwerk::vdi
