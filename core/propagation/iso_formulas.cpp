#include "propagation/iso_formulas.h"

#include <numbers>

namespace pegelwerk::iso {
namespace {

using OctaveTable = std::array<double, 8>;

/// 0 for the octave of 63 Hz and below, 7 for that of 8 kHz.
int octaveNumber(Band band)
{
    return std::clamp((band.octave().index() - Band::at500Hz().index()) / 3 + 3, 0, 7);
}

/// A_s or A_r.
Decibel regionAttenuation(int row, double g, Metres h, Metres planDistance)
{
    const double e = 1 - std::exp(-planDistance / 50);
    switch (row) {
    case 0:
        return -1.5;
    case 1:
        return -1.5 + g * (1.5 + 3.0 * std::exp(-0.12 * square(h - 5)) * e +
                           5.7 * std::exp(-0.09 * h * h) * (1 - std::exp(-2.8e-6 * square(planDistance))));
    case 2:
        return -1.5 + g * (1.5 + 8.6 * std::exp(-0.09 * h * h) * e);
    case 3:
        return -1.5 + g * (1.5 + 14.0 * std::exp(-0.46 * h * h) * e);
    case 4:
        return -1.5 + g * (1.5 + 5.0 * std::exp(-0.9 * h * h) * e);
    default:
        return -1.5 * (1 - g);
    }
}

/// The square of the direct distance over that of the ray reflected by level ground.
double directOverReflected(const Path& path)
{
    const double hs = path.sourceHeight.metres;
    const double hr = path.receiverHeight.metres;
    const double reflected = square(path.planDistance) + square(hs + hr);
    return reflected > 0 ? (square(path.planDistance) + square(hs - hr)) / reflected : 1;
}

/// C2 · C3 / λ, with C3 of equation 15.
double perMetreOfDetour(const Diffraction& way, Metres wavelength)
{
    const double ratio = way.edges > 1 ? square(5 * wavelength / way.betweenEdges) : 0;
    const double c3 = way.edges > 1 ? (1 + ratio) / (1.0 / 3 + ratio) : 1;
    return 20 * c3 / wavelength;
}

} // namespace

Decibel divergence(Metres distance)
{
    return 20 * std::log10(std::max(distance, shortestDistance)) + 11;
}

double airAbsorption(Hertz frequency, double celsius, double relativeHumidity)
{
    const double kelvin = celsius + 273.15;
    const double tau = kelvin / 293.15;
    const double vapour = relativeHumidity * std::pow(10.0, 4.6151 - 6.8346 * std::pow(273.16 / kelvin, 1.261));
    const Hertz oxygen = 24 + 40400 * vapour * (0.02 + vapour) / (0.391 + vapour);
    const Hertz nitrogen = (9 + 280 * vapour * std::exp(-4.170 * (1 / std::cbrt(tau) - 1))) / std::sqrt(tau);
    const double f2 = square(frequency);
    const double relaxation = 0.01275 * std::exp(-2239.1 / kelvin) / (oxygen + f2 / oxygen) +
                              0.1068 * std::exp(-3352.0 / kelvin) / (nitrogen + f2 / nitrogen);
    return 8686 * f2 * (1.84e-11 * std::sqrt(tau) + std::pow(tau, -2.5) * relaxation);
}

int groundRow(Band band)
{
    return std::min(octaveNumber(band), 5);
}

Decibel generalGroundAttenuation(const Path& path, Band band, Edition edition)
{
    const int row = groundRow(band);
    const Metres ends = 30 * (path.sourceHeight.metres + path.receiverHeight.metres);
    const double q = path.planDistance > ends ? 1 - ends / path.planDistance : 0;
    const Decibel sum = regionAttenuation(row, path.ground.source, path.sourceHeight.metres, path.planDistance) +
                        regionAttenuation(row, path.ground.receiver, path.receiverHeight.metres, path.planDistance) -
                        3 * q * (row == 0 ? 1 : 1 - path.ground.middle);
    if (edition == Edition::Of1996)
        return sum;
    return -decibelsOf(1 + (factorOf(-sum) - 1) * directOverReflected(path));
}

Metres meanHeight(const Path& path, Edition edition)
{
    const Metres base = edition == Edition::Of1996 ? path.distance : std::hypot(path.planDistance, path.groundRise);
    return base > 0 ? std::max(0.0, path.clearanceArea / base) : 0;
}

Decibel alternativeGroundAttenuation(Metres meanHeight, Metres distance)
{
    const Metres d = std::max(distance, shortestDistance);
    return std::max(0.0, 4.8 - 2 * meanHeight / d * (17 + 300 / d));
}

Decibel groundSolidAngleTerm(const Path& path)
{
    return decibelsOf(1 + directOverReflected(path));
}

double meteorologicalFactor(const Diffraction& way, Metres distance, Metres wavelength, Edition edition)
{
    const Metres z = way.pathDifference;
    if (edition == Edition::Of1996)
        return z > 0 ? std::exp(-std::sqrt(way.toFirstEdge * way.fromLastEdge * distance / (2 * z)) / 2000) : 1;
    const Metres zMin = -2 / perMetreOfDetour(way, wavelength);
    const auto [shorter, longer] = std::minmax(way.toFirstEdge, way.fromLastEdge);
    if (z <= zMin)
        return 1;
    return std::exp(-std::sqrt((longer + way.betweenEdges) * shorter * distance / (2 * (z - zMin))) / 2000);
}

Decibel barrierAttenuation(const Diffraction& way, Metres wavelength, double kMet, Edition edition)
{
    const double detour = perMetreOfDetour(way, wavelength) * way.pathDifference;
    if (detour <= -2)
        return 0;
    return decibelsOf(edition == Edition::Of1996 ? 3 + detour * kMet : 1 + (2 + detour) * kMet);
}

Decibel barrierCap(const Diffraction& way)
{
    return way.edges > 1 ? 25 : 20;
}

Decibel foliageAttenuation(Metres length, Band band)
{
    constexpr OctaveTable from10To20Metres{0, 0, 1, 1, 1, 1, 2, 3};
    constexpr OctaveTable perMetre{0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.12};
    if (length < 10)
        return 0;
    return length < 20 ? from10To20Metres[octaveNumber(band)] : perMetre[octaveNumber(band)] * std::min(length, 200.0);
}

Decibel industrialSiteAttenuation(Metres length, Band band)
{
    constexpr OctaveTable perMetre{0, 0.015, 0.025, 0.025, 0.02, 0.02, 0.015, 0.015};
    return std::min(10.0, perMetre[octaveNumber(band)] * length);
}

Decibel housingAttenuation(const Cover& cover, Decibel rowLimit)
{
    return std::min(10.0, 0.1 * cover.builtOver + std::min(rowLimit, -decibelsOf(1 - cover.frontage / 100)));
}

Decibel meteorologicalCorrection(const Path& path, Decibel c0)
{
    const Metres nearby = 10 * (path.sourceHeight.metres + path.receiverHeight.metres);
    return path.planDistance > nearby ? c0 * (1 - nearby / path.planDistance) : 0;
}

Decibel c0FromWindRose(std::span<const double> rose, Vector heading)
{
    using std::numbers::pi;
    const auto remaining = [](double angle) { return factorOf(-5 * (1 - std::cos(angle - pi / 4 * std::sin(angle)))); };
    const double bearing = std::atan2(heading.x, heading.y);
    double windy = 0;
    double sum = 0;
    for (size_t i = 0; i < rose.size(); ++i) {
        const double towards = 2 * pi * static_cast<double>(i) / static_cast<double>(rose.size()) + pi;
        windy += rose[i];
        sum += rose[i] * remaining(towards - bearing);
    }
    const double calm = std::max(0.0, 100 - windy);
    return -decibelsOf((sum + calm * remaining(pi / 2)) / (windy + calm));
}

} // namespace pegelwerk::iso
