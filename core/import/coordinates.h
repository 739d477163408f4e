#pragma once

#include "import/request.h"
#include "import/result.h"
#include "io/reprojection.h"

namespace pegelwerk {

/// The way from a file's coordinates to the project's.
struct CoordinateChange {
    bool swapsAxes = false;
    /// Added after the swap, for a zone prefix that the file's system has and its numbers lack, or the reverse.
    Vector shift = {};
    Reprojection reprojection = {};
    /// The systems that it leads from and to; empty for local metres.
    QString from = {};
    QString to = {};
    /// Whether it leaves every point as it is.
    bool isIdentity = true;

    /// A point that has no place in the project's system becomes infinite.
    void apply(std::span<Point> points) const;
};

/// Settles the system of data with these bounds, for which the file names `fileCrs` (empty if none). It adds its
/// warnings to `result`, also for data far from the site, and gives an empty project its system through
/// `result.settings`, by which a further call then goes. Throws ImportQuestion and InputError.
CoordinateChange settleCoordinates(const QString& fileCrs, const Box& bounds, const ImportRequest& request,
                                   const Project& project, ImportResult& result);

/// Whether data with these bounds can be in that system, if need be with swapped axes or another zone prefix.
bool canBeIn(const QString& crs, const Box& bounds);

/// The systems in which the numbers would lie in Germany, Austria or Switzerland or near the project's site, as
/// "EPSG:25832", the likeliest first. "local" is among them for small numbers.
QStringList proposeCrs(const Box& bounds, const Project& project = {});

} // namespace pegelwerk
