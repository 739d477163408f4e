#include "scene/scene.h"

#include "model/settings_fields.h"
#include "model/site_fields.h"
#include "scene/noding.h"
#include "scene/terrain_builder.h"

#include <QDateTime>
#include <QFileInfo>

#include <atomic>

namespace pegelwerk {
namespace {

bool isCover(Kind kind)
{
    return kind == Kind::Foliage || kind == Kind::IndustrialSite || kind == Kind::Housing;
}

bool shapesScene(Kind kind)
{
    return kind == Kind::Building || kind == Kind::Barrier || kind == Kind::Berm || kind == Kind::Terrain ||
           kind == Kind::Ground || isCover(kind);
}

std::uint64_t nextSerialNumber()
{
    static std::atomic<std::uint64_t> last = 0;
    return ++last;
}

/// On a whole kilometre, so that subtracting it rounds nothing.
Point originOf(const Project& project)
{
    const Box bounds = project.bounds();
    if (bounds.isEmpty())
        return {};
    return {std::round(bounds.centre().x / 1000) * 1000, std::round(bounds.centre().y / 1000) * 1000};
}

} // namespace

Scene::Inputs::Inputs(const Project& project) : groundFactor(project.settings.propagation.get(settings::groundFactor))
{
    std::ranges::copy_if(project.features, std::back_inserter(features),
                         [](const FeaturePtr& feature) { return shapesScene(feature->kind); });
    if (const QString* path = project.settings.terrain.find(settings::raster)) {
        const QFileInfo file(project.resolve(*path));
        raster = file.filePath() + '\n' + project.settings.crs;
        const Box bounds = project.bounds();
        for (const double number :
             {static_cast<double>(file.lastModified().toMSecsSinceEpoch()), static_cast<double>(file.size()),
              bounds.low.x, bounds.low.y, bounds.high.x, bounds.high.y})
            raster += '\n' + QString::number(number, 'f', 0);
    }
}

Scene::Scene(const Project& project)
    : m_inputs(project), m_serialNumber(nextSerialNumber()), m_origin(originOf(project)),
      m_terrain(buildTerrain(project, m_origin, m_warnings)), m_obstacles(project, m_origin, *m_terrain),
      m_walls(m_obstacles, *m_terrain), m_reflectors(m_obstacles, m_walls, *m_terrain)
{
    addAreas();
}

bool Scene::isSceneOf(const Project& project) const
{
    const Inputs other(project);
    const auto isSame = [](const FeaturePtr& a, const FeaturePtr& b) { return a == b || *a == *b; };
    return other.groundFactor == m_inputs.groundFactor && other.raster == m_inputs.raster &&
           std::ranges::equal(other.features, m_inputs.features, isSame);
}

void Scene::addAreas()
{
    std::vector<Polygon> grounds;
    std::vector<Polygon> covers;
    m_groundFactors = {m_inputs.groundFactor};
    for (const FeaturePtr& feature : m_inputs.features) {
        const Properties& properties = feature->properties;
        if (feature->kind == Kind::Ground) {
            grounds.push_back(feature->geometry.plan(m_origin));
            m_groundFactors.push_back(properties.get(fields::groundFactor));
        } else if (isCover(feature->kind)) {
            covers.push_back(feature->geometry.plan(m_origin));
            m_covers.push_back({feature->kind, Height{properties.get(fields::coverHeight)},
                                properties.get(fields::density), properties.get(fields::frontage)});
        }
    }
    m_groundAreas = AreaLayer(std::move(grounds));
    m_coverAreas = AreaLayer(std::move(covers));
}

Point Scene::clearOfFacades(Point p) const
{
    constexpr Metres clearance = contact / 2;
    m_walls.tree().visitOverlapping(boxAround(p, contact), [&](int wall) {
        const Metres roofs[]{m_walls.sides()[2 * wall].roofBefore, m_walls.sides()[2 * wall + 1].roofBefore};
        const int side = 2 * wall + (roofs[1] < roofs[0] ? 1 : 0);
        const Segment line = m_walls.lineOf(side);
        if (roofs[0] == roofs[1] || distance(line, p) >= clearance)
            return;
        // The face is the mirror, and may lie a little before the wall.
        const int face = m_reflectors.faceOf(side);
        const Vector outwards = -leftOf(unit(line.b - line.a));
        Metres before = dot(p - line.a, outwards);
        if (face != Reflectors::none)
            before = std::min(before, m_reflectors.faces()[face].distanceBefore(p));
        p = p + outwards * (clearance - before);
    });
    return p;
}

int Scene::nearestSide(int building, Point p) const
{
    int nearest = -1;
    std::pair<Metres, Metres> least{infinity, 0};
    const Polygon& footprint = m_obstacles.all()[building].footprint;
    m_walls.tree().visitOverlapping(boundsOf(footprint[0]).grown(contact), [&](int wall) {
        for (const int side : {2 * wall, 2 * wall + 1}) {
            // A wall that the building shares with a parapet or a higher part is its own all the same.
            const Segment line = m_walls.lineOf(side);
            const Point middle = between(line.a, line.b, 0.5);
            const Vector inwards = leftOf(unit(line.b - line.a)) * (2 * contact);
            if (!m_walls.isExposed(side) || !contains(footprint, middle + inwards) ||
                contains(footprint, middle - inwards))
                continue;
            // Beyond a corner two walls are equally near; the one that faces the point more squarely wins.
            const std::pair rank(std::round(distance(line, p) * 1e6), cross(unit(line.b - line.a), p - line.a));
            if (rank < least) {
                least = rank;
                nearest = side;
            }
        }
    });
    return nearest;
}

} // namespace pegelwerk
