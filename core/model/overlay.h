#pragma once

#include "model/plane.h"

#include <optional>
#include <string>

/// Operations on polygons, by GEOS. They may be called from any thread.
namespace pegelwerk::overlay {

struct Flaw {
    /// In English, as GEOS words it: "Self-intersection".
    std::string reason;
    Point at;
};

/// Why a polygon is not valid, or nothing if it is.
std::optional<Flaw> flawOf(const Polygon& polygon);

/// The area within `radius` of a line, with round ends and corners.
Polygon buffer(std::span<const Point> line, Metres radius);

struct Face {
    /// The outline runs anticlockwise and the holes clockwise.
    Polygon polygon;
    Point inside;
};

/// The faces into which the outlines of the polygons cut the plane, enclosed gaps too.
/// Neighbouring faces have the very same vertices along their border.
std::vector<Face> faces(std::span<const Polygon> polygons);

} // namespace pegelwerk::overlay
