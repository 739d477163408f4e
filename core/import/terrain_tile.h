#pragma once

#include "import/coordinates.h"
#include "model/raster.h"
#include "scene/terrain_network.h"

#include <functional>
#include <stop_token>

class QIODevice;

/// The parts of the terrain reader.
namespace pegelwerk::tiles {

using relief::Spot;

/// Two elevations for one place contradict each other if they differ by more.
inline constexpr Metres sameElevation = 0.021;

/// The elevations in one file, in its own coordinates: a lattice or else scattered spots.
struct Tile {
    /// Named in errors.
    QString file;
    QString format = {};
    /// Empty if the file does not say.
    QString crs = {};
    RasterLayout layout = {};
    /// The values of a window of `layout`, which starts at that column and row. Null for scattered spots.
    std::function<std::vector<float>(int column, int row, int columns, int rows)> read = {};
    std::vector<Spot> spots = {};
    QStringList warnings = {};

    [[nodiscard]] Box bounds() const;
    /// The cells in and just around `box`, checked for marks that are no elevations. Throws InputError.
    [[nodiscard]] Raster window(const Box& box);
    void hold(Raster raster);
};

/// Whether a path of GDAL's may be a tile by its first bytes. `isCertain` asks for one that can be nothing else.
bool looksLikeTile(const QString& path, bool isCertain);

/// The tile in a file, or those in an archive. Throws InputError.
std::vector<Tile> openTiles(const QString& file, const std::stop_token& stop);

/// Reads lines of easting, northing and elevation. Throws InputError.
void readXyz(QIODevice& text, size_t expectedBytes, Tile& tile, const std::stop_token& stop);

/// Whether it is one of the numbers with which programs mark a gap.
bool isGapMark(double value);
/// Whether 0 marks a gap in data whose lowest other value is this. No cliff is that high without a cell on it.
inline bool zeroIsGap(double lowest)
{
    return lowest > 15 && std::isfinite(lowest);
}
QString gapMarkWarning(size_t count, const QString& file);
/// Throws InputError if a raster of that size is more than a project can take.
void checkCellCount(double columns, double rows, const QString& file);
/// Throws InputError unless it is an elevation on Earth.
void checkElevation(double value, Point at, const QString& file);

/// A raster in its own coordinates, and the way to the project's.
struct Piece {
    Raster raster;
    CoordinateChange change;
};

/// Leads from the project's coordinates to the file's. Throws InputError.
std::function<void(std::span<Point>)> inverseOf(const CoordinateChange& change, const QString& file);

/// One raster in the project's coordinates. Where pieces overlap, the later holds. Pieces on one lattice keep their
/// values if they need no reprojection; the others are interpolated on the finest lattice. Throws InputError.
Raster mosaicOf(std::vector<Piece> pieces, const QString& file, QStringList& warnings, const std::stop_token& stop);

/// Those of the centres with which the calculation's triangles stay within `tolerance` of all the others; nothing if
/// that takes more than `most`.
std::optional<std::vector<Spot>> thinned(const Raster& raster, Metres tolerance, size_t most,
                                         const std::stop_token& stop);
/// Likewise for scattered spots, no two of which have the same place.
std::vector<Spot> thinned(std::vector<Spot> spots, Metres tolerance, const std::stop_token& stop);

/// Of spots at the same place it keeps the last. Returns how many others were more than 2 cm higher or lower.
size_t removeRepeats(std::vector<Spot>& spots);

QString conflictWarning(size_t count);

} // namespace pegelwerk::tiles
