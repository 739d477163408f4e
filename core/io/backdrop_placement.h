#pragma once

#include "model/plane.h"

#include <optional>

namespace pegelwerk {

/// Where a picture lies. Places on it count right and down from its top left corner.
struct Placement {
    /// The top left corner.
    Point origin;
    /// The steps for one unit of the picture.
    Vector right{1, 0};
    Vector down{0, 1};

    [[nodiscard]] Point operator()(Point onPicture) const { return origin + right * onPicture.x + down * onPicture.y; }
    /// Whether the picture covers a finite area. Only then is there an inverse().
    [[nodiscard]] bool isRegular() const;
    [[nodiscard]] Placement inverse() const;
    [[nodiscard]] Box boundsOf(Vector size) const;
};

struct ControlPoint {
    /// In pixels of an image, or in points (1/72 inch) of a PDF page.
    Point onScan;
    Point onPlan;
};

enum class Fit {
    /// Moves, turns and scales; needs two points.
    Similarity,
    /// Also stretches and shears; needs three points that are not in line.
    Affine,
};

/// The placement with the least squared residuals; nothing if the points do not determine one.
std::optional<Placement> fitPlacement(std::span<const ControlPoint> points, Fit fit);

/// How far from its place on the plan the point of the scan comes to lie.
Metres residualOf(const ControlPoint& point, const Placement& placement);

/// As the field `control_points` holds them. Nothing unless the numbers come in fours.
std::optional<std::vector<ControlPoint>> controlPointsFrom(std::span<const double> numbers);
std::vector<double> numbersOf(std::span<const ControlPoint> points);

} // namespace pegelwerk
