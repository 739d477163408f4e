#include "model/geos.h"

#include <stdexcept>
#include <string>

namespace pegelwerk::geos {
namespace {

struct Context {
    GEOSContextHandle_t handle = GEOS_init_r();
    std::string lastError;

    Context()
    {
        GEOSContext_setErrorMessageHandler_r(
            handle, [](const char* message, void* self) { static_cast<Context*>(self)->lastError = message; }, this);
    }
    ~Context() { GEOS_finish_r(handle); }
    Context(const Context&) = delete;
    Context& operator=(const Context&) = delete;
};

Context& threadContext()
{
    thread_local Context instance;
    return instance;
}

GEOSCoordSequence* sequenceOf(std::span<const Point> points, bool isClosed)
{
    const auto count = static_cast<unsigned>(points.size()) + (isClosed && !points.empty() ? 1 : 0);
    GEOSCoordSequence* sequence = GEOSCoordSeq_create_r(context(), count, 2);
    for (unsigned i = 0; i < count; ++i)
        GEOSCoordSeq_setXY_r(context(), sequence, i, points[i % points.size()].x, points[i % points.size()].y);
    return sequence;
}

Ring ringOf(const GEOSGeometry* geometry, bool isAnticlockwise)
{
    Ring ring = pointsOf(geometry);
    if (!ring.empty())
        ring.pop_back();
    if ((signedArea(ring) > 0) != isAnticlockwise)
        std::ranges::reverse(ring);
    return ring;
}

} // namespace

GEOSContextHandle_t context()
{
    return threadContext().handle;
}

Geometry own(GEOSGeometry* geometry)
{
    if (!geometry)
        throw std::runtime_error("GEOS: " + threadContext().lastError);
    return Geometry(geometry);
}

Geometry lineFrom(std::span<const Point> points, bool isClosed)
{
    return own(GEOSGeom_createLineString_r(context(), sequenceOf(points, isClosed)));
}

Geometry polygonFrom(const Polygon& polygon)
{
    std::vector<Geometry> owned;
    owned.reserve(polygon.size());
    for (const Ring& ring : polygon)
        owned.push_back(own(GEOSGeom_createLinearRing_r(context(), sequenceOf(ring, true))));
    std::vector<GEOSGeometry*> rings;
    rings.reserve(owned.size());
    for (Geometry& ring : owned)
        rings.push_back(ring.release());
    return own(
        GEOSGeom_createPolygon_r(context(), rings.at(0), rings.data() + 1, static_cast<unsigned>(rings.size() - 1)));
}

std::vector<Point> pointsOf(const GEOSGeometry* geometry)
{
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(context(), geometry);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(context(), sequence, &count);
    std::vector<Point> points(count);
    for (unsigned i = 0; i < count; ++i)
        GEOSCoordSeq_getXY_r(context(), sequence, i, &points[i].x, &points[i].y);
    return points;
}

Polygon polygonOf(const GEOSGeometry* polygon)
{
    Polygon rings{ringOf(GEOSGetExteriorRing_r(context(), polygon), true)};
    for (int i = 0; i < GEOSGetNumInteriorRings_r(context(), polygon); ++i)
        rings.push_back(ringOf(GEOSGetInteriorRingN_r(context(), polygon, i), false));
    return rings;
}

std::vector<const GEOSGeometry*> membersOf(const GEOSGeometry* geometry)
{
    std::vector<const GEOSGeometry*> members(GEOSGetNumGeometries_r(context(), geometry));
    for (size_t i = 0; i < members.size(); ++i)
        members[i] = GEOSGetGeometryN_r(context(), geometry, static_cast<int>(i));
    return members;
}

} // namespace pegelwerk::geos
