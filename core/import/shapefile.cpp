#include "import/formats.h"
#include "import/ogr.h"
#include "io/backdrop_dataset.h"
#include "io/byte_stream.h"
#include "io/files.h"
#include "model/text.h"

#include <QFileInfo>
#include <QtEndian>

#include <cpl_string.h>
#include <cpl_vsi.h>

namespace pegelwerk {
namespace {

/// The files of the shapefile by their suffix in small letters, however their names are capitalised.
std::map<QString, QByteArray> filesOf(const QString& path, const QString& file)
{
    const QString folder = path.left(path.lastIndexOf('/') + 1);
    const QString stem = QFileInfo(path).completeBaseName();
    const CPLStringList names(VSIReadDir(qUtf8Printable(folder)));
    std::map<QString, QByteArray> files;
    for (int i = 0; i < names.size(); ++i) {
        const QFileInfo name(QString::fromUtf8(names[i]));
        const QString suffix = name.suffix().toLower();
        if (QStringList{"shp", "shx", "dbf", "prj", "cpg"}.contains(suffix) &&
            (name.completeBaseName() == stem || (isSameName(name.completeBaseName(), stem) && !files.contains(suffix))))
            files[suffix] = gdal::bytesOf(folder + name.fileName(), file);
    }
    return files;
}

QString textOf(const QByteArray& bytes, const QString& file)
{
    return QString::fromStdString(decodeText(bytes, file)).trimmed();
}

/// GDAL would pair shapes with the wrong rows, or stop early.
void checkCounts(const QByteArray& index, const QByteArray& table, const QString& file)
{
    constexpr qsizetype indexHeader = 100;
    if (index.size() < indexHeader || table.size() < 8)
        return;
    const qsizetype shapes = (index.size() - indexHeader) / 8;
    const qsizetype rows = qFromLittleEndian<quint32>(table.constData() + 4);
    if (shapes != rows)
        throw InputError(file, {},
                         translate("Import",
                                   "The shapefile has %1 shapes, but its .dbf has %2 rows. They do not belong "
                                   "together.")
                             .arg(shapes)
                             .arg(rows));
}

} // namespace

RecordFile readShapefile(const QString& path, const ImportRequest& request, const std::stop_token& stop)
{
    RecordFile result{"Shapefile"};
    std::map<QString, QByteArray> files = filesOf(path, request.file);
    if (!files.contains("shp"))
        throw InputError(request.file, {},
                         translate("Import", "The shapefile lacks its .shp file, which has the geometry."));
    if (!files.contains("dbf"))
        result.warnings << translate("Import", "The shapefile lacks its .dbf file, so it has no columns.");
    else if (files.contains("shx"))
        checkCounts(files["shx"], files["dbf"], request.file);
    const ogr::Option restore("SHAPE_RESTORE_SHX", files.contains("shx") ? "NO" : "YES");

    if (const QString definition = textOf(files["prj"], request.file); !definition.isEmpty()) {
        result.crs = gdal::nameOf(gdal::crsNamed(definition).get());
        if (result.crs.isEmpty())
            result.warnings << translate("Import", "Its .prj file names no coordinate system that can be used.");
    }
    files.erase("prj");
    if (files.contains("cpg"))
        files["cpg"] = textOf(files["cpg"], request.file).toUtf8().replace("ANSI ", "").replace("OEM ", "");
    ogr::MemoryFolder folder;
    QString copy;
    for (auto& [suffix, bytes] : files)
        if (const QString added = folder.add("shapes." + suffix, std::exchange(bytes, {})); suffix == "shp")
            copy = added;

    constexpr const char* drivers[]{"ESRI Shapefile", nullptr};
    constexpr const char* rawText[]{"ENCODING=", nullptr};
    const gdal::Dataset dataset(GDALOpenEx(qUtf8Printable(copy), GDAL_OF_VECTOR, drivers, rawText, nullptr));
    OGRLayerH layer = dataset ? GDALDatasetGetLayer(dataset.get(), 0) : nullptr;
    if (!layer)
        throw InputError(request.file, {}, translate("Import", "The shapefile is empty or damaged."));
    const char* stated = GDALGetMetadataItem(layer, "ENCODING_FROM_CPG", "SHAPEFILE");
    ogr::Decoder decode(request, stated ? stated : GDALGetMetadataItem(layer, "ENCODING_FROM_LDID", "SHAPEFILE"));
    result.layers = ogr::layersOf(dataset.get(), decode, request.file, stop);
    for (RecordLayer& found : result.layers)
        found.name = QFileInfo(path).completeBaseName();
    result.warnings += decode.warnings();
    return result;
}

} // namespace pegelwerk
