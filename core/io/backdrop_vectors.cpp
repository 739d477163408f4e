#include "io/backdrop_vectors.h"

#include "io/backdrop_dataset.h"
#include "io/backdrop_gml.h"
#include "io/files.h"
#include "io/gml.h"
#include "model/problem.h"
#include "model/text.h"

#include <QFileInfo>
#include <QScopeGuard>
#include <QUuid>

#include <ogrsf_frmts.h>

#include <map>

namespace pegelwerk {
namespace {

/// About 1 GB.
constexpr size_t mostShapes = 3'000'000;

std::vector<Point> pointsOf(const OGRSimpleCurve& curve)
{
    std::vector<Point> points;
    for (int i = 0; i < curve.getNumPoints(); ++i)
        if (const Point p{curve.getX(i), curve.getY(i)}; points.empty() || p != points.back())
            points.push_back(p);
    return points;
}

bool isFinite(const Geometry& shape)
{
    return std::ranges::all_of(shape.parts, [](const auto& part) {
        return std::ranges::all_of(part, [](const Vertex& vertex) { return std::isfinite(vertex.at.x + vertex.at.y); });
    });
}

void addPolygon(const OGRPolygon& polygon, std::vector<Geometry>& shapes)
{
    Polygon rings;
    for (const OGRLinearRing* boundary : polygon) {
        Ring ring = pointsOf(*boundary);
        if (ring.size() > 1 && ring.front() == ring.back())
            ring.pop_back();
        // The walls of a building in 3D cover no ground.
        const bool hasArea = ring.size() >= 3 && signedArea(ring) != 0;
        if (hasArea)
            rings.push_back(std::move(ring));
        else if (rings.empty())
            return;
    }
    if (!rings.empty())
        shapes.push_back(Geometry::polygon(rings));
}

void addLinear(const OGRGeometry& geometry, std::vector<Geometry>& shapes)
{
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (geometry.IsEmpty())
        return;
    if (type == wkbPoint) {
        shapes.push_back(Geometry::point({geometry.toPoint()->getX(), geometry.toPoint()->getY()}));
    } else if (type == wkbLineString) {
        const std::vector<Point> points = pointsOf(*geometry.toLineString());
        if (points.size() > 1)
            shapes.push_back(Geometry::line(points));
    } else if (OGR_GT_IsSubClassOf(type, wkbPolygon)) {
        addPolygon(*geometry.toPolygon(), shapes);
    } else if (OGR_GT_IsSubClassOf(type, wkbPolyhedralSurface)) {
        for (const OGRPolygon* face : *geometry.toPolyhedralSurface())
            addPolygon(*face, shapes);
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* member : *geometry.toGeometryCollection())
            addLinear(*member, shapes);
    }
}

bool isBlank(const OGRFeature& row)
{
    for (int field = 0; field < row.GetFieldCount(); ++field)
        if (!QByteArrayView(row.GetFieldAsString(field)).trimmed().isEmpty())
            return false;
    return true;
}

Vectors readLayers(GDALDataset& dataset, const QString& path, const QString& file, const QString& only,
                   const std::stop_token& stop)
{
    std::map<int, Vectors> byLayer;
    std::map<OGRLayer*, int> numbers;
    size_t count = 0;
    size_t damaged = 0;
    // A row whose coordinates are no numbers raises no error.
    const bool isTable = qstrcmp(dataset.GetDriverName(), "CSV") == 0;
    const bool isDrawing = qstrcmp(dataset.GetDriverName(), "DXF") == 0;
    // The dataset's own order is the only one in which OpenStreetMap files can be read.
    while (!stop.stop_requested()) {
        CPLErrorReset();
        OGRLayer* layer = nullptr;
        const OGRFeatureUniquePtr feature(dataset.GetNextFeature(&layer, nullptr, nullptr, nullptr));
        const bool hasFailed = CPLGetLastErrorType() == CE_Failure;
        if (!feature && hasFailed)
            throw InputError(file, {}, translate("Backdrop", "The file is damaged: %1").arg(gdal::lastError()));
        if (!feature)
            break;
        const char* layerName = isDrawing ? feature->GetFieldAsString("Layer") : layer->GetName();
        if (!only.isEmpty() && only.compare(QString::fromUtf8(layerName), Qt::CaseInsensitive) != 0)
            continue;
        OGRGeometry* geometry = feature->GetGeometryRef();
        if (!geometry) {
            damaged += hasFailed || (isTable && layer->GetGeomType() != wkbNone && !isBlank(*feature)) ? 1 : 0;
            continue;
        }
        const auto [place, isNew] = numbers.try_emplace(layer, static_cast<int>(numbers.size()));
        Vectors& vectors = byLayer[place->second];
        if (isNew) {
            vectors.crs = gdal::nameOf(OGRSpatialReference::ToHandle(layer->GetSpatialRef()));
            if (vectors.crs.isEmpty())
                vectors.crs = gdal::crsBeside(path, file);
        }
        vectors.add(geometry);
        if (++count > mostShapes)
            throw InputError(
                file, {},
                translate("Backdrop", "The file has more than %1 objects. Cut out the site in a GIS first.")
                    .arg(numberText(mostShapes)));
    }
    Vectors all{{}, {}, damaged};
    for (auto& entry : byLayer)
        all.merge(std::move(entry.second));
    return all;
}

/// GDAL takes most text formats only in UTF-8, but Windows programs also save UTF-16 and Windows-1252.
std::optional<Vectors> readRecoded(const QString& path, const QString& file, const QString& only,
                                   const std::stop_token& stop)
{
    const QString suffix = QFileInfo(path).suffix().toLower();
    constexpr vsi_l_offset mostBytes = 200'000'000;
    VSIStatBufL status;
    if (!QStringList{"csv", "dxf", "geojson", "gpx", "json", "kml"}.contains(suffix) ||
        VSIStatL(qUtf8Printable(path), &status) != 0 || static_cast<vsi_l_offset>(status.st_size) > mostBytes)
        return std::nullopt;
    std::string text = decodeText(gdal::startOf(path, static_cast<int>(status.st_size)), file);
    if (const size_t end = text.find("?>"); text.starts_with("<?xml") && end != std::string::npos)
        text.replace(0, end, R"(<?xml version="1.0" encoding="UTF-8")");

    const QString copy = QString("/vsimem/%1.%2").arg(QUuid::createUuid().toString(QUuid::Id128), suffix);
    const auto remove = qScopeGuard([&] { VSIUnlink(qUtf8Printable(copy)); });
    VSIFCloseL(VSIFileFromMemBuffer(qUtf8Printable(copy), reinterpret_cast<GByte*>(text.data()), text.size(), FALSE));
    const gdal::Dataset dataset = gdal::openVectors(copy);
    return dataset ? std::optional(readLayers(*GDALDataset::FromHandle(dataset.get()), path, file, only, stop))
                   : std::nullopt;
}

} // namespace

Box Vectors::bounds() const
{
    Box box;
    for (const Geometry& shape : shapes)
        box.add(shape.bounds());
    return box;
}

void Vectors::reproject(const Reprojection& reprojection)
{
    std::vector<Point> points;
    for (Geometry& shape : shapes)
        for (auto& part : shape.parts) {
            points.resize(part.size());
            std::ranges::transform(part, points.begin(), &Vertex::at);
            reprojection.apply(points);
            std::ranges::transform(points, part.begin(), [](Point p) { return Vertex{p}; });
        }
    lostCount += std::erase_if(shapes, [](const Geometry& shape) { return !isFinite(shape); });
}

void Vectors::merge(Vectors others)
{
    if (crs.isEmpty()) {
        crs = others.crs;
    } else if (!others.crs.isEmpty() && others.crs != crs) {
        if (const auto reprojection = Reprojection::between(others.crs, crs))
            others.reproject(*reprojection);
        else
            others.lostCount += std::exchange(others.shapes, {}).size();
    }
    std::ranges::move(others.shapes, std::back_inserter(shapes));
    lostCount += others.lostCount;
}

void Vectors::add(void* geometry)
{
    const auto* original = static_cast<const OGRGeometry*>(geometry);
    constexpr double degreesForEachChord = 2;
    const OGRGeometryUniquePtr linear(original->hasCurveGeometry() ? original->getLinearGeometry(degreesForEachChord)
                                                                   : nullptr);
    std::vector<Geometry> found;
    addLinear(linear ? *linear : *original, found);
    lostCount += std::erase_if(found, [](const Geometry& shape) { return !isFinite(shape); });
    std::ranges::move(found, std::back_inserter(shapes));
}

std::optional<Vectors> readVectors(const QString& file, const std::stop_token& stop, const QString& only)
{
    const gdal::Offline offline;
    const QStringList paths = gdal::pathsIn(file);
    // These open the same data as the file that they belong to.
    const QStringList companions{"shx", "dbf", "map", "id", "dat", "mid"};
    std::optional<Vectors> all;
    for (const QString& path : paths) {
        if (paths.size() > 1 && companions.contains(QFileInfo(path).suffix(), Qt::CaseInsensitive))
            continue;
        std::optional<Vectors> found;
        if (gml::isGml(path))
            found = readGml(path, file, only, stop);
        else if (const gdal::Dataset dataset = gdal::openVectors(path))
            found = readLayers(*GDALDataset::FromHandle(dataset.get()), path, file, only, stop);
        else
            found = readRecoded(path, file, only, stop);
        if (found && all)
            all->merge(std::move(*found));
        else if (found)
            all = std::move(found);
    }
    return all;
}

} // namespace pegelwerk
