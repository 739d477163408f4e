#pragma once

#include "io/backdrop_vectors.h"

/// GDAL's drivers for GML keep one geometry of each object, often the wrong one: a point for an ALKIS parcel, a line
/// for a CityGML building. They also lose the German names of coordinate systems, and write files beside their input.
/// So the geometries are found here, and GDAL parses each. `path` is one of GDAL's, and `file` is named in errors.
namespace pegelwerk {

/// A `layer` is the element of a class of objects; empty for all. Throws InputError.
Vectors readGml(const QString& path, const QString& file, const QString& layer, const std::stop_token& stop);

} // namespace pegelwerk
