#pragma once

#include "calculation/engine.h"

namespace pegelwerk {

/// Calls `job` with each index below `count`, starting them in order, on as many threads as the options say.
/// Each thread has an engine of its own. Returns the number of paths; throws what a job throws.
std::uint64_t runJobs(const Site& site, const RunOptions& options, const Control& control, size_t count,
                      const std::function<void(size_t, Engine&)>& job);

} // namespace pegelwerk
