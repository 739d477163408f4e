#include "scene/box_tree.h"

#include <numeric>

namespace pegelwerk {

BoxTree::BoxTree(std::span<const Box> boxes)
{
    std::vector<int> items(boxes.size());
    std::iota(items.begin(), items.end(), 0);
    m_nodes.reserve(2 * boxes.size());
    if (!items.empty())
        add(boxes, items);
}

void BoxTree::add(std::span<const Box> boxes, std::span<int> items)
{
    const size_t index = m_nodes.size();
    Box bounds;
    for (const int item : items)
        bounds.add(boxes[item]);
    m_nodes.push_back({bounds, 0, items.size() == 1 ? items[0] : -1});
    if (items.size() > 1) {
        const auto axis = bounds.width() > bounds.height() ? &Point::x : &Point::y;
        const size_t half = items.size() / 2;
        std::ranges::nth_element(items, items.begin() + static_cast<std::ptrdiff_t>(half), {}, [&](int item) {
            return std::pair(boxes[item].low.*axis + boxes[item].high.*axis, item);
        });
        add(boxes, items.first(half));
        add(boxes, items.subspan(half));
    }
    m_nodes[index].after = static_cast<unsigned>(m_nodes.size());
}

} // namespace pegelwerk
