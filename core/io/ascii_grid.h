#pragma once

#include "model/raster.h"

#include <QString>

#include <optional>

namespace pegelwerk {

/// An Esri ASCII grid, with a decimal point or comma; nothing if the text does not begin like one.
/// GDAL's reader is not used, since it takes a word or a missing number for 0. Throws InputError, naming `file`.
std::optional<Raster> parseAsciiGrid(std::string_view text, const QString& file);

} // namespace pegelwerk
