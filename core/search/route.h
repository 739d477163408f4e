#pragma once

#include "scene/reflectors.h"
#include "search/path.h"

namespace pegelwerk {

/// A point of reflection.
struct Fold {
    Point at;
    /// One of the two is -1.
    int face = -1;
    int tank = -1;

    /// As Reflectors::surfaceOf() counts.
    [[nodiscard]] int surface(const Reflectors& reflectors) const
    {
        return face >= 0 ? face : static_cast<int>(reflectors.faces().size()) + tank;
    }
};

/// The way of a ray in plan.
struct Route {
    Point source;
    Point receiver;
    int order = 0;
    /// From the source on.
    std::array<Fold, highestReflectionOrder> folds = {};

    /// From 0 for the source to order + 1 for the receiver.
    [[nodiscard]] Point corner(int index) const
    {
        return index == 0 ? source : index > order ? receiver : folds[index - 1].at;
    }
    [[nodiscard]] Segment leg(int index) const { return {corner(index), corner(index + 1)}; }
    void reverse();
};

/// The mirror images of a point in one face after another.
struct Images {
    Point origin;
    int order = 0;
    std::array<int, highestReflectionOrder> faces = {};
    std::array<Point, highestReflectionOrder> images = {};

    /// From where the rays seem to come.
    [[nodiscard]] Point apex() const { return order == 0 ? origin : images[order - 1]; }
    [[nodiscard]] Images mirroredIn(int face, const Reflectors& reflectors) const;
    /// The route from the origin to `target`, if every reflection lies on its face: ISO 9613-2, 7.5.
    [[nodiscard]] std::optional<Route> routeTo(Point target, const Reflectors& reflectors) const;
};

/// The route by the mantle of a tank, if there is one.
std::optional<Route> routeByTank(Point source, Point receiver, int tank, const Reflectors& reflectors);

} // namespace pegelwerk
