#include "search/side_path.h"

#include "search/wedge.h"

namespace pegelwerk {
namespace {

/// A stretch is tried this far to its outer side, so that the walls which it touches do not count.
constexpr Metres clearance = 1e-4;
/// A way that is not free after so many detours winds too much to matter.
constexpr int mostDetours = 100;

} // namespace

std::span<const Position> SidePathFinder::find(const Position& source, const Position& receiver, Hand hand,
                                               Metres widest)
{
    m_source = source;
    m_heading = unit(receiver.at - source.at);
    m_gradient = m_heading * ((receiver.elevation - source.elevation).metres / distance(source.at, receiver.at));
    m_hand = static_cast<int>(hand);
    m_widest = widest;
    m_stops.assign({{source.at}, {receiver.at, true}});

    for (int detours = 0;;) {
        const auto open = std::ranges::find(m_stops, false, &Stop::isFree);
        if (open == m_stops.end())
            break;
        const Segment stretch{open->at, (open + 1)->at};
        const Vector shift = leftOf(unit(stretch.b - stretch.a)) * (m_hand * clearance);
        const Segment line{stretch.a + shift, stretch.b + shift};
        findHits(line);
        if (m_hits.empty()) {
            open->isFree = true;
            continue;
        }
        if (++detours > mostDetours || !walk(stretch, line))
            return {};
        pullTaut(stretch, static_cast<size_t>(open - m_stops.begin()) + 1);
        dropSlackStops();
    }

    m_corners.assign({source});
    for (const Stop& stop : std::span(m_stops).subspan(1, m_stops.size() - 2)) {
        const Elevation elevation{planeAt(stop.at)};
        if (std::abs(cross(m_heading, stop.at - source.at)) > widest ||
            elevation.metres + clearance < m_probe.scene().terrain().elevationAt(stop.at).metres)
            return {};
        m_corners.push_back({stop.at, elevation});
    }
    m_corners.push_back(receiver);
    return m_corners;
}

Metres SidePathFinder::aboveThePlane(int side) const
{
    const Side& one = m_walls.sides()[side];
    return one.top - planeAt(one.start);
}

void SidePathFinder::findHits(const Segment& line)
{
    m_hits.clear();
    const Crossings& crossings = m_probe.walls(line);
    for (size_t i = 0; i < crossings.count; ++i) {
        const int number = static_cast<int>(crossings.edges[i]);
        const Wall& wall = m_walls.all()[number];
        const Point at = between(line.a, line.b, crossings.shares[i]);
        if (wall.topNear(at) >= planeAt(at) && (outwards(line, wall.line.a) > 0) != (outwards(line, wall.line.b) > 0))
            m_hits.push_back({crossings.shares[i], number});
    }
    std::ranges::sort(m_hits, [](const Hit& a, const Hit& b) { return a.share < b.share; });
}

bool SidePathFinder::walk(const Segment& stretch, const Segment& line)
{
    m_walk.assign({stretch.a});
    for (auto next = m_hits.begin(); next != m_hits.end();) {
        m_walk.push_back(between(line.a, line.b, next->share));
        const std::optional<Hit> exit = walkRound(*next, line);
        if (!exit)
            return false;
        m_walk.push_back(between(line.a, line.b, exit->share));
        next = std::find_if(next + 1, m_hits.end(), [&exit](const Hit& hit) { return hit.share > exit->share; });
    }
    m_walk.push_back(stretch.b);
    return true;
}

/// Follows the walls from a hit to the first place farther along the line from which it can go on.
std::optional<SidePathFinder::Hit> SidePathFinder::walkRound(const Hit& hit, const Segment& line)
{
    const std::vector<Side>& sides = m_walls.sides();
    const int first = 2 * hit.wall + (outwards(line, m_walls.all()[hit.wall].line.a) > 0 ? 1 : 0);
    int side = first;
    for (size_t steps = 0; steps <= sides.size(); ++steps) {
        const Segment wall = m_walls.lineOf(side);
        if (outwards(line, wall.a) > 0 && outwards(line, wall.b) <= 0) {
            const auto exit = std::ranges::find(m_hits, side / 2, &Hit::wall);
            if (exit != m_hits.end() && exit->share >= hit.share)
                return *exit;
        }
        const Metres atEnd = aboveThePlane(opposite(side));
        if (atEnd >= 0) {
            m_walk.push_back(wall.b);
            side = opposite(side);
            do
                side = m_hand > 0 ? sides[side].clockwise : sides[side].anticlockwise;
            while (aboveThePlane(side) < 0);
        } else {
            // The plane leaves through the top of the wall, and the way turns round there.
            const Metres atStart = std::max(aboveThePlane(side), 0.0);
            m_walk.push_back(between(wall.a, wall.b, atStart / (atStart - atEnd)));
            side = opposite(side);
        }
        if (side == first || m_hand * cross(m_heading, m_walk.back() - m_source.at) > m_widest)
            break;
    }
    return std::nullopt;
}

/// Puts the corners that a taut string over the walk touches among the stops.
void SidePathFinder::pullTaut(const Segment& stretch, size_t position)
{
    // The outermost point is one of them. Wrapping towards it from both ends cannot overshoot into a recess.
    const auto summit = static_cast<size_t>(
        std::ranges::max_element(m_walk, {}, [&](Point p) { return outwards(stretch, p); }) - m_walk.begin());
    const auto insert = [this](size_t before, Point at) {
        m_stops.insert(m_stops.begin() + static_cast<std::ptrdiff_t>(before), Stop{at});
    };
    for (size_t corner = 0; corner != summit;) {
        corner = outermostFrom(corner, summit);
        insert(position++, m_walk[corner]);
    }
    for (size_t corner = outermostFrom(m_walk.size() - 1, summit); corner != summit;
         corner = outermostFrom(corner, summit))
        insert(position, m_walk[corner]);
}

/// The point of the walk up to `limit` to which the view from `from` swings out farthest, counting whole turns.
size_t SidePathFinder::outermostFrom(size_t from, size_t limit) const
{
    const bool isForwards = limit > from;
    const double sense = isForwards ? m_hand : -m_hand;
    size_t best = limit;
    double bestSwing = -infinity;
    double swing = 0;
    std::optional<double> lastTurn;
    bool hasReturned = false;
    for (size_t i = from; i != limit;) {
        i = isForwards ? i + 1 : i - 1;
        const Vector view = m_walk[i] - m_walk[from];
        if (dot(view, view) < square(touching)) {
            hasReturned = true;
            continue;
        }
        const double turn = sense * turnOf(view);
        double step = turn - lastTurn.value_or(turn);
        // A walk that comes back through the viewpoint goes on round it inwards.
        const double most = hasReturned ? 1e-9 : 2;
        step += step > most ? -4 : step <= most - 4 ? 4 : 0;
        swing += step;
        if (swing >= bestSwing - 1e-12) {
            bestSwing = swing;
            best = i;
        }
        lastTurn = turn;
        hasReturned = false;
    }
    return best;
}

void SidePathFinder::dropSlackStops()
{
    for (size_t i = 1; i + 1 < m_stops.size();) {
        const Vector in = m_stops[i].at - m_stops[i - 1].at;
        const Vector out = m_stops[i + 1].at - m_stops[i].at;
        const double turn = m_hand * cross(in, out);
        constexpr double straight = 1e-9;
        if (turn < -straight || (turn <= straight && dot(in, out) < 0)) {
            ++i;
            continue;
        }
        m_stops.erase(m_stops.begin() + static_cast<std::ptrdiff_t>(i));
        m_stops[i - 1].isFree = false;
        i = std::max<size_t>(i - 1, 1);
    }
}

} // namespace pegelwerk
