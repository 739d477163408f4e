#pragma once

#include "import/reader.h"

namespace pegelwerk {

/// Any vector file, also in a ZIP or gzip archive. It recognises every file, and refuses what it cannot read.
const RecordReader& vectorReader();

/// A model that Pegelwerk exported as a GeoPackage, or another project.
const Reader& modelReader();

/// Any file as a backdrop, which only refers to it.
const Reader& backdropReader();

} // namespace pegelwerk
