#include "tools/reshaping.h"

#include "model/geos.h"
#include "model/overlay.h"
#include "tools/shapes.h"

#include <utility>

namespace pegelwerk {
namespace {

using geos::context;
using geos::own;

/// A point that was snapped to an edge lies a rounding error to either side of it.
constexpr Metres contact = 0.001;
/// How far apart the ends of lines may be and still meet.
constexpr Metres endTolerance = 0.05;

Geometry withElevationsOf(const Geometry& original, Geometry geometry)
{
    if (!original.hasElevations())
        return geometry;
    for (auto& part : geometry.parts)
        for (Vertex& vertex : part) {
            const Foot foot = footOn(original, vertex.at);
            vertex.elevation = vertexOn(original, foot.edge, foot.share).elevation;
        }
    return geometry;
}

std::optional<Geometry> single(const geos::Geometry& result)
{
    if (GEOSisEmpty_r(context(), result.get()) != 0 || GEOSGetNumGeometries_r(context(), result.get()) != 1)
        return std::nullopt;
    const GEOSGeometry* member = geos::membersOf(result.get())[0];
    return GEOSGeomTypeId_r(context(), member) == GEOS_POLYGON ? Geometry::polygon(geos::polygonOf(member))
                                                               : Geometry::line(geos::pointsOf(member));
}

std::vector<Geometry> piecesOfPolygon(const Geometry& geometry, const std::vector<Point>& cut)
{
    // Led there and back, the cut is a ring that encloses nothing.
    Ring blade = cut;
    blade.insert(blade.end(), cut.rbegin() + 1, cut.rend() - 1);
    const Polygon whole = geometry.plan();
    std::vector<Geometry> pieces;
    for (const overlay::Face& face : overlay::faces(std::array{whole, Polygon{blade}}))
        if (contains(whole, face.inside) && areaOf(face.polygon) > contact)
            pieces.push_back(withElevationsOf(geometry, Geometry::polygon(face.polygon)));
    return pieces;
}

std::vector<double> sharesCut(const Segment& edge, const std::vector<Point>& cut)
{
    std::vector<double> shares;
    for (size_t i = 0; i < cut.size(); ++i) {
        if (distance(edge, cut[i]) < contact)
            shares.push_back(nearestShare(edge, cut[i]));
        if (i == 0)
            continue;
        const Segment blade{cut[i - 1], cut[i]};
        if (crosses(edge, blade))
            shares.push_back(cross(blade.a - edge.a, blade.b - blade.a) / cross(edge.b - edge.a, blade.b - blade.a));
        else if (distance(blade, edge.b) < contact)
            shares.push_back(1);
    }
    std::ranges::sort(shares);
    return shares;
}

std::vector<Geometry> piecesOfLine(const Geometry& line, const std::vector<Point>& cut)
{
    std::vector<Geometry> pieces;
    std::vector<Vertex> open{line.parts[0][0]};
    const auto extend = [&](const Vertex& vertex) {
        if (distance(open.back().at, vertex.at) > 2 * contact)
            open.push_back(vertex);
    };
    const auto close = [&] {
        if (open.size() > 1)
            pieces.push_back({Shape::Line, {std::exchange(open, {open.back()})}});
    };
    forEachEdge(line, [&](VertexIndex index, const Segment& edge) {
        const Vertex& end = line.parts[0][index.index + 1];
        for (const double share : sharesCut(edge, cut)) {
            const Vertex vertex = vertexOn(line, index, share);
            extend(distance(vertex.at, end.at) > 2 * contact ? vertex : end);
            close();
        }
        extend(end);
    });
    close();
    return pieces;
}

bool meet(const Vertex& a, const Vertex& b)
{
    const Height step = a.elevation.value_or(Elevation{}) - b.elevation.value_or(Elevation{});
    return distance(a.at, b.at) <= endTolerance && std::abs(step.metres) <= endTolerance;
}

/// Takes lines onto the end of the chain as long as one fits.
void lengthen(std::vector<Vertex>& chain, std::vector<Geometry>& lines, bool mayReverse)
{
    const auto fits = [&](const Geometry& line) {
        return meet(chain.back(), line.parts[0].front()) || (mayReverse && meet(chain.back(), line.parts[0].back()));
    };
    for (auto next = std::ranges::find_if(lines, fits); next != lines.end(); next = std::ranges::find_if(lines, fits)) {
        auto& vertices = next->parts[0];
        if (!meet(chain.back(), vertices.front()))
            std::ranges::reverse(vertices);
        chain.insert(chain.end(), vertices.begin() + 1, vertices.end());
        lines.erase(next);
    }
}

} // namespace

Metres offsetThrough(const Geometry& geometry, Point p)
{
    const Foot foot = footOn(geometry, p);
    if (geometry.shape == Shape::Polygon)
        return covers(geometry, p) ? -foot.distance : foot.distance;
    const Segment edge = edgeAt(geometry, foot.edge);
    const Metres across = cross(unit(edge.b - edge.a), p - edge.a);
    if (foot.share < 1 || foot.edge.index + 2 >= geometry.parts[0].size())
        return across;
    // Nearest to a corner, the point lies on the outside of the bend.
    const Segment next = edgeAt(geometry, {0, foot.edge.index + 1});
    return cross(edge.b - edge.a, next.b - next.a) > 0 ? -foot.distance : foot.distance;
}

std::optional<Geometry> parallelOf(const Geometry& geometry, Metres offset)
{
    constexpr int segmentsPerQuarter = 8;
    constexpr double mitreLimit = 5;
    const Polygon plan = geometry.plan();
    const bool isLoop = geometry.shape == Shape::Line && plan[0].size() > 3 && plan[0].front() == plan[0].back();
    const auto grown = [&](const Polygon& polygon, Metres by) {
        return single(own(GEOSBufferWithStyle_r(context(), geos::polygonFrom(polygon).get(), by, segmentsPerQuarter,
                                                GEOSBUF_CAP_FLAT, GEOSBUF_JOIN_MITRE, mitreLimit)));
    };
    std::optional<Geometry> parallel;
    if (geometry.shape == Shape::Polygon) {
        parallel = grown(plan, offset);
    } else if (isLoop) {
        parallel = grown({Ring(plan[0].begin(), plan[0].end() - 1)}, signedArea(plan[0]) > 0 ? -offset : offset);
        if (parallel) {
            parallel = Geometry{Shape::Line, {parallel->parts[0]}};
            parallel->parts[0].push_back(parallel->parts[0].front());
        }
    } else {
        parallel = single(own(GEOSOffsetCurve_r(context(), geos::lineFrom(plan[0]).get(), offset, segmentsPerQuarter,
                                                GEOSBUF_JOIN_MITRE, mitreLimit)));
    }
    return parallel ? std::optional(withElevationsOf(geometry, Motion{}(*parallel))) : std::nullopt;
}

std::vector<Geometry> piecesOf(const Geometry& geometry, std::vector<Point> cut)
{
    if (geometry.shape == Shape::Line && geometry.parts[0].size() > 1)
        return piecesOfLine(geometry, cut);
    if (geometry.shape != Shape::Polygon || cut.size() < 2)
        return {};
    cut.front() = cut.front() + unit(cut.front() - cut[1]) * contact;
    cut.back() = cut.back() + unit(cut.back() - cut[cut.size() - 2]) * contact;
    return piecesOfPolygon(geometry, cut);
}

std::optional<Geometry> chainOf(std::vector<Geometry> lines, bool mayReverse)
{
    std::vector<Vertex> chain = lines.front().parts[0];
    lines.erase(lines.begin());
    for (int end = 0; end < 2; ++end) {
        lengthen(chain, lines, mayReverse);
        std::ranges::reverse(chain);
        for (Geometry& line : lines)
            std::ranges::reverse(line.parts[0]);
    }
    return lines.empty() ? std::optional(Geometry{Shape::Line, {chain}}) : std::nullopt;
}

std::optional<Geometry> unionOf(const std::vector<Geometry>& polygons)
{
    geos::Geometry all = geos::polygonFrom(polygons.front().plan());
    for (size_t i = 1; i < polygons.size(); ++i) {
        const auto next = own(GEOSSnap_r(context(), geos::polygonFrom(polygons[i].plan()).get(), all.get(), contact));
        all = own(GEOSSnap_r(context(), all.get(), next.get(), contact));
        all = own(GEOSUnion_r(context(), all.get(), next.get()));
    }
    // Where a side was shared, vertices are left in the middle of straight walls.
    return single(own(GEOSTopologyPreserveSimplify_r(context(), all.get(), contact)));
}

} // namespace pegelwerk
