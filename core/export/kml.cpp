#include "export/gis_files.h"

#include "io/crs_catalogue.h"
#include "io/files.h"
#include "io/reprojection.h"
#include "model/problem.h"
#include "model/text.h"

#include <QXmlStreamWriter>

#include <set>

// GDAL's plain KML driver cannot fill a polygon, and its other one is missing from many builds.
namespace pegelwerk {
namespace {

/// KML has alpha, blue, green, red.
QString kmlColour(std::uint32_t colour, const char* alpha)
{
    return alpha + colourText((colour & 0xff) << 16 | (colour & 0xff00) | (colour >> 16 & 0xff)).mid(1);
}

QString styleName(std::uint32_t colour, bool isFilled)
{
    return (isFilled ? "fill-" : "line-") + colourText(colour).mid(1);
}

class KmlWriter {
public:
    KmlWriter(QByteArray& bytes, Reprojection toDegrees, QString file)
        : m_xml(&bytes), m_toDegrees(std::move(toDegrees)), m_file(std::move(file))
    {
    }

    void write(std::span<const ExportLayer> layers)
    {
        m_xml.setAutoFormatting(true);
        m_xml.setAutoFormattingIndent(0);
        m_xml.writeStartDocument();
        m_xml.writeStartElement("kml");
        m_xml.writeDefaultNamespace("http://www.opengis.net/kml/2.2");
        m_xml.writeStartElement("Document");
        std::set<std::pair<std::uint32_t, bool>> styles;
        for (const ExportLayer& layer : layers)
            for (const ExportLayer::Row& row : layer.rows)
                if (styles.emplace(row.colour, layer.isFilled).second)
                    writeStyle(row.colour, layer.isFilled);
        for (const ExportLayer& layer : layers) {
            m_xml.writeStartElement("Folder");
            m_xml.writeTextElement("name", layer.name);
            m_xml.writeTextElement("visibility", layer.isShown ? "1" : "0");
            for (const ExportLayer::Row& row : layer.rows)
                writePlacemark(layer, row);
            m_xml.writeEndElement();
        }
        m_xml.writeEndDocument();
    }

private:
    void writeStyle(std::uint32_t colour, bool isFilled)
    {
        m_xml.writeStartElement("Style");
        m_xml.writeAttribute("id", styleName(colour, isFilled));
        m_xml.writeStartElement("LineStyle");
        m_xml.writeTextElement("color", kmlColour(colour, "ff"));
        m_xml.writeTextElement("width", "2");
        m_xml.writeEndElement();
        m_xml.writeStartElement("PolyStyle");
        m_xml.writeTextElement("color", kmlColour(colour, "a0"));
        m_xml.writeTextElement("fill", isFilled ? "1" : "0");
        m_xml.writeTextElement("outline", isFilled ? "0" : "1");
        m_xml.writeEndElement();
        m_xml.writeEndElement();
    }

    void writePlacemark(const ExportLayer& layer, const ExportLayer::Row& row)
    {
        m_xml.writeStartElement("Placemark");
        m_xml.writeTextElement("name", xmlText(row.label));
        if (!layer.isShown)
            m_xml.writeTextElement("visibility", "0");
        m_xml.writeTextElement("styleUrl", '#' + styleName(row.colour, layer.isFilled));
        m_xml.writeStartElement("ExtendedData");
        for (size_t i = 0; i < row.cells.size(); ++i) {
            if (std::holds_alternative<std::monostate>(row.cells[i]))
                continue;
            const auto* number = std::get_if<double>(&row.cells[i]);
            m_xml.writeStartElement("Data");
            m_xml.writeAttribute("name", layer.columns[i].name);
            m_xml.writeTextElement("value", number ? QString::number(*number, 'f', QLocale::FloatingPointShortest)
                                                   : xmlText(std::get<QString>(row.cells[i])));
            m_xml.writeEndElement();
        }
        m_xml.writeEndElement();
        writeGeometry(row);
        m_xml.writeEndElement();
    }

    void writeGeometry(const ExportLayer::Row& row)
    {
        const Geometry& geometry = row.geometry;
        const bool isPolygon = geometry.shape == Shape::Polygon;
        m_xml.writeStartElement(isPolygon ? "Polygon" : geometry.shape == Shape::Line ? "LineString" : "Point");
        if (geometry.hasElevations())
            m_xml.writeTextElement("altitudeMode", "absolute");
        else if (geometry.shape != Shape::Point)
            m_xml.writeTextElement("tessellate", "1");
        Polygon parts = geometry.plan();
        for (size_t part = 0; part < parts.size(); ++part) {
            m_toDegrees.apply(parts[part]);
            QStringList positions;
            for (size_t i = 0; i < parts[part].size(); ++i)
                positions << positionOf(parts[part][i], geometry.parts[part][i].elevation, row.label);
            if (isPolygon) {
                positions << positions.value(0);
                m_xml.writeStartElement(part == 0 ? "outerBoundaryIs" : "innerBoundaryIs");
                m_xml.writeStartElement("LinearRing");
            }
            m_xml.writeTextElement("coordinates", positions.join(' '));
            if (isPolygon) {
                m_xml.writeEndElement();
                m_xml.writeEndElement();
            }
        }
        m_xml.writeEndElement();
    }

    [[nodiscard]] QString positionOf(Point degrees, std::optional<Elevation> elevation, const QString& label) const
    {
        if (!std::isfinite(degrees.x) || !std::isfinite(degrees.y))
            throw OutputError(m_file, translate("Export", "\"%1\" lies nowhere on Earth.").arg(label));
        // The eleventh decimal is a micrometre, which keeps the narrowest bands valid.
        const QString plan = QString::number(degrees.x, 'f', 11) + ',' + QString::number(degrees.y, 'f', 11);
        return elevation ? plan + ',' + QString::number(elevation->metres, 'f', 3) : plan;
    }

    QXmlStreamWriter m_xml;
    Reprojection m_toDegrees;
    QString m_file;
};

} // namespace

void stageKml(Staging& stage, const QString& name, std::span<const ExportLayer> layers, const QString& crs)
{
    std::optional<Reprojection> toDegrees = Reprojection::between(crs, longitudeLatitude);
    if (!toDegrees || toDegrees->ignoresDatum())
        throw OutputError(stage.targetOf(name),
                          translate("Export", "Coordinates in %1 cannot be converted to degrees.").arg(crsTitle(crs)));
    QByteArray bytes;
    KmlWriter(bytes, std::move(*toDegrees), stage.targetOf(name)).write(layers);
    writeFile(stage.filePath(name), bytes);
}

} // namespace pegelwerk
