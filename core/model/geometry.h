#pragma once

#include "model/plane.h"

#include <optional>

namespace pegelwerk {

enum class Shape { None, Point, Line, Polygon };

struct Vertex {
    Point at;
    /// The third coordinate. All vertices of an object have one, or none has.
    std::optional<Elevation> elevation = std::nullopt;

    bool operator==(const Vertex&) const = default;
};

/// Where an object lies, in the project's coordinates.
struct Geometry {
    Shape shape = Shape::None;
    /// One list for a point or a line. A polygon has its outline and then its holes, without a closing vertex.
    std::vector<std::vector<Vertex>> parts;

    static Geometry point(Point at);
    static Geometry line(std::span<const Point> points);
    static Geometry polygon(const Polygon& rings);

    [[nodiscard]] bool hasElevations() const;
    [[nodiscard]] Box bounds() const;
    /// The parts in plan, measured from `origin`.
    [[nodiscard]] Polygon plan(Point origin = {}) const;

    bool operator==(const Geometry&) const = default;
};

} // namespace pegelwerk
