#include "drawing/map_painter.h"

#include "calculation/level_classes.h"

namespace pegelwerk {
namespace {

/// Where a pixel lies along one axis of the raster.
struct Sample {
    int pixel = 0;
    int cell = 0;
    /// The cell whose centre is the second nearest, and its weight.
    int neighbour = 0;
    float share = 0;
};

/// `start` and `step` are in cells, from the raster's edge to the picture's and for each pixel.
std::vector<Sample> samplesAlong(int pixels, double start, double step, int cells)
{
    std::vector<Sample> samples;
    for (int pixel = 0; pixel < pixels; ++pixel) {
        const double place = start + (pixel + 0.5) * step;
        if (!(place >= 0 && place < cells))
            continue;
        const int cell = static_cast<int>(place);
        const double offCentre = place - cell - 0.5;
        const int neighbour = std::clamp(cell + (offCentre < 0 ? -1 : 1), 0, cells - 1);
        samples.push_back({pixel, cell, neighbour, static_cast<float>(std::abs(offCentre))});
    }
    return samples;
}

/// Bilinear among those of the four cells that have a level. It works on differences, so that a level which is the
/// same all round stays exactly what it is, also on the bound of a class.
float interpolated(const float* row, const float* nextRow, const Sample& x, float down)
{
    const float own = row[x.cell];
    float weights = (1 - x.share) * (1 - down);
    float sum = 0;
    const auto add = [&](float level, float weight) {
        if (!std::isnan(level)) {
            sum += (level - own) * weight;
            weights += weight;
        }
    };
    add(row[x.neighbour], x.share * (1 - down));
    add(nextRow[x.cell], (1 - x.share) * down);
    add(nextRow[x.neighbour], x.share * down);
    return own + sum / weights;
}

} // namespace

float cellValueAt(const Raster& levels, Point p)
{
    const RasterLayout& layout = levels.layout;
    const double column = (p.x - layout.northWest.x) / layout.cellWidth;
    const double row = (layout.northWest.y - p.y) / layout.cellHeight;
    if (!(column >= 0 && column < layout.columns && row >= 0 && row < layout.rows))
        return noData;
    return levels.values[layout.indexOf(static_cast<int>(column), static_cast<int>(row))];
}

QImage emptyPicture(const View& view)
{
    QImage picture(view.size * view.devicePixelRatio, QImage::Format_ARGB32_Premultiplied);
    picture.setDevicePixelRatio(view.devicePixelRatio);
    picture.fill(Qt::transparent);
    return picture;
}

void colourLevels(QImage& picture, const View& view, const Raster& levels, bool isSmooth, const std::stop_token& stop)
{
    const RasterLayout& layout = levels.layout;
    const Point corner = view.toPlan({0, 0});
    const Metres pixel = view.metresPerPixel / view.devicePixelRatio;
    const auto columns = samplesAlong(picture.width(), (corner.x - layout.northWest.x) / layout.cellWidth,
                                      pixel / layout.cellWidth, layout.columns);
    const auto rows = samplesAlong(picture.height(), (layout.northWest.y - corner.y) / layout.cellHeight,
                                   pixel / layout.cellHeight, layout.rows);
    for (const Sample& y : rows) {
        if (stop.stop_requested())
            return;
        auto* line = reinterpret_cast<QRgb*>(picture.scanLine(y.pixel));
        const float* row = &levels.values[layout.indexOf(0, y.cell)];
        const float* nextRow = &levels.values[layout.indexOf(0, y.neighbour)];
        for (const Sample& x : columns) {
            if (std::isnan(row[x.cell]))
                continue;
            const float level = isSmooth ? interpolated(row, nextRow, x, y.share) : row[x.cell];
            line[x.pixel] = colourOfLevelClass(levelClassOf(level));
        }
    }
}

} // namespace pegelwerk
