#include "import/terrain_tile.h"

#include "io/ascii_grid.h"
#include "io/backdrop_dataset.h"
#include "io/byte_stream.h"
#include "io/files.h"
#include "io/sheet.h"
#include "model/site_fields.h"
#include "model/text.h"

#include <QBuffer>
#include <QDir>
#include <QRect>
#include <QRegularExpression>

namespace pegelwerk::tiles {
namespace {

enum class Format { Other, Picture, AsciiGrid, Xyz, LaserScan };

Format formatOf(const QString& path)
{
    const QByteArray start = gdal::startOf(path, 4096);
    const QString suffix =
        QFileInfo(path.endsWith(".gz", Qt::CaseInsensitive) ? path.chopped(3) : path).suffix().toLower();
    if (suffix == "ovr" || suffix == "msk" || suffix == "aux" || suffix == "rrd")
        return Format::Other;
    for (const QByteArrayView mark :
         {QByteArrayView("II*\0", 4), {"II+\0", 4}, {"MM\0*", 4}, {"MM\0+", 4}, {"EHFA", 4}})
        if (start.startsWith(mark))
            return Format::Picture;
    if (start.startsWith("LASF"))
        return Format::LaserScan;
    // Without its zero bytes, UTF-16 reads like ASCII.
    const QString text = QString::fromLatin1(QByteArray(start).replace('\0', ""));
    static const QRegularExpression grid(R"(^\W*(ncols|nrows)\s)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression threeNumbers(R"(\d[ \t,;|"]+-?[\d.,]*\d[ \t,;|"]+-?\d)");
    static const QRegularExpression shapes("POINT|LINESTRING|POLYGON", QRegularExpression::CaseInsensitiveOption);
    if (grid.match(text).hasMatch())
        return Format::AsciiGrid;
    const bool isText = QStringList{"txt", "csv", "tsv", "dat", "asc", "pts", "dgm", "g01"}.contains(suffix);
    const bool holdsShapes = text.contains(shapes) && text.contains('(');
    return suffix == "xyz" || (isText && text.contains(threeNumbers) && !holdsShapes) ? Format::Xyz : Format::Other;
}

std::vector<float> readWindow(GDALRasterBandH band, const QRect& window, const QString& file)
{
    const size_t count = static_cast<size_t>(window.width()) * window.height();
    std::vector<float> values(count);
    std::vector<unsigned char> isValid(count);
    const auto read = [&](GDALRasterBandH from, void* to, GDALDataType type) {
        if (GDALRasterIO(from, GF_Read, window.x(), window.y(), window.width(), window.height(), to, window.width(),
                         window.height(), type, 0, 0) != CE_None)
            throw InputError(file, {}, translate("TerrainImport", "The raster is damaged: %1").arg(gdal::lastError()));
    };
    read(band, values.data(), GDT_Float32);
    read(GDALGetMaskBand(band), isValid.data(), GDT_Byte);
    GDALFlushRasterCache(band);
    const double scale = GDALGetRasterScale(band, nullptr);
    const double offset = GDALGetRasterOffset(band, nullptr);
    for (size_t i = 0; i < count; ++i)
        values[i] = isValid[i] != 0 ? static_cast<float>(values[i] * scale + offset) : noData;
    return values;
}

bool holdsElevations(GDALDatasetH dataset)
{
    GDALRasterBandH band = GDALGetRasterBand(dataset, 1);
    const bool hasAlpha = (GDALGetMaskFlags(band) & GMF_ALPHA) != 0;
    return GDALGetRasterCount(dataset) <= (hasAlpha ? 2 : 1) && GDALGetRasterDataType(band) != GDT_Byte;
}

void checkBand(GDALDatasetH dataset, const QString& file)
{
    GDALRasterBandH band = GDALGetRasterBand(dataset, 1);
    if (!holdsElevations(dataset))
        throw InputError(file, {},
                         translate("TerrainImport", "The raster is a picture, such as a photo or a shaded relief, and "
                                                    "holds no elevations. It can be a backdrop."));
    QString unit = QString::fromUtf8(GDALGetRasterUnitType(band)).toLower();
    if (OGRSpatialReferenceH crs = GDALGetSpatialRef(dataset); unit.isEmpty() && crs && OSRIsProjected(crs)) {
        char* name = nullptr;
        if (OSRGetLinearUnits(crs, &name) < 0.9)
            unit = QString::fromUtf8(name);
    }
    if (!unit.isEmpty() && unit != "m" && !unit.startsWith("met"))
        throw InputError(file, {},
                         translate("TerrainImport", "The elevations are in \"%1\", not in metres.").arg(unit));
}

void openPicture(const QString& path, Tile& tile)
{
    const QString file = tile.file;
    const gdal::Dataset dataset = gdal::openPicture(path, file);
    if (!dataset)
        throw InputError(file, {}, translate("TerrainImport", "The raster is damaged: %1").arg(gdal::lastError()));
    checkBand(dataset.get(), file);
    tile.format = QString::fromUtf8(GDALGetDriverLongName(GDALGetDatasetDriver(dataset.get())));
    tile.crs = gdal::nameOf(GDALGetSpatialRef(dataset.get()));

    std::array<double, 6> t{};
    const std::optional<Placement> placement = GDALGetGeoTransform(dataset.get(), t.data()) == CE_None
                                                   ? Placement{{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}}
                                                   : gdal::placementBeside(path, file);
    if (!placement || !placement->isRegular())
        throw InputError(file, {},
                         translate("TerrainImport", "The raster does not say where it lies, and has no world file."));
    const auto& [origin, right, down] = *placement;
    if (right.x < 0 || std::abs(right.y) + std::abs(down.x) > 1e-9 * right.x)
        throw InputError(
            file, {}, translate("TerrainImport", "The raster is turned or mirrored. Save it with north at its top."));
    const int allRows = GDALGetRasterYSize(dataset.get());
    const bool isSouthUp = down.y > 0;
    tile.layout = {isSouthUp ? origin + down * allRows : origin, right.x, std::abs(down.y),
                   GDALGetRasterXSize(dataset.get()), allRows};
    // It is opened anew, since there may be more tiles than a process can have open files.
    tile.read = [=](int column, int row, int columns, int rows) {
        const gdal::Dataset again = gdal::openPicture(path, file);
        if (!again)
            throw InputError(file, {}, translate("TerrainImport", "The raster is damaged: %1").arg(gdal::lastError()));
        std::vector<float> values = readWindow(GDALGetRasterBand(again.get(), 1),
                                               {column, isSouthUp ? allRows - row - rows : row, columns, rows}, file);
        const auto start = [&](ptrdiff_t line) { return values.begin() + line * columns; };
        for (int line = 0; isSouthUp && line < rows / 2; ++line)
            std::swap_ranges(start(line), start(line + 1), start(rows - 1 - line));
        return values;
    };
}

void readXyzText(QByteArray text, Tile& tile, const std::stop_token& stop)
{
    QBuffer buffer(&text);
    buffer.open(QIODevice::ReadOnly);
    readXyz(buffer, text.size(), tile, stop);
}

void openXyz(const QString& path, Tile& tile, const std::stop_token& stop)
{
    tile.format = "XYZ";
    if (gdal::startOf(path, 64).contains('\0')) {
        readXyzText(QByteArray::fromStdString(decodeText(gdal::bytesOf(path, tile.file), tile.file)), tile, stop);
        return;
    }
    gdal::ByteStream stream(path);
    stream.check(tile.file);
    readXyz(stream, stream.expectedSize(), tile, stop);
    stream.check(tile.file);
}

std::vector<Tile> tilesOfWorkbook(const QString& file, const std::stop_token& stop)
{
    std::vector<Tile> found;
    for (const InputSheet& sheet : readSheets(file)) {
        QString text = sheet.columns.join(';');
        int line = 1;
        for (const InputSheet::Row& row : sheet.rows) {
            // Errors then name the lines of the sheet.
            text += QString(row.line - std::exchange(line, row.line), '\n');
            for (const InputSheet::Cell& cell : row.cells)
                text += (cell.number ? QString::number(*cell.number, 'g', 15)
                                     : cell.text.simplified().replace(';', ' ') + (cell.isAmbiguous ? "?" : "")) +
                        ';';
        }
        found.push_back({.file = file + " › " + sheet.name, .format = "XLSX"});
        readXyzText(text.toUtf8(), found.back(), stop);
    }
    return found;
}

} // namespace

bool isGapMark(double value)
{
    for (const double mark :
         {-999.0, -999.9, -999.99, -9999.0, -9999.9, -9999.99, -32767.0, -32768.0, -99999.0, 9999.0, 99999.0})
        if (std::abs(value - mark) < 0.002)
            return true;
    return std::abs(value) > 1e30;
}

void checkElevation(double value, Point at, const QString& file)
{
    if (value < fields::top.minimum || value > fields::top.maximum)
        throw InputError(file, {},
                         translate("TerrainImport", "The elevation at %1 %2 is %3, which is not one in metres.")
                             .arg(numberText(at.x), numberText(at.y), numberText(value)));
}

Box Tile::bounds() const
{
    Box box = read ? layout.bounds() : Box{};
    for (const Spot& spot : spots)
        box.add(spot.at);
    return box;
}

void Tile::hold(Raster raster)
{
    layout = raster.layout;
    read = [held = std::make_shared<Raster>(std::move(raster))](int column, int row, int columns, int rows) {
        std::vector<float> values(static_cast<size_t>(columns) * rows);
        for (int line = 0; line < rows; ++line)
            std::copy_n(&held->values[held->layout.indexOf(column, row + line)], columns,
                        &values[static_cast<size_t>(line) * columns]);
        return values;
    };
}

Raster Tile::window(const Box& box)
{
    const auto cells = [](double from, double to, int count) {
        const auto within = [count](double cell) { return static_cast<int>(std::clamp(cell, 0.0, 1.0 * count)); };
        return std::pair(within(std::floor(from) - 1), within(std::ceil(to) + 1));
    };
    const Point corner = layout.northWest;
    const auto [west, east] =
        cells((box.low.x - corner.x) / layout.cellWidth, (box.high.x - corner.x) / layout.cellWidth, layout.columns);
    const auto [north, south] =
        cells((corner.y - box.high.y) / layout.cellHeight, (corner.y - box.low.y) / layout.cellHeight, layout.rows);
    if (east <= west || south <= north)
        return {};
    Raster raster{{corner + Vector{west * layout.cellWidth, -north * layout.cellHeight}, layout.cellWidth,
                   layout.cellHeight, east - west, south - north},
                  {}};
    checkCellCount(raster.layout.columns, raster.layout.rows, file);
    raster.values = read(west, north, raster.layout.columns, raster.layout.rows);

    size_t marks = 0;
    float lowest = std::numeric_limits<float>::infinity();
    for (int row = 0; row < raster.layout.rows; ++row)
        for (int column = 0; column < raster.layout.columns; ++column) {
            float& value = raster.values[raster.layout.indexOf(column, row)];
            if (value < fields::top.minimum || value > fields::top.maximum) {
                if (!isGapMark(value))
                    checkElevation(value, raster.layout.centreOf(column, row), file);
                value = noData;
                ++marks;
            } else if (value != 0 && value < lowest) {
                lowest = value;
            }
        }
    if (zeroIsGap(lowest))
        for (float& value : raster.values)
            if (value == 0) {
                value = noData;
                ++marks;
            }
    if (marks > 0)
        warnings << gapMarkWarning(marks, file);
    return raster;
}

QString gapMarkWarning(size_t count, const QString& file)
{
    return translate("TerrainImport", "%1: values such as -9999, or 0 in high ground, are taken for gaps: %2.")
        .arg(QFileInfo(file).fileName(), QString::number(count));
}

bool looksLikeTile(const QString& path, bool isCertain)
{
    const Format format = formatOf(path);
    static const QRegularExpression bareNumbers(R"(^\W*([\d.,]+[ \t,;]+){2}-?[\d.,]+\s*[\r\n])");
    if (isCertain && format == Format::Xyz)
        return path.endsWith(".xyz", Qt::CaseInsensitive) || path.endsWith(".xyz.gz", Qt::CaseInsensitive) ||
               QString::fromUtf8(gdal::startOf(path, 256)).contains(bareNumbers);
    if (isCertain && format == Format::Picture) {
        const gdal::Dataset dataset = gdal::openPicture(path, path);
        return !dataset || holdsElevations(dataset.get());
    }
    return format != Format::Other;
}

std::vector<Tile> openTiles(const QString& file, const std::stop_token& stop)
{
    if (file.endsWith(".xlsx", Qt::CaseInsensitive))
        return tilesOfWorkbook(file, stop);
    QStringList paths = gdal::pathsIn(file);
    paths.sort();
    // Beside real tiles, a text in an archive is their description.
    const bool hasCertain = std::ranges::any_of(paths, [](const QString& path) { return looksLikeTile(path, true); });
    std::vector<Tile> found;
    for (const QString& path : paths) {
        if (!looksLikeTile(path, hasCertain) || stop.stop_requested())
            continue;
        Tile tile{path.startsWith("/vsizip/") ? file + " › " + QFileInfo(path).fileName() : file};
        const Format format = formatOf(path);
        if (format == Format::LaserScan)
            throw InputError(tile.file, {},
                             translate("TerrainImport", "A laser scan (LAS) also holds roofs and trees. Import the "
                                                        "terrain model that was made from it."));
        if (format == Format::Picture) {
            openPicture(path, tile);
        } else if (format == Format::Xyz) {
            openXyz(path, tile, stop);
        } else {
            tile.format = translate("TerrainImport", "ASCII grid");
            const std::string text = decodeText(gdal::bytesOf(path, tile.file), tile.file);
            std::optional<Raster> grid = parseAsciiGrid(text, tile.file);
            if (!grid)
                throw InputError(tile.file, {}, translate("TerrainImport", "The header of the ASCII grid is damaged."));
            tile.hold(std::move(*grid));
        }
        if (tile.crs.isEmpty())
            tile.crs = gdal::crsBeside(path, tile.file);
        found.push_back(std::move(tile));
    }
    if (found.empty() && !stop.stop_requested())
        throw InputError(file, {},
                         translate("TerrainImport", "The file is neither a GeoTIFF nor an ASCII grid nor XYZ."));
    return found;
}

} // namespace pegelwerk::tiles
