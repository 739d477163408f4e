#include "import/geos_shapes.h"
#include "import/shapes.h"

#include <QScopeGuard>

#include <numeric>

namespace pegelwerk {
namespace {

/// Faces that are not upright and hang together: a roof, or a floor.
struct Sheet {
    std::vector<geos::Geometry> faces;
    double size = 0;
    /// The mean over its plan.
    Metres top = 0;
    geos::Geometry area;
};

/// The area over the squared size is free of units, so that this holds in degrees too.
bool isSliver(const Geometry& face)
{
    const Box box = face.bounds();
    return !(sizeOf(face) > 1e-3 * (square(box.width()) + square(box.height())));
}

/// Of a plane face, over its plan.
Metres meanZOf(const std::vector<Vertex>& ring)
{
    const auto z = [&ring](size_t i) { return ring[i].elevation.value_or(Elevation{}).metres; };
    double area = 0;
    double volume = 0;
    for (size_t i = 2; i < ring.size(); ++i) {
        const double triangle = cross(ring[i - 1].at - ring[0].at, ring[i].at - ring[0].at);
        area += triangle;
        volume += triangle * (z(0) + z(i - 1) + z(i)) / 3;
    }
    return volume / area;
}

std::vector<Sheet> sheetsOf(const std::vector<Geometry>& faces)
{
    std::vector<size_t> leaders(faces.size());
    std::iota(leaders.begin(), leaders.end(), size_t{0});
    const auto leaderOf = [&leaders](size_t i) {
        while (leaders[i] != i)
            i = leaders[i] = leaders[leaders[i]];
        return i;
    };
    std::vector<size_t> lying;
    std::map<std::pair<Point, Metres>, size_t> faceAt;
    for (size_t i = 0; i < faces.size(); ++i) {
        const Geometry& face = faces[i];
        if (face.shape != Shape::Polygon || face.parts.empty() ||
            std::ranges::any_of(face.parts, [](const auto& ring) { return ring.size() < 3; }) || isSliver(face))
            continue;
        lying.push_back(i);
        for (const Vertex& vertex : face.parts[0]) {
            const size_t other =
                faceAt.try_emplace({vertex.at, vertex.elevation.value_or(Elevation{}).metres}, i).first->second;
            leaders[leaderOf(i)] = leaderOf(other);
        }
    }
    std::map<size_t, Sheet> byLeader;
    for (const size_t i : lying) {
        Sheet& sheet = byLeader[leaderOf(i)];
        sheet.faces.push_back(geos::validArea(faces[i]));
        const double size = sizeOf(faces[i]);
        sheet.size += size;
        sheet.top += (meanZOf(faces[i].parts[0]) - sheet.top) * size / sheet.size;
    }
    std::vector<Sheet> sheets;
    for (auto& [leader, sheet] : byLeader) {
        sheet.area = geos::unionOf(std::move(sheet.faces));
        sheets.push_back(std::move(sheet));
    }
    std::ranges::stable_sort(sheets, std::greater(), &Sheet::top);
    return sheets;
}

} // namespace

std::vector<Geometry> footprintsOfFaces(const std::vector<Geometry>& faces)
{
    GEOSContextHandle_t context = geos::context();
    std::vector<Sheet> sheets = sheetsOf(faces);
    GEOSSTRtree* tree = GEOSSTRtree_create_r(context, 10);
    const auto release = qScopeGuard([&] { GEOSSTRtree_destroy_r(context, tree); });
    for (Sheet& sheet : sheets)
        GEOSSTRtree_insert_r(context, tree, sheet.area.get(), &sheet);

    std::vector<Geometry> footprints;
    for (const Sheet& sheet : sheets) {
        using Sheets = std::vector<const Sheet*>;
        Sheets near;
        GEOSSTRtree_query_r(
            context, tree, sheet.area.get(),
            [](void* item, void* found) { static_cast<Sheets*>(found)->push_back(static_cast<const Sheet*>(item)); },
            &near);
        geos::Geometry open = geos::own(GEOSGeom_clone_r(context, sheet.area.get()));
        for (const Sheet* other : near)
            if (other < &sheet)
                open = geos::own(GEOSDifference_r(context, open.get(), other->area.get()));
        for (Geometry& footprint : geos::shapesOf(open.get(), Shape::Polygon)) {
            if (isSliver(footprint))
                continue;
            setZ(footprint, Elevation{std::round(sheet.top * 1000) / 1000});
            footprints.push_back(std::move(footprint));
        }
    }
    return footprints;
}

} // namespace pegelwerk
