#pragma once

#include "model/plane.h"

#include <cstdint>
#include <numeric>

namespace pegelwerk::relief {

/// Finds the boxes near a segment while a terrain is built.
class BoxTree {
public:
    explicit BoxTree(std::vector<Box> boxes) : m_boxes(std::move(boxes)), m_order(m_boxes.size())
    {
        std::iota(m_order.begin(), m_order.end(), 0);
        build(1, 0, m_order.size());
    }

    /// Calls `visit` with the index of each box within `reach` of the segment, and of some that are a little farther.
    template <typename Visit>
    void alongside(const Segment& segment, Metres reach, Visit visit) const
    {
        Box bounds;
        bounds.add(segment.a);
        bounds.add(segment.b);
        bounds = bounds.grown(reach);
        const Vector across = leftOf(unit(segment.b - segment.a));
        const auto isNear = [&](const Box& box) {
            return box.overlaps(bounds) &&
                   std::abs(dot(across, box.centre() - segment.a)) <=
                       reach + (std::abs(across.x) * box.width() + std::abs(across.y) * box.height()) / 2;
        };
        search(1, 0, m_order.size(), isNear, visit);
    }

    template <typename Visit>
    void overlapping(const Box& bounds, Visit visit) const
    {
        const auto overlaps = [&](const Box& box) { return box.overlaps(bounds); };
        search(1, 0, m_order.size(), overlaps, visit);
    }

private:
    static constexpr size_t leafSize = 8;

    void build(size_t node, size_t begin, size_t end)
    {
        Box bounds;
        for (size_t i = begin; i < end; ++i)
            bounds.add(m_boxes[m_order[i]]);
        m_nodes.resize(std::max(m_nodes.size(), node + 1));
        m_nodes[node] = bounds;
        if (end - begin <= leafSize)
            return;
        const double Point::*axis = bounds.width() > bounds.height() ? &Point::x : &Point::y;
        const size_t middle = std::midpoint(begin, end);
        std::nth_element(m_order.data() + begin, m_order.data() + middle, m_order.data() + end,
                         [&](uint32_t a, uint32_t b) { return m_boxes[a].centre().*axis < m_boxes[b].centre().*axis; });
        build(2 * node, begin, middle);
        build(2 * node + 1, middle, end);
    }

    template <typename Test, typename Visit>
    void search(size_t node, size_t begin, size_t end, const Test& passes, Visit& visit) const
    {
        if (!passes(m_nodes[node]))
            return;
        if (end - begin > leafSize) {
            const size_t middle = std::midpoint(begin, end);
            search(2 * node, begin, middle, passes, visit);
            search(2 * node + 1, middle, end, passes, visit);
            return;
        }
        for (size_t i = begin; i < end; ++i)
            if (passes(m_boxes[m_order[i]]))
                visit(m_order[i]);
    }

    std::vector<Box> m_boxes;
    std::vector<uint32_t> m_order;
    /// The children of node n are 2n and 2n + 1.
    std::vector<Box> m_nodes;
};

} // namespace pegelwerk::relief
