#pragma once

#include "model/value.h"
#include "scene/box_tree.h"
#include "scene/terrain.h"

namespace pegelwerk {

struct Project;

/// A building or a barrier, in the scene's coordinates.
struct Obstacle {
    QString id;
    std::optional<NumberOrBands> absorption;
    /// Of a building: its outline anticlockwise and its holes clockwise, so that it lies left of each edge.
    Polygon footprint;
    Elevation roof;
    /// Of a barrier: the top is straight between these points.
    std::vector<Point> line;
    std::vector<Elevation> tops;
};

/// The buildings and barriers of a project, in the order of their ids.
class Obstacles {
public:
    static constexpr int none = -1;

    Obstacles(const Project& project, Point origin, const Terrain& terrain);

    [[nodiscard]] const std::vector<Obstacle>& all() const { return m_all; }
    [[nodiscard]] int indexOf(const QString& id) const;
    /// The highest building at a point that is not among `others`, or `none`.
    [[nodiscard]] int buildingAt(Point p, std::span<const int> others = {}) const;

private:
    std::vector<Obstacle> m_all;
    BoxTree m_buildings;
};

} // namespace pegelwerk
