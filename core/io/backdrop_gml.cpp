#include "io/backdrop_gml.h"

#include "io/backdrop_dataset.h"
#include "io/crs_catalogue.h"
#include "model/problem.h"
#include "model/text.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cpl_vsi.h>
#include <ogr_geometry.h>

#include <map>

namespace pegelwerk {
namespace {

constexpr QLatin1String gmlNamespace("http://www.opengis.net/gml");

/// Lets Qt read through GDAL's file system.
class GdalFile : public QIODevice {
public:
    explicit GdalFile(const QString& path) : m_handle(VSIFOpenL(qUtf8Printable(path), "rb"), VSIFCloseL)
    {
        if (m_handle)
            QIODevice::open(ReadOnly);
    }
    [[nodiscard]] bool isSequential() const override { return true; }

protected:
    qint64 readData(char* data, qint64 most) override
    {
        return static_cast<qint64>(VSIFReadL(data, 1, static_cast<size_t>(most), m_handle.get()));
    }
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> m_handle;
};

bool isAmong(QStringView name, std::initializer_list<QStringView> names)
{
    return std::ranges::find(names, name) != names.end();
}

/// Whether what the element holds would only clutter the plan: in CityGML all but the footprints, in ALKIS the places
/// of labels.
bool isClutter(QStringView name)
{
    return isAmong(name, {u"WallSurface", u"RoofSurface", u"ClosureSurface", u"Appearance", u"Address"}) ||
           name.endsWith(u"TerrainIntersection") || name.startsWith(u"AP_");
}

/// The system that a `srsName` means; null if it is unknown.
gdal::Crs systemOf(const QString& name)
{
    // The names of the German surveying authorities (AdV).
    static const QRegularExpression utm("ETRS89_UTM(3[123])");
    static const QRegularExpression gaussKrueger("DE_DHDN_3GK([2-5])");
    static const QRegularExpression code(R"(EPSG(?:\.xml#|/[\d.]+/|:[\d.]*:|:)(\d+))",
                                         QRegularExpression::CaseInsensitiveOption);
    if (const auto match = utm.match(name); match.hasMatch())
        return gdal::crsNamed("EPSG:258" + match.captured(1));
    if (const auto match = gaussKrueger.match(name); match.hasMatch())
        return gdal::crsNamed(QString("EPSG:%1").arg(31464 + match.captured(1).toInt()));
    if (const auto match = code.match(name); match.hasMatch()) {
        gdal::Crs crs = gdal::crsNamed("EPSG:" + match.captured(1));
        return crs ? std::move(crs) : gdal::crsNamed("ESRI:" + match.captured(1));
    }
    return name.isEmpty() ? nullptr : gdal::crsNamed(name);
}

/// Gives the shapes their system, and puts the easting first.
void settle(Vectors& vectors, const QString& srsName)
{
    const gdal::Crs system = systemOf(srsName);
    vectors.crs = gdal::nameOf(system.get());
    if (vectors.crs.isEmpty())
        return;
    // The long forms of a name ask for the EPSG's order of axes. Writers get it wrong both ways, so the coordinates
    // decide where only one order puts them into the system's area.
    const bool followsEpsg = (srsName.startsWith("urn:") && !srsName.contains("adv:")) || srsName.contains("/def/crs");
    const bool isDeclared =
        followsEpsg && (OSREPSGTreatsAsLatLong(system.get()) || OSREPSGTreatsAsNorthingEasting(system.get()));
    const Box box = vectors.bounds();
    const bool fits = isPlausibleIn(vectors.crs, box);
    const bool fitsSwapped = isPlausibleIn(vectors.crs, {{box.low.y, box.low.x}, {box.high.y, box.high.x}});
    if (fits == fitsSwapped ? isDeclared : fitsSwapped)
        for (Geometry& shape : vectors.shapes)
            for (auto& part : shape.parts)
                for (Vertex& vertex : part)
                    std::swap(vertex.at.x, vertex.at.y);
}

class Scanner {
public:
    explicit Scanner(QIODevice& device) : m_xml(&device) {}

    Vectors read(const QString& file, const std::stop_token& stop)
    {
        while (!m_xml.atEnd() && !stop.stop_requested()) {
            if (m_xml.readNext() == QXmlStreamReader::StartElement)
                enter();
            else if (m_xml.isEndElement() && !m_scopes.empty())
                m_scopes.pop_back();
        }
        if (m_xml.hasError())
            throw InputError(file, {},
                             translate("Backdrop", "The file is damaged in line %1: %2")
                                 .arg(QString::number(m_xml.lineNumber()), m_xml.errorString()));
        Vectors all{{}, {}, m_lostCount};
        std::vector<Vectors> unknown;
        for (auto& [name, vectors] : m_bySrsName) {
            settle(vectors, name.isEmpty() ? m_default.srsName : name);
            if (vectors.crs.isEmpty())
                unknown.push_back(std::move(vectors));
            else
                all.merge(std::move(vectors));
        }
        for (Vectors& vectors : unknown) {
            if (all.crs.isEmpty())
                all.merge(std::move(vectors));
            else
                all.lostCount += vectors.shapes.size();
        }
        return all;
    }

private:
    /// What an element inherits.
    struct Scope {
        QString srsName;
        QString dimension;
    };

    void enter()
    {
        const QStringView name = m_xml.name();
        const QXmlStreamAttributes attributes = m_xml.attributes();
        Scope scope = m_scopes.empty() ? Scope{} : m_scopes.back();
        if (attributes.hasAttribute("srsName"))
            scope.srsName = attributes.value("srsName").toString();
        if (attributes.hasAttribute("srsDimension"))
            scope.dimension = attributes.value("srsDimension").toString();
        if (m_default.srsName.isEmpty() && !scope.srsName.isEmpty())
            m_default = scope;

        if (isClutter(name)) {
            m_xml.skipCurrentElement();
        } else if (m_xml.namespaceUri().startsWith(gmlNamespace) &&
                   isAmong(name, {u"Point", u"LineString", u"Curve", u"Polygon", u"Surface", u"Triangle"})) {
            readGeometry(scope);
        } else if (name == u"standard") {
            // A NAS file lists its systems, and marks the one that holds where a geometry names none.
            if (m_xml.readElementText(QXmlStreamReader::SkipChildElements) == "true" && !m_listedCrs.isEmpty())
                m_default = {m_listedCrs, {}};
        } else {
            if (name == u"crs")
                m_listedCrs = attributes.value("http://www.w3.org/1999/xlink", "href").toString();
            m_scopes.push_back(std::move(scope));
        }
    }

    void readGeometry(const Scope& scope)
    {
        QString dimension = scope.dimension.isEmpty() ? m_default.dimension : scope.dimension;
        QString text;
        for (int depth = 0; !m_xml.atEnd(); m_xml.readNext()) {
            if (m_xml.isStartElement()) {
                ++depth;
                const QXmlStreamAttributes attributes = m_xml.attributes();
                if (attributes.hasAttribute("srsDimension"))
                    dimension = attributes.value("srsDimension").toString();
                text += '<' + m_xml.name().toString();
                if (m_xml.name() == u"posList" && dimension == "3")
                    text += " srsDimension=\"3\"";
                for (const char* key : {"cs", "ts", "decimal", "uom", "orientation"})
                    if (attributes.hasAttribute(key))
                        text += QString(" %1=\"%2\"").arg(key, attributes.value(key).toString().toHtmlEscaped());
                text += '>';
            } else if (m_xml.isCharacters()) {
                text += m_xml.text().toString().toHtmlEscaped();
            } else if (m_xml.isEndElement()) {
                text += "</" + m_xml.name().toString() + '>';
                if (--depth == 0)
                    break;
            }
        }
        const OGRGeometryUniquePtr geometry(OGRGeometryFactory::createFromGML(qUtf8Printable(text)));
        if (geometry)
            m_bySrsName[scope.srsName].add(geometry.get());
        else
            ++m_lostCount;
    }

    QXmlStreamReader m_xml;
    std::vector<Scope> m_scopes;
    Scope m_default;
    QString m_listedCrs;
    std::map<QString, Vectors> m_bySrsName;
    size_t m_lostCount = 0;
};

} // namespace

bool isGml(const QString& path)
{
    // Without its zero bytes, UTF-16 reads like ASCII.
    const QByteArray start = gdal::startOf(path, 1 << 14).replace('\0', "");
    return start.left(64).contains('<') && start.contains(gmlNamespace.data()) &&
           !path.endsWith(".xsd", Qt::CaseInsensitive) && !start.contains("JCSDataFile");
}

Vectors readGml(const QString& path, const QString& file, const std::stop_token& stop)
{
    GdalFile device(path);
    return Scanner(device).read(file, stop);
}

} // namespace pegelwerk
