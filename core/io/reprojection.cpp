#include "io/reprojection.h"

#include "io/gdal.h"

namespace pegelwerk {

std::optional<Reprojection> Reprojection::between(const QString& from, const QString& to)
{
    const gdal::Crs source = gdal::crsNamed(from);
    const gdal::Crs target = gdal::crsNamed(to);
    if (!source || !target)
        return std::nullopt;
    OSRStripVertical(source.get());
    OSRStripVertical(target.get());
    Reprojection reprojection;
    if (OSRIsSame(source.get(), target.get()))
        return reprojection;

    for (const bool ignoresDatum : {false, true}) {
        OGRCoordinateTransformationOptionsH options = OCTNewCoordinateTransformationOptions();
        OCTCoordinateTransformationOptionsSetBallparkAllowed(options, ignoresDatum);
        OGRCoordinateTransformationH found = OCTNewCoordinateTransformationEx(source.get(), target.get(), options);
        OCTDestroyCoordinateTransformationOptions(options);
        if (found) {
            reprojection.m_transformation.reset(found, [](void* transformation) {
                OCTDestroyCoordinateTransformation(static_cast<OGRCoordinateTransformationH>(transformation));
            });
            reprojection.m_ignoresDatum = ignoresDatum;
            return reprojection;
        }
    }
    return std::nullopt;
}

void Reprojection::apply(std::span<Point> points) const
{
    if (!m_transformation || points.empty())
        return;
    std::vector<double> x;
    std::vector<double> y;
    for (const Point p : points) {
        x.push_back(p.x);
        y.push_back(p.y);
    }
    std::vector<int> isDone(points.size());
    OCTTransformEx(static_cast<OGRCoordinateTransformationH>(m_transformation.get()), static_cast<int>(points.size()),
                   x.data(), y.data(), nullptr, isDone.data());
    for (size_t i = 0; i < points.size(); ++i)
        points[i] = isDone[i] ? Point{x[i], y[i]} : Point{infinity, infinity};
}

Box Reprojection::apply(const Box& box) const
{
    if (!m_transformation || box.isEmpty())
        return box;
    constexpr int steps = 16;
    std::vector<Point> points;
    for (int row = 0; row <= steps; ++row)
        for (int column = 0; column <= steps; ++column)
            points.push_back(box.low + Vector{box.width() * column / steps, box.height() * row / steps});
    apply(points);
    std::erase_if(points, [](Point p) { return !std::isfinite(p.x + p.y); });
    return boundsOf(points);
}

Box areaOfUse(const QString& crs)
{
    constexpr Box earth{{-180, -90}, {180, 90}};
    const gdal::Crs system = gdal::crsNamed(crs);
    Box area;
    if (!system || !OSRGetAreaOfUse(system.get(), &area.low.x, &area.low.y, &area.high.x, &area.high.y, nullptr) ||
        area.low.x < earth.low.x)
        return earth;
    const bool crossesDateLine = area.isEmpty();
    return crossesDateLine ? Box{{earth.low.x, area.low.y}, {earth.high.x, area.high.y}} : area;
}

Box usablePartIn(const QString& crs, const Box& degrees)
{
    const Box area = areaOfUse(crs).grown(14);
    const std::optional<Reprojection> reprojection = Reprojection::between(longitudeLatitude, crs);
    if (!reprojection || !area.overlaps(degrees))
        return {};
    // Web Mercator ends here.
    constexpr double highestLatitude = 85.05;
    return reprojection->apply(
        Box{{std::max(area.low.x, degrees.low.x), std::max({area.low.y, degrees.low.y, -highestLatitude})},
            {std::min(area.high.x, degrees.high.x), std::min({area.high.y, degrees.high.y, highestLatitude})}});
}

} // namespace pegelwerk
