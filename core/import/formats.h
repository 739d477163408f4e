#pragma once

#include "import/records.h"

/// The vector formats that need more than GDAL does by itself. A `path` is one of GDAL's, and may lead into an
/// archive. All throw InputError.
namespace pegelwerk {

RecordFile readShapefile(const QString& path, const ImportRequest& request, const std::stop_token& stop);

/// A layer for each of the drawing's.
RecordFile readDxf(const QString& path, const ImportRequest& request, const std::stop_token& stop);

bool isOsm(const QString& path);
RecordFile readOsm(const QString& path, const ImportRequest& request, const std::stop_token& stop);

/// A layer for each class of objects.
RecordFile readGmlRecords(const QString& path, const ImportRequest& request, const std::stop_token& stop);

/// If the layer holds ALKIS buildings or woods, from NAS or a shapefile, this says so and how its columns map.
void interpretAlkis(RecordLayer& layer);
/// The same for the classes of XPlanGML.
void interpretXPlan(RecordLayer& layer);
/// If the layer has a record for each ground, wall and roof of a building, only those for the ground stay.
void interpretBuildingSurfaces(RecordLayer& layer, QStringList& warnings);

} // namespace pegelwerk
