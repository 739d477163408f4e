#include "import/terrain_tile.h"
#include "io/crs_catalogue.h"
#include "model/text.h"

namespace pegelwerk::tiles {
namespace {

bool sharesLattice(const Piece& one, const Piece& other)
{
    const RasterLayout& a = one.raster.layout;
    const RasterLayout& b = other.raster.layout;
    const auto isWhole = [](double cells) { return std::abs(cells - std::round(cells)) < 1e-3; };
    const Vector offset = b.northWest - a.northWest;
    const bool isSameWay = (one.change.isIdentity && other.change.isIdentity) ||
                           (one.change.from == other.change.from && one.change.swapsAxes == other.change.swapsAxes &&
                            length(one.change.shift - other.change.shift) == 0);
    return isSameWay && std::abs(a.cellWidth / b.cellWidth - 1) + std::abs(a.cellHeight / b.cellHeight - 1) < 1e-7 &&
           isWhole(offset.x / a.cellWidth) && isWhole(offset.y / a.cellHeight);
}

Raster emptyRaster(const Box& bounds, Metres cellWidth, Metres cellHeight, const QString& file)
{
    const double columns = std::max(1.0, std::round(bounds.width() / cellWidth));
    const double rows = std::max(1.0, std::round(bounds.height() / cellHeight));
    checkCellCount(columns, rows, file);
    const RasterLayout layout{
        {bounds.low.x, bounds.high.y}, cellWidth, cellHeight, static_cast<int>(columns), static_cast<int>(rows)};
    return {layout, std::vector<float>(layout.cellCount(), noData)};
}

/// Of pieces that share a lattice.
Piece joined(std::vector<Piece> pieces, const QString& file, size_t& conflicts)
{
    if (pieces.size() == 1)
        return std::move(pieces.front());
    Box bounds;
    for (const Piece& piece : pieces)
        bounds.add(piece.raster.layout.bounds());
    const RasterLayout first = pieces.front().raster.layout;
    Raster all = emptyRaster(bounds, first.cellWidth, first.cellHeight, file);
    for (const Piece& piece : pieces) {
        const RasterLayout& layout = piece.raster.layout;
        const Vector offset = layout.northWest - all.layout.northWest;
        const auto west = static_cast<int>(std::lround(offset.x / first.cellWidth));
        const auto north = static_cast<int>(std::lround(-offset.y / first.cellHeight));
        for (int row = 0; row < layout.rows; ++row)
            for (int column = 0; column < layout.columns; ++column)
                if (const float value = piece.raster.values[layout.indexOf(column, row)]; !std::isnan(value)) {
                    float& cell = all.values[all.layout.indexOf(west + column, north + row)];
                    conflicts += std::abs(cell - value) > sameElevation ? 1 : 0;
                    cell = value;
                }
    }
    return {std::move(all), pieces.front().change};
}

/// Bilinear between the centres that have a value; none if the cell itself has none.
float sample(const Raster& raster, Point p)
{
    const RasterLayout& layout = raster.layout;
    const double x = (p.x - layout.northWest.x) / layout.cellWidth;
    const double y = (layout.northWest.y - p.y) / layout.cellHeight;
    if (!(x >= 0 && y >= 0 && x < layout.columns && y < layout.rows) ||
        std::isnan(raster.values[layout.indexOf(static_cast<int>(x), static_cast<int>(y))]))
        return noData;
    const auto west = static_cast<int>(std::floor(x - 0.5));
    const auto north = static_cast<int>(std::floor(y - 0.5));
    double sum = 0;
    double weights = 0;
    for (int row = std::max(north, 0); row <= std::min(north + 1, layout.rows - 1); ++row)
        for (int column = std::max(west, 0); column <= std::min(west + 1, layout.columns - 1); ++column)
            if (const float value = raster.values[layout.indexOf(column, row)]; !std::isnan(value)) {
                const double weight = (1 - std::abs(x - 0.5 - column)) * (1 - std::abs(y - 0.5 - row));
                sum += weight * value;
                weights += weight;
            }
    return static_cast<float>(sum / weights);
}

/// In the project's coordinates.
Box placeOf(const Piece& piece)
{
    constexpr int steps = 8;
    const Box box = piece.raster.layout.bounds();
    std::vector<Point> points;
    for (int row = 0; row <= steps; ++row)
        for (int column = 0; column <= steps; ++column)
            points.push_back(box.low + Vector{box.width() * column / steps, box.height() * row / steps});
    piece.change.apply(points);
    return boundsOf(points);
}

/// The shorter side of a cell in the project's coordinates, without the small change of scale between projections.
Metres cellSizeOf(const Piece& piece)
{
    const RasterLayout& layout = piece.raster.layout;
    const Point centre = layout.bounds().centre();
    std::array points{centre, centre + Vector{layout.cellWidth, 0}, centre + Vector{0, layout.cellHeight}};
    piece.change.apply(points);
    const Metres measured = std::min(distance(points[0], points[1]), distance(points[0], points[2]));
    const Metres nominal = std::min(layout.cellWidth, layout.cellHeight);
    return std::abs(measured / nominal - 1) < 0.02 ? nominal : std::max(0.01, std::round(measured * 100) / 100);
}

void paint(const Piece& piece, Raster& target, const QString& file, const std::stop_token& stop)
{
    // Over this many cells a reprojection is straight to well within a hundredth of one.
    constexpr int run = 32;
    const RasterLayout& layout = target.layout;
    const auto toFile = inverseOf(piece.change, file);
    const Box place = placeOf(piece).grown(layout.cellHeight);
    std::vector<Point> knots(layout.columns / run + 2);
    for (int row = 0; row < layout.rows && !stop.stop_requested(); ++row) {
        if (const double y = layout.centreOf(0, row).y; y < place.low.y || y > place.high.y)
            continue;
        for (int i = 0; i < std::ssize(knots); ++i)
            knots[i] = layout.centreOf(i * run, row);
        toFile(knots);
        for (int column = 0; column < layout.columns; ++column) {
            const Point at = between(knots[column / run], knots[column / run + 1], column % run / double{run});
            if (const float value = sample(piece.raster, at); !std::isnan(value))
                target.values[layout.indexOf(column, row)] = value;
        }
    }
}

} // namespace

void checkCellCount(double columns, double rows, const QString& file)
{
    if (!(columns * rows <= 4e8))
        throw InputError(file, {},
                         translate("TerrainImport", "The terrain would span %1 × %2 cells, which is more than 400 "
                                                    "million. Clip it to an area, or leave out tiles that lie far off.")
                             .arg(numberText(columns), numberText(rows)));
}

QString conflictWarning(size_t count)
{
    return translate("TerrainImport", "Places that are given different elevations: %1. The later one holds.")
        .arg(count);
}

std::function<void(std::span<Point>)> inverseOf(const CoordinateChange& change, const QString& file)
{
    const bool isReprojected = !change.isIdentity && !change.from.isEmpty() && !change.to.isEmpty();
    const auto back = isReprojected ? Reprojection::between(change.to, change.from) : Reprojection();
    if (!back)
        throw InputError(
            file, {},
            translate("TerrainImport", "No way leads from %1 to %2.").arg(crsTitle(change.to), crsTitle(change.from)));
    return [change, back](std::span<Point> points) {
        back->apply(points);
        for (Point& p : points) {
            p = p - change.shift;
            if (change.swapsAxes)
                std::swap(p.x, p.y);
        }
    };
}

Raster mosaicOf(std::vector<Piece> pieces, const QString& file, QStringList& warnings, const std::stop_token& stop)
{
    std::vector<std::vector<Piece>> groups;
    for (Piece& piece : pieces) {
        if (groups.empty() || !sharesLattice(groups.back().front(), piece))
            groups.emplace_back();
        groups.back().push_back(std::move(piece));
    }
    pieces.clear();
    size_t conflicts = 0;
    for (std::vector<Piece>& group : groups)
        pieces.push_back(joined(std::move(group), file, conflicts));
    if (conflicts > 0)
        warnings << conflictWarning(conflicts);
    if (pieces.size() == 1 && pieces.front().change.isIdentity)
        return std::move(pieces.front().raster);

    // The lattice runs through the middle centre of the finest piece, so that a mere shift or swap changes no value.
    const Piece& finest = *std::ranges::min_element(pieces, {}, cellSizeOf);
    const Metres cell = cellSizeOf(finest);
    std::array anchor{finest.raster.layout.centreOf(finest.raster.layout.columns / 2, finest.raster.layout.rows / 2)};
    finest.change.apply(anchor);
    const Point corner{std::round(anchor[0].x * 1000) / 1000 - cell / 2,
                       std::round(anchor[0].y * 1000) / 1000 - cell / 2};
    const auto snapped = [&](Point p) {
        return corner + Vector{std::round((p.x - corner.x) / cell), std::round((p.y - corner.y) / cell)} * cell;
    };
    Box bounds;
    for (const Piece& piece : pieces)
        bounds.add(placeOf(piece));
    Raster all = emptyRaster({snapped(bounds.low), snapped(bounds.high)}, cell, cell, file);
    for (const Piece& piece : pieces)
        paint(piece, all, file, stop);
    warnings << translate("TerrainImport", "The elevations were interpolated on cells of %1 m in the project's "
                                           "coordinates. Their datum is unchanged.")
                    .arg(numberText(cell));
    return all;
}

} // namespace pegelwerk::tiles
