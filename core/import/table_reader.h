#pragma once

#include "import/reader.h"

namespace pegelwerk {

/// Objects and spectra from CSV files and XLSX workbooks.
const Reader& tableReader();

} // namespace pegelwerk
