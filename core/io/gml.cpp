#include "io/gml.h"

#include "io/backdrop_dataset.h"
#include "io/crs_catalogue.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cpl_vsi.h>
#include <ogr_geometry.h>

namespace pegelwerk::gml {
namespace {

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

} // namespace

bool isGml(const QString& path)
{
    // Without its zero bytes, UTF-16 reads like ASCII.
    const QByteArray start = gdal::startOf(path, 1 << 14).replace('\0', "");
    return start.left(64).contains('<') && start.contains(namespaceUri.data()) &&
           !path.endsWith(".xsd", Qt::CaseInsensitive) && !start.contains("JCSDataFile");
}

std::unique_ptr<QIODevice> open(const QString& path)
{
    return std::make_unique<GdalFile>(path);
}

QString crsNamed(const QString& srsName)
{
    return gdal::nameOf(systemOf(srsName).get());
}

bool isNorthingFirst(const QString& srsName, const Box& box)
{
    const gdal::Crs system = systemOf(srsName);
    const QString crs = gdal::nameOf(system.get());
    if (crs.isEmpty())
        return false;
    // The long forms of a name ask for the EPSG's order of axes. Writers get it wrong both ways, so the coordinates
    // decide where only one order puts them into the system's area.
    const bool followsEpsg = (srsName.startsWith("urn:") && !srsName.contains("adv:")) || srsName.contains("/def/crs");
    const bool isDeclared =
        followsEpsg && (OSREPSGTreatsAsLatLong(system.get()) || OSREPSGTreatsAsNorthingEasting(system.get()));
    const bool fits = isPlausibleIn(crs, box);
    const bool fitsSwapped = isPlausibleIn(crs, {{box.low.y, box.low.x}, {box.high.y, box.high.x}});
    return fits == fitsSwapped ? isDeclared : fitsSwapped;
}

OGRGeometry* readGeometry(QXmlStreamReader& xml, QString dimension)
{
    bool refersElsewhere = false;
    QString text;
    for (int depth = 0; !xml.atEnd(); xml.readNext()) {
        if (xml.isStartElement()) {
            ++depth;
            const QXmlStreamAttributes attributes = xml.attributes();
            refersElsewhere = refersElsewhere || attributes.hasAttribute(xlinkUri, QLatin1String("href"));
            if (attributes.hasAttribute("srsDimension"))
                dimension = attributes.value("srsDimension").toString();
            text += '<' + xml.name().toString();
            if (xml.name() == u"posList" && dimension == "3")
                text += " srsDimension=\"3\"";
            for (const char* key : {"cs", "ts", "decimal", "uom", "orientation"})
                if (attributes.hasAttribute(key))
                    text += QString(" %1=\"%2\"").arg(key, attributes.value(key).toString().toHtmlEscaped());
            text += '>';
        } else if (xml.isCharacters()) {
            text += xml.text().toString().toHtmlEscaped();
        } else if (xml.isEndElement()) {
            text += "</" + xml.name().toString() + '>';
            if (--depth == 0)
                break;
        }
    }
    // GDAL would leave such a piece out, and close the gap.
    return refersElsewhere ? nullptr : OGRGeometryFactory::createFromGML(qUtf8Printable(text));
}

} // namespace pegelwerk::gml
