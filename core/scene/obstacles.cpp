#include "scene/obstacles.h"

#include "model/project.h"
#include "model/site_fields.h"

namespace pegelwerk {
namespace {

Elevation roofOf(const Feature& building, const Ring& outline, const Terrain& terrain)
{
    if (const double* top = building.properties.find(fields::top))
        return {*top};
    if (const double* height = building.properties.find(fields::buildingHeight)) {
        Elevation lowest{infinity};
        for (const Point corner : outline)
            lowest = std::min(lowest, terrain.elevationAt(corner));
        return lowest + Height{*height};
    }
    return *std::ranges::max(building.geometry.parts[0], {}, &Vertex::elevation).elevation;
}

void shapeBuilding(const Feature& building, Point origin, const Terrain& terrain, Obstacle& obstacle)
{
    obstacle.footprint = building.geometry.plan(origin);
    for (size_t i = 0; i < obstacle.footprint.size(); ++i)
        if ((signedArea(obstacle.footprint[i]) > 0) != (i == 0))
            std::ranges::reverse(obstacle.footprint[i]);
    obstacle.roof = roofOf(building, obstacle.footprint[0], terrain);
}

void shapeBarrier(const Feature& barrier, Point origin, const Terrain& terrain, Obstacle& obstacle)
{
    const Ring line = barrier.geometry.plan(origin)[0];
    if (barrier.geometry.hasElevations()) {
        obstacle.line = line;
        for (const Vertex& vertex : barrier.geometry.parts[0])
            obstacle.tops.push_back(*vertex.elevation);
        return;
    }
    const Height height{barrier.properties.get(fields::barrierHeight)};
    std::vector<ProfilePoint> breaks;
    for (size_t i = 0; i < line.size(); ++i) {
        breaks.clear();
        if (i > 0 && line[i - 1] != line[i])
            terrain.appendBreaks(line[i - 1], line[i], 0, breaks);
        for (const ProfilePoint& point : breaks) {
            obstacle.line.push_back(line[i - 1] + unit(line[i] - line[i - 1]) * point.along);
            obstacle.tops.push_back(Elevation{point.z} + height);
        }
        obstacle.line.push_back(line[i]);
        obstacle.tops.push_back(terrain.elevationAt(line[i]) + height);
    }
}

} // namespace

Obstacles::Obstacles(const Project& project, Point origin, const Terrain& terrain)
{
    for (const FeaturePtr& feature : project.features) {
        if (feature->kind != Kind::Building && feature->kind != Kind::Barrier)
            continue;
        Obstacle& obstacle = m_all.emplace_back();
        obstacle.id = feature->id;
        if (const NumberOrBands* absorption = feature->properties.find(fields::absorption))
            obstacle.absorption = *absorption;
        (feature->kind == Kind::Building ? shapeBuilding : shapeBarrier)(*feature, origin, terrain, obstacle);
    }
    std::ranges::sort(m_all, {}, &Obstacle::id);

    std::vector<Box> boxes;
    for (const Obstacle& obstacle : m_all)
        boxes.push_back(boundsOf(obstacle.footprint.empty() ? obstacle.line : obstacle.footprint[0]));
    m_buildings = BoxTree(boxes);
}

int Obstacles::indexOf(const QString& id) const
{
    const auto found = std::ranges::lower_bound(m_all, id, {}, &Obstacle::id);
    return found != m_all.end() && found->id == id ? static_cast<int>(found - m_all.begin()) : none;
}

int Obstacles::buildingAt(Point p, std::span<const int> others) const
{
    int highest = none;
    m_buildings.visitOverlapping({p, p}, [&](int index) {
        const Obstacle& obstacle = m_all[index];
        if (!obstacle.footprint.empty() && (highest == none || obstacle.roof > m_all[highest].roof) &&
            std::ranges::find(others, index) == others.end() && contains(obstacle.footprint, p))
            highest = index;
    });
    return highest;
}

} // namespace pegelwerk
