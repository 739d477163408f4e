#pragma once

#include "io/backdrop_placement.h"
#include "io/gdal.h"

#include <QStringList>

/// Opening a stranger's files with GDAL, for the readers of backdrops. A `path` is one of GDAL's, and may lead into an
/// archive; a `file` is what the user knows, and is named in errors.
namespace pegelwerk::gdal {

/// While it lives, GDAL on this thread fetches nothing from a network and leaves nothing beside a packed file.
class Offline {
public:
    Offline();
    ~Offline();
    Offline(const Offline&) = delete;
    Offline& operator=(const Offline&) = delete;
};

/// The file itself, or the members of a ZIP or gzip archive. Throws InputError if it is not there.
QStringList pathsIn(const QString& file);

/// Null unless it is a picture in a format that holds its own pixels. Throws InputError if its side files do not.
Dataset openPicture(const QString& path, const QString& file);
/// Null unless it has vectors in a format that holds its own data.
Dataset openVectors(const QString& path);

/// Up to `most` bytes from the start; empty if there is no such file.
QByteArray startOf(const QString& path, int most);

/// "EPSG:25832" or WKT; empty if the system is null or not tied to the Earth.
QString nameOf(OGRSpatialReferenceH crs);
/// As nameOf(), from a .prj or .aux.xml beside the file.
QString crsBeside(const QString& path, const QString& file);
/// From a world file (.tfw, .jgw, .wld …) or else an .aux.xml. Throws InputError if the world file is damaged.
std::optional<Placement> placementBeside(const QString& path, const QString& file);

} // namespace pegelwerk::gdal
