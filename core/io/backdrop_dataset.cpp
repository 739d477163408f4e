#include "io/backdrop_dataset.h"

#include "io/crs_catalogue.h"
#include "io/files.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <cpl_http.h>
#include <cpl_minixml.h>
#include <cpl_string.h>
#include <cpl_vsi.h>

#include <array>

namespace pegelwerk::gdal {
namespace {

// Formats that only point to data (VRT, WMS and WFS descriptions, databases) are left out: they can name any host.
constexpr const char* pictureDrivers[]{"GTiff", "JP2OpenJPEG", "JPEG",  "PNG", "GIF",  "BMP",     "WEBP", "PDF",
                                       "ECW",   "JP2ECW",      "MrSID", "HFA", "GPKG", "AAIGrid", "XYZ",  nullptr};
constexpr const char* vectorDrivers[]{"ESRI Shapefile",
                                      "GPKG",
                                      "GeoJSON",
                                      "GeoJSONSeq",
                                      "ESRIJSON",
                                      "TopoJSON",
                                      "KML",
                                      "DXF",
                                      "CAD",
                                      "DGN",
                                      "MapInfo File",
                                      "FlatGeobuf",
                                      "OpenFileGDB",
                                      "GPX",
                                      "OSM",
                                      "CSV",
                                      "Interlis 1",
                                      "Interlis 2",
                                      "JML",
                                      "SOSI",
                                      "EDIGEO",
                                      "LVBAG",
                                      "OGR_GMT",
                                      "LIBKML",
                                      nullptr};

constexpr std::array<std::pair<const char*, const char*>, 2> offlineOptions{{
    {"CPL_VSIL_CURL_ALLOWED_FILENAME", "none"},
    {"CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO"},
}};
thread_local int offlineDepth = 0;

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/, void* /*data*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("A file may not refer to the network");
    return result;
}

bool exists(const QString& path)
{
    VSIStatBufL status;
    return VSIStatExL(qUtf8Printable(path), &status, VSI_STAT_EXISTS_FLAG) == 0;
}

QString withoutSuffix(const QString& path)
{
    return path.chopped(QFileInfo(path).suffix().size());
}

/// The first of the side files that exists, its suffix in small letters or capitals.
QString beside(const QString& stem, const QStringList& suffixes)
{
    for (const QString& suffix : suffixes)
        for (const QString& spelling : {suffix.toLower(), suffix.toUpper()})
            if (exists(stem + spelling))
                return stem + spelling;
    return {};
}

QString textOf(const QString& path, const QString& file)
{
    return QString::fromStdString(decodeText(startOf(path, 1 << 20), file)).trimmed();
}

/// From the .aux.xml that GDAL and ArcGIS put beside a file.
QString auxiliaryValue(const QString& path, const QString& file, const char* element)
{
    const QString side = beside(path, {".aux.xml"});
    const CPLXMLTreeCloser tree(side.isEmpty() ? nullptr : CPLParseXMLString(qUtf8Printable(textOf(side, file))));
    return tree ? QString::fromUtf8(CPLGetXMLValue(tree.get(), element, "")) : QString();
}

std::optional<Placement> auxiliaryPlacement(const QString& path, const QString& file)
{
    std::vector<double> t;
    for (const QString& text : auxiliaryValue(path, file, "=PAMDataset.GeoTransform").split(',')) {
        bool isNumber = false;
        t.push_back(text.toDouble(&isNumber));
        if (!isNumber)
            return std::nullopt;
    }
    if (t.size() != 6)
        return std::nullopt;
    const Placement placement{{t[0], t[3]}, {t[1], t[4]}, {t[2], t[5]}};
    return placement.isRegular() ? std::optional(placement) : std::nullopt;
}

/// GDAL would open overviews and masks with any driver, also one that connects to a host. So it is told only of those
/// side files that are plain TIFFs, and of none that they have in turn.
CPLStringList harmlessSiblings(const QString& path)
{
    CPLStringList names;
    names.AddString(qUtf8Printable(QFileInfo(path).fileName()));
    for (const char* suffix : {".ovr", ".msk"}) {
        const QString side = beside(path, {suffix});
        if (side.isEmpty())
            continue;
        constexpr const char* tiff[]{"GTiff", nullptr};
        const Dataset dataset(GDALOpenEx(qUtf8Printable(side), GDAL_OF_RASTER, tiff, nullptr, nullptr));
        if (dataset && !GDALGetMetadataItem(dataset.get(), "OVERVIEW_FILE", "OVERVIEWS") &&
            beside(side, {".ovr", ".msk", ".aux"}).isEmpty())
            names.AddString(qUtf8Printable(QFileInfo(side).fileName()));
    }
    return names;
}

} // namespace

Offline::Offline()
{
    initialise();
    CPLHTTPPushFetchCallback(refuseFetch, nullptr);
    if (offlineDepth++ == 0)
        for (const auto& [key, value] : offlineOptions)
            CPLSetThreadLocalConfigOption(key, value);
}

Offline::~Offline()
{
    CPLHTTPPopFetchCallback();
    if (--offlineDepth == 0)
        for (const auto& option : offlineOptions)
            CPLSetThreadLocalConfigOption(option.first, nullptr);
}

QStringList pathsIn(const QString& file)
{
    const QFileInfo info(file);
    if (!info.exists())
        throw InputError(file, {}, translate("Backdrop", "The file does not exist."));
    if (!info.isReadable() || !(info.isFile() || info.isDir()))
        throw InputError(file, {}, translate("Backdrop", "The file cannot be read."));
    const QString path = info.absoluteFilePath();
    const QString suffix = info.suffix().toLower();
    if (suffix == "gz")
        return {"/vsigzip/" + path};
    if (suffix != "zip" && suffix != "kmz")
        return {path};

    const QString archive = "/vsizip/{" + path + "}/";
    const CPLStringList members(VSIReadDirRecursive(qUtf8Printable(archive)));
    QStringList paths;
    for (int i = 0; i < members.size(); ++i)
        if (const QString name = QString::fromUtf8(members[i]); !name.endsWith('/') && !name.startsWith("__MACOSX"))
            paths << archive + name;
    return paths;
}

Dataset openPicture(const QString& path, const QString& file)
{
    const CPLStringList siblings = harmlessSiblings(path);
    Dataset dataset(GDALOpenEx(qUtf8Printable(path), GDAL_OF_RASTER, pictureDrivers, nullptr, siblings.List()));
    if (!dataset || GDALGetRasterCount(dataset.get()) == 0)
        return nullptr;
    if (GDALGetMetadataItem(dataset.get(), "OVERVIEW_FILE", "OVERVIEWS"))
        throw InputError(file, {},
                         translate("Backdrop", "The picture takes its overviews from another place, which is not "
                                               "followed. Save it again as a GeoTIFF."));
    return dataset;
}

Dataset openVectors(const QString& path)
{
    constexpr const char* tableOptions[]{"X_POSSIBLE_NAMES=x,easting,rechtswert,ostwert,lon,longitude",
                                         "Y_POSSIBLE_NAMES=y,northing,hochwert,nordwert,lat,latitude", nullptr};
    const bool isTable = path.endsWith(".csv", Qt::CaseInsensitive);
    return Dataset(
        GDALOpenEx(qUtf8Printable(path), GDAL_OF_VECTOR, vectorDrivers, isTable ? tableOptions : nullptr, nullptr));
}

QByteArray startOf(const QString& path, int most)
{
    VSILFILE* handle = VSIFOpenL(qUtf8Printable(path), "rb");
    if (!handle)
        return {};
    QByteArray bytes(most, Qt::Uninitialized);
    bytes.truncate(static_cast<qsizetype>(VSIFReadL(bytes.data(), 1, static_cast<size_t>(most), handle)));
    VSIFCloseL(handle);
    return bytes;
}

QString nameOf(OGRSpatialReferenceH crs)
{
    if (!crs || !(OSRIsProjected(crs) || OSRIsGeographic(crs)))
        return {};
    constexpr const char* options[]{"FORMAT=WKT2_2019", nullptr};
    char* text = nullptr;
    OSRExportToWktEx(crs, &text, options);
    const QString wkt = QString::fromUtf8(text);
    CPLFree(text);
    const int epsg = epsgOf(wkt);
    return epsg == 0 ? wkt : QString("EPSG:%1").arg(epsg);
}

QString crsBeside(const QString& path, const QString& file)
{
    const QString side = beside(withoutSuffix(path), {"prj"});
    const QString definition = side.isEmpty() ? auxiliaryValue(path, file, "=PAMDataset.SRS") : textOf(side, file);
    const Crs crs = definition.isEmpty() ? nullptr : crsNamed(definition);
    return nameOf(crs.get());
}

std::optional<Placement> placementBeside(const QString& path, const QString& file)
{
    const QString suffix = QFileInfo(path).suffix();
    const QString side = beside(withoutSuffix(path), {suffix.left(1) + suffix.right(1) + 'w', suffix + 'w', "wld"});
    if (side.isEmpty())
        return auxiliaryPlacement(path, file);

    const auto damaged = [&](const QString& cause) {
        return InputError(
            file, {}, translate("Backdrop", "Its world file %1 is damaged: %2").arg(QFileInfo(side).fileName(), cause));
    };
    static const QRegularExpression lineBreak("[\r\n]+");
    std::vector<double> n;
    for (const QString& line : textOf(side, file).remove(QChar(0x1a)).split(lineBreak)) {
        QString text = line.trimmed().replace(',', '.').replace(QChar(0x2212), '-');
        if (text.isEmpty() || n.size() == 6)
            continue;
        bool isNumber = false;
        n.push_back(text.toDouble(&isNumber));
        if (!isNumber)
            throw damaged(translate("Backdrop", "\"%1\" is not a number.").arg(line.trimmed().left(40)));
    }
    if (n.size() < 6)
        throw damaged(translate("Backdrop", "It needs six numbers, one on each line."));
    const Vector right{n[0], n[1]};
    const Vector down{n[2], n[3]};
    // A world file gives the centre of the first pixel.
    const Placement placement{Point{n[4], n[5]} - (right + down) * 0.5, right, down};
    if (!placement.isRegular())
        throw damaged(translate("Backdrop", "Its pixels have no size."));
    return placement;
}

} // namespace pegelwerk::gdal
