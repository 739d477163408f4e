#pragma once

#include "model/plane.h"

#include <QString>

#include <functional>
#include <optional>

namespace pegelwerk {

/// Lets the user click a point on the plan, with `prompt` in the status bar. It returns at once, and calls `done`
/// later with the point, or with nothing if the user gave up.
using PickPoint = std::function<void(const QString& prompt, std::function<void(std::optional<Point>)> done)>;

} // namespace pegelwerk
