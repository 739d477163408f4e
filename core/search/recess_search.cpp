#include "search/recess_search.h"

namespace pegelwerk {
namespace {

/// A way may have crossed the pivot's ray from -1 to 2 times.
constexpr int sheets = 4;
constexpr int firstSheet = 1;
constexpr int source = 0;
constexpr int receiver = 1;

} // namespace

bool RecessSearch::find(const LateralPlane& plane, const Segment& line, std::span<const Hit> hits, Hand hand,
                        Metres widest, std::vector<Stop>& stops)
{
    const Segment& ray = plane.ray();
    m_fences.clear();
    m_nodes.assign({{ray.a, ray.a, {}, {}}, {ray.b, ray.b, {}, {}}});
    double reached = -1;
    for (const Hit& hit : hits) {
        if (hit.share <= reached)
            continue;
        // The way must pass all outlines on the same side, so the gaps between them are closed.
        if (reached >= 0)
            m_fences.push_back({between(line.a, line.b, reached), between(line.a, line.b, hit.share)});
        const std::optional<double> exit = addOutline(plane, line, hits, hit, hand);
        if (!exit)
            return false;
        reached = *exit;
        addCorners(plane, hand, widest);
    }

    const Vector forwards = unit(ray.b - ray.a);
    int state = search(between(line.a, line.b, hits[0].share), leftOf(forwards) * hand, forwards);
    if (state < 0)
        return false;
    stops.clear();
    for (; state >= 0; state = m_states[state].previous)
        stops.push_back({m_nodes[state / sheets].at, hand});
    std::ranges::reverse(stops);
    for (size_t i = 1; i + 1 < stops.size(); ++i)
        if (const double turn = cross(stops[i].at - stops[i - 1].at, stops[i + 1].at - stops[i].at);
            std::abs(turn) > 1e-9)
            stops[i].hand = turn < 0 ? 1 : -1;
    stops.back().isFree = true;
    return true;
}

std::optional<double> RecessSearch::addOutline(const LateralPlane& plane, const Segment& line,
                                               std::span<const Hit> hits, const Hit& hit, Hand hand)
{
    m_outline.clear();
    double lastEntry = hit.share;
    double lastExit = -1;
    const int first = plane.sideFrom(hit, line, hand);
    int side = first;
    do {
        const Segment wall = plane.walls().lineOf(side);
        const bool isOutside = outwards(line, wall.a, hand) > 0;
        if (isOutside != (outwards(line, wall.b, hand) > 0))
            if (const auto met = std::ranges::find(hits, side / 2, &Hit::wall); met != hits.end()) {
                double& last = isOutside ? lastExit : lastEntry;
                last = std::max(last, met->share);
            }
        m_outline.push_back(plane.step(side, hand));
    } while (side != first && m_outline.size() <= plane.walls().sides().size());
    // If the line does not leave again, one end is in a courtyard.
    return lastExit >= lastEntry ? std::optional(lastExit) : std::nullopt;
}

void RecessSearch::addCorners(const LateralPlane& plane, Hand hand, Metres widest)
{
    for (size_t i = 0; i < m_outline.size(); ++i) {
        const Point at = m_outline[i];
        const Point next = m_outline[(i + 1) % m_outline.size()];
        m_fences.push_back({at, next});
        const Vector back = unit(m_outline[(i + m_outline.size() - 1) % m_outline.size()] - at);
        const Vector on = unit(next - at);
        const double turn = hand * cross(back, on);
        if ((turn > 1e-9 || (turn > -1e-9 && dot(back, on) > 0)) && std::abs(plane.offsetOf(at)) <= widest)
            m_nodes.push_back({at, at - unit(back + on) * LateralPlane::clearance, back, on});
    }
}

bool RecessSearch::mayJoin(const Node& from, const Node& to) const
{
    const Segment stretch{from.clear, to.clear};
    return std::ranges::none_of(m_fences, [&stretch](const Segment& fence) {
        const Vector along = stretch.b - stretch.a;
        return cross(along, fence.a - stretch.a) * cross(along, fence.b - stretch.a) <= 0 &&
               crossingShare(stretch, fence);
    });
}

int RecessSearch::search(Point pivot, Vector outwards, Vector forwards)
{
    // A taut way only grazes a corner.
    const auto grazes = [](const Node& node, Vector along) {
        return cross(along, node.back) * cross(along, node.on) >= -1e-9 * dot(along, along);
    };
    const auto crossingsOf = [&](Point from, Point to) {
        const double start = dot(from - pivot, forwards);
        const double end = dot(to - pivot, forwards);
        if ((start > 0) == (end > 0) || dot(between(from, to, start / (start - end)) - pivot, outwards) < 0)
            return 0;
        return end > 0 ? 1 : -1;
    };

    m_states.assign(m_nodes.size() * sheets, {});
    m_states[source * sheets + firstSheet].length = 0;
    m_queue.assign(1, {0, source * sheets + firstSheet});
    while (!m_queue.empty()) {
        std::ranges::pop_heap(m_queue, std::greater{});
        const int state = m_queue.back().second;
        m_queue.pop_back();
        if (state == receiver * sheets + firstSheet + 1)
            return state;
        if (std::exchange(m_states[state].isDone, true) || state / sheets == receiver)
            continue;
        const Node& from = m_nodes[state / sheets];
        for (int index = receiver; index < static_cast<int>(m_nodes.size()); ++index) {
            const Node& to = m_nodes[index];
            const Vector along = to.at - from.at;
            if (&to == &from || !grazes(from, along) || !grazes(to, along))
                continue;
            const int sheet = state % sheets + crossingsOf(from.clear, to.clear);
            const Metres reach = m_states[state].length + length(along);
            if (sheet < 0 || sheet >= sheets || reach >= m_states[index * sheets + sheet].length || !mayJoin(from, to))
                continue;
            m_states[index * sheets + sheet] = {reach, state};
            m_queue.emplace_back(reach + distance(to.at, m_nodes[receiver].at), index * sheets + sheet);
            std::ranges::push_heap(m_queue, std::greater{});
        }
    }
    return -1;
}

} // namespace pegelwerk
