#include "scene/terrain_builder.h"

#include "io/raster_file.h"
#include "model/settings_fields.h"
#include "model/site_fields.h"
#include "model/text.h"
#include "model/validation.h"
#include "scene/terrain_berms.h"
#include "scene/terrain_raster.h"
#include "scene/terrain_tin.h"

namespace pegelwerk {
namespace {

using namespace relief;

/// How far beyond the objects a raster is read.
constexpr Metres rasterMargin = 250;

class LevelGround final : public Terrain {
public:
    explicit LevelGround(Elevation elevation) : m_elevation(elevation) {}

    [[nodiscard]] Elevation elevationAt(Point) const override { return m_elevation; }
    void appendBreaks(Point, Point, Metres, std::vector<ProfilePoint>&) const override {}
    [[nodiscard]] bool covers(Point) const override { return true; }
    [[nodiscard]] Elevation lowest() const override { return m_elevation; }

private:
    Elevation m_elevation;
};

class GroundWithBerms final : public Terrain {
public:
    GroundWithBerms(std::unique_ptr<Terrain> ground, Mesh berms)
        : m_ground(std::move(ground)), m_bounds(boundsOfMesh(berms)), m_berms(std::move(berms))
    {
    }

    [[nodiscard]] Elevation elevationAt(Point p) const override
    {
        return m_ground->elevationAt(p) + Height{heightAt(p)};
    }

    void appendBreaks(Point from, Point to, Metres start, std::vector<ProfilePoint>& profile) const override
    {
        const size_t first = profile.size();
        m_ground->appendBreaks(from, to, start, profile);
        if (!m_bounds.overlaps(boundsOf(std::array{from, to})))
            return;
        // The profile is its own scratch space: the ground's breaks, then the berms', then both merged.
        const size_t groundEnd = profile.size();
        m_berms.appendBreaks(from, to, start, profile);
        const size_t bermsEnd = profile.size();
        ProfilePoint before{start, heightAt(from)};
        const ProfilePoint end{start + distance(from, to), heightAt(to)};
        if (bermsEnd == groundEnd && before.z == 0 && end.z == 0)
            return;

        const Vector ahead = unit(to - from);
        size_t ground = first;
        for (size_t berm = groundEnd; berm <= bermsEnd; ++berm) {
            const ProfilePoint after = berm < bermsEnd ? profile[berm] : end;
            for (; ground < groundEnd && profile[ground].along < after.along + breakSpacing; ++ground)
                if (const auto [along, z] = profile[ground]; along < after.along - breakSpacing)
                    profile.push_back(
                        {along, z + between(before.z, after.z, (along - before.along) / (after.along - before.along))});
            if (berm < bermsEnd)
                profile.push_back(
                    {after.along, after.z + m_ground->elevationAt(from + ahead * (after.along - start)).metres});
            before = after;
        }
        profile.erase(profile.begin() + static_cast<ptrdiff_t>(first),
                      profile.begin() + static_cast<ptrdiff_t>(bermsEnd));
    }

    [[nodiscard]] bool covers(Point p) const override { return m_ground->covers(p); }
    [[nodiscard]] Elevation lowest() const override { return m_ground->lowest(); }

private:
    static Box boundsOfMesh(const Mesh& mesh)
    {
        Box bounds;
        for (const RimEdge& edge : mesh.rim)
            bounds.add(mesh.vertices[edge.start].at);
        return bounds;
    }

    [[nodiscard]] Metres heightAt(Point p) const { return m_bounds.contains(p) ? m_berms.elevationAt(p).metres : 0; }

    std::unique_ptr<Terrain> m_ground;
    Box m_bounds;
    Tin m_berms;
};

/// In the order of their ids, so that the order in the file has no effect.
std::vector<const Feature*> validObjects(const Project& project, Kind kind)
{
    std::vector<const Feature*> objects = project.all(kind);
    std::erase_if(objects, [](const Feature* object) {
        return std::ranges::count(validate(*object), Severity::Error, &Problem::severity) > 0;
    });
    std::ranges::stable_sort(objects, [](const Feature* a, const Feature* b) { return a->id < b->id; });
    return objects;
}

std::vector<Stroke> strokesOf(const std::vector<const Feature*>& objects, Point origin)
{
    const auto spotOf = [origin](const Vertex& vertex) {
        return Spot{Point{} + (vertex.at - origin), vertex.elevation->metres};
    };
    std::vector<Stroke> strokes;
    for (uint32_t owner = 0; owner < objects.size(); ++owner)
        for (const std::vector<Vertex>& part : objects[owner]->geometry.parts) {
            if (part.size() == 1)
                strokes.push_back({spotOf(part[0]), spotOf(part[0]), owner});
            for (size_t i = 1; i < part.size(); ++i)
                strokes.push_back({spotOf(part[i - 1]), spotOf(part[i]), owner});
        }
    return strokes;
}

/// One warning for each object that lies above another or itself, at the worst place.
void warnOf(std::vector<Contradiction> contradictions, const std::vector<const Feature*>& objects, Point origin,
            std::vector<Problem>& warnings)
{
    std::ranges::stable_sort(
        contradictions, {}, [](const Contradiction& one) { return std::pair(one.high.owner, one.low.z - one.high.z); });
    const auto text = [](Metres metres) { return numberText(std::round(metres * 100) / 100); };
    for (size_t i = 0; i < contradictions.size(); ++i) {
        const auto& [at, low, high] = contradictions[i];
        if (i > 0 && contradictions[i - 1].high.owner == high.owner)
            continue;
        warnings.push_back({Severity::Warning, objects[high.owner]->id,
                            translate("Terrain", "At %1 %2 its elevation is %3 m, but that of \"%4\" is %5 m. The mean "
                                                 "is used. For a step, draw the lines at least 1 cm apart.")
                                .arg(text(origin.x + at.x), text(origin.y + at.y), text(high.z), objects[low.owner]->id,
                                     text(low.z))});
    }
}

Raster readRaster(const Project& project, const QString& path, Point origin, std::vector<Problem>& warnings)
{
    const Box bounds = project.bounds();
    const Box wanted =
        bounds.isEmpty() ? Box{{-infinity, -infinity}, {infinity, infinity}} : bounds.grown(rasterMargin);
    ElevationRaster read = readElevations(project.resolve(path), project.settings.crs, wanted);
    const auto warn = [&warnings](const QString& message) { warnings.push_back({Severity::Warning, {}, message}); };
    if (read.filledCells > 0)
        warn(translate("Terrain", "The terrain raster \"%1\" has gaps. Cells filled in from their neighbours: %2.")
                 .arg(path, numberText(static_cast<double>(read.filledCells))));
    if (!read.hasCrs && !project.settings.crs.isEmpty())
        warn(translate("Terrain",
                       "The terrain raster \"%1\" names no coordinate system. It is taken to be that of the project.")
                 .arg(path));
    read.raster.layout.northWest = Point{} + (read.raster.layout.northWest - origin);
    return std::move(read.raster);
}

std::unique_ptr<Terrain> buildGround(const Project& project, Point origin, std::vector<Problem>& warnings)
{
    const std::vector<const Feature*> objects = validObjects(project, Kind::Terrain);
    const std::vector<Stroke> strokes = strokesOf(objects, origin);
    Network network = networkOf(strokes);
    warnOf(network.contradictions, objects, origin, warnings);

    if (const QString path = project.settings.terrain.get(settings::raster); !path.isEmpty()) {
        Raster raster = readRaster(project, path, origin, warnings);
        return strokes.empty() ? rasterTerrain(std::move(raster))
                               : rasterTerrain(std::move(raster), strokes, std::move(network));
    }
    if (network.spots.size() < 2)
        return std::make_unique<LevelGround>(Elevation{network.spots.empty() ? 0 : network.spots[0].z});
    return std::make_unique<Tin>(triangulate(network));
}

} // namespace

std::unique_ptr<Terrain> buildTerrain(const Project& project, Point origin, std::vector<Problem>& warnings)
{
    std::unique_ptr<Terrain> ground = buildGround(project, origin, warnings);
    std::vector<Berm> berms;
    for (const Feature* berm : validObjects(project, Kind::Berm))
        berms.push_back({berm->geometry.plan(origin).front(), berm->properties.get(fields::bermHeight),
                         berm->properties.get(fields::crestWidth), berm->properties.get(fields::bermSlope)});
    if (berms.empty())
        return ground;
    return std::make_unique<GroundWithBerms>(std::move(ground), meshOf(berms));
}

} // namespace pegelwerk
