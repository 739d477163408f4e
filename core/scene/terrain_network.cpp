#include "scene/terrain_network.h"

#include <numeric>

namespace pegelwerk::relief {
namespace {

/// Elevations rounded to centimetres do not contradict each other.
constexpr Metres agreement = 0.02;

template <typename T>
void sortDistinct(std::vector<T>& values)
{
    std::sort(values.begin(), values.end());
    values.erase(std::unique(values.begin(), values.end()), values.end());
}

BoxTree treeOfPlaces(std::span<const Point> places)
{
    std::vector<Box> boxes;
    boxes.reserve(places.size());
    for (const Point p : places)
        boxes.push_back({p, p});
    return BoxTree(boxes);
}

bool meetAtAnEnd(const Segment& one, const Segment& other)
{
    return std::min({distance(one, other.a), distance(one, other.b), distance(other, one.a), distance(other, one.b)}) <=
           snapDistance;
}

std::vector<Point> crossingsOf(std::vector<Stroke> strokes)
{
    std::erase_if(strokes, [](const Stroke& stroke) { return stroke.a.at == stroke.b.at; });
    const BoxTree tree = treeOf(strokes);
    std::vector<Point> crossings;
    for (size_t i = 0; i < strokes.size(); ++i) {
        const Segment one = strokes[i].plan();
        tree.visitAlongside(one, snapDistance, [&](uint32_t j) {
            const Segment other = strokes[j].plan();
            if (j <= i || !crosses(one, other) || meetAtAnEnd(one, other))
                return;
            const double before = cross(other.b - other.a, one.a - other.a);
            const double after = cross(other.b - other.a, one.b - other.a);
            // Rounding can make pieces of one straight line seem to cross.
            if (const Point p = between(one.a, one.b, before / (before - after)); distance(other, p) <= snapDistance)
                crossings.push_back(p);
        });
    }
    sortDistinct(crossings);
    return crossings;
}

/// Of places that are near each other, the first stays.
std::vector<Point> thinnedOut(const std::vector<Point>& places)
{
    const BoxTree tree = treeOfPlaces(places);
    std::vector<bool> isTaken(places.size());
    std::vector<Point> kept;
    for (size_t i = 0; i < places.size(); ++i) {
        if (isTaken[i])
            continue;
        kept.push_back(places[i]);
        tree.visitOverlapping(Box{places[i], places[i]}.grown(snapDistance), [&](uint32_t j) {
            if (distance(places[i], places[j]) <= snapDistance)
                isTaken[j] = true;
        });
    }
    return kept;
}

std::vector<Point> placesOf(const std::vector<Stroke>& strokes)
{
    std::vector<Point> places;
    for (const Stroke& stroke : strokes)
        places.insert(places.end(), {stroke.a.at, stroke.b.at});
    sortDistinct(places);
    const std::vector<Point> crossings = crossingsOf(strokes);
    places.insert(places.end(), crossings.begin(), crossings.end());
    return thinnedOut(places);
}

void addClaim(Contradiction& extremes, Claim claim)
{
    if (claim.z < extremes.low.z)
        extremes.low = claim;
    if (claim.z > extremes.high.z)
        extremes.high = claim;
}

} // namespace

BoxTree treeOf(std::span<const Stroke> strokes)
{
    std::vector<Box> boxes;
    boxes.reserve(strokes.size());
    for (const Stroke& stroke : strokes)
        boxes.push_back(boundsOf(std::array{stroke.a.at, stroke.b.at}));
    return BoxTree(boxes);
}

Network networkOf(std::vector<Stroke> strokes)
{
    for (Stroke& stroke : strokes)
        if (stroke.b < stroke.a)
            std::swap(stroke.a, stroke.b);
    sortDistinct(strokes);

    const std::vector<Point> places = placesOf(strokes);
    const BoxTree tree = treeOfPlaces(places);
    // With a little to spare, so that each stroke finds the places that its ends were moved to.
    constexpr Metres reach = snapDistance * 1.001;

    Network network;
    std::vector<Contradiction> extremes(places.size());
    std::vector<std::pair<double, uint32_t>> stops;
    for (const Stroke& stroke : strokes) {
        const Segment plan = stroke.plan();
        stops.clear();
        tree.visitAlongside(plan, reach, [&](uint32_t i) {
            if (distance(plan, places[i]) > reach)
                return;
            stops.emplace_back(dot(places[i] - plan.a, plan.b - plan.a), i);
            if (distance(plan.a, plan.b) <= snapDistance) {
                addClaim(extremes[i], {stroke.a.z, stroke.owner});
                addClaim(extremes[i], {stroke.b.z, stroke.owner});
            } else {
                addClaim(extremes[i], {between(stroke.a.z, stroke.b.z, nearestShare(plan, places[i])), stroke.owner});
            }
        });
        std::sort(stops.begin(), stops.end());
        for (size_t i = 1; i < stops.size(); ++i) {
            const auto [first, second] = std::minmax(stops[i - 1].second, stops[i].second);
            network.lines.push_back({first, second});
        }
    }
    sortDistinct(network.lines);

    for (size_t i = 0; i < places.size(); ++i) {
        const auto& [at, low, high] = extremes[i];
        network.spots.push_back({places[i], std::midpoint(low.z, high.z)});
        if (high.z - low.z > agreement)
            network.contradictions.push_back({places[i], low, high});
    }
    return network;
}

} // namespace pegelwerk::relief
