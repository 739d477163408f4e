#include "export/gis_files.h"

#include "io/files.h"
#include "io/gdal.h"
#include "model/problem.h"
#include "model/text.h"

#include <QDir>
#include <QRegularExpression>

#include <cpl_conv.h>
#include <cpl_string.h>
#include <ogr_api.h>

namespace pegelwerk {
namespace {

using Type = ExportLayer::Type;

struct DestroyFeature {
    void operator()(void* feature) const { OGR_F_Destroy(static_cast<OGRFeatureH>(feature)); }
};
using OgrFeature = std::unique_ptr<void, DestroyFeature>;

struct DestroyGeometry {
    void operator()(void* geometry) const { OGR_G_DestroyGeometry(static_cast<OGRGeometryH>(geometry)); }
};
using OgrGeometry = std::unique_ptr<void, DestroyGeometry>;

OGRwkbGeometryType typeOf(Shape shape, bool hasElevations)
{
    if (shape == Shape::None)
        return wkbNone;
    const OGRwkbGeometryType flat = shape == Shape::Point  ? wkbPoint
                                    : shape == Shape::Line ? wkbLineString
                                                           : wkbPolygon;
    return hasElevations ? OGR_GT_SetZ(flat) : flat;
}

void addVertex(OGRGeometryH line, const Vertex& vertex)
{
    if (vertex.elevation)
        OGR_G_AddPoint(line, vertex.at.x, vertex.at.y, vertex.elevation->metres);
    else
        OGR_G_AddPoint_2D(line, vertex.at.x, vertex.at.y);
}

OgrGeometry ringOf(std::span<const Vertex> corners)
{
    OgrGeometry ring(OGR_G_CreateGeometry(wkbLinearRing));
    for (const Vertex& vertex : corners)
        addVertex(ring.get(), vertex);
    if (!corners.empty())
        addVertex(ring.get(), corners.front());
    return ring;
}

/// Null if it has no shape.
OgrGeometry ogrGeometryOf(const Geometry& geometry)
{
    if (geometry.shape == Shape::None)
        return nullptr;
    OgrGeometry result(OGR_G_CreateGeometry(typeOf(geometry.shape, geometry.hasElevations())));
    for (const std::vector<Vertex>& part : geometry.parts) {
        if (geometry.shape == Shape::Polygon) {
            OGR_G_AddGeometryDirectly(result.get(), ringOf(part).release());
            continue;
        }
        for (const Vertex& vertex : part)
            addVertex(result.get(), vertex);
    }
    return result;
}

/// A file that one of GDAL's drivers writes.
class Output {
public:
    Output(const Staging& stage, const QString& name, const char* driver, const QString& crs, CSLConstList options = {})
        : m_target(stage.targetOf(name))
    {
        gdal::initialise();
        if (!crs.isEmpty()) {
            m_crs = gdal::crsNamed(crs);
            if (!m_crs)
                throw OutputError(m_target, translate("Export", "The coordinate system \"%1\" is unknown.").arg(crs));
        }
        m_dataset.reset(GDALCreate(GDALGetDriverByName(driver), qUtf8Printable(stage.filePath(name)), 0, 0, 0,
                                   GDT_Unknown, options));
        check(m_dataset != nullptr);
    }

    [[nodiscard]] GDALDatasetH dataset() const { return m_dataset.get(); }

    void check(bool hasWorked) const
    {
        if (!hasWorked)
            throw OutputError(m_target, gdal::lastError());
    }

    OGRLayerH addLayer(const ExportLayer& layer, CSLConstList options = {}) const
    {
        gdal::Crs local;
        // Without a system, a GeoPackage would claim to be in degrees.
        if (!m_crs && EQUAL(GDALGetDriverShortName(GDALGetDatasetDriver(dataset())), "GPKG"))
            local = gdal::crsNamed(R"(LOCAL_CS["Undefined Cartesian SRS",UNIT["metre",1]])");
        OGRLayerH handle =
            GDALDatasetCreateLayer(dataset(), qUtf8Printable(layer.name), m_crs ? m_crs.get() : local.get(),
                                   typeOf(layer.shape, layer.hasElevations), options);
        check(handle != nullptr);
        for (const ExportLayer::Column& column : layer.columns) {
            const OGRFieldType type = column.type == Type::Text     ? OFTString
                                      : column.type == Type::Number ? OFTReal
                                                                    : OFTInteger;
            OGRFieldDefnH field = OGR_Fld_Create(qUtf8Printable(column.name), type);
            if (column.type == Type::Flag)
                OGR_Fld_SetSubType(field, OFSTBoolean);
            const OGRErr error = OGR_L_CreateField(handle, field, TRUE);
            OGR_Fld_Destroy(field);
            check(error == OGRERR_NONE);
        }
        for (const ExportLayer::Row& row : layer.rows)
            add(handle, ogrGeometryOf(row.geometry), row.cells);
        return handle;
    }

    void add(OGRLayerH layer, OgrGeometry geometry, const Table::Row& cells, const QString& style = {}) const
    {
        const OgrFeature feature(OGR_F_Create(OGR_L_GetLayerDefn(layer)));
        int index = 0;
        for (const Table::Cell& cell : cells) {
            if (const auto* text = std::get_if<QString>(&cell))
                OGR_F_SetFieldString(feature.get(), index, qUtf8Printable(*text));
            else if (const auto* number = std::get_if<double>(&cell))
                OGR_F_SetFieldDouble(feature.get(), index, *number);
            ++index;
        }
        if (geometry)
            OGR_F_SetGeometryDirectly(feature.get(), geometry.release());
        if (!style.isEmpty())
            OGR_F_SetStyleString(feature.get(), qUtf8Printable(style));
        check(OGR_L_CreateFeature(layer, feature.get()) == OGRERR_NONE);
    }

    /// A full disk may show only now.
    void close()
    {
        CPLErrorReset();
        m_dataset.reset();
        check(CPLGetLastErrorType() < CE_Failure);
    }

private:
    QString m_target;
    gdal::Crs m_crs;
    gdal::Dataset m_dataset;
};

/// The table in which QGIS looks for a layer's default style.
ExportLayer stylesOf(std::span<const ExportLayer> layers)
{
    ExportLayer styles{"layer_styles"};
    for (const char* name : {"f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName",
                             "styleQML", "styleSLD", "description", "owner", "ui", "update_time"})
        styles.columns.push_back({name});
    styles.columns.push_back({"useAsDefault", Type::Flag});
    for (const ExportLayer& layer : layers) {
        if (layer.style.isEmpty())
            continue;
        Table::Row cells{QString(""),     QString(""), layer.name,
                         QString("geom"), layer.name,  QString::fromUtf8(layer.style)};
        cells.resize(styles.columns.size());
        cells.back() = 1.0;
        styles.rows.push_back({{}, std::move(cells)});
    }
    return styles;
}

/// The name of a column has ten characters at most.
QString shapefileName(const QString& column)
{
    return QString(column).replace("pegelwerk_", "pw_").replace("limit_", "l_").left(10);
}

qsizetype countOfLongTexts(const ExportLayer& layer, size_t column)
{
    constexpr qsizetype longestBytes = 254;
    return std::ranges::count_if(layer.rows, [column](const ExportLayer::Row& row) {
        const auto* text = std::get_if<QString>(&row.cells[column]);
        return text && text->toUtf8().size() > longestBytes;
    });
}

QString dxfLabelStyle(QString text, const QString& colour)
{
    text = printable(text).replace('\\', "\\\\").replace('"', "\\\"");
    return QString(R"(LABEL(t:"%1",s:1.5g,p:1,c:%2))").arg(text, colour);
}

/// GDAL's template says inches, and would have a CAD program scale the drawing.
void declareMetres(const QString& file)
{
    static const QRegularExpression unit(R"(\$INSUNITS\s+70\s+(\d+))");
    QByteArray bytes = readFile(file);
    const QRegularExpressionMatch match = unit.match(QString::fromLatin1(bytes.left(1 << 16)));
    if (match.hasMatch())
        writeFile(file, bytes.replace(match.capturedStart(1), match.capturedLength(1), "6"));
}

} // namespace

void stageGeoPackage(Staging& stage, const QString& name, std::span<const ExportLayer> layers, const QString& crs)
{
    // SQLite would apply the old file's journal to the new one.
    for (const char* journal : {"-wal", "-journal"})
        if (QFileInfo::exists(stage.targetOf(name)) && QFileInfo::exists(stage.targetOf(name + journal)))
            throw OutputError(stage.targetOf(name),
                              translate("Export", "The file is open in another program. Close it there first."));
    Output output(stage, name, "GPKG", crs);
    output.check(GDALDatasetStartTransaction(output.dataset(), FALSE) == OGRERR_NONE);
    for (const ExportLayer& layer : layers)
        output.addLayer(layer);
    if (const ExportLayer styles = stylesOf(layers); !styles.rows.empty())
        output.addLayer(styles);
    output.check(GDALDatasetCommitTransaction(output.dataset()) == OGRERR_NONE);
    output.close();
}

QStringList stageShapefiles(Staging& stage, const QString& name, std::span<const ExportLayer> layers,
                            const QString& crs)
{
    QStringList warnings;
    for (ExportLayer layer : layers) {
        const QString stem = QFileInfo(name).completeBaseName() + '_' + layer.name;
        for (size_t i = 0; i < layer.columns.size(); ++i) {
            if (const qsizetype count = countOfLongTexts(layer, i); count > 0)
                warnings << translate("Export", "A shapefile holds texts of up to 254 bytes. In %1, longer ones in the "
                                                "column \"%2\" are cut: %3. A GeoPackage keeps them.")
                                .arg(stem + ".shp", layer.columns[i].name, QString::number(count));
            layer.columns[i].name = shapefileName(layer.columns[i].name);
        }
        constexpr const char* options[]{"ENCODING=UTF-8", nullptr};
        Output output(stage, stem + ".shp", "ESRI Shapefile", crs);
        output.addLayer(layer, options);
        output.close();
        if (!layer.style.isEmpty())
            writeFile(stage.filePath(stem + ".qml"), layer.style);
        for (const char* suffix : {".prj", ".qpj", ".qix", ".sbn", ".sbx"})
            stage.outdate(stem + suffix);
    }
    return warnings;
}

void stageDxf(Staging& stage, const QString& name, std::span<const ExportLayer> layers)
{
    Output output(stage, name, "DXF", {});
    OGRLayerH entities = GDALDatasetCreateLayer(output.dataset(), "entities", nullptr, wkbUnknown, nullptr);
    output.check(entities != nullptr);
    for (const ExportLayer& layer : layers) {
        for (const ExportLayer::Row& row : layer.rows) {
            const QString colour = colourText(row.colour);
            const QString style = QString(layer.isFilled ? "BRUSH(fc:%1)" : "PEN(c:%1)").arg(colour);
            // The driver's first column is the layer. It makes a hatch of a polygon, and a closed line of a ring.
            if (layer.shape == Shape::Polygon && !layer.isFilled) {
                for (const std::vector<Vertex>& part : row.geometry.parts)
                    output.add(entities, ringOf(part), {layer.name}, style);
            } else {
                output.add(entities, ogrGeometryOf(row.geometry), {layer.name}, style);
            }
            if (layer.shape == Shape::Point && !row.label.isEmpty())
                output.add(entities, ogrGeometryOf(row.geometry), {layer.name + "_label"},
                           dxfLabelStyle(row.label, colour));
        }
    }
    output.close();
    declareMetres(stage.filePath(name));
}

QByteArray projectionText(const QString& crs)
{
    const gdal::Crs system = gdal::crsNamed(crs);
    constexpr const char* options[]{"FORMAT=WKT1_ESRI", nullptr};
    char* text = nullptr;
    if (system)
        OSRExportToWktEx(system.get(), &text, options);
    QByteArray result(text);
    CPLFree(text);
    return result;
}

} // namespace pegelwerk
