#pragma once

#include "calculation/maps.h"
#include "calculation/record.h"
#include "support/support.h"

/// Flat hard ground, with a source of 100 dB at 500 Hz and a receiver, both 2 m high and 100 m apart.
namespace pegelwerk::test::base {

/// Unweighted: 100 dB less 51 for the distance and 0.193 for the air, and 3 from the ground.
inline constexpr double level = 51.807;

/// Here and below, apostrophes in JSON stand for quotes.
inline Feature object(const QString& id, const Geometry& geometry, QString properties)
{
    return feature(id, geometry, properties.replace('\'', '"'));
}

inline Geometry atElevation(Geometry geometry, Metres elevation)
{
    for (Vertex& vertex : geometry.parts[0])
        vertex.elevation = Elevation{elevation};
    return geometry;
}

inline Feature source(Point at = {0, 0}, const QString& more = "'height': 2")
{
    return object("S", Geometry::point(at), "'kind': 'source', 'spectrum': {'500': 100}, " + more);
}

inline Feature receiver(Point at = {100, 0}, const QString& more = "'height': 2", const QString& id = "R")
{
    return object(id, Geometry::point(at), "'kind': 'receiver', " + more);
}

inline Feature building(const QString& id, const Ring& outline, const QString& more)
{
    return object(id, Geometry::polygon({outline}), "'kind': 'building', " + more);
}

inline Feature barrier(const QString& id, Point from, Point to, const QString& more)
{
    return object(id, Geometry::line(Ring{from, to}), "'kind': 'barrier', " + more);
}

inline Feature grid(const QString& id, const Ring& outline, const QString& more)
{
    return object(id, Geometry::polygon({outline}), "'kind': 'grid', " + more);
}

/// It skips no path, and has no rest periods.
inline Project scene(const std::vector<Feature>& features, const QString& propagation = "'reflection_order': 2")
{
    return project(QString("'assessment': {'zone': 'MI'}, 'propagation': {'ground': 'general', 'tolerance': 0, %1}")
                       .arg(propagation)
                       .replace('\'', '"'),
                   features);
}

inline std::vector<ReceiverResult> resultsOf(const Project& project)
{
    Control control;
    return calculateReceivers(Site(project), {}, control);
}

/// Unweighted, at the first receiver.
inline double levelIn(const Project& project)
{
    return resultsOf(project).at(0).downwind.decibels - Band::at500Hz().aWeighting();
}

inline Record recordOf(const Site& site, const QString& id = "R", const RunOptions& options = {})
{
    Control control;
    return recordAt(site, id, options, control);
}

inline std::vector<GridMaps> mapsOf(const Site& site, const RunOptions& options = {})
{
    const std::vector<GridPlan> plans = planGrids(site);
    std::vector<GridMaps> grids;
    for (const GridPlan& plan : plans)
        grids.emplace_back(plan, site.scheme().indicators().size());
    Control control;
    calculateMaps(site, plans, options, control, [&](const Tile& tile) { grids[tile.grid].place(tile); });
    return grids;
}

inline float valueAt(const Raster& map, Point at)
{
    const RasterLayout& layout = map.layout;
    return map.values.at(layout.indexOf(static_cast<int>((at.x - layout.northWest.x) / layout.cellWidth),
                                        static_cast<int>((layout.northWest.y - at.y) / layout.cellHeight)));
}

} // namespace pegelwerk::test::base
