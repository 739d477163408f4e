#pragma once

#include "scene/box_tree.h"

namespace pegelwerk {

/// Grows with the angle of `v`, from 0 to 4 for a whole turn; opposite directions differ by 2.
inline double turnOf(Vector v)
{
    const double x = v.x / (std::abs(v.x) + std::abs(v.y));
    return v.y >= 0 ? 1 - x : 3 + x;
}

/// All points on one side of a line. The default is the whole plane.
struct HalfPlane {
    /// Points inwards.
    Vector normal;
    double offset = 0;

    static HalfPlane through(Point p, Vector normal) { return {normal, dot(normal, p - Point{})}; }

    /// Positive inside, and in metres if the normal is a unit vector.
    [[nodiscard]] double depthOf(Point p) const { return dot(normal, p - Point{}) - offset; }
    [[nodiscard]] HalfPlane flipped() const { return {-normal, -offset}; }
    [[nodiscard]] bool reaches(const Box& box) const
    {
        return depthOf({normal.x > 0 ? box.high.x : box.low.x, normal.y > 0 ? box.high.y : box.low.y}) >= -1e-5;
    }
};

/// What lies between two rays and beyond a line across them. The default is the whole plane.
struct Wedge {
    std::array<HalfPlane, 3> sides;

    /// What is seen from `apex` beyond the window.
    static Wedge through(Point apex, Segment window)
    {
        if (cross(window.a - apex, window.b - apex) < 0)
            std::swap(window.a, window.b);
        return {{HalfPlane::through(apex, leftOf(window.a - apex)), HalfPlane::through(apex, leftOf(apex - window.b)),
                 HalfPlane::through(window.a, leftOf(window.a - window.b))}};
    }

    /// May be true for a box that only comes near.
    [[nodiscard]] bool reaches(const Box& box) const
    {
        return sides[0].reaches(box) && sides[1].reaches(box) && sides[2].reaches(box);
    }
    [[nodiscard]] bool contains(Point p) const { return reaches({p, p}); }
};

} // namespace pegelwerk
