#pragma once

#include <QString>

#include <gdal.h>
#include <ogr_srs_api.h>

#include <memory>

/// What the source files that call GDAL share.
namespace pegelwerk::gdal {

/// Registers the drivers, and keeps GDAL from printing and from writing files beside its input. Call it first.
void initialise();

/// What GDAL last complained of on this thread.
QString lastError();

struct Release {
    void operator()(void* dataset) const { GDALClose(dataset); }
};
using Dataset = std::unique_ptr<void, Release>;

struct ReleaseCrs {
    void operator()(void* crs) const { OSRRelease(static_cast<OGRSpatialReferenceH>(crs)); }
};
using Crs = std::unique_ptr<void, ReleaseCrs>;

/// The coordinate system with that code, URN or WKT, easting first; null if it is unknown.
/// It opens neither a file nor a connection.
Crs crsNamed(const QString& name);

} // namespace pegelwerk::gdal
