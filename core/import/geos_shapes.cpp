#include "import/geos_shapes.h"

namespace pegelwerk::geos {
namespace {

GEOSCoordSequence* sequenceOf(const std::vector<Vertex>& vertices, bool isClosed)
{
    const auto count = static_cast<unsigned>(vertices.size()) + (isClosed ? 1 : 0);
    GEOSCoordSequence* sequence = GEOSCoordSeq_create_r(context(), count, 3);
    for (unsigned i = 0; i < count; ++i) {
        const Vertex& vertex = vertices[i % vertices.size()];
        GEOSCoordSeq_setXYZ_r(context(), sequence, i, vertex.at.x, vertex.at.y,
                              vertex.elevation ? vertex.elevation->metres : std::nan(""));
    }
    return sequence;
}

std::vector<Vertex> verticesOf(const GEOSGeometry* geometry, bool isRing)
{
    const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(context(), geometry);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(context(), sequence, &count);
    std::vector<Vertex> vertices(count - (isRing ? 1 : 0));
    for (unsigned i = 0; i < vertices.size(); ++i) {
        double z = 0;
        GEOSCoordSeq_getXYZ_r(context(), sequence, i, &vertices[i].at.x, &vertices[i].at.y, &z);
        if (std::isfinite(z))
            vertices[i].elevation = Elevation{z};
    }
    return vertices;
}

void fillElevations(pegelwerk::Geometry& shape)
{
    std::optional<Elevation> last;
    for (int round = 0; round < 2; ++round)
        for (auto& part : shape.parts)
            for (Vertex& vertex : part)
                last = vertex.elevation = vertex.elevation ? vertex.elevation : last;
}

void collect(const GEOSGeometry* geometry, Shape shape, std::vector<pegelwerk::Geometry>& shapes)
{
    const int type = GEOSGeomTypeId_r(context(), geometry);
    if (GEOSisEmpty_r(context(), geometry) != 0)
        return;
    if (type >= GEOS_MULTIPOINT) {
        for (const GEOSGeometry* member : membersOf(geometry))
            collect(member, shape, shapes);
        return;
    }
    if (type != (shape == Shape::Polygon ? GEOS_POLYGON : shape == Shape::Line ? GEOS_LINESTRING : GEOS_POINT))
        return;
    pegelwerk::Geometry found{shape, {}};
    if (shape == Shape::Polygon) {
        found.parts.push_back(verticesOf(GEOSGetExteriorRing_r(context(), geometry), true));
        for (int i = 0; i < GEOSGetNumInteriorRings_r(context(), geometry); ++i)
            found.parts.push_back(verticesOf(GEOSGetInteriorRingN_r(context(), geometry, i), true));
    } else {
        found.parts.push_back(verticesOf(geometry, false));
    }
    fillElevations(found);
    shapes.push_back(std::move(found));
}

} // namespace

Geometry fromShape(const pegelwerk::Geometry& shape)
{
    if (shape.shape == Shape::Point)
        return own(GEOSGeom_createPoint_r(context(), sequenceOf(shape.parts[0], false)));
    if (shape.shape == Shape::Line)
        return own(GEOSGeom_createLineString_r(context(), sequenceOf(shape.parts[0], false)));
    std::vector<GEOSGeometry*> rings;
    rings.reserve(shape.parts.size());
    for (const auto& part : shape.parts)
        rings.push_back(own(GEOSGeom_createLinearRing_r(context(), sequenceOf(part, true))).release());
    return own(
        GEOSGeom_createPolygon_r(context(), rings[0], rings.data() + 1, static_cast<unsigned>(rings.size() - 1)));
}

std::vector<pegelwerk::Geometry> shapesOf(const GEOSGeometry* geometry, Shape shape)
{
    std::vector<pegelwerk::Geometry> shapes;
    collect(geometry, shape, shapes);
    return shapes;
}

Geometry validArea(const pegelwerk::Geometry& polygon)
{
    const Geometry mended = own(GEOSMakeValid_r(context(), fromShape(polygon).get()));
    std::vector<Geometry> areas;
    for (const pegelwerk::Geometry& area : shapesOf(mended.get(), Shape::Polygon))
        areas.push_back(fromShape(area));
    return areas.size() == 1 ? std::move(areas[0]) : unionOf(std::move(areas));
}

Geometry unionOf(std::vector<Geometry> geometries)
{
    std::vector<GEOSGeometry*> members;
    members.reserve(geometries.size());
    for (Geometry& geometry : geometries)
        members.push_back(geometry.release());
    const Geometry all = own(GEOSGeom_createCollection_r(context(), GEOS_GEOMETRYCOLLECTION, members.data(),
                                                         static_cast<unsigned>(members.size())));
    return own(GEOSUnaryUnion_r(context(), all.get()));
}

} // namespace pegelwerk::geos
