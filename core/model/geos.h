#pragma once

#include "model/plane.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#include <memory>

/// The bridge to the C API of GEOS, for source files that call it.
namespace pegelwerk::geos {

/// The calling thread's own context.
GEOSContextHandle_t context();

struct Destroy {
    void operator()(GEOSGeometry* geometry) const { GEOSGeom_destroy_r(context(), geometry); }
};
using Geometry = std::unique_ptr<GEOSGeometry, Destroy>;

/// Takes what a GEOS function returned; throws std::runtime_error with its message if that is null.
Geometry own(GEOSGeometry* geometry);

Geometry lineFrom(std::span<const Point> points, bool isClosed = false);
Geometry polygonFrom(const Polygon& polygon);

/// The vertices of a point, a line or a ring; a ring's first is repeated.
std::vector<Point> pointsOf(const GEOSGeometry* geometry);
/// The outline runs anticlockwise and the holes clockwise.
Polygon polygonOf(const GEOSGeometry* polygon);
/// The members of a collection, or the geometry itself.
std::vector<const GEOSGeometry*> membersOf(const GEOSGeometry* geometry);

} // namespace pegelwerk::geos
