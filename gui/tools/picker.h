#pragma once

#include "tools/feature_index.h"

#include <QSet>

#include <functional>
#include <set>

namespace pegelwerk {

struct Snap {
    enum class Target { None, Vertex, Edge };

    Point at;
    Target target = Target::None;
};

struct SnapFilter {
    QSet<QString> ignoredIds = {};
    /// For point sources and receivers: in the very plane of a wall, they would be on neither side of it.
    bool avoidsWalls = false;
    /// Contours lie everywhere, and would pull every corner of a building off its place.
    bool avoidsTerrain = false;
};

struct Facade {
    FeaturePtr building;
    /// On the wall.
    Point foot;
    /// Where the receiver stands.
    Point before;
};

/// Says what lies at a place on the plan. `reach` is how far from it things still count.
class Picker {
public:
    FeatureIndex index;
    std::set<Kind> hiddenKinds;
    std::set<Kind> lockedKinds;
    std::function<std::vector<Geometry>(const Box&)> backdropVectors;

    [[nodiscard]] bool isPickable(Kind kind) const
    {
        return !hiddenKinds.contains(kind) && !lockedKinds.contains(kind);
    }

    /// The likeliest first: points, lines, outlines, then the areas around the place from the smallest. A building
    /// or an area source comes before the contours and borders that pass under it.
    /// Grids, zones and plan boundaries are not filled, so they count by their outline alone unless `withHollow` is
    /// set.
    [[nodiscard]] std::vector<FeaturePtr> objectsAt(Point at, Metres reach, bool withHollow = false) const;
    /// What lies wholly in the box, or else also what its edge crosses.
    [[nodiscard]] QSet<QString> idsIn(const Box& box, bool isCrossing) const;
    /// The nearest vertex, or else the nearest place on an edge, of visible objects and backdrops.
    [[nodiscard]] Snap snap(Point at, Metres reach, const SnapFilter& filter) const;
    /// The nearest wall that no other building stands against.
    [[nodiscard]] std::optional<Facade> facadeAt(Point at, Metres reach) const;
    /// The smallest one around the place.
    [[nodiscard]] std::optional<Geometry> backdropPolygonAt(Point at) const;
};

} // namespace pegelwerk
