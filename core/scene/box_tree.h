#pragma once

#include "model/plane.h"

#include <array>
#include <cstdint>

namespace pegelwerk {

/// A flat search tree over boxes that never change.
class BoxTree {
public:
    BoxTree() = default;
    explicit BoxTree(std::span<const Box> boxes);

    /// Calls `visitor` with the index of each box for which `mayHold` is true. That must then also be true for any
    /// box around it.
    template <typename Test, typename Visitor>
    void visitWhere(const Test& mayHold, const Visitor& visitor) const
    {
        for (size_t i = 0; i < m_nodes.size();) {
            const Node& node = m_nodes[i];
            if (!mayHold(node.box)) {
                i = node.after;
                continue;
            }
            if (node.item >= 0)
                visitor(node.item);
            ++i;
        }
    }

    template <typename Visitor>
    void visitOverlapping(const Box& box, const Visitor& visitor) const
    {
        visitWhere([&box](const Box& other) { return box.overlaps(other); }, visitor);
    }

    /// Each box within `reach` of the segment, and some that are a little farther.
    template <typename Visitor>
    void visitAlongside(const Segment& segment, Metres reach, const Visitor& visitor) const
    {
        const Box bounds = boundsOf(std::array{segment.a, segment.b}).grown(reach);
        const Vector across = leftOf(unit(segment.b - segment.a));
        const auto isNear = [&](const Box& box) {
            const Metres halfWidth = (std::abs(across.x) * box.width() + std::abs(across.y) * box.height()) / 2;
            return box.overlaps(bounds) && std::abs(dot(across, box.centre() - segment.a)) <= reach + halfWidth;
        };
        visitWhere(isNear, visitor);
    }

private:
    /// In depth-first order.
    struct Node {
        Box box;
        /// The first node that is not below this one.
        unsigned after = 0;
        /// -1 for an inner node.
        int item = -1;
    };

    void add(std::span<const Box> boxes, std::span<int> items);

    std::vector<Node> m_nodes;
};

inline Box boundsOf(const Segment& segment)
{
    Box box;
    box.add(segment.a);
    box.add(segment.b);
    return box;
}

inline Box boxAround(Point p, Metres radius)
{
    return Box{p, p}.grown(radius);
}

inline std::array<Point, 4> cornersOf(const Box& box)
{
    return {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
}

inline Metres distance(const Box& box, Point p)
{
    return distance(p, {std::clamp(p.x, box.low.x, box.high.x), std::clamp(p.y, box.low.y, box.high.y)});
}

} // namespace pegelwerk
