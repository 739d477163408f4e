#pragma once

#include "export/layer.h"
#include "export/staging.h"

/// Layers in the formats of GIS and CAD programs. `name` is that of the file on the stage, and `crs` is as in
/// Settings. Each throws OutputError.
namespace pegelwerk {

void stageGeoPackage(Staging& stage, const QString& name, std::span<const ExportLayer> layers, const QString& crs);

/// "site.shp" gives "site_building.shp" and so on. Returns warnings on texts that were cut.
QStringList stageShapefiles(Staging& stage, const QString& name, std::span<const ExportLayer> layers,
                            const QString& crs);

/// In metres, without attributes.
void stageDxf(Staging& stage, const QString& name, std::span<const ExportLayer> layers);

/// `crs` must not be empty.
void stageKml(Staging& stage, const QString& name, std::span<const ExportLayer> layers, const QString& crs);

/// The text of a .prj file.
QByteArray projectionText(const QString& crs);

} // namespace pegelwerk
