#pragma once

#include "model/raster.h"
#include "scene/terrain.h"
#include "scene/terrain_network.h"

namespace pegelwerk::relief {

/// Bilinear between the centres of the cells, all of which have a value.
std::unique_ptr<Terrain> rasterTerrain(Raster raster);

/// A raster with height points and lines, which replace the centres within one cell of them.
/// `network` is that of `strokes`.
std::unique_ptr<Terrain> rasterTerrain(Raster raster, std::span<const Stroke> strokes, Network network);

} // namespace pegelwerk::relief
