#pragma once

#include "import/result.h"
#include "import/summary.h"

#include <stop_token>

/// Reading others' geodata. Nothing here writes a file or connects to a host, and any thread may call it.
/// What a stopped call returns is incomplete and to be thrown away.
namespace pegelwerk {

/// Of the request it needs only the file; the kind, the unit and the encoding count if they are given. The project
/// orders the proposals for a coordinate system. Throws InputError.
FileSummary inspectFile(const ImportRequest& request, const Project& project = {}, const std::stop_token& stop = {});

/// A project without objects and coordinate system takes the file's, or its UTM zone if that would not do.
/// Throws ImportQuestion, and InputError, also if the file holds nothing usable.
ImportResult importFile(const ImportRequest& request, const Project& project, const std::stop_token& stop = {});

} // namespace pegelwerk
