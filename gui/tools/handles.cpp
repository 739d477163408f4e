#include "tools/handles.h"

namespace pegelwerk {
namespace {

constexpr size_t mostObjects = 100;
constexpr size_t mostHandles = 1000;
constexpr double smallestObjectPixels = 36;
constexpr double shortestEdgePixels = 48;
constexpr double gripPixels = 7;

} // namespace

std::vector<Handle> handlesOf(const std::vector<FeaturePtr>& objects, const View& view)
{
    if (objects.size() > mostObjects)
        return {};
    const Box visible = view.bounds();
    std::vector<Handle> handles;
    for (const FeaturePtr& object : objects) {
        const Geometry& geometry = object->geometry;
        const Box bounds = geometry.bounds();
        if (bounds.isEmpty() || bounds.width() + bounds.height() < smallestObjectPixels * view.metresPerPixel)
            continue;
        forEachEdge(geometry, [&](VertexIndex index, const Segment& edge) {
            if (visible.contains(edge.a))
                handles.push_back({object, index, edge.a});
            const Point middle = between(edge.a, edge.b, 0.5);
            if (visible.contains(middle) && distance(edge.a, edge.b) >= shortestEdgePixels * view.metresPerPixel)
                handles.push_back({object, index, middle, true});
        });
        if (const auto& line = geometry.parts[0]; geometry.shape == Shape::Line && visible.contains(line.back().at))
            handles.push_back({object, {0, line.size() - 1}, line.back().at});
        if (handles.size() > mostHandles)
            return {};
    }
    return handles;
}

std::optional<Handle> handleAt(const std::vector<FeaturePtr>& objects, const View& view, Point at)
{
    const std::vector<Handle> handles = handlesOf(objects, view);
    const auto nearest =
        std::ranges::min_element(handles, {}, [&](const Handle& handle) { return distance(handle.at, at); });
    if (nearest == handles.end() || distance(nearest->at, at) > gripPixels * view.metresPerPixel)
        return std::nullopt;
    return *nearest;
}

} // namespace pegelwerk
