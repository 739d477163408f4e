#pragma once

#include "drawing/view.h"
#include "model/project.h"
#include "tools/shapes.h"

namespace pegelwerk {

/// A grip on a vertex, or on the middle of the edge that starts there.
struct Handle {
    FeaturePtr object;
    VertexIndex vertex;
    Point at;
    bool isMidpoint = false;
};

/// The handles in view. Objects and edges that are too small on the screen have none, so that they can still be
/// dragged as a whole, and there are none at all if there would be thousands.
std::vector<Handle> handlesOf(const std::vector<FeaturePtr>& objects, const View& view);
std::optional<Handle> handleAt(const std::vector<FeaturePtr>& objects, const View& view, Point at);

} // namespace pegelwerk
