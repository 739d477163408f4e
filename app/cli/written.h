#pragma once

#include "export/layer.h"
#include "io/json.h"

namespace pegelwerk::cli {

/// A line for each file on standard output, and the warnings on standard error.
void printWritten(const Written& written);

/// Adds the member "files", and the warnings to "warnings" and to standard error.
void addWritten(Json& json, const Written& written);

} // namespace pegelwerk::cli
