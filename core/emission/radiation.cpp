#include "emission/radiation.h"

#include "model/source_fields.h"

#include <numbers>

namespace pegelwerk {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

} // namespace

Decibel Radiation::directivityIndex(Vector heading, double slope, Band band) const
{
    if (directivity.empty())
        return 0;
    const double cosine = (dot(heading, axis) + slope * axisUp) / std::sqrt(1 + slope * slope);
    const double angle = std::acos(std::clamp(cosine, -1.0, 1.0)) / radiansPerDegree;
    const auto after = directivity.lower_bound(angle);
    if (after == directivity.begin())
        return valueIn(after->second, band);
    const auto before = std::prev(after);
    if (after == directivity.end())
        return valueIn(before->second, band);
    return between(valueIn(before->second, band), valueIn(after->second, band),
                   (angle - before->first) / (after->first - before->first));
}

Decibel Radiation::highestDirectivityIndex() const
{
    Decibel highest = directivity.empty() ? 0 : -infinity;
    for (const auto& entry : directivity)
        for (const Share& share : bands)
            highest = std::max(highest, valueIn(entry.second, share.band));
    return highest;
}

Radiation radiationOf(const Properties& source)
{
    Radiation radiation;
    if (const BandValues* spectrum = source.find(fields::spectrum)) {
        const Level total = aWeightedSum(*spectrum);
        for (const auto& [band, level] : *spectrum)
            radiation.bands.push_back({band, factorOf(level + band.aWeighting() - total.decibels)});
        radiation.isInThirds = isInThirds(*spectrum);
    } else {
        radiation.bands.push_back({Band::at500Hz(), 1});
    }

    const bool isOnWall = source.has(fields::mountedOn) && source.get(fields::mount) == "wall";
    const double* typed = source.find(fields::solidAngleTerm);
    radiation.solidAngleTerm = typed ? *typed : isOnWall ? 3 : 0;

    radiation.directivity = source.get(fields::directivity);
    const double bearing = source.get(fields::direction) * radiansPerDegree;
    const double tilt = source.get(fields::tilt) * radiansPerDegree;
    radiation.axis = Vector{std::sin(bearing), std::cos(bearing)} * std::cos(tilt);
    radiation.axisUp = std::sin(tilt);
    return radiation;
}

} // namespace pegelwerk
