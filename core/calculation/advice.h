#pragma once

#include "emission/emitter.h"

namespace pegelwerk {

struct Project;

/// Adds warnings about valid input that has no effect, or is hardly meant.
void addAdvice(const Project& project, const Scene& scene, std::span<const Emitter> emitters,
               std::vector<Problem>& problems);

} // namespace pegelwerk
