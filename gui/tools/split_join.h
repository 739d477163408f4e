#pragma once

#include "tools/edits.h"

/// Splitting and joining keep the sound power of the site: a level that holds for a whole source is shared out
/// by length or area, and is summed again.
namespace pegelwerk {

/// The largest piece of each object keeps its id. What referred to the object refers to the nearest piece.
Outcome splitting(const Document& document, const std::vector<FeaturePtr>& objects, const std::vector<Point>& cut);

/// The first object takes in the others, which must not differ from it in anything but name and sound power.
Outcome joining(const Document& document, const std::vector<FeaturePtr>& objects);

} // namespace pegelwerk
