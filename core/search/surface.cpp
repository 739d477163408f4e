#include "search/surface.h"

namespace pegelwerk {
namespace {

double meanGroundFactor(const Section& section, Metres from, Metres to, const Scene& scene)
{
    double sum = 0;
    Metres start = 0;
    for (const Section::Stretch& stretch : section.groundStretches) {
        // A region without length takes the ground at its place.
        if (to <= from && (stretch.end > from || &stretch == &section.groundStretches.back()))
            return scene.groundFactor(stretch.area);
        sum += scene.groundFactor(stretch.area) * std::max(0.0, std::min(stretch.end, to) - std::max(start, from));
        start = stretch.end;
    }
    return sum / (to - from);
}

/// How much of the stretch the ray spends no higher above the ground than `height`.
Metres lengthBelow(Height height, Metres from, Metres to, const Section& section, const RubberBand& band)
{
    constexpr Metres radius = 5000;
    const auto depthAt = [&](Metres along) {
        const Metres straight = between(band.corners().front().z, band.corners().back().z, along / section.length);
        const Metres curved = straight + along * (section.length - along) / (2 * radius);
        return section.groundAt(along) + height.metres - std::max(curved, band.elevationAt(along));
    };
    const int steps = std::clamp(static_cast<int>((to - from) / 5), 2, 64);
    double inside = 0;
    Metres before = depthAt(from);
    for (int step = 1; step <= steps; ++step) {
        const Metres after = depthAt(between(from, to, 1.0 * step / steps));
        if (before >= 0 && after >= 0)
            inside += 1;
        else if (before > 0 || after > 0)
            inside += std::max(before, after) / std::abs(after - before);
        before = after;
    }
    return inside / steps * (to - from);
}

} // namespace

GroundFactors groundFactorsAlong(const Section& section, Height source, Height receiver, const Scene& scene)
{
    if (section.groundStretches.size() == 1) {
        const double g = scene.groundFactor(section.groundStretches[0].area);
        return {g, g, g};
    }
    const Metres sourceEnd = std::min(30 * source.metres, section.length);
    const Metres receiverStart = std::max(0.0, section.length - 30 * receiver.metres);
    return {meanGroundFactor(section, 0, sourceEnd, scene),
            sourceEnd < receiverStart ? meanGroundFactor(section, sourceEnd, receiverStart, scene) : 0,
            meanGroundFactor(section, receiverStart, section.length, scene)};
}

Cover coverAlong(const Section& section, const RubberBand& band, const Scene& scene)
{
    Cover cover;
    Metres end = 0;
    for (const Section::Stretch& stretch : section.coverStretches) {
        const Metres start = std::exchange(end, stretch.end);
        if (stretch.area == AreaLayer::none || end <= start)
            continue;
        const CoverArea& area = scene.cover(stretch.area);
        const Metres inside = lengthBelow(area.height, start, end, section, band);
        if (area.kind == Kind::Foliage) {
            cover.foliage += inside;
        } else if (area.kind == Kind::IndustrialSite) {
            cover.industrialSite += inside;
        } else if (inside > 0) {
            cover.housing += inside;
            cover.builtOver += inside * area.density;
            if (area.frontage > cover.frontage) {
                cover.frontage = area.frontage;
                cover.rowHeight = area.height;
                cover.rowDistance = start;
            }
        }
    }
    return cover;
}

} // namespace pegelwerk
