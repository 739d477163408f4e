#pragma once

#include "scene/edge_grid.h"
#include "scene/obstacles.h"

namespace pegelwerk {

/// A straight piece of barrier, of facade, or of the step between two roofs. It never crosses another.
struct Wall {
    Segment line;
    /// The elevations of the top at its two ends.
    Metres topA = 0;
    Metres topB = 0;
    /// Everything that touches is one body.
    int body = 0;
    /// The obstacle whose surface it is.
    int obstacle = 0;
    /// A lower barrier on the same line, whose absorption holds up to its top; -1 if there is none.
    int lining = -1;
    Metres liningTopA = 0;
    Metres liningTopB = 0;

    [[nodiscard]] Metres topNear(Point p) const
    {
        return topA == topB ? topA : between(topA, topB, nearestShare(line, p));
    }
};

/// A wall in one of its two directions, and with that the side of it on the right. Side 2 w runs along wall w from
/// a to b, and side 2 w + 1 back.
struct Side {
    Point start;
    /// At the start.
    Metres top = 0;
    /// The roof that lies before this side; minus infinity if it looks onto the ground.
    Metres roofBefore = -infinity;
    /// The next sides that start at the same corner.
    int clockwise = 0;
    int anticlockwise = 0;
};

inline int opposite(int side)
{
    return side ^ 1;
}

/// A place where walls meet or end.
struct Corner {
    Point at;
    /// One of the sides that start here.
    int side = 0;
};

struct Body {
    Ring hull;
    /// It is at least this wide from every direction.
    Metres leastWidth = 0;

    [[nodiscard]] Metres widthAcross(Vector heading) const;
};

/// The walls of all obstacles as one plane graph. Party walls between equal roofs, and whatever lies within a
/// building or the ground, are left out.
class Walls {
public:
    Walls(const Obstacles& obstacles, const Terrain& terrain);

    [[nodiscard]] const std::vector<Wall>& all() const { return m_walls; }
    [[nodiscard]] const std::vector<Side>& sides() const { return m_sides; }
    [[nodiscard]] const std::vector<Corner>& corners() const { return m_corners; }
    [[nodiscard]] const std::vector<Body>& bodies() const { return m_bodies; }
    [[nodiscard]] Segment lineOf(int side) const { return {m_sides[side].start, m_sides[opposite(side)].start}; }
    /// Whether some of the side is open to the air.
    [[nodiscard]] bool isExposed(int side) const;

    [[nodiscard]] const EdgeGrid& grid() const { return m_grid; }
    [[nodiscard]] const BoxTree& tree() const { return m_tree; }
    [[nodiscard]] const BoxTree& cornerTree() const { return m_cornerTree; }

private:
    void link(const std::vector<int>& startVertices, size_t vertexCount);
    void findBodies();

    std::vector<Wall> m_walls;
    std::vector<Side> m_sides;
    std::vector<Corner> m_corners;
    std::vector<Body> m_bodies;
    EdgeGrid m_grid;
    BoxTree m_tree;
    BoxTree m_cornerTree;
};

} // namespace pegelwerk
