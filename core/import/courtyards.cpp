#include "import/courtyards.h"

#include "import/geos_shapes.h"
#include "import/shapes.h"

namespace pegelwerk {
namespace {

struct Outline {
    FileRecord* record = nullptr;
    geos::Geometry area;
    double size = 0;
    /// The smallest outline that covers it, and whether it stays clear of that one's edge.
    const Outline* around = nullptr;
    bool isClear = false;
    /// Whether it meets another outline of its height within the same one.
    bool hasNeighbour = false;
    bool isCourtyard = false;
};

bool isAnticlockwise(const Outline& outline)
{
    const GEOSGeometry* ring = GEOSGetExteriorRing_r(geos::context(), outline.area.get());
    char result = 0;
    GEOSCoordSeq_isCCW_r(geos::context(), GEOSGeom_getCoordSeq_r(geos::context(), ring), &result);
    return result != 0;
}

bool haveOneHeight(const Outline& one, const Outline& other)
{
    return one.record->thickness == other.record->thickness &&
           zRangeOf(one.record->shapes[0]) == zRangeOf(other.record->shapes[0]);
}

/// The largest first.
std::vector<Outline> outlinesOf(RecordLayer& layer)
{
    std::vector<Outline> outlines;
    for (FileRecord& record : layer.records) {
        if (!record.flaw.isEmpty() || record.shapes.size() != 1 || !isClosedLine(record.shapes[0]))
            continue;
        Geometry area{Shape::Polygon, record.shapes[0].parts};
        area.parts[0].pop_back();
        if (const double size = sizeOf(area); std::isfinite(size) && size > 0)
            outlines.push_back({&record, geos::fromShape(area), size});
    }
    std::ranges::stable_sort(outlines, std::greater(), &Outline::size);
    return outlines;
}

std::vector<Outline*> smallerOnesNear(const Outline& outline, GEOSSTRtree* tree)
{
    std::vector<Outline*> found;
    const auto add = [](void* item, void* list) {
        static_cast<std::vector<Outline*>*>(list)->push_back(static_cast<Outline*>(item));
    };
    GEOSSTRtree_query_r(geos::context(), tree, outline.area.get(), add, &found);
    std::erase_if(found, [&](const Outline* other) { return other <= &outline; });
    return found;
}

void nest(std::vector<Outline>& outlines)
{
    const auto destroyTree = [](GEOSSTRtree* tree) { GEOSSTRtree_destroy_r(geos::context(), tree); };
    const auto destroyIndex = [](const GEOSPreparedGeometry* index) {
        GEOSPreparedGeom_destroy_r(geos::context(), index);
    };
    constexpr size_t nodeCapacity = 10;
    const std::unique_ptr<GEOSSTRtree, decltype(destroyTree)> tree(GEOSSTRtree_create_r(geos::context(), nodeCapacity));
    for (Outline& outline : outlines)
        GEOSSTRtree_insert_r(geos::context(), tree.get(), outline.area.get(), &outline);
    for (Outline& outer : outlines) {
        const std::unique_ptr<const GEOSPreparedGeometry, decltype(destroyIndex)> index(
            GEOSPrepare_r(geos::context(), outer.area.get()));
        for (Outline* inner : smallerOnesNear(outer, tree.get()))
            if (GEOSPreparedCovers_r(geos::context(), index.get(), inner->area.get()) == 1) {
                inner->around = &outer;
                inner->isClear = GEOSPreparedContainsProperly_r(geos::context(), index.get(), inner->area.get()) == 1;
            }
    }
    for (Outline& one : outlines)
        if (one.around)
            for (Outline* other : smallerOnesNear(one, tree.get()))
                if (other->around == one.around && haveOneHeight(one, *other) &&
                    GEOSIntersects_r(geos::context(), one.area.get(), other->area.get()) == 1)
                    one.hasNeighbour = other->hasNeighbour = true;
}

} // namespace

std::vector<Point> joinCourtyards(RecordLayer& layer)
{
    std::vector<Outline> outlines = outlinesOf(layer);
    nest(outlines);
    std::vector<Point> doubtful;
    for (Outline& outline : outlines) {
        const Outline* around = outline.around;
        if (!around || !outline.isClear || around->isCourtyard || !haveOneHeight(outline, *around))
            continue;
        // Outlines that adjoin are mostly the parts of a building. Programs write a hole against its outline's sense.
        outline.isCourtyard = !outline.hasNeighbour || isAnticlockwise(outline) != isAnticlockwise(*around);
        if (!outline.isCourtyard)
            doubtful.push_back(outline.record->shapes[0].bounds().centre());
    }
    std::vector<bool> hasMoved(layer.records.size());
    for (const Outline& outline : outlines)
        if (outline.isCourtyard) {
            outline.around->record->shapes.push_back(std::move(outline.record->shapes[0]));
            hasMoved[outline.record - layer.records.data()] = true;
        }
    std::vector<FileRecord> kept;
    for (size_t i = 0; i < hasMoved.size(); ++i)
        if (!hasMoved[i])
            kept.push_back(std::move(layer.records[i]));
    layer.records = std::move(kept);
    return doubtful;
}

} // namespace pegelwerk
