#include "model/overlay.h"

#include "model/geos.h"

namespace pegelwerk::overlay {

using geos::context;
using geos::own;

std::optional<Flaw> flawOf(const Polygon& polygon)
{
    char* reason = nullptr;
    GEOSGeometry* location = nullptr;
    if (GEOSisValidDetail_r(context(), geos::polygonFrom(polygon).get(), 0, &reason, &location) == 1)
        return std::nullopt;
    Flaw flaw{reason ? reason : "", location ? geos::pointsOf(own(location).get()).at(0) : polygon[0][0]};
    GEOSFree_r(context(), reason);
    return flaw;
}

Polygon buffer(std::span<const Point> line, Metres radius)
{
    constexpr int segmentsPerQuarter = 4;
    return geos::polygonOf(own(GEOSBuffer_r(context(), geos::lineFrom(line).get(), radius, segmentsPerQuarter)).get());
}

std::vector<Face> faces(std::span<const Polygon> polygons)
{
    std::vector<GEOSGeometry*> outlines;
    for (const Polygon& polygon : polygons)
        for (const Ring& ring : polygon)
            outlines.push_back(geos::lineFrom(ring, true).release());
    const auto lines = own(GEOSGeom_createCollection_r(context(), GEOS_MULTILINESTRING, outlines.data(),
                                                       static_cast<unsigned>(outlines.size())));
    const auto noded = own(GEOSUnaryUnion_r(context(), lines.get()));
    const GEOSGeometry* input = noded.get();
    const auto pieces = own(GEOSPolygonize_r(context(), &input, 1));

    std::vector<Face> result;
    for (const GEOSGeometry* piece : geos::membersOf(pieces.get()))
        result.push_back(
            {geos::polygonOf(piece), geos::pointsOf(own(GEOSPointOnSurface_r(context(), piece)).get()).at(0)});
    return result;
}

} // namespace pegelwerk::overlay
