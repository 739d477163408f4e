#include "import/shapes.h"

#include "import/geos_shapes.h"
#include "model/overlay.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

/// The widest gap in an outline that is taken for a slip of the hand.
constexpr Metres widestGap = 0.05;
/// Square metres. What is smaller is a rounding error, or a wall seen from above.
constexpr double smallestArea = 1e-3;

bool has(Kind kind, Shape shape)
{
    return std::ranges::count(describe(kind).shapes, shape) > 0;
}

bool isFinite(const Geometry& shape)
{
    return std::ranges::all_of(shape.parts, [](const auto& part) {
        return std::ranges::all_of(part, [](const Vertex& vertex) {
            return std::isfinite(vertex.at.x + vertex.at.y + vertex.elevation.value_or(Elevation{}).metres);
        });
    });
}

/// Returns whether there were any. Vertices above one another stay in a line, where they make a step.
bool dropRepeats(Geometry& shape)
{
    size_t dropped = 0;
    const bool isRing = shape.shape == Shape::Polygon;
    const auto isSame = [&](const Vertex& a, const Vertex& b) { return isRing ? a.at == b.at : a == b; };
    for (auto& part : shape.parts) {
        const auto repeats = std::unique(part.begin(), part.end(), isSame);
        dropped += static_cast<size_t>(part.end() - repeats);
        part.erase(repeats, part.end());
        if (isRing && part.size() > 1 && isSame(part.front(), part.back()))
            part.pop_back();
    }
    return dropped > 0;
}

/// The upper edge of an upright face.
Geometry topEdgeOf(const Geometry& face)
{
    std::vector<Vertex> edge = face.parts[0];
    const Box box = face.bounds();
    std::ranges::sort(edge, {}, [&](const Vertex& vertex) {
        return std::pair(box.width() > box.height() ? vertex.at.x : vertex.at.y, -vertex.elevation->metres);
    });
    const auto lower =
        std::unique(edge.begin(), edge.end(), [](const Vertex& a, const Vertex& b) { return a.at == b.at; });
    edge.erase(lower, edge.end());
    return {Shape::Line, {std::move(edge)}};
}

class Cleaner {
public:
    explicit Cleaner(Kind kind) : m_kind(kind) {}

    CleanShapes clean(std::vector<Geometry> shapes)
    {
        if (shapes.empty())
            m_result.loss = translate("Import", "It has no usable geometry.");
        for (Geometry& shape : shapes)
            add(std::move(shape));
        if (!m_rings.parts.empty())
            addPolygon(std::move(m_rings), true);
        m_result.repairs.removeDuplicates();
        return std::move(m_result);
    }

private:
    void add(Geometry shape)
    {
        if (shape.parts.empty() || shape.parts[0].empty())
            m_result.loss = translate("Import", "It has no usable geometry.");
        else if (!isFinite(shape))
            m_result.loss = translate("Import", "Its coordinates are no numbers, or have no place in the project.");
        else if (has(m_kind, shape.shape) && shape.shape == Shape::Point)
            m_result.shapes.push_back(std::move(shape));
        else if (has(m_kind, shape.shape) && shape.shape == Shape::Line)
            addLine(std::move(shape));
        else if (has(m_kind, shape.shape))
            addPolygon(std::move(shape), false);
        else if (shape.shape == Shape::Polygon && canBecome(Shape::Polygon, m_kind))
            addOutlines(std::move(shape));
        else if (shape.shape == Shape::Line && has(m_kind, Shape::Polygon))
            addRing(std::move(shape));
        else
            m_result.loss = (shape.shape == Shape::Point  ? translate("Import", "A point cannot become \"%1\".")
                             : shape.shape == Shape::Line ? translate("Import", "A line cannot become \"%1\".")
                                                          : translate("Import", "An area cannot become \"%1\"."))
                                .arg(fieldText(describe(m_kind).label));
    }

    void tidy(Geometry& shape)
    {
        if (dropRepeats(shape))
            m_result.repairs << translate("Import", "Repeated vertices were removed.");
    }

    void addLine(Geometry line)
    {
        tidy(line);
        if (sizeOf(line) < 2e-3)
            m_result.loss = translate("Import", "The line has no length in plan.");
        else
            m_result.shapes.push_back(std::move(line));
    }

    void addOutlines(Geometry polygon)
    {
        if (hasZ(polygon) && sizeOf(polygon) < smallestArea) {
            addLine(topEdgeOf(polygon));
            return;
        }
        m_result.repairs << translate("Import", "The outline of the area was taken as the line.");
        for (auto& ring : polygon.parts) {
            if (!ring.empty() && ring.front() != ring.back())
                ring.push_back(ring.front());
            addLine({Shape::Line, {std::move(ring)}});
        }
    }

    void addRing(Geometry line)
    {
        if (!isClosedLine(line)) {
            m_result.loss = translate("Import", "The line is not closed, so it encloses no area.");
            return;
        }
        auto& ring = line.parts[0];
        if (distance(ring.front().at, ring.back().at) > 1e-6)
            m_result.repairs << translate("Import", "A gap of less than 5 cm in the outline was closed.");
        ring.pop_back();
        m_rings.parts.push_back(std::move(ring));
    }

    /// Loose rings do not say which is the outline and which a hole.
    void addPolygon(Geometry polygon, bool areRingsLoose)
    {
        tidy(polygon);
        std::erase_if(polygon.parts, [](const auto& ring) { return ring.size() < 3; });
        std::vector<Geometry> pieces;
        if (!polygon.parts.empty() && !overlay::flawOf(polygon.plan())) {
            pieces.push_back(std::move(polygon));
        } else if (!polygon.parts.empty()) {
            pieces = geos::shapesOf(geos::validArea(polygon).get(), Shape::Polygon);
            if (!areRingsLoose || polygon.parts.size() == 1)
                m_result.repairs << translate("Import", "The outline crossed or touched itself, and was untangled.");
        }
        std::erase_if(pieces, [](const Geometry& piece) { return sizeOf(piece) < smallestArea; });
        if (pieces.empty())
            m_result.loss = translate("Import", "The outline encloses no area.");
        const auto hasHole = [](const Geometry& piece) { return piece.parts.size() > 1; };
        if (areRingsLoose && m_kind == Kind::Building && std::ranges::any_of(pieces, hasHole))
            m_result.repairs << translate("Import", "An outline that lies wholly inside it was taken as a courtyard.");
        std::ranges::move(pieces, std::back_inserter(m_result.shapes));
    }

    Kind m_kind;
    Geometry m_rings{Shape::Polygon, {}};
    CleanShapes m_result;
};

double medianOf(std::vector<double> values)
{
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace

bool hasZ(const Geometry& shape)
{
    return shape.hasElevations() && zRangeOf(shape) != std::pair(0.0, 0.0);
}

std::pair<Metres, Metres> zRangeOf(const Geometry& shape)
{
    std::pair range{infinity, -infinity};
    for (const auto& part : shape.parts)
        for (const Vertex& vertex : part)
            if (vertex.elevation && std::isfinite(vertex.elevation->metres))
                range = {std::min(range.first, vertex.elevation->metres),
                         std::max(range.second, vertex.elevation->metres)};
    return range.first > range.second ? std::pair(0.0, 0.0) : range;
}

void setZ(Geometry& shape, std::optional<Elevation> elevation)
{
    for (auto& part : shape.parts)
        for (Vertex& vertex : part)
            vertex.elevation = elevation;
}

bool isClosedLine(const Geometry& shape)
{
    if (shape.shape != Shape::Line || shape.parts.empty() || shape.parts[0].size() < 4)
        return false;
    // By its own size too, since the coordinates may still be degrees.
    const Box box = shape.bounds();
    return distance(shape.parts[0].front().at, shape.parts[0].back().at) <=
           std::min(widestGap, (box.width() + box.height()) / 50);
}

bool canBecome(Shape shape, Kind kind)
{
    const bool takesOutlines = kind == Kind::Barrier || kind == Kind::Terrain || kind == Kind::BuildingLine;
    return has(kind, shape) || (shape == Shape::Polygon && takesOutlines);
}

double sizeOf(const Geometry& shape)
{
    if (shape.shape == Shape::Polygon)
        return areaOf(shape.plan(shape.parts[0][0].at));
    if (shape.shape != Shape::Line)
        return 1;
    Metres sum = 0;
    for (size_t i = 1; i < shape.parts[0].size(); ++i)
        sum += distance(shape.parts[0][i - 1].at, shape.parts[0][i].at);
    return sum;
}

Box boundsWithoutStrays(const RecordLayer& layer)
{
    std::vector<Box> boxes;
    for (const FileRecord& record : layer.records)
        for (const Geometry& shape : record.shapes)
            if (const Box box = shape.bounds(); std::isfinite(box.width() + box.height()))
                boxes.push_back(box);
    if (boxes.empty())
        return {};
    const auto median = [&boxes](auto measure) {
        std::vector<double> values(boxes.size());
        std::ranges::transform(boxes, values.begin(), measure);
        return medianOf(std::move(values));
    };
    const Point middle{median([](const Box& box) { return box.centre().x; }),
                       median([](const Box& box) { return box.centre().y; })};
    const auto reachOf = [&](const Box& box) {
        return std::max(distance(middle, box.low), distance(middle, box.high));
    };
    // The second term is some tens of kilometres, in degrees as in metres.
    const double reach = std::max(100 * median(reachOf), length(middle - Point{}) / 100);
    Box bounds;
    for (const Box& box : boxes)
        if (reachOf(box) <= reach)
            bounds.add(box);
    return bounds;
}

CleanShapes cleanShapes(std::vector<Geometry> shapes, Kind kind)
{
    return Cleaner(kind).clean(std::move(shapes));
}

struct ClipArea::Prepared {
    geos::Geometry area;
    Box bounds;
    const GEOSPreparedGeometry* index = nullptr;
};

ClipArea::ClipArea(const Polygon& area, const QString& file)
{
    if (area.empty())
        return;
    if (std::ranges::any_of(area, [](const Ring& ring) { return ring.size() < 3; }) || overlay::flawOf(area))
        throw InputError(file, {}, translate("Import", "The area to clip to is empty or crosses itself."));
    m_prepared = std::make_unique<Prepared>(Prepared{geos::polygonFrom(area), boundsOf(area[0])});
    m_prepared->index = GEOSPrepare_r(geos::context(), m_prepared->area.get());
}

ClipArea::~ClipArea()
{
    if (m_prepared)
        GEOSPreparedGeom_destroy_r(geos::context(), m_prepared->index);
}

bool ClipArea::isNear(const Geometry& shape) const
{
    return !m_prepared || m_prepared->bounds.overlaps(shape.bounds());
}

std::vector<Geometry> ClipArea::partsOf(Geometry shape, bool staysWhole) const
{
    if (m_prepared) {
        const geos::Geometry whole = geos::fromShape(shape);
        if (GEOSPreparedIntersects_r(geos::context(), m_prepared->index, whole.get()) != 1)
            return {};
        if (!staysWhole && GEOSPreparedCovers_r(geos::context(), m_prepared->index, whole.get()) != 1) {
            const auto inside = geos::own(GEOSIntersection_r(geos::context(), whole.get(), m_prepared->area.get()));
            std::vector<Geometry> parts = geos::shapesOf(inside.get(), shape.shape);
            std::erase_if(parts, [](const Geometry& part) { return sizeOf(part) < 2 * smallestArea; });
            return parts;
        }
    }
    std::vector<Geometry> parts;
    parts.push_back(std::move(shape));
    return parts;
}

} // namespace pegelwerk
