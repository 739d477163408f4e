#include "import/ogr.h"

#include "io/backdrop_dataset.h"
#include "model/text.h"

#include <QFileInfo>
#include <QLocale>
#include <QUuid>

#include <ogrsf_frmts.h>

namespace pegelwerk::ogr {
namespace {

std::vector<Vertex> verticesOf(const OGRSimpleCurve& curve)
{
    std::vector<Vertex> vertices(curve.getNumPoints());
    for (int i = 0; i < curve.getNumPoints(); ++i)
        vertices[i] = {{curve.getX(i), curve.getY(i)},
                       curve.Is3D() ? std::optional(Elevation{curve.getZ(i)}) : std::nullopt};
    return vertices;
}

Geometry shapeOf(const OGRPolygon& polygon)
{
    Geometry shape{Shape::Polygon, {}};
    for (const OGRLinearRing* boundary : polygon) {
        auto& ring = shape.parts.emplace_back(verticesOf(*boundary));
        if (ring.size() > 1 && ring.front() == ring.back())
            ring.pop_back();
    }
    return shape;
}

void addLinear(const OGRGeometry& geometry, std::vector<Geometry>& shapes)
{
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty())
        return;
    if (type == wkbPoint) {
        const OGRPoint& point = *geometry.toPoint();
        shapes.push_back(Geometry::point({point.getX(), point.getY()}));
        if (point.Is3D())
            shapes.back().parts[0][0].elevation = Elevation{point.getZ()};
    } else if (type == wkbLineString) {
        shapes.push_back({Shape::Line, {verticesOf(*geometry.toLineString())}});
    } else if (OGR_GT_IsSubClassOf(type, wkbPolygon)) {
        shapes.push_back(shapeOf(*geometry.toPolygon()));
    } else if (OGR_GT_IsSubClassOf(type, wkbPolyhedralSurface)) {
        for (const OGRPolygon* face : *geometry.toPolyhedralSurface())
            shapes.push_back(shapeOf(*face));
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* member : *geometry.toGeometryCollection())
            addLinear(*member, shapes);
    }
}

/// Nothing if the code page is unknown.
std::optional<QString> recoded(const char* bytes, const QString& codePage)
{
    if (!CPLCanRecode("a\xC3\xA4", qUtf8Printable(codePage), CPL_ENC_UTF8))
        return std::nullopt;
    char* text = CPLRecode(bytes, qUtf8Printable(codePage), CPL_ENC_UTF8);
    const QString result = QString::fromUtf8(text);
    CPLFree(text);
    return result;
}

/// DOS has its umlauts where Windows has rare punctuation.
const char* likelyCodePage(std::string_view bytes)
{
    const auto hasAny = [&](const char* codes) { return bytes.find_first_of(codes) != std::string_view::npos; };
    const bool hasQuotes = hasAny("\x93");
    const bool hasDosLetters = hasAny("\x81\x84\x8E\x94\x99\x9A") || bytes.find("ra\xE1") != std::string_view::npos;
    return hasDosLetters && !hasQuotes && !hasAny("\xC4\xD6\xDC\xDF\xE4\xF6\xFC") ? "CP850" : "CP1252";
}

} // namespace

std::vector<Geometry> shapesOf(const OGRGeometry& geometry)
{
    constexpr double degreesForEachChord = 2;
    const OGRGeometryUniquePtr linear(geometry.hasCurveGeometry() ? geometry.getLinearGeometry(degreesForEachChord)
                                                                  : nullptr);
    std::vector<Geometry> shapes;
    addLinear(linear ? *linear : geometry, shapes);
    return shapes;
}

MemoryFolder::MemoryFolder() : m_path("/vsimem/" + QUuid::createUuid().toString(QUuid::Id128))
{
    VSIMkdir(qUtf8Printable(m_path), 0700);
}

MemoryFolder::~MemoryFolder()
{
    VSIRmdirRecursive(qUtf8Printable(m_path));
}

QString MemoryFolder::add(const QString& name, QByteArrayView bytes)
{
    const QString path = m_path + '/' + name;
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> handle(VSIFOpenL(qUtf8Printable(path), "wb"), VSIFCloseL);
    const auto size = static_cast<size_t>(bytes.size());
    if (!handle || (size > 0 && VSIFWriteL(bytes.data(), 1, size, handle.get()) != size))
        throw std::bad_alloc();
    return path;
}

Option::Option(const char* key, const char* value) : m_key(key)
{
    CPLSetThreadLocalConfigOption(key, value);
}

Option::~Option()
{
    CPLSetThreadLocalConfigOption(m_key, nullptr);
}

Decoder::Decoder(const ImportRequest& request, QString stated) : m_asked(request.encoding), m_stated(std::move(stated))
{
    if (!m_asked.isEmpty() && !recoded("", m_asked))
        throw InputError(request.file, {}, translate("Import", "The code page \"%1\" is unknown.").arg(m_asked));
    // Windows programs say Latin-1 for their superset of it.
    if (m_stated == "ISO-8859-1")
        m_stated = "CP1252";
}

QString Decoder::operator()(const char* bytes)
{
    const std::string_view view(bytes);
    if (std::ranges::all_of(view, [](char byte) { return static_cast<unsigned char>(byte) < 0x80; }))
        return QString::fromLatin1(bytes);
    if (!m_asked.isEmpty())
        return recoded(bytes, m_asked).value_or(QString());
    if (CPLIsUTF8(bytes, -1))
        return QString::fromUtf8(bytes);
    if (!m_stated.isEmpty() && m_stated != CPL_ENC_UTF8)
        if (std::optional<QString> text = recoded(bytes, m_stated))
            return std::move(*text);
    const QString guess = likelyCodePage(view);
    if (!m_guessed.contains(guess))
        m_guessed << guess;
    return recoded(bytes, guess).value_or(QString::fromLatin1(bytes));
}

QStringList Decoder::warnings() const
{
    if (m_guessed.isEmpty())
        return {};
    return {translate("Import", "Its texts are not UTF-8 and name no other code page. They were read as %1; check the "
                                "umlauts.")
                .arg(m_guessed.join(", "))};
}

FileRecord recordOf(const OGRFeature& feature, Decoder& decode)
{
    FileRecord record;
    if (const OGRGeometry* geometry = feature.GetGeometryRef())
        record.shapes = shapesOf(*geometry);
    record.cells.resize(feature.GetFieldCount());
    for (int i = 0; i < feature.GetFieldCount(); ++i) {
        if (!feature.IsFieldSetAndNotNull(i))
            continue;
        const OGRFieldDefn* field = feature.GetFieldDefnRef(i);
        if (field->GetType() == OFTReal) {
            const double number = feature.GetFieldAsDouble(i);
            record.cells[i] = field->GetSubType() == OFSTFloat32 ? QString::number(number, 'g', 7)
                              : number == std::floor(number)
                                  ? QString::number(number, 'f', 0)
                                  : QString::number(number, 'g', QLocale::FloatingPointShortest);
        } else if (char* list = feature.GetFieldAsSerializedJSon(i)) {
            record.cells[i] = decode(list);
            CPLFree(list);
        } else {
            record.cells[i] = decode(feature.GetFieldAsString(i));
        }
    }
    return record;
}

void forEachFeature(GDALDatasetH dataset, const QString& file, const std::stop_token& stop,
                    const std::function<void(const OGRFeature&, const QString&)>& take)
{
    while (!stop.stop_requested()) {
        CPLErrorReset();
        const OGRFeatureUniquePtr feature(
            GDALDataset::FromHandle(dataset)->GetNextFeature(nullptr, nullptr, nullptr, nullptr));
        const bool hasFailed = CPLGetLastErrorType() == CE_Failure;
        if (!feature && hasFailed)
            throw InputError(file, {}, translate("Import", "The file is damaged: %1").arg(gdal::lastError()));
        if (!feature)
            return;
        take(*feature,
             hasFailed && !feature->GetGeometryRef() ? translate("Import", "Its geometry is damaged.") : QString());
    }
}

std::vector<RecordLayer> layersOf(GDALDatasetH dataset, Decoder& decode, const QString& file,
                                  const std::stop_token& stop)
{
    std::vector<RecordLayer> layers;
    std::map<const OGRFeatureDefn*, size_t> places;
    for (OGRLayer* layer : GDALDataset::FromHandle(dataset)->GetLayers()) {
        const OGRFeatureDefn* definition = layer->GetLayerDefn();
        places[definition] = layers.size();
        RecordLayer& found = layers.emplace_back(RecordLayer{decode(layer->GetName())});
        for (int i = 0; i < definition->GetFieldCount(); ++i)
            found.columns << decode(definition->GetFieldDefn(i)->GetNameRef());
        found.crs = gdal::nameOf(OGRSpatialReference::ToHandle(layer->GetSpatialRef()));
        // A GeoPackage's placeholder for no system at all.
        if (found.crs.contains("Undefined geographic SRS"))
            found.crs.clear();
    }
    forEachFeature(dataset, file, stop, [&](const OGRFeature& feature, const QString& flaw) {
        if (const auto place = places.find(feature.GetDefnRef()); place != places.end())
            layers[place->second].records.emplace_back(recordOf(feature, decode)).flaw = flaw;
    });
    std::erase_if(layers, [](const RecordLayer& layer) { return layer.records.empty(); });
    return layers;
}

gdal::Dataset openGeoPackage(const QString& path)
{
    constexpr const char* drivers[]{"GPKG", nullptr};
    constexpr const char* untouched[]{"IMMUTABLE=YES", nullptr};
    // A GIS that has the file open keeps its latest edits in the journal, which must then be read.
    const bool isInUse = QFileInfo(path + "-wal").size() > 0;
    return gdal::Dataset(
        GDALOpenEx(qUtf8Printable(path), GDAL_OF_VECTOR, drivers, isInUse ? nullptr : untouched, nullptr));
}

} // namespace pegelwerk::ogr
