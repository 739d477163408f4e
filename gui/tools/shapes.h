#pragma once

#include "model/geometry.h"

#include <numbers>

/// Measuring and constructing geometries.
namespace pegelwerk {

inline constexpr double radiansPerDegree = std::numbers::pi / 180;

/// Rounded to a micrometre, which keeps the noise of arithmetic out of the file.
Point tidied(Point p);
/// Degrees anticlockwise from east, as everywhere in the tools.
Vector headingOf(double degrees);
double degreesOf(Vector v);

/// A turn about a pivot, and then a step.
struct Motion {
    Vector step = {};
    Point pivot = {};
    /// Anticlockwise.
    double degrees = 0;

    [[nodiscard]] Point operator()(Point p) const;
    [[nodiscard]] Geometry operator()(Geometry geometry) const;
};

/// A vertex, or the edge that starts at it.
struct VertexIndex {
    size_t part = 0;
    size_t index = 0;

    bool operator==(const VertexIndex&) const = default;
};

/// Calls `visit(VertexIndex, Segment)` for each edge. A point has one, without length.
template <typename Visitor>
void forEachEdge(const Geometry& geometry, Visitor visit)
{
    for (size_t part = 0; part < geometry.parts.size(); ++part) {
        const auto& vertices = geometry.parts[part];
        const size_t count = vertices.size() - (geometry.shape == Shape::Line && vertices.size() > 1 ? 1 : 0);
        for (size_t i = 0; i < count; ++i)
            visit(VertexIndex{part, i}, Segment{vertices[i].at, vertices[i + 1 < vertices.size() ? i + 1 : 0].at});
    }
}

Segment edgeAt(const Geometry& geometry, VertexIndex edge);
/// The place at `share` of the edge, with the elevation that the edge has there.
Vertex vertexOn(const Geometry& geometry, VertexIndex edge, double share);
/// The unit vector across a polygon's edge that leaves the polygon, whichever way its rings run.
Vector outwardFrom(const Geometry& polygon, VertexIndex edge);

struct Foot {
    VertexIndex edge = {};
    double share = 0;
    Point at = {};
    Metres distance = infinity;
};

/// The nearest place on the outline.
Foot footOn(const Geometry& geometry, Point p);
bool covers(const Geometry& geometry, Point p);
/// 0 inside a polygon.
Metres distanceTo(const Geometry& geometry, Point p);
/// The mean distance of the vertices of `from`.
Metres meanDistance(const Geometry& from, const Geometry& to);
bool outlineTouches(const Geometry& geometry, const Box& box);
/// The length of a line or the area of a polygon.
double extentOf(const Geometry& geometry);
/// Whether it has elevations, and all are the same.
bool isLevel(const Geometry& geometry);
Geometry atElevation(Geometry geometry, Elevation elevation);

Ring cornersOf(const Box& box);
/// With the side from `a` to `b`, and the opposite one through `c`.
Ring rectangleThrough(Point a, Point b, Point c);
/// Its sides stay within 5 cm of the circle, up to 72 of them.
Ring circleAround(Point centre, Metres radius);
/// Completes an outline that was drawn in right angles, so that it also closes in right angles.
Ring closedSquarely(Ring ring);

Geometry withVertexAt(Geometry geometry, VertexIndex vertex, Point to);
/// The new vertex follows `edge` in its part.
Geometry withVertexAdded(Geometry geometry, VertexIndex edge, double share);
/// A hole that would keep fewer than three corners goes altogether. Nothing if too few vertices would be left.
std::optional<Geometry> withoutVertex(Geometry geometry, VertexIndex vertex);
/// The vertices that are edited as one: itself, and the other end if it closes a line.
std::vector<size_t> twinsOf(const Geometry& geometry, VertexIndex vertex);

} // namespace pegelwerk
