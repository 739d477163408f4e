#include "export/contours.h"

#include "model/geos.h"

#include <array>
#include <optional>
#include <utility>

namespace pegelwerk {
namespace {

/// A cell's centre, corner or the middle of a side.
struct Node {
    Point at;
    double value = 0;
};

/// The steps from a centre to the nodes around it, in half cells east and south.
constexpr std::array<std::pair<int, int>, 9> around{
    {{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}}};

/// Each cell is eight triangles that meet at its centre.
class Surface {
public:
    Surface(const Raster& raster, std::span<const double> levels) : m_raster(raster), m_levels(levels) {}

    [[nodiscard]] bool hasValue(int column, int row) const
    {
        const RasterLayout& layout = m_raster.layout;
        return column >= 0 && row >= 0 && column < layout.columns && row < layout.rows &&
               std::isfinite(m_raster.values[layout.indexOf(column, row)]);
    }

    [[nodiscard]] size_t bandOf(double value) const
    {
        return static_cast<size_t>(std::ranges::lower_bound(m_levels, value) - m_levels.begin());
    }

    /// Neighbouring cells get the very same node.
    [[nodiscard]] Node node(int column, int row, int east, int south) const
    {
        double sum = 0;
        int count = 0;
        for (int r = row + std::min(south, 0); r <= row + std::max(south, 0); ++r)
            for (int c = column + std::min(east, 0); c <= column + std::max(east, 0); ++c)
                if (hasValue(c, r)) {
                    sum += m_raster.values[m_raster.layout.indexOf(c, r)];
                    ++count;
                }
        const RasterLayout& layout = m_raster.layout;
        const Vector offset{(2 * column + 1 + east) * layout.cellWidth, -(2 * row + 1 + south) * layout.cellHeight};
        return {layout.northWest + offset * 0.5, clearOfLevels(sum / count)};
    }

    /// Nothing in a cell without a value.
    [[nodiscard]] std::optional<double> valueAt(Point p) const
    {
        const RasterLayout& layout = m_raster.layout;
        const double x = (p.x - layout.northWest.x) / layout.cellWidth;
        const double y = (layout.northWest.y - p.y) / layout.cellHeight;
        const auto column = static_cast<int>(std::floor(x));
        const auto row = static_cast<int>(std::floor(y));
        if (!hasValue(column, row))
            return std::nullopt;
        const double u = 2 * (x - column) - 1;
        const double v = 2 * (y - row) - 1;
        const int east = u < 0 ? -1 : 1;
        const int south = v < 0 ? -1 : 1;
        const auto [less, more] = std::minmax({std::abs(u), std::abs(v)});
        const Node side = std::abs(u) > std::abs(v) ? node(column, row, east, 0) : node(column, row, 0, south);
        return (1 - more) * node(column, row, 0, 0).value + (more - less) * side.value +
               less * node(column, row, east, south).value;
    }

private:
    /// A line through a node could touch another. The value stays in its band.
    [[nodiscard]] double clearOfLevels(double value) const
    {
        constexpr double clearance = 0.001;
        const size_t band = bandOf(value);
        if (band < m_levels.size())
            value = std::min(value, m_levels[band] - clearance);
        return band > 0 ? std::max(value, m_levels[band - 1] + clearance) : value;
    }

    const Raster& m_raster;
    std::span<const double> m_levels;
};

Point crossing(const Node& low, const Node& high, double level)
{
    return between(low.at, high.at, (level - low.value) / (high.value - low.value));
}

/// The pieces of the lines, and of the rim of the cells with values. They meet only at their ends.
class Tracer {
public:
    Tracer(const Surface& surface, std::span<const double> levels)
        : m_surface(surface), m_levels(levels), m_pieces(levels.size() + 1)
    {
    }

    void traceCell(int column, int row)
    {
        const Node centre = m_surface.node(column, row, 0, 0);
        Node last = m_surface.node(column, row, around[0].first, around[0].second);
        for (size_t i = 1; i < around.size(); ++i) {
            const Node next = m_surface.node(column, row, around[i].first, around[i].second);
            traceTriangle({centre, last, next});
            const auto [east, south] = around[i - i % 2];
            if (!m_surface.hasValue(column + east, row + south))
                traceRim(last, next);
            last = next;
        }
    }

    /// For each level, and last for the rim.
    [[nodiscard]] const std::vector<std::vector<Segment>>& pieces() const { return m_pieces; }

private:
    void traceTriangle(std::array<Node, 3> nodes)
    {
        std::ranges::sort(nodes, {}, &Node::value);
        const auto& [low, middle, high] = nodes;
        for (size_t i = m_surface.bandOf(low.value); i < m_surface.bandOf(high.value); ++i) {
            const double level = m_levels[i];
            m_pieces[i].push_back({crossing(low, high, level), level < middle.value ? crossing(low, middle, level)
                                                                                    : crossing(middle, high, level)});
        }
    }

    void traceRim(Node low, Node high)
    {
        if (low.value > high.value)
            std::swap(low, high);
        Point from = low.at;
        for (size_t i = m_surface.bandOf(low.value); i < m_surface.bandOf(high.value); ++i) {
            const Point to = crossing(low, high, m_levels[i]);
            m_pieces.back().push_back({std::exchange(from, to), to});
        }
        m_pieces.back().push_back({from, high.at});
    }

    const Surface& m_surface;
    std::span<const double> m_levels;
    std::vector<std::vector<Segment>> m_pieces;
};

geos::Geometry collectionOf(std::span<const Segment> pieces)
{
    std::vector<GEOSGeometry*> lines;
    lines.reserve(pieces.size());
    for (const Segment& piece : pieces)
        lines.push_back(geos::lineFrom(std::array{piece.a, piece.b}).release());
    return geos::own(GEOSGeom_createCollection_r(geos::context(), GEOS_MULTILINESTRING, lines.data(),
                                                 static_cast<unsigned>(lines.size())));
}

/// Without the vertices inside straight runs along the cells' sides.
Ring thinned(const Ring& ring)
{
    Ring corners;
    for (size_t i = 0; i < ring.size(); ++i) {
        const Point before = ring[(i + ring.size() - 1) % ring.size()];
        const Point after = ring[(i + 1) % ring.size()];
        const Point p = ring[i];
        if (!(before.x == p.x && after.x == p.x) && !(before.y == p.y && after.y == p.y))
            corners.push_back(p);
    }
    return corners;
}

} // namespace

Contours contoursOf(const Raster& raster, std::span<const double> levels)
{
    const Surface surface(raster, levels);
    Tracer tracer(surface, levels);
    for (int row = 0; row < raster.layout.rows; ++row)
        for (int column = 0; column < raster.layout.columns; ++column)
            if (surface.hasValue(column, row))
                tracer.traceCell(column, row);

    Contours contours;
    if (tracer.pieces().back().empty())
        return contours;
    std::vector<geos::Geometry> borders;
    for (size_t i = 0; i < levels.size(); ++i) {
        if (tracer.pieces()[i].empty())
            continue;
        borders.push_back(geos::own(GEOSLineMerge_r(geos::context(), collectionOf(tracer.pieces()[i]).get())));
        for (const GEOSGeometry* line : geos::membersOf(borders.back().get()))
            contours.lines.push_back({levels[i], geos::pointsOf(line)});
    }
    borders.push_back(collectionOf(tracer.pieces().back()));

    std::vector<const GEOSGeometry*> all;
    std::ranges::transform(borders, std::back_inserter(all), [](const geos::Geometry& some) { return some.get(); });
    const geos::Geometry faces =
        geos::own(GEOSPolygonize_r(geos::context(), all.data(), static_cast<unsigned>(all.size())));
    for (const GEOSGeometry* face : geos::membersOf(faces.get())) {
        const Point inside = geos::pointsOf(geos::own(GEOSPointOnSurface_r(geos::context(), face)).get()).front();
        const std::optional<double> value = surface.valueAt(inside);
        if (!value)
            continue;
        Polygon polygon = geos::polygonOf(face);
        std::ranges::transform(polygon, polygon.begin(), thinned);
        contours.bands.push_back({surface.bandOf(*value), std::move(polygon)});
    }
    std::ranges::stable_sort(contours.bands, {}, &Contours::Band::index);
    return contours;
}

} // namespace pegelwerk
