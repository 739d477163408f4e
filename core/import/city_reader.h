#pragma once

#include "import/reader.h"

namespace pegelwerk {

/// Buildings from CityGML and CityJSON, also packed.
const Reader& cityReader();

} // namespace pegelwerk
