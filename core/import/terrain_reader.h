#pragma once

#include "import/reader.h"

namespace pegelwerk {

/// Terrain from GeoTIFF, ASCII grids and XYZ, also packed and in several tiles.
const Reader& terrainReader();

} // namespace pegelwerk
