#pragma once

#include "scene/terrain_network.h"

namespace pegelwerk::relief {

/// A vertex this near the convex hull counts as lying on it.
inline constexpr Metres rimTolerance = 0.02;

struct RimEdge {
    /// The vertex at which it starts.
    uint32_t start = 0;
    /// The unit normal of the side of the hull that it lies on.
    Vector outward;
};

struct Mesh {
    std::vector<Spot> vertices;
    /// Anticlockwise.
    std::vector<std::array<uint32_t, 3>> triangles;
    /// The outline, anticlockwise.
    std::vector<RimEdge> rim;
};

/// The constrained Delaunay triangulation of at least two spots. Where four lie on a circle the lower diagonal is
/// taken, which does not depend on where north is. Spots in one line are widened into a strip.
Mesh triangulate(const Network& network);

} // namespace pegelwerk::relief
