#include "search/silhouettes.h"

namespace pegelwerk {
namespace {

constexpr Metres leastJump = 0.1;

/// The top of the walls at a corner, if it differs between left and right as seen from `apex`.
std::optional<Metres> jumpAt(const Corner& corner, Point apex, const Walls& walls)
{
    Metres left = -infinity;
    Metres right = -infinity;
    int side = corner.side;
    do {
        Metres& top = cross(corner.at - apex, walls.lineOf(side).b - corner.at) > 0 ? left : right;
        top = std::max(top, walls.sides()[side].top);
        side = walls.sides()[side].clockwise;
    } while (side != corner.side);
    return std::abs(left - right) > leastJump ? std::optional(std::max(left, right)) : std::nullopt;
}

bool isHidden(const Segment& view, Metres top, Probe& probe)
{
    const Metres span = distance(view.a, view.b);
    const Crossings& crossings = probe.walls(view);
    for (size_t i = 0; i < crossings.count; ++i) {
        const double share = crossings.shares[i];
        const Wall& wall = probe.scene().walls().all()[crossings.edges[i]];
        if (std::min(share, 1 - share) * span > 0.05 && wall.topNear(between(view.a, view.b, share)) >= top - leastJump)
            return true;
    }
    return false;
}

} // namespace

void addSilhouettes(const Images& images, std::span<const Point> corners, Probe& probe, std::vector<Point>& silhouettes)
{
    const Walls& walls = probe.scene().walls();
    const std::vector<Face>& faces = probe.scene().reflectors().faces();

    // The two outermost corners bound the sector, unless the apex is among them.
    Segment ends{corners[0], corners[0]};
    Metres farthest = 0;
    const Point lastApex = images.apex();
    for (const Point corner : corners) {
        if (cross(ends.a - lastApex, corner - lastApex) < 0)
            ends.a = corner;
        if (cross(ends.b - lastApex, corner - lastApex) > 0)
            ends.b = corner;
        farthest = std::max(farthest, distance(lastApex, corner));
    }
    const bool isAllRound = images.order == 0 && boundsOf(corners).contains(lastApex);

    for (int leg = images.order; leg >= 0; --leg) {
        const Point apex = leg > 0 ? images.images[leg - 1] : images.origin;
        const Face* from = leg > 0 ? &faces[images.faces[leg - 1]] : nullptr;
        const Face* to = leg < images.order ? &faces[images.faces[leg]] : nullptr;
        if (to)
            ends = {to->mirrored(ends.a), to->mirrored(ends.b)};
        Wedge sector = isAllRound ? Wedge{} : Wedge::through(apex, ends);
        sector.sides[2] = from ? HalfPlane::through(from->line.a + from->normal * 0.05, from->normal) : HalfPlane{};
        const HalfPlane end = to ? HalfPlane::through(to->line.a + to->normal * 0.05, to->normal) : HalfPlane{};

        walls.cornerTree().visitWhere(
            [&](const Box& box) { return sector.reaches(box) && end.reaches(box) && distance(box, apex) < farthest; },
            [&](int index) {
                Point at = walls.corners()[index].at;
                const std::optional<Metres> top = jumpAt(walls.corners()[index], apex, walls);
                const Metres behind = from ? -from->distanceBefore(apex) : 0;
                const Point start = from ? between(apex, at, behind / (behind + from->distanceBefore(at))) : apex;
                if (!top || isHidden({start, at}, *top, probe))
                    return;
                for (int later = leg; later < images.order; ++later)
                    at = faces[images.faces[later]].mirrored(at);
                silhouettes.push_back(at);
            });
    }
}

} // namespace pegelwerk
