#include "tools/shapes.h"

namespace pegelwerk {

Point tidied(Point p)
{
    constexpr double perMetre = 1e6;
    // Adding 0 turns a negative zero into a plain one.
    return {std::round(p.x * perMetre) / perMetre + 0.0, std::round(p.y * perMetre) / perMetre + 0.0};
}

Vector headingOf(double degrees)
{
    return {std::cos(degrees * radiansPerDegree), std::sin(degrees * radiansPerDegree)};
}

double degreesOf(Vector v)
{
    const double degrees = std::atan2(v.y, v.x) / radiansPerDegree;
    return degrees < 0 ? degrees + 360 : degrees;
}

Point Motion::operator()(Point p) const
{
    if (degrees == 0)
        return tidied(p + step);
    const Vector turn = headingOf(degrees);
    const Vector arm = p - pivot;
    return tidied(pivot + arm * turn.x + leftOf(arm) * turn.y + step);
}

Geometry Motion::operator()(Geometry geometry) const
{
    for (auto& part : geometry.parts)
        for (Vertex& vertex : part)
            vertex.at = (*this)(vertex.at);
    return geometry;
}

Segment edgeAt(const Geometry& geometry, VertexIndex edge)
{
    const auto& part = geometry.parts[edge.part];
    return {part[edge.index].at, part[(edge.index + 1) % part.size()].at};
}

Vertex vertexOn(const Geometry& geometry, VertexIndex edge, double share)
{
    const auto& part = geometry.parts[edge.part];
    const Vertex& a = part[edge.index];
    const Vertex& b = part[(edge.index + 1) % part.size()];
    Vertex vertex{between(a.at, b.at, share)};
    if (a.elevation && b.elevation)
        vertex.elevation = Elevation{between(a.elevation->metres, b.elevation->metres, share)};
    return vertex;
}

Vector outwardFrom(const Geometry& polygon, VertexIndex edge)
{
    const Segment side = edgeAt(polygon, edge);
    const bool hasInsideOnLeft = (signedArea(polygon.plan()[edge.part]) > 0) == (edge.part == 0);
    return leftOf(unit(side.b - side.a)) * (hasInsideOnLeft ? -1 : 1);
}

Foot footOn(const Geometry& geometry, Point p)
{
    Foot best;
    forEachEdge(geometry, [&](VertexIndex edge, const Segment& segment) {
        const double share = nearestShare(segment, p);
        const Point at = between(segment.a, segment.b, share);
        if (const Metres away = distance(at, p); away < best.distance)
            best = {edge, share, at, away};
    });
    return best;
}

bool covers(const Geometry& geometry, Point p)
{
    return geometry.shape == Shape::Polygon && contains(geometry.plan(), p);
}

Metres distanceTo(const Geometry& geometry, Point p)
{
    return covers(geometry, p) ? 0 : footOn(geometry, p).distance;
}

Metres meanDistance(const Geometry& from, const Geometry& to)
{
    if (from.parts.empty() || from.parts[0].empty())
        return infinity;
    Metres sum = 0;
    for (const Vertex& vertex : from.parts[0])
        sum += distanceTo(to, vertex.at);
    return sum / static_cast<double>(from.parts[0].size());
}

bool outlineTouches(const Geometry& geometry, const Box& box)
{
    const Segment rising{box.low, box.high};
    const Segment falling{{box.low.x, box.high.y}, {box.high.x, box.low.y}};
    bool touches = false;
    forEachEdge(geometry, [&](VertexIndex, const Segment& edge) {
        touches =
            touches || box.contains(edge.a) || box.contains(edge.b) || crosses(edge, rising) || crosses(edge, falling);
    });
    return touches;
}

double extentOf(const Geometry& geometry)
{
    if (geometry.shape == Shape::Polygon)
        return areaOf(geometry.plan());
    Metres sum = 0;
    forEachEdge(geometry, [&](VertexIndex, const Segment& edge) { sum += distance(edge.a, edge.b); });
    return sum;
}

bool isLevel(const Geometry& geometry)
{
    for (const auto& part : geometry.parts)
        for (const Vertex& vertex : part)
            if (vertex.elevation != geometry.parts[0][0].elevation)
                return false;
    return geometry.hasElevations();
}

Geometry atElevation(Geometry geometry, Elevation elevation)
{
    for (auto& part : geometry.parts)
        for (Vertex& vertex : part)
            vertex.elevation = elevation;
    return geometry;
}

Ring cornersOf(const Box& box)
{
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

Ring rectangleThrough(Point a, Point b, Point c)
{
    const Vector normal = leftOf(unit(b - a));
    const Vector across = normal * dot(c - b, normal);
    return {a, b, tidied(b + across), tidied(a + across)};
}

Ring circleAround(Point centre, Metres radius)
{
    constexpr Metres sag = 0.05;
    const double needed = std::numbers::pi / std::acos(1 - sag / std::max(radius, sag));
    const int sides = 4 * static_cast<int>(std::ceil(std::clamp(needed, 16.0, 72.0) / 4));
    Ring ring;
    for (int i = 0; i < sides; ++i)
        ring.push_back(tidied(centre + headingOf(360.0 * i / sides) * radius));
    return ring;
}

Ring closedSquarely(Ring ring)
{
    constexpr double negligible = 1e-4;
    if (ring.size() < 3)
        return ring;
    const Vector first = unit(ring[1] - ring[0]);
    const Vector last = unit(ring.back() - ring[ring.size() - 2]);
    const Vector gap = ring[0] - ring.back();
    if (std::abs(dot(gap, first)) < negligible || std::abs(cross(gap, first)) < negligible)
        return ring;
    const Point corner = tidied(ring.back() + first * dot(gap, first));
    if (std::abs(cross(first, last)) < negligible)
        ring.back() = corner;
    else if (std::abs(dot(first, last)) < negligible)
        ring.push_back(corner);
    return ring;
}

std::vector<size_t> twinsOf(const Geometry& geometry, VertexIndex vertex)
{
    const auto& part = geometry.parts[vertex.part];
    const bool isEnd = vertex.index == 0 || vertex.index + 1 == part.size();
    if (geometry.shape == Shape::Line && isEnd && part.size() > 3 && part.front() == part.back())
        return {0, part.size() - 1};
    return {vertex.index};
}

Geometry withVertexAt(Geometry geometry, VertexIndex vertex, Point to)
{
    for (const size_t index : twinsOf(geometry, vertex))
        geometry.parts[vertex.part][index].at = to;
    return geometry;
}

Geometry withVertexAdded(Geometry geometry, VertexIndex edge, double share)
{
    auto& part = geometry.parts[edge.part];
    part.insert(part.begin() + static_cast<ptrdiff_t>(edge.index) + 1, vertexOn(geometry, edge, share));
    return geometry;
}

std::optional<Geometry> withoutVertex(Geometry geometry, VertexIndex vertex)
{
    auto& part = geometry.parts[vertex.part];
    const bool closesLine = twinsOf(geometry, vertex).size() > 1;
    const size_t fewest = geometry.shape == Shape::Polygon ? 3 : closesLine ? 4 : 2;
    if (part.size() <= fewest) {
        if (vertex.part == 0)
            return std::nullopt;
        geometry.parts.erase(geometry.parts.begin() + static_cast<ptrdiff_t>(vertex.part));
    } else if (closesLine) {
        part.erase(part.begin());
        part.back() = part.front();
    } else {
        part.erase(part.begin() + static_cast<ptrdiff_t>(vertex.index));
    }
    return geometry;
}

} // namespace pegelwerk
