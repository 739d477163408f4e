#pragma once

#include "export/layer.h"
#include "model/project.h"

#include <stop_token>

namespace pegelwerk {

/// The project's own file and those on which it depends, side files too, as far as they exist.
QStringList filesOf(const Project& project);

struct Packed {
    /// The paths in the archive; the project's is the first.
    QStringList members;
    /// Translated sentences on backdrops that are not in it.
    QStringList warnings;
};

/// Writes a ZIP archive of the project as it is in memory, with the files that it refers to. Those in the project's
/// folder keep their relative paths, and others move to "external/1/" and so on.
/// Throws InputError, also if a file that the levels depend on is missing, OutputError and Cancelled.
Packed packProject(const Project& project, const QString& file, const std::stop_token& stop = {});

} // namespace pegelwerk
