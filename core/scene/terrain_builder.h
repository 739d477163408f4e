#pragma once

#include "model/problem.h"
#include "scene/terrain.h"

namespace pegelwerk {

struct Project;

/// The terrain of a project, with its berms, in coordinates from `origin`; flat at 0 if it has none.
/// Invalid objects are passed over. It reads the raster, so it may take a while. Throws InputError.
std::unique_ptr<Terrain> buildTerrain(const Project& project, Point origin, std::vector<Problem>& warnings);

} // namespace pegelwerk
