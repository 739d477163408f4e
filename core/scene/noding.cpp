#include "scene/noding.h"

#include "scene/box_tree.h"

#include <cstdint>
#include <unordered_map>

namespace pegelwerk {
namespace {

class VertexSet {
public:
    explicit VertexSet(std::vector<Point>& vertices) : m_vertices(vertices) {}

    /// The nearest vertex within `contact`, or a new one.
    int add(Point p)
    {
        int nearest = -1;
        Metres least = contact;
        for (const Point corner : cornersOf(boxAround(p, contact)))
            for (auto [entry, end] = m_cells.equal_range(cellOf(corner)); entry != end; ++entry)
                if (const Metres gap = distance(m_vertices[entry->second], p); gap < least) {
                    least = gap;
                    nearest = entry->second;
                }
        if (nearest < 0) {
            nearest = static_cast<int>(m_vertices.size());
            m_vertices.push_back(p);
            m_cells.emplace(cellOf(p), nearest);
        }
        return nearest;
    }

private:
    static std::int64_t cellOf(Point p) { return std::llround(p.x * 10) * 4'000'000'007 + std::llround(p.y * 10); }

    std::vector<Point>& m_vertices;
    std::unordered_multimap<std::int64_t, int> m_cells;
};

void addCrossings(std::span<const Segment> segments, VertexSet& vertices)
{
    std::vector<Box> boxes;
    for (const Segment& segment : segments)
        boxes.push_back(boundsOf(segment));
    const BoxTree tree(boxes);
    for (size_t i = 0; i < segments.size(); ++i)
        tree.visitOverlapping(boxes[i], [&](int j) {
            const Segment& one = segments[i];
            const Segment& other = segments[j];
            // An end that touches the other segment joins the two already.
            if (static_cast<size_t>(j) <= i || !crosses(one, other) ||
                std::min({distance(one, other.a), distance(one, other.b), distance(other, one.a),
                          distance(other, one.b)}) < contact)
                return;
            const Vector along = other.b - other.a;
            vertices.add(between(one.a, one.b, cross(other.a - one.a, along) / cross(one.b - one.a, along)));
        });
}

} // namespace

Noding node(std::span<const Segment> segments)
{
    Noding result;
    VertexSet vertices(result.vertices);
    std::vector<Segment> joined;
    for (const Segment& segment : segments) {
        const int a = vertices.add(segment.a);
        const int b = vertices.add(segment.b);
        result.chains.push_back(a == b ? std::vector<int>{} : std::vector{a, b});
        joined.push_back({result.vertices[a], result.vertices[b]});
    }
    addCrossings(joined, vertices);

    std::vector<Box> boxes;
    for (const Point vertex : result.vertices)
        boxes.push_back(boxAround(vertex, contact));
    const BoxTree tree(boxes);
    std::vector<std::pair<double, int>> inner;
    for (size_t i = 0; i < joined.size(); ++i) {
        std::vector<int>& chain = result.chains[i];
        if (chain.empty())
            continue;
        inner.clear();
        tree.visitOverlapping(boundsOf(joined[i]), [&](int vertex) {
            const double share = nearestShare(joined[i], result.vertices[vertex]);
            if (vertex != chain[0] && vertex != chain[1] && share > 0 && share < 1 &&
                distance(joined[i], result.vertices[vertex]) < contact)
                inner.emplace_back(share, vertex);
        });
        std::ranges::sort(inner);
        for (const auto& entry : inner)
            chain.insert(chain.end() - 1, entry.second);
    }
    return result;
}

} // namespace pegelwerk
