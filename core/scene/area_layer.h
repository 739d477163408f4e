#pragma once

#include "scene/box_tree.h"
#include "scene/edge_grid.h"

namespace pegelwerk {

/// Polygons of which the later wins where two overlap.
class AreaLayer {
public:
    static constexpr int none = -1;

    /// A part of a ray that lies in one area.
    struct Stretch {
        /// Where it ends, as a share of the ray. It starts where the one before it ends.
        double end = 1;
        int area = none;
    };

    AreaLayer() = default;
    explicit AreaLayer(std::vector<Polygon> areas);

    [[nodiscard]] bool isEmpty() const { return m_areas.empty(); }
    /// The index of the area at a point, or `none`.
    [[nodiscard]] int areaAt(Point p) const;
    /// Replaces `stretches` with those of the ray, in order.
    void findStretches(const Segment& ray, Crossings& scratch, std::vector<Stretch>& stretches) const;
    /// The same without any index.
    void findStretchesPlainly(const Segment& ray, Crossings& scratch, std::vector<Stretch>& stretches) const;

private:
    [[nodiscard]] int searchTree(Point p) const;
    void fillLookup();

    std::vector<Polygon> m_areas;
    std::vector<Box> m_boxes;
    std::vector<Segment> m_edges;
    BoxTree m_tree;
    EdgeGrid m_grid;

    /// The area of each small cell that no outline passes.
    std::vector<int> m_lookup;
    Box m_bounds;
    double m_cellsPerMetre = 0;
    int m_columns = 0;
};

} // namespace pegelwerk
