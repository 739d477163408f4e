#include "io/backdrop_gml.h"

#include "io/gml.h"
#include "model/problem.h"
#include "model/text.h"

#include <QXmlStreamReader>

#include <ogr_geometry.h>

#include <map>

namespace pegelwerk {
namespace {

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

/// Gives the shapes their system, and puts the easting first.
void settle(Vectors& vectors, const QString& srsName)
{
    vectors.crs = gml::crsNamed(srsName);
    if (vectors.crs.isEmpty())
        return;
    if (gml::isNorthingFirst(srsName, vectors.bounds()))
        for (Geometry& shape : vectors.shapes)
            for (auto& part : shape.parts)
                for (Vertex& vertex : part)
                    std::swap(vertex.at.x, vertex.at.y);
}

class Scanner {
public:
    Scanner(QIODevice& device, QString layer) : m_xml(&device), m_layer(std::move(layer)) {}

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
        bool isInLayer = false;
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
        scope.isInLayer = scope.isInLayer || m_layer.isEmpty() || name.compare(m_layer, Qt::CaseInsensitive) == 0;

        if (isClutter(name)) {
            m_xml.skipCurrentElement();
        } else if (scope.isInLayer && m_xml.namespaceUri().startsWith(gml::namespaceUri) &&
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
        const QString dimension = scope.dimension.isEmpty() ? m_default.dimension : scope.dimension;
        const OGRGeometryUniquePtr geometry(gml::readGeometry(m_xml, dimension));
        if (geometry)
            m_bySrsName[scope.srsName].add(geometry.get());
        else
            ++m_lostCount;
    }

    QXmlStreamReader m_xml;
    QString m_layer;
    std::vector<Scope> m_scopes;
    Scope m_default;
    QString m_listedCrs;
    std::map<QString, Vectors> m_bySrsName;
    size_t m_lostCount = 0;
};

} // namespace

Vectors readGml(const QString& path, const QString& file, const QString& layer, const std::stop_token& stop)
{
    const std::unique_ptr<QIODevice> device = gml::open(path);
    return Scanner(*device, layer).read(file, stop);
}

} // namespace pegelwerk
