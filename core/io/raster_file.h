#pragma once

#include "model/raster.h"

#include <QString>

#include <map>

namespace pegelwerk {

struct ElevationRaster {
    /// Has an elevation in every cell.
    Raster raster;
    /// The cells that the file left empty, and that were filled in from their neighbours.
    size_t filledCells = 0;
    /// Whether the file names a coordinate system.
    bool hasCrs = false;
};

/// Reads the part of a GeoTIFF or ASCII grid that covers `wanted`. Refuses a file in another coordinate system than
/// `crs`, or in other units than metres. Throws InputError.
ElevationRaster readElevations(const QString& file, const QString& crs, const Box& wanted);

/// What writeGeoTiff() would write to `file`. Throws OutputError.
QByteArray geoTiffOf(const QString& file, const Raster& raster, const QString& crs,
                     const std::map<QString, QString>& metadata);

/// Writes a float32 GeoTIFF atomically. Empty cells hold -9999, its no-data value. Throws OutputError.
void writeGeoTiff(const QString& file, const Raster& raster, const QString& crs,
                  const std::map<QString, QString>& metadata);

} // namespace pegelwerk
