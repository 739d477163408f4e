#include "import/city_model.h"
#include "model/geos.h"

namespace pegelwerk::city {
namespace {

using geos::context;
using geos::own;

/// Roofs that lie farther apart than this, the lower one's ridge from the higher one's eaves, get blocks of their own.
constexpr Metres smallestStep = 2;
/// m²; a smaller level, such as a chimney or a lift shaft, counts to the nearest larger one.
constexpr double smallestLevel = 10;
/// m²; less is left over from rounding.
constexpr double sliver = 0.05;

/// A face that is not upright, measured from a corner of its building in metres.
struct Slab {
    Face::Role role = Face::Role::Unknown;
    Polygon plan = {};
    bool facesUp = false;
    double area = 0;
    Metres low = infinity;
    Metres high = -infinity;
    /// Between the slab and the datum.
    double volume = 0;
};

using Slabs = std::vector<const Slab*>;

/// Turns the file's coordinates into metres from a corner of the building, and back.
struct Frame {
    Point origin;
    double metresPerUnit = 1;

    [[nodiscard]] Point local(Point p) const { return Point{} + (p - origin) * metresPerUnit; }
    /// Rounded, so that neighbours keep their common corners.
    [[nodiscard]] Point global(Point p) const
    {
        const Point exact = origin + (p - Point{}) * (1 / metresPerUnit);
        const double steps = 1e4 * metresPerUnit;
        return {std::round(exact.x * steps) / steps, std::round(exact.y * steps) / steps};
    }
};

std::optional<Slab> slabOf(const Face& face, const Frame& frame)
{
    Slab slab{face.role};
    double upright = 0;
    for (const std::vector<Corner>& corners : face.rings) {
        Ring ring;
        for (const Corner& corner : corners)
            ring.push_back(frame.local(corner.at));
        double area = 0;
        double volume = 0;
        Vector side;
        for (size_t i = 2; i < ring.size(); ++i) {
            const Vector u = ring[i - 1] - ring[0];
            const Vector v = ring[i] - ring[0];
            area += cross(u, v) / 2;
            volume += cross(u, v) / 2 * (corners[0].z + corners[i - 1].z + corners[i].z) / 3;
            side = side + (u * (corners[i].z - corners[0].z) - v * (corners[i - 1].z - corners[0].z)) * 0.5;
        }
        const bool isOutline = &corners == &face.rings.front();
        if (ring.size() < 3 && !isOutline)
            continue;
        if (isOutline) {
            slab.facesUp = area > 0;
            upright = length(side);
            // Steeper than 87°, it is a wall that rounding has tilted.
            if (std::abs(area) <= 0.05 * upright + 1e-6)
                return std::nullopt;
        }
        const double sign = (area > 0) == isOutline ? 1 : -1;
        slab.area += sign * area;
        slab.volume += sign * volume;
        for (const Corner& corner : corners) {
            slab.low = std::min(slab.low, corner.z);
            slab.high = std::max(slab.high, corner.z);
        }
        if (ring.size() > 3 && ring.front() == ring.back())
            ring.pop_back();
        slab.plan.push_back(std::move(ring));
    }
    return slab.area > 0 ? std::optional(std::move(slab)) : std::nullopt;
}

/// Makes roofs and floors of the slabs that the file does not label.
void label(std::vector<Slab>& slabs, Metres base, Metres summit)
{
    std::array<double, 2> area{};
    std::array<double, 2> volume{};
    for (const Slab& slab : slabs) {
        area[slab.facesUp] += slab.area;
        volume[slab.facesUp] += slab.volume;
    }
    // In a closed shell the faces that look up cover as much as those that look down, whichever way it is wound.
    const bool isClosed = std::abs(area[0] - area[1]) < 0.02 * area[0];
    const bool hasWalls = summit - base > 0.01;
    for (Slab& slab : slabs) {
        const bool isRoof =
            isClosed ? slab.facesUp == (volume[1] > volume[0]) : slab.high > base + std::min(0.5, (summit - base) / 2);
        if (slab.role == Face::Role::Unknown)
            slab.role = isRoof && hasWalls ? Face::Role::Roof : Face::Role::Ground;
    }
}

constexpr Metres grid = 1e-4;

geos::Geometry unionOf(const Slabs& slabs)
{
    std::vector<GEOSGeometry*> members;
    for (const Slab* slab : slabs) {
        geos::Geometry polygon = geos::polygonFrom(slab->plan);
        if (GEOSisValid_r(context(), polygon.get()) != 1)
            polygon = own(GEOSBuffer_r(context(), own(GEOSMakeValid_r(context(), polygon.get())).get(), 0, 1));
        if (slabs.size() == 1)
            return polygon;
        members.push_back(polygon.release());
    }
    const auto all = own(GEOSGeom_createCollection_r(context(), GEOS_GEOMETRYCOLLECTION, members.data(),
                                                     static_cast<unsigned>(members.size())));
    return own(GEOSUnaryUnionPrec_r(context(), all.get(), grid));
}

std::vector<Polygon> polygonsOf(const geos::Geometry& geometry, const Frame& frame)
{
    std::vector<Polygon> polygons;
    for (const GEOSGeometry* member : geos::membersOf(geometry.get())) {
        if (GEOSGeomTypeId_r(context(), member) != GEOS_POLYGON || GEOSisEmpty_r(context(), member) != 0)
            continue;
        Polygon polygon = geos::polygonOf(member);
        if (areaOf(polygon) < sliver)
            continue;
        std::erase_if(polygon, [](const Ring& ring) { return std::abs(signedArea(ring)) < sliver; });
        for (Ring& ring : polygon)
            for (Point& p : ring)
                p = frame.global(p);
        polygons.push_back(std::move(polygon));
    }
    return polygons;
}

struct RoofLevel {
    Slabs slabs;
    double area = 0;
    double volume = 0;
    Metres low = infinity;
    Metres high = -infinity;

    void add(const Slab* slab)
    {
        slabs.push_back(slab);
        area += slab->area;
        volume += slab->volume;
        low = std::min(low, slab->low);
        high = std::max(high, slab->high);
    }
};

/// The highest first.
std::vector<RoofLevel> levelsOf(Slabs roofs)
{
    std::ranges::sort(roofs, std::greater{}, &Slab::high);
    std::vector<RoofLevel> levels;
    for (const Slab* roof : roofs) {
        if (levels.empty() || roof->high < levels.back().low - smallestStep)
            levels.emplace_back();
        levels.back().add(roof);
    }
    while (levels.size() > 1) {
        const auto small = std::ranges::min_element(levels, {}, &RoofLevel::area);
        if (small->area >= smallestLevel)
            break;
        const Metres above = small == levels.begin() ? infinity : (small - 1)->low - small->high;
        const Metres below = small + 1 == levels.end() ? infinity : small->low - (small + 1)->high;
        for (const Slab* slab : small->slabs)
            (above < below ? small - 1 : small + 1)->add(slab);
        levels.erase(small);
    }
    return levels;
}

} // namespace

Body bodyOf(std::span<const Face> faces)
{
    Body body{{}, infinity};
    Metres summit = -infinity;
    Box bounds;
    for (const Face& face : faces)
        for (const Corner& corner : face.rings.front()) {
            body.base = std::min(body.base, corner.z);
            summit = std::max(summit, corner.z);
            bounds.add(corner.at);
        }
    // No building is this small in metres.
    const bool isInDegrees =
        bounds.width() + bounds.height() < 0.05 && Box{{-180, -180}, {180, 180}}.contains(bounds.low);
    const Frame frame{bounds.low, isInDegrees ? 1e5 : 1};

    std::vector<Slab> slabs;
    for (const Face& face : faces)
        if (std::optional<Slab> slab = face.role == Face::Role::Other ? std::nullopt : slabOf(face, frame))
            slabs.push_back(std::move(*slab));
    label(slabs, body.base, summit);
    Slabs roofs;
    Slabs floors;
    for (const Slab& slab : slabs)
        (slab.role == Face::Role::Roof ? roofs : floors).push_back(&slab);
    body.hasFloor = !floors.empty();
    body.hasRoof = !roofs.empty() || summit - body.base > 1;
    if (slabs.empty())
        return body;

    geos::Geometry rest = unionOf(body.hasFloor ? floors : roofs);
    const std::vector<RoofLevel> levels = levelsOf(roofs);
    // Walls without a roof end at their top.
    if (levels.empty())
        body.blocks.push_back({polygonsOf(rest, frame), summit, summit, summit});
    for (const RoofLevel& level : levels) {
        Block block{{}, level.low, level.high, level.volume / level.area};
        if (levels.size() == 1) {
            block.footprints = polygonsOf(rest, frame);
        } else {
            const geos::Geometry cover = unionOf(level.slabs);
            block.footprints = polygonsOf(own(GEOSIntersectionPrec_r(context(), rest.get(), cover.get(), grid)), frame);
            rest = own(GEOSDifferencePrec_r(context(), rest.get(), cover.get(), grid));
        }
        body.blocks.push_back(std::move(block));
    }
    std::erase_if(body.blocks, [](const Block& block) { return block.footprints.empty(); });
    return body;
}

} // namespace pegelwerk::city
