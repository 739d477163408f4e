#pragma once

#include "scene/terrain_mesh.h"

namespace pegelwerk::relief {

struct Berm {
    /// The middle of the crest.
    std::vector<Point> axis;
    Metres height = 0;
    Metres crestWidth = 0;
    /// Metres across for each metre up.
    double slope = 1;
};

/// The heights of berms on level ground, with round ends and corners. Where they overlap, the higher counts.
Mesh meshOf(std::span<const Berm> berms);

} // namespace pegelwerk::relief
