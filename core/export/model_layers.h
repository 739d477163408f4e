#pragma once

#include "export/layer.h"
#include "model/project.h"

namespace pegelwerk {

/// A layer for each kind and shape in the project, named "building" or, for a kind with several shapes,
/// "source_point". Objects with elevations have their own, "barrier_z", since a GIS would give the others a Z of 0.
/// Objects of an unknown kind, or of a shape that their kind cannot have, are in "other_point" and so on.
///
/// | column            | holds                                                                                    |
/// |-------------------|------------------------------------------------------------------------------------------|
/// | `id`, `kind`      | as in the project file                                                                   |
/// | each field's key  | its value, null if absent; lists, spectra and the like as JSON text                      |
/// | `pegelwerk_order` | the object's place in the project, from 1                                                |
/// | `pegelwerk_extra` | null, or JSON: {"properties": {those without a column}, "members": {beside properties}}  |
std::vector<ExportLayer> modelLayers(const Project& project);

/// The table "pegelwerk_settings". Its one cell, in the column `project`, is the project file without features.
ExportLayer settingsLayer(const Project& project);

inline constexpr const char* orderColumn = "pegelwerk_order";
inline constexpr const char* extraColumn = "pegelwerk_extra";

} // namespace pegelwerk
