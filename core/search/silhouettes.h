#pragma once

#include "search/fan.h"
#include "search/probe.h"

namespace pegelwerk {

/// Appends the corners at which the skyline jumps, as the origin of `images` sees them in front of `corners`: those of
/// every leg, mirrored on to the last one. A corner behind a wall that is at least as high is left out.
void addSilhouettes(const Images& images, std::span<const Point> corners, Probe& probe,
                    std::vector<Point>& silhouettes);

} // namespace pegelwerk
