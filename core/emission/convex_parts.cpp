#include "emission/convex_parts.h"

#include "model/geos.h"

#include <map>

namespace pegelwerk {
namespace {

bool isConvex(const Ring& ring)
{
    for (size_t i = 0; i < ring.size(); ++i) {
        const Point corner = ring[(i + 1) % ring.size()];
        if (cross(unit(corner - ring[i]), unit(ring[(i + 2) % ring.size()] - corner)) < -1e-9)
            return false;
    }
    return true;
}

/// The ring round both, where `one` has the edge from `a` to `b` and `other` has it backwards.
Ring joined(Ring one, Ring other, Point a, Point b)
{
    std::rotate(one.begin(), std::ranges::find(one, b), one.end());
    std::rotate(other.begin(), std::ranges::find(other, a), other.end());
    one.insert(one.end(), other.begin() + 1, other.end() - 1);
    return one;
}

} // namespace

std::vector<Ring> trianglesOf(const Polygon& polygon)
{
    const auto all =
        geos::own(GEOSConstrainedDelaunayTriangulation_r(geos::context(), geos::polygonFrom(polygon).get()));
    std::vector<Ring> triangles;
    for (const GEOSGeometry* member : geos::membersOf(all.get()))
        if (Ring triangle = geos::polygonOf(member)[0]; signedArea(triangle) > 1e-12)
            triangles.push_back(std::move(triangle));
    return triangles;
}

std::vector<Ring> convexPartsOf(const Polygon& polygon)
{
    // Hertel and Mehlhorn: drop each diagonal whose two neighbours make a convex whole.
    std::vector<Ring> parts = trianglesOf(polygon);
    std::map<std::pair<Point, Point>, size_t> partLeftOf;
    const auto claimEdges = [&](size_t part) {
        for (const Segment& edge : edgesOf({parts[part]}))
            partLeftOf[{edge.a, edge.b}] = part;
    };
    for (size_t part = 0; part < parts.size(); ++part)
        claimEdges(part);
    for (const auto& [edge, part] : partLeftOf) {
        const auto across = partLeftOf.find({edge.second, edge.first});
        if (edge.first > edge.second || across == partLeftOf.end() || across->second == part)
            continue;
        if (Ring whole = joined(parts[part], parts[across->second], edge.first, edge.second); isConvex(whole)) {
            parts[across->second].clear();
            parts[part] = std::move(whole);
            claimEdges(part);
        }
    }
    std::erase_if(parts, [](const Ring& part) { return part.empty(); });
    return parts;
}

} // namespace pegelwerk
