#pragma once

#include "import/records.h"

namespace pegelwerk {

/// A drawing has no holes, only outlines. A closed line that lies wholly inside another, with the same Z and the same
/// thickness, moves into that one's record. What stands in such a courtyard stays a record of its own.
/// Returns the places of the inner outlines that stay because they adjoin others.
std::vector<Point> joinCourtyards(RecordLayer& layer);

} // namespace pegelwerk
