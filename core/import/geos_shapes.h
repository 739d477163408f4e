#pragma once

#include "model/geometry.h"
#include "model/geos.h"

/// Shapes with their third coordinates to and from GEOS.
namespace pegelwerk::geos {

Geometry fromShape(const pegelwerk::Geometry& shape);

/// The members that have that shape. A vertex that GEOS gave no third coordinate takes its neighbour's.
std::vector<pegelwerk::Geometry> shapesOf(const GEOSGeometry* geometry, Shape shape);

/// The area that the rings enclose, whichever way they run and however they cross.
Geometry validArea(const pegelwerk::Geometry& polygon);

Geometry unionOf(std::vector<Geometry> geometries);

} // namespace pegelwerk::geos
