#include "search/section.h"

namespace pegelwerk {
namespace {

/// Walls this near to a point of reflection are the reflector's own neighbours, and no obstacles.
constexpr Metres clearOfFold = 0.05;

Section::Mirror mirrorAt(const Route& route, int index, Metres along, Metres length, Metres ground, const Scene& scene)
{
    const Fold& fold = route.folds[index];
    Section::Mirror mirror{.along = along, .foot = ground, .reflection = {}};
    if (fold.face >= 0) {
        const Face& face = scene.reflectors().faces()[fold.face];
        const int side = face.sideAt(fold.at);
        const Wall& wall = scene.walls().all()[side / 2];
        mirror.foot = std::max(ground, scene.walls().sides()[side].roofBefore);
        mirror.top = wall.topNear(fold.at);
        mirror.obstacle = wall.obstacle;
        const Vector in = route.corner(index) - fold.at;
        const Vector out = route.corner(index + 2) - fold.at;
        const Vector ray = unit(dot(in, in) > dot(out, out) ? in : out);
        mirror.width = face.length * std::abs(dot(ray, face.normal));
        mirror.obliquity = std::abs(cross(ray, face.normal) / dot(ray, face.normal));
    } else {
        const Tank& tank = scene.reflectors().tanks()[fold.tank];
        mirror.obstacle = tank.obstacle;
        mirror.top = scene.obstacles().all()[tank.obstacle].roof.metres;
        if (const int below = scene.obstacles().buildingAt(fold.at); below != Obstacles::none)
            mirror.foot = std::max(ground, scene.obstacles().all()[below].roof.metres);
        // The spreading stands for the tank's small width, so only its height must pass the size criterion.
        mirror.width = infinity;
        const double cosine = dot(unit(route.source - fold.at), unit(fold.at - tank.centre));
        mirror.reflection.spreading = 1 / (1 + 2 * along * (length - along) / (tank.radius * length * cosine));
    }
    if (const auto& absorption = scene.obstacles().all()[mirror.obstacle].absorption)
        mirror.reflection.absorption = &*absorption;
    return mirror;
}

bool belongsTo(int wall, const Fold& fold, const Reflectors& reflectors)
{
    return fold.face >= 0 && (reflectors.faceOf(2 * wall) == fold.face || reflectors.faceOf(2 * wall + 1) == fold.face);
}

void addWalls(const Route& route, int index, Metres start, Metres span, Probe& probe, std::vector<Section::Edge>& edges)
{
    const Segment leg = route.leg(index);
    const Crossings& crossings = probe.walls(leg);
    const std::vector<Wall>& walls = probe.scene().walls().all();
    const Reflectors& reflectors = probe.scene().reflectors();
    size_t count = edges.size();
    edges.resize(count + crossings.count);
    for (size_t i = 0; i < crossings.count; ++i) {
        const double share = crossings.shares[i];
        const int number = static_cast<int>(crossings.edges[i]);
        if (index > 0 && (share * span < clearOfFold || belongsTo(number, route.folds[index - 1], reflectors)))
            continue;
        if (index < route.order &&
            ((1 - share) * span < clearOfFold || belongsTo(number, route.folds[index], reflectors)))
            continue;
        const Wall& wall = walls[number];
        edges[count++] = {start + share * span, wall.topNear(between(leg.a, leg.b, share)), wall.body};
    }
    edges.resize(count);
}

void traceLayer(const Route& route, const AreaLayer& layer, Probe& probe, std::vector<Section::Stretch>& stretches)
{
    Metres start = 0;
    for (int index = 0; index <= route.order; ++index) {
        const Segment leg = route.leg(index);
        const Metres span = distance(leg.a, leg.b);
        for (const AreaLayer::Stretch& stretch : probe.stretches(layer, leg))
            stretches.push_back({start + stretch.end * span, stretch.area});
        start += span;
    }
}

} // namespace

void Section::trace(const Route& along, Elevation atSource, Elevation atReceiver, Probe& probe)
{
    const Scene& scene = probe.scene();
    route = along;
    length = 0;
    edges.clear();
    ground.clear();
    ground.push_back({0, atSource.metres});
    std::array<size_t, highestReflectionOrder + 1> legEnds{};
    for (int index = 0; index <= route.order; ++index) {
        const Segment leg = route.leg(index);
        const Metres span = distance(leg.a, leg.b);
        if (span > touching) {
            addWalls(route, index, length, span, probe, edges);
            scene.terrain().appendBreaks(leg.a, leg.b, length, ground);
        }
        length += span;
        legEnds[index] = ground.size();
        ground.push_back({length, (index < route.order ? scene.terrain().elevationAt(leg.b) : atReceiver).metres});
    }
    for (int index = 0; index < route.order; ++index)
        mirrors[index] = mirrorAt(route, index, ground[legEnds[index]].along, length, ground[legEnds[index]].z, scene);

    wallCount = edges.size();
    groundArea = 0;
    for (size_t i = 1, leg = 0; i < ground.size(); ++i) {
        groundArea += (ground[i].along - ground[i - 1].along) * (ground[i].z + ground[i - 1].z) / 2;
        // On a slope the terrain has a peak where the section is folded, but no ray bends over it.
        if (i == legEnds[leg])
            ++leg;
        else
            edges.push_back({ground[i].along, ground[i].z, -1});
    }
    groundStretches.clear();
    coverStretches.clear();
}

void Section::traceAreas(bool withGround, Probe& probe)
{
    if (!groundStretches.empty())
        return;
    const Scene& scene = probe.scene();
    if (withGround && !scene.groundAreas().isEmpty())
        traceLayer(route, scene.groundAreas(), probe, groundStretches);
    else
        groundStretches.push_back({length, AreaLayer::none});
    if (!scene.coverAreas().isEmpty())
        traceLayer(route, scene.coverAreas(), probe, coverStretches);
}

Point Section::pointAt(Metres along) const
{
    int index = 0;
    while (index < route.order && along > mirrors[index].along)
        ++index;
    const Segment leg = route.leg(index);
    return leg.a + unit(leg.b - leg.a) * (along - (index > 0 ? mirrors[index - 1].along : 0));
}

Metres Section::groundAt(Metres along) const
{
    const auto after = std::ranges::upper_bound(ground, along, {}, &ProfilePoint::along);
    if (after == ground.begin() || after == ground.end())
        return after == ground.end() ? ground.back().z : ground.front().z;
    const ProfilePoint& before = *(after - 1);
    return between(before.z, after->z, (along - before.along) / (after->along - before.along));
}

} // namespace pegelwerk
