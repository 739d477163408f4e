#pragma once

#include "model/plane.h"

#include <QString>

namespace pegelwerk {

/// Why the coordinate system cannot be used for a site in `site`, as a sentence; empty if it can.
/// Its unit must be a true metre there, within 0.5 %. An empty name means local metres, which always can.
QString objectionToCrs(const QString& crs, const Box& site);

} // namespace pegelwerk
