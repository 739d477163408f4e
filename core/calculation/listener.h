#pragma once

#include "assessment/scheme.h"
#include "model/plane.h"

namespace pegelwerk {

/// A place in plan at which levels are wanted, in the scene's coordinates.
struct Listener {
    Point at;
    Elevation ground;
    /// The reflecting surface in which it is a window, or -1.
    int ownSurface = -1;
};

/// Listeners near each other, each at the same heights. A slot is one of them at one height: all heights of the
/// first listener, then those of the next.
struct Audience {
    std::vector<Listener> listeners;
    std::vector<Height> heights;
    /// The id, if it is one receiver.
    QString receiver;

    [[nodiscard]] size_t slotCount() const { return listeners.size() * heights.size(); }
};

} // namespace pegelwerk
