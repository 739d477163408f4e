#include "model/geometry.h"

namespace pegelwerk {
namespace {

std::vector<Vertex> verticesAt(std::span<const Point> points)
{
    std::vector<Vertex> vertices;
    for (const Point p : points)
        vertices.push_back({p});
    return vertices;
}

} // namespace

Geometry Geometry::point(Point at)
{
    return {Shape::Point, {{Vertex{at}}}};
}

Geometry Geometry::line(std::span<const Point> points)
{
    return {Shape::Line, {verticesAt(points)}};
}

Geometry Geometry::polygon(const Polygon& rings)
{
    Geometry geometry{Shape::Polygon, {}};
    for (const Ring& ring : rings)
        geometry.parts.push_back(verticesAt(ring));
    return geometry;
}

bool Geometry::hasElevations() const
{
    return !parts.empty() && !parts[0].empty() && parts[0][0].elevation;
}

Box Geometry::bounds() const
{
    Box box;
    for (const auto& part : parts)
        for (const Vertex& vertex : part)
            box.add(vertex.at);
    return box;
}

Polygon Geometry::plan(Point origin) const
{
    Polygon rings;
    for (const auto& part : parts) {
        Ring& ring = rings.emplace_back();
        ring.reserve(part.size());
        for (const Vertex& vertex : part)
            ring.push_back(Point{} + (vertex.at - origin));
    }
    return rings;
}

} // namespace pegelwerk
