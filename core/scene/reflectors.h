#pragma once

#include "scene/walls.h"

namespace pegelwerk {

/// Exposed sides of walls that lie in one line. It reflects to its right.
struct Face {
    struct Piece {
        /// Where it ends, as a share of the line.
        double end = 1;
        int side = 0;
    };

    Segment line;
    /// The unit vector to the right.
    Vector normal;
    Metres length = 0;
    /// It is nowhere taller than this.
    Metres greatestHeight = 0;
    std::vector<Piece> pieces;

    /// Positive on the reflecting side.
    [[nodiscard]] Metres distanceBefore(Point p) const { return dot(p - line.a, normal); }
    [[nodiscard]] Point mirrored(Point p) const { return p - normal * (2 * distanceBefore(p)); }
    [[nodiscard]] int sideAt(Point p) const;
};

/// A round building. It reflects as a cylinder, and not by its facets.
struct Tank {
    Point centre;
    Metres radius = 0;
    int obstacle = 0;
};

class Reflectors {
public:
    static constexpr int none = -1;

    Reflectors(const Obstacles& obstacles, const Walls& walls, const Terrain& terrain);

    [[nodiscard]] const std::vector<Face>& faces() const { return m_faces; }
    [[nodiscard]] const BoxTree& tree() const { return m_tree; }
    /// The face that a side belongs to, or `none`.
    [[nodiscard]] int faceOf(int side) const { return m_faceOfSide[side]; }
    /// Numbers the faces and, after them, the tanks.
    [[nodiscard]] int surfaceOf(int side) const { return m_surfaceOfSide[side]; }
    [[nodiscard]] const std::vector<Tank>& tanks() const { return m_tanks; }

private:
    void addFaces(std::span<const int> chain, const Walls& walls, const Terrain& terrain);

    std::vector<Face> m_faces;
    std::vector<int> m_faceOfSide;
    std::vector<int> m_surfaceOfSide;
    std::vector<Tank> m_tanks;
    BoxTree m_tree;
};

} // namespace pegelwerk
