#pragma once

#include "io/reprojection.h"
#include "model/geometry.h"

#include <stop_token>

namespace pegelwerk {

/// The shapes of a vector file, in plan. Curves are broken into short lines, and what has several parts into them.
struct Vectors {
    /// "EPSG:25832" or WKT; empty if the file does not say.
    QString crs;
    std::vector<Geometry> shapes;
    /// The shapes that could not be read or reprojected.
    size_t lostCount = 0;

    [[nodiscard]] Box bounds() const;
    /// Leaves `crs` as it is.
    void reproject(const Reprojection& reprojection);
    /// Adds the others' shapes, in the coordinate system of the first that names one.
    void merge(Vectors others);
    /// Adds a geometry of GDAL's.
    void add(void* geometry);
};

/// All layers of the file, or `only` one; nothing if it is no vector file. It never connects to a host, and writes
/// nothing. Throws InputError.
std::optional<Vectors> readVectors(const QString& file, const std::stop_token& stop = {}, const QString& only = {});

} // namespace pegelwerk
