#include "scene/terrain_raster.h"

#include "scene/terrain_tin.h"

#include <optional>

namespace pegelwerk::relief {
namespace {

/// The lines of centres that a section crosses on one axis, in order.
class Crossings {
public:
    /// The ends are in cells from the first of `count` centres.
    Crossings(double from, double to, int count, Metres span)
        : m_from(from), m_metresPerCell(span / (to - from)), m_step(to > from ? 1 : -1), m_count(count),
          m_line(static_cast<int>(to > from ? std::clamp(std::floor(from) + 1, 0.0, 1.0 * count)
                                            : std::clamp(std::ceil(from) - 1, -1.0, count - 1.0)))
    {
        if (to != from)
            measure();
    }

    [[nodiscard]] int line() const { return m_line; }
    /// Infinite after the last.
    [[nodiscard]] Metres along() const { return m_along; }
    void advance()
    {
        m_line += m_step;
        measure();
    }

private:
    void measure() { m_along = m_line >= 0 && m_line < m_count ? (m_line - m_from) * m_metresPerCell : infinity; }

    double m_from;
    double m_metresPerCell;
    int m_step;
    int m_count;
    int m_line;
    Metres m_along = infinity;
};

/// A position between two neighbouring centres on one axis.
struct Interval {
    Interval(double cells, int count)
    {
        const double within = std::min(std::max(0.0, cells), count - 1.0);
        first = static_cast<int>(within);
        second = std::min(first + 1, count - 1);
        share = within - first;
    }

    int first;
    int second;
    double share;
};

class RasterTerrain final : public Terrain {
public:
    explicit RasterTerrain(Raster raster)
        : m_raster(std::move(raster)), m_firstCentre(m_raster.layout.centreOf(0, 0)),
          m_cellsPerMetre{1 / m_raster.layout.cellWidth, -1 / m_raster.layout.cellHeight}, m_lowest{std::ranges::min(
                                                                                               m_raster.values)}
    {
    }

    [[nodiscard]] Elevation elevationAt(Point p) const override
    {
        const Point cell = inCells(p);
        const Interval rows(cell.y, m_raster.layout.rows);
        return {between(onRow(rows.first, cell.x), onRow(rows.second, cell.x), rows.share)};
    }

    void appendBreaks(Point from, Point to, Metres start, std::vector<ProfilePoint>& profile) const override
    {
        const Metres span = distance(from, to);
        if (!(span > 2 * breakSpacing))
            return;
        const Point first = inCells(from);
        const Point last = inCells(to);
        const Vector step = (last - first) * (1 / span);
        Crossings columns(first.x, last.x, m_raster.layout.columns, span);
        Crossings rows(first.y, last.y, m_raster.layout.rows, span);

        // A crossing is held back until the next one shows that the slope changes there.
        ProfilePoint before{0, elevationAt(from).metres};
        ProfilePoint held = before;
        const auto reach = [&](ProfilePoint point) {
            if (std::abs((held.z - before.z) * (point.along - held.along) -
                         (point.z - held.z) * (held.along - before.along)) >
                1e-10 * (point.along - held.along) * (held.along - before.along))
                profile.push_back({start + held.along, held.z});
            before = held;
            held = point;
        };
        for (;;) {
            const bool isColumn = columns.along() < rows.along();
            const Metres along = isColumn ? columns.along() : rows.along();
            if (!(along < span - breakSpacing))
                break;
            if (along > held.along + breakSpacing)
                reach({along, isColumn ? onColumn(columns.line(), first.y + step.y * along)
                                       : onRow(rows.line(), first.x + step.x * along)});
            if (isColumn)
                columns.advance();
            else
                rows.advance();
        }
        if (held.along > 0)
            reach({span, elevationAt(to).metres});
    }

    [[nodiscard]] bool covers(Point p) const override { return m_raster.layout.bounds().contains(p); }
    [[nodiscard]] Elevation lowest() const override { return m_lowest; }

private:
    [[nodiscard]] Point inCells(Point p) const
    {
        return {(p.x - m_firstCentre.x) * m_cellsPerMetre.x, (p.y - m_firstCentre.y) * m_cellsPerMetre.y};
    }
    [[nodiscard]] Metres at(int column, int row) const { return m_raster.values[m_raster.layout.indexOf(column, row)]; }
    [[nodiscard]] Metres onRow(int row, double column) const
    {
        const Interval columns(column, m_raster.layout.columns);
        return between(at(columns.first, row), at(columns.second, row), columns.share);
    }
    [[nodiscard]] Metres onColumn(int column, double row) const
    {
        const Interval rows(row, m_raster.layout.rows);
        return between(at(column, rows.first), at(column, rows.second), rows.share);
    }

    Raster m_raster;
    Point m_firstCentre;
    Vector m_cellsPerMetre;
    Elevation m_lowest;
};

/// A raster in which triangles take the place of a rectangle of centres. Both are linear along its sides, so they meet
/// without a step.
class PatchedRaster final : public Terrain {
public:
    PatchedRaster(Raster raster, Mesh patch, const Box& bounds)
        : m_raster(std::move(raster)), m_patch(std::move(patch)), m_bounds(bounds)
    {
    }

    [[nodiscard]] Elevation elevationAt(Point p) const override
    {
        return m_bounds.contains(p) ? m_patch.elevationAt(p) : m_raster.elevationAt(p);
    }

    void appendBreaks(Point from, Point to, Metres start, std::vector<ProfilePoint>& profile) const override
    {
        const Metres span = distance(from, to);
        const Vector ahead = unit(to - from);
        Metres enters = 0;
        Metres leaves = span;
        const auto clip = [&](double position, double step, double low, double high) {
            if (step != 0) {
                enters = std::max(enters, ((step > 0 ? low : high) - position) / step);
                leaves = std::min(leaves, ((step > 0 ? high : low) - position) / step);
            } else if (position < low || position > high) {
                leaves = 0;
            }
        };
        clip(from.x, ahead.x, m_bounds.low.x, m_bounds.high.x);
        clip(from.y, ahead.y, m_bounds.low.y, m_bounds.high.y);
        if (!(leaves - enters > breakSpacing)) {
            m_raster.appendBreaks(from, to, start, profile);
            return;
        }
        const Point entry = from + ahead * enters;
        const Point exit = from + ahead * leaves;
        if (enters > breakSpacing) {
            m_raster.appendBreaks(from, entry, start, profile);
            profile.push_back({start + enters, m_raster.elevationAt(entry).metres});
        }
        m_patch.appendBreaks(entry, exit, start + enters, profile);
        if (leaves < span - breakSpacing) {
            profile.push_back({start + leaves, m_raster.elevationAt(exit).metres});
            m_raster.appendBreaks(exit, to, start + leaves, profile);
        }
    }

    [[nodiscard]] bool covers(Point p) const override { return m_raster.covers(p); }
    [[nodiscard]] Elevation lowest() const override { return std::min(m_raster.lowest(), m_patch.lowest()); }

private:
    RasterTerrain m_raster;
    Tin m_patch;
    Box m_bounds;
};

/// A rectangle of centres, with its last column and row.
struct Window {
    int west = 0;
    int north = 0;
    int east = 0;
    int south = 0;
};

/// The centres around `bounds`; nothing if the raster does not enclose it.
std::optional<Window> windowAround(const RasterLayout& layout, const Box& bounds)
{
    const Point first = layout.centreOf(0, 0);
    const double west = std::floor((bounds.low.x - first.x) / layout.cellWidth);
    const double east = std::ceil((bounds.high.x - first.x) / layout.cellWidth);
    const double north = std::floor((first.y - bounds.high.y) / layout.cellHeight);
    const double south = std::ceil((first.y - bounds.low.y) / layout.cellHeight);
    if (west < 0 || north < 0 || east >= layout.columns || south >= layout.rows)
        return std::nullopt;
    return Window{static_cast<int>(west), static_cast<int>(north), static_cast<int>(east), static_cast<int>(south)};
}

} // namespace

std::unique_ptr<Terrain> rasterTerrain(Raster raster)
{
    return std::make_unique<RasterTerrain>(std::move(raster));
}

std::unique_ptr<Terrain> rasterTerrain(Raster raster, std::span<const Stroke> strokes, Network network)
{
    const RasterLayout layout = raster.layout;
    const Metres cell = std::max(layout.cellWidth, layout.cellHeight);
    Box bounds;
    for (const Spot& spot : network.spots)
        bounds.add(spot.at);
    // Triangles take twenty times the memory of cells, so they cover no more than the objects need.
    const std::optional<Window> patch = windowAround(layout, bounds.grown(2 * cell));
    const Window window = patch.value_or(Window{0, 0, layout.columns - 1, layout.rows - 1});

    const BoxTree tree = treeOf(strokes);
    const Metres reach = cell + 2 * snapDistance;
    for (int row = window.north; row <= window.south; ++row)
        for (int column = window.west; column <= window.east; ++column) {
            const Point centre = layout.centreOf(column, row);
            bool isReplaced = false;
            tree.visitOverlapping(Box{centre, centre}.grown(reach), [&](uint32_t i) {
                isReplaced = isReplaced || distance(strokes[i].plan(), centre) < reach;
            });
            if (!isReplaced)
                network.spots.push_back({centre, raster.values[layout.indexOf(column, row)]});
        }
    if (network.spots.size() == 1)
        return rasterTerrain({{layout.northWest, layout.bounds().width(), layout.bounds().height(), 1, 1},
                              {static_cast<float>(network.spots[0].z)}});
    if (!patch)
        return std::make_unique<Tin>(triangulate(network));
    return std::make_unique<PatchedRaster>(
        std::move(raster), triangulate(network),
        Box{layout.centreOf(window.west, window.south), layout.centreOf(window.east, window.north)});
}

} // namespace pegelwerk::relief
