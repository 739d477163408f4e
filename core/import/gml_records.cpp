#include "import/formats.h"
#include "import/ogr.h"
#include "io/gml.h"
#include "model/text.h"

#include <QXmlStreamReader>

#include <ogr_geometry.h>

namespace pegelwerk {
namespace {

bool isAmong(QStringView name, std::initializer_list<QStringView> names)
{
    return std::ranges::find(names, name) != names.end();
}

/// An open element.
struct Element {
    QString name;
    QString srsName = {};
    QString dimension = {};
    QString text = {};
    bool hasChildren = false;
    bool isObject = false;
};

/// An open object.
struct Object {
    size_t depth = 0;
    FileRecord record = {};
    std::vector<std::pair<QString, QString>> cells = {};
    /// The property that gave its shapes, and their system.
    QString geometryProperty = {};
    QString srsName = {};
    bool holdsObjects = false;
};

/// GDAL's drivers keep the wrong geometry of many objects, lose the German names of coordinate systems, and write
/// beside their input. So the objects are found here, and GDAL parses only each geometry.
class Scanner {
public:
    explicit Scanner(QIODevice& device) : m_xml(&device) {}

    RecordFile read(const ImportRequest& request, const std::stop_token& stop)
    {
        while (!m_xml.atEnd() && !stop.stop_requested()) {
            if (m_xml.readNext() == QXmlStreamReader::StartElement)
                enter();
            else if (m_xml.isEndElement() && !m_open.empty())
                leave();
            else if (m_xml.isCharacters() && !m_open.empty() && !m_open.back().hasChildren)
                m_open.back().text += m_xml.text();
        }
        if (m_xml.hasError())
            throw InputError(request.file, {},
                             translate("Import", "The file is damaged in line %1: %2")
                                 .arg(QString::number(m_xml.lineNumber()), m_xml.errorString()));
        settleSystems(request);
        return std::move(m_file);
    }

private:
    void enter()
    {
        const QStringView name = m_xml.name();
        const QXmlStreamAttributes attributes = m_xml.attributes();
        const bool isOfGml = m_xml.namespaceUri().startsWith(gml::namespaceUri);
        Element element{name.toString()};
        if (!m_open.empty()) {
            m_open.back().hasChildren = true;
            element.srsName = m_open.back().srsName;
            element.dimension = m_open.back().dimension;
        }
        if (attributes.hasAttribute("srsName"))
            element.srsName = attributes.value("srsName").toString();
        if (attributes.hasAttribute("srsDimension"))
            element.dimension = attributes.value("srsDimension").toString();
        if (m_default.srsName.isEmpty() && !element.srsName.isEmpty())
            m_default = element;
        if (name == u"crs")
            m_listedCrs = attributes.value(gml::xlinkUri, QLatin1String("href")).toString();

        if (isOfGml && isAmong(name, {u"Point", u"LineString", u"Curve", u"CompositeCurve", u"OrientableCurve",
                                      u"Polygon", u"Surface", u"PolyhedralSurface", u"Triangle"})) {
            readGeometry(element);
            return;
        }
        if (isOfGml && name.endsWith(u"Member") && attributes.hasAttribute(gml::xlinkUri, QLatin1String("href")) &&
            !m_objects.empty())
            m_objects.back().record.flaw = damaged();
        const auto id = std::ranges::find_if(attributes, [](const QXmlStreamAttribute& attribute) {
            return attribute.name() == u"fid" ||
                   (attribute.name() == u"id" && attribute.namespaceUri().startsWith(gml::namespaceUri));
        });
        const bool isMember =
            !m_open.empty() && isAmong(m_open.back().name, {u"member", u"featureMember", u"featureMembers"});
        element.isObject = !isOfGml && (id != attributes.end() || isMember);
        if (element.isObject) {
            if (!m_objects.empty())
                m_objects.back().holdsObjects = true;
            m_objects.push_back({m_open.size(), {id == attributes.end() ? QString() : id->value().toString()}});
        }
        m_open.push_back(std::move(element));
    }

    void leave()
    {
        const Element& element = m_open.back();
        const QString text = element.hasChildren ? QString() : element.text.trimmed();
        // A NAS file lists its systems, and marks the one that holds where a geometry names none.
        if (element.name == u"standard" && text == u"true" && !m_listedCrs.isEmpty())
            m_default = {.name = {}, .srsName = m_listedCrs};
        if (element.isObject) {
            keep(element.name, std::move(m_objects.back()));
            m_objects.pop_back();
        } else if (!text.isEmpty() && !m_objects.empty() && propertyName() != u"boundedBy") {
            const bool isNested = m_open.size() > m_objects.back().depth + 2;
            m_objects.back().cells.emplace_back(isNested ? propertyName() + '.' + element.name : element.name, text);
        }
        m_open.pop_back();
    }

    /// Of the innermost object, the one that is open.
    [[nodiscard]] QString propertyName() const
    {
        const size_t depth = m_objects.back().depth + 1;
        return depth < m_open.size() ? m_open[depth].name : QString();
    }

    static QString damaged()
    {
        return translate("Import", "Its geometry is damaged, or refers to that of another object.");
    }

    /// An object keeps its geometry of the most dimensions: a parcel's outline, and not the place of its number.
    void readGeometry(const Element& element)
    {
        const OGRGeometryUniquePtr geometry(
            gml::readGeometry(m_xml, element.dimension.isEmpty() ? m_default.dimension : element.dimension));
        if (m_objects.empty())
            return;
        Object& object = m_objects.back();
        std::vector<Geometry>& shapes = object.record.shapes;
        if (!geometry)
            object.record.flaw = damaged();
        std::vector<Geometry> found = geometry ? ogr::shapesOf(*geometry) : std::vector<Geometry>();
        if (found.empty())
            return;
        if (shapes.empty() || (propertyName() != object.geometryProperty && found[0].shape > shapes[0].shape)) {
            shapes.clear();
            object.geometryProperty = propertyName();
            object.srsName = element.srsName;
        }
        if (propertyName() == object.geometryProperty)
            std::ranges::move(found, std::back_inserter(shapes));
    }

    void keep(const QString& name, Object object)
    {
        if (object.holdsObjects && object.record.shapes.empty())
            return;
        const auto [place, isNew] = m_places.try_emplace(name, m_file.layers.size());
        if (isNew) {
            m_file.layers.push_back({name});
            m_srsNames.emplace_back();
        }
        RecordLayer& layer = m_file.layers[place->second];
        for (auto& [column, text] : object.cells) {
            const QString earlier = object.record.cell(layer.columns.indexOf(column));
            layer.set(object.record, column, earlier.isEmpty() ? std::move(text) : earlier + "; " + text);
        }
        layer.records.push_back(std::move(object.record));
        m_srsNames[place->second].push_back(std::move(object.srsName));
    }

    /// Calls `visit` with each record that has shapes, its layer and its `srsName`.
    void forEachRecord(const std::function<void(RecordLayer&, FileRecord&, const QString&)>& visit)
    {
        for (size_t i = 0; i < m_file.layers.size(); ++i)
            for (size_t k = 0; k < m_srsNames[i].size(); ++k)
                if (FileRecord& record = m_file.layers[i].records[k]; !record.shapes.empty())
                    visit(m_file.layers[i], record, m_srsNames[i][k].isEmpty() ? m_default.srsName : m_srsNames[i][k]);
    }

    void settleSystems(const ImportRequest& request)
    {
        struct System {
            Box bounds;
            QString crs;
            bool swapsAxes = false;
        };
        std::map<QString, System> systems;
        forEachRecord([&](RecordLayer& /*layer*/, const FileRecord& record, const QString& srsName) {
            systems[srsName].bounds.add(record.shapes[0].bounds());
        });
        for (auto& [srsName, system] : systems) {
            system.crs = gml::crsNamed(srsName);
            system.swapsAxes = !request.swapsAxes && gml::isNorthingFirst(srsName, system.bounds);
            if (system.crs.isEmpty() && !srsName.isEmpty())
                m_file.warnings << translate("Import", "The coordinate system \"%1\" is unknown.").arg(srsName);
        }
        std::map<const RecordLayer*, QString> systemOfLayer;
        forEachRecord([&](RecordLayer& layer, FileRecord& record, const QString& srsName) {
            const System& system = systems[srsName];
            layer.crs = systemOfLayer.try_emplace(&layer, system.crs).first->second;
            if (layer.crs != system.crs) {
                record.flaw = translate("Import", "It is in another coordinate system than the rest of its layer.");
                record.shapes.clear();
            }
            for (Geometry& shape : record.shapes)
                for (auto& part : shape.parts)
                    for (Vertex& vertex : part)
                        if (system.swapsAxes)
                            std::swap(vertex.at.x, vertex.at.y);
        });
        std::erase_if(m_file.layers, [](const RecordLayer& layer) {
            return std::ranges::all_of(
                layer.records, [](const FileRecord& record) { return record.shapes.empty() && record.flaw.isEmpty(); });
        });
    }

    QXmlStreamReader m_xml;
    std::vector<Element> m_open;
    std::vector<Object> m_objects;
    Element m_default;
    QString m_listedCrs;
    RecordFile m_file{"GML"};
    std::map<QString, size_t> m_places;
    /// For each record of each layer.
    std::vector<std::vector<QString>> m_srsNames;
};

} // namespace

RecordFile readGmlRecords(const QString& path, const ImportRequest& request, const std::stop_token& stop)
{
    const std::unique_ptr<QIODevice> device = gml::open(path);
    RecordFile file = Scanner(*device).read(request, stop);
    const auto hasClass = [&file](const char* prefix) {
        return std::ranges::any_of(file.layers,
                                   [&](const RecordLayer& layer) { return layer.name.startsWith(prefix); });
    };
    if (hasClass("AX_"))
        file.format = "ALKIS (NAS)";
    if (hasClass("BP_") || hasClass("FP_"))
        file.format = "XPlanGML";
    file.tellsKinds = file.format != "GML";
    for (RecordLayer& layer : file.layers)
        interpretXPlan(layer);
    return file;
}

} // namespace pegelwerk
