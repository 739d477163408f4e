#pragma once

#include "model/plane.h"

#include <memory>

namespace pegelwerk {

/// A point of a vertical section.
struct ProfilePoint {
    /// From the start of the section, in plan.
    Metres along = 0;
    /// The elevation.
    Metres z = 0;
};

/// The surface of the ground. Beyond its data it keeps the elevation of their nearest edge.
class Terrain {
public:
    virtual ~Terrain() = default;

    [[nodiscard]] virtual Elevation elevationAt(Point p) const = 0;
    /// Appends the points strictly between the two ends at which the slope changes, in order.
    /// `along` is `start` at `from`.
    virtual void appendBreaks(Point from, Point to, Metres start, std::vector<ProfilePoint>& profile) const = 0;
    /// Whether there are data at `p`.
    [[nodiscard]] virtual bool covers(Point p) const = 0;
    /// Nothing lies below it.
    [[nodiscard]] virtual Elevation lowest() const = 0;
};

} // namespace pegelwerk
