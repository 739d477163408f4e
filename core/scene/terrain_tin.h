#pragma once

#include "scene/terrain.h"
#include "scene/terrain_mesh.h"

namespace pegelwerk::relief {

/// Breaks nearer than this to each other, or to an end of the section, are one.
inline constexpr Metres breakSpacing = 1e-6;

/// A surface of triangles. A skirt carries the elevations of its rim outwards for 1000 km.
class Tin final : public Terrain {
public:
    explicit Tin(Mesh mesh);

    [[nodiscard]] Elevation elevationAt(Point p) const override;
    void appendBreaks(Point from, Point to, Metres start, std::vector<ProfilePoint>& profile) const override;
    [[nodiscard]] bool covers(Point p) const override;
    [[nodiscard]] Elevation lowest() const override { return m_lowest; }

private:
    /// The way across an edge.
    struct Passage {
        /// The corner of the next triangle that faces the edge.
        uint32_t apex : 2 = 0;
        uint32_t isBend : 1 = 0;
        uint32_t triangle : 29 = nowhere;
    };

    struct Triangle {
        /// Anticlockwise.
        std::array<uint32_t, 3> corners;
        /// Across the edge that faces each corner.
        std::array<Passage, 3> passages;
    };

    struct Location {
        uint32_t triangle = 0;
        /// Of the corners; they add up to twice the area.
        std::array<double, 3> weights;
    };

    static constexpr uint32_t nowhere = (1U << 29) - 1;

    void link();
    void layGrid(const Box& bounds, size_t cells);
    [[nodiscard]] Vector gradientOf(const Triangle& triangle) const;
    [[nodiscard]] Location locate(Point p) const;
    [[nodiscard]] Location locate(Point p, uint32_t start) const;
    /// False if the line only touches the triangle in which it starts.
    bool walk(Point from, Vector ahead, Metres span, Metres start, std::vector<ProfilePoint>& profile) const;

    std::vector<Spot> m_vertices;
    /// The vertices from here on are the far ends of the skirt.
    size_t m_firstFar = 0;
    std::vector<Triangle> m_triangles;
    Elevation m_lowest;

    Point m_gridCorner;
    double m_cellsPerMetre = 1;
    int m_columns = 1;
    int m_rows = 1;
    /// The triangle at the centre of each cell.
    std::vector<uint32_t> m_grid;
};

} // namespace pegelwerk::relief
