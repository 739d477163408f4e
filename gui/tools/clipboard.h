#pragma once

#include "model/project.h"

namespace pegelwerk {

/// Puts the objects on the clipboard as the text of a project file.
void copyToClipboard(const std::vector<FeaturePtr>& objects, const QString& crs);

/// Empty if the clipboard holds no JSON. Throws InputError if it holds JSON that is not a project.
Project readClipboard();

} // namespace pegelwerk
