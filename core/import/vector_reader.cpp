#include "import/vector_reader.h"

#include "import/formats.h"
#include "import/ogr.h"
#include "import/shapes.h"
#include "import/table_records.h"
#include "io/backdrop_dataset.h"
#include "io/backdrop_file.h"
#include "io/byte_stream.h"
#include "io/files.h"
#include "io/gml.h"
#include "model/text.h"

#include <QFileInfo>

namespace pegelwerk {
namespace {

/// The name of a packed file, without the packer's suffix.
QFileInfo nameOf(const QString& path)
{
    return QFileInfo(path.endsWith(".gz", Qt::CaseInsensitive) ? path.chopped(3) : path);
}

/// GDAL takes most text formats only in UTF-8, but Windows programs also save UTF-16 and Windows-1252.
QByteArray utf8Of(const QString& path, const ImportRequest& request)
{
    const QByteArray bytes = gdal::bytesOf(path, request.file);
    QByteArray text = request.encoding.isEmpty() ? QByteArray::fromStdString(decodeText(bytes, request.file))
                                                 : ogr::Decoder(request)(bytes.constData()).toUtf8();
    text = std::move(text).trimmed();
    if (const qsizetype end = text.indexOf("?>"); text.startsWith("<?xml") && end >= 0)
        text.replace(0, end, R"(<?xml version="1.0" encoding="UTF-8")");
    return text;
}

std::optional<RecordFile> readPlain(const QString& path, const ImportRequest& request, const std::stop_token& stop)
{
    const QFileInfo name = nameOf(path);
    const bool isText = QStringList{"geojson", "geojsonl", "gpx", "json", "kml", "topojson"}.contains(
        name.suffix(), Qt::CaseInsensitive);
    ogr::MemoryFolder folder;
    gdal::Dataset dataset =
        isText ? gdal::openVectors(folder.add(name.fileName(), utf8Of(path, request))) : ogr::openGeoPackage(path);
    if (!dataset && !isText)
        dataset = gdal::openVectors(path);
    if (!dataset)
        return std::nullopt;
    // These drivers deliver UTF-8.
    ogr::Decoder decode({});
    return RecordFile{.format = GDALGetDriverLongName(GDALGetDatasetDriver(dataset.get())),
                      .crs = gdal::crsBeside(path, request.file),
                      .layers = ogr::layersOf(dataset.get(), decode, request.file, stop)};
}

std::optional<RecordFile> readMember(const QString& path, const ImportRequest& request, const std::stop_token& stop)
{
    const QString suffix = nameOf(path).suffix().toLower();
    if (suffix == "shp" || suffix == "shx" || suffix == "dbf")
        return readShapefile(path, request, stop);
    if (suffix == "dxf")
        return readDxf(path, request, stop);
    if (isOsm(path))
        return readOsm(path, request, stop);
    if (suffix != "kml" && gml::isGml(path))
        return readGmlRecords(path, request, stop);
    return readPlain(path, request, stop);
}

/// A record with several faces in space is a body, not several houses.
void flattenBodies(RecordLayer& layer)
{
    for (FileRecord& record : layer.records)
        if (record.shapes.size() > 1 && std::ranges::any_of(record.shapes, hasZ) &&
            std::ranges::all_of(record.shapes, [](const Geometry& shape) { return shape.shape == Shape::Polygon; }))
            record.shapes = footprintsOfFaces(record.shapes);
}

bool isAskedFor(const RecordLayer& layer, const ImportRequest& request)
{
    return request.layers.isEmpty() || std::ranges::any_of(request.layers, [&](const QString& name) {
               return name == "*" || isSameName(name, layer.name);
           });
}

class VectorReader : public RecordReader {
public:
    [[nodiscard]] bool recognises(const ImportRequest& /*request*/) const override { return true; }

    [[nodiscard]] RecordFile records(const ImportRequest& request, const std::stop_token& stop) const override
    {
        const QStringList paths = gdal::pathsIn(request.file);
        std::optional<RecordFile> all;
        for (const QString& path : paths) {
            static const QStringList companions{"map", "id", "dat"};
            if (paths.size() > 1 &&
                (isSideFile(path) || companions.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)))
                continue;
            std::optional<RecordFile> found = readMember(path, request, stop);
            if (!found)
                continue;
            if (!all)
                all = RecordFile{.format = found->format, .tellsKinds = found->tellsKinds};
            for (RecordLayer& layer : found->layers) {
                if (layer.crs.isEmpty())
                    layer.crs = found->crs;
                all->layers.push_back(std::move(layer));
            }
            all->warnings += found->warnings;
            if (all->unitQuestion.isEmpty())
                all->unitQuestion = found->unitQuestion;
        }
        if (!all)
            throw InputError(request.file, {}, whyNoVectors(request.file, paths));
        if (all->layers.empty() && !stop.stop_requested())
            throw InputError(request.file, {}, translate("Import", "It holds no objects with a geometry."));
        for (RecordLayer& layer : all->layers) {
            interpretAlkis(layer);
            if (request.kind.value_or(Kind::Building) == Kind::Building)
                interpretBuildingSurfaces(layer, all->warnings);
            if (request.kind == Kind::Building)
                flattenBodies(layer);
            if ((request.kind == Kind::Source || request.kind == Kind::Receiver) && isAskedFor(layer, request))
                readAsTable(layer, request, all->warnings);
        }
        return std::move(*all);
    }

private:
    static QString whyNoVectors(const QString& file, const QStringList& paths)
    {
        const bool isPicture =
            std::ranges::any_of(paths, [&](const QString& path) { return !!gdal::openPicture(path, file); });
        return isPicture ? translate("Import", "This is a picture or a raster. It can be a backdrop or terrain.")
                         : whyUnreadable(file);
    }
};

} // namespace

const RecordReader& vectorReader()
{
    static const VectorReader reader;
    return reader;
}

} // namespace pegelwerk
