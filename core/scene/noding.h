#pragma once

#include "model/plane.h"

namespace pegelwerk {

/// Walls and corners that come this near to each other touch. Cadastral data are not more exact than that.
inline constexpr Metres contact = 0.02;

/// Segments that meet only at shared vertices.
struct Noding {
    std::vector<Point> vertices;
    /// For each segment, the vertices along it from start to end; fewer than two if it has shrunk to nothing.
    std::vector<std::vector<int>> chains;
};

/// Joins ends within `contact`, and leads each segment through the ends near it and through its crossings.
/// Where ends are joined, that of the earlier segment stays.
Noding node(std::span<const Segment> segments);

} // namespace pegelwerk
