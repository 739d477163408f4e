#pragma once

#include "model/plane.h"

namespace pegelwerk {

/// Anticlockwise triangles that make up a valid polygon, from its own vertices.
std::vector<Ring> trianglesOf(const Polygon& polygon);

/// Few anticlockwise convex rings that make up a valid polygon.
std::vector<Ring> convexPartsOf(const Polygon& polygon);

} // namespace pegelwerk
