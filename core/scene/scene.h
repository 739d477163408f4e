#pragma once

#include "model/problem.h"
#include "model/project.h"
#include "scene/area_layer.h"
#include "scene/reflectors.h"

namespace pegelwerk {

/// Foliage, an industrial site or housing.
struct CoverArea {
    Kind kind = Kind::Foliage;
    Height height;
    double density = 0;
    double frontage = 0;
};

/// All that stands between sources and receivers, in coordinates from an origin near the site. It never changes.
class Scene {
public:
    /// Of a valid project. Throws InputError if its terrain raster cannot be used.
    explicit Scene(const Project& project);

    /// Whether the scene of `project` would be this one. Cheap if the project shares its objects with the earlier one.
    [[nodiscard]] bool isSceneOf(const Project& project) const;
    /// No two scenes of one run of the program have the same.
    [[nodiscard]] std::uint64_t serialNumber() const { return m_serialNumber; }
    [[nodiscard]] const std::vector<Problem>& warnings() const { return m_warnings; }

    [[nodiscard]] Point origin() const { return m_origin; }
    [[nodiscard]] Point toLocal(Point p) const { return Point{} + (p - m_origin); }
    [[nodiscard]] Point toProject(Point local) const { return m_origin + (local - Point{}); }

    [[nodiscard]] const Terrain& terrain() const { return *m_terrain; }
    [[nodiscard]] const Obstacles& obstacles() const { return m_obstacles; }
    [[nodiscard]] const Walls& walls() const { return m_walls; }
    [[nodiscard]] const Reflectors& reflectors() const { return m_reflectors; }

    [[nodiscard]] const AreaLayer& groundAreas() const { return m_groundAreas; }
    /// Of an area of groundAreas(), or of none.
    [[nodiscard]] double groundFactor(int area) const { return m_groundFactors[area + 1]; }
    [[nodiscard]] const AreaLayer& coverAreas() const { return m_coverAreas; }
    [[nodiscard]] const CoverArea& cover(int area) const { return m_covers[area]; }

    /// A point that lies on a facade, moved just clear of it; any other as it is.
    [[nodiscard]] Point clearOfFacades(Point p) const;
    /// The exposed side of a building that is nearest to `p`, or -1 if it has none.
    [[nodiscard]] int nearestSide(int building, Point p) const;

private:
    /// What a scene is built from.
    struct Inputs {
        std::vector<FeaturePtr> features;
        double groundFactor = 0;
        /// The raster's path, date and size, the coordinate system, and the part of the raster that is read.
        QString raster;

        explicit Inputs(const Project& project);
    };

    void addAreas();

    Inputs m_inputs;
    std::uint64_t m_serialNumber;
    std::vector<Problem> m_warnings;
    Point m_origin;
    std::unique_ptr<Terrain> m_terrain;
    Obstacles m_obstacles;
    Walls m_walls;
    Reflectors m_reflectors;
    AreaLayer m_groundAreas;
    std::vector<double> m_groundFactors;
    AreaLayer m_coverAreas;
    std::vector<CoverArea> m_covers;
};

} // namespace pegelwerk
