#pragma once

#include "io/backdrop_picture.h"
#include "io/reprojection.h"

#include <mutex>

namespace pegelwerk {

/// A picture as it lies on the plan. Any thread may render it.
class PlacedPicture {
public:
    /// `fromPlan` leads from the plan's coordinates to those in which `placement` puts the picture's pixels.
    PlacedPicture(std::shared_ptr<const Picture> picture, const Placement& placement, Reprojection fromPlan = {});

    /// What lies in `box`, north up. It is empty if the picture does not reach there, or if stopped. A pixel belongs to
    /// the picture if its centre does, so neighbouring tiles leave no seam. Throws InputError.
    [[nodiscard]] Pixels render(const Box& box, QSize size, const std::stop_token& stop = {}) const;

private:
    std::shared_ptr<const Picture> m_picture;
    Placement m_toPixels;
    Reprojection m_fromPlan;
    mutable std::mutex m_reprojectionMutex;
};

} // namespace pegelwerk
