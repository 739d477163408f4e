#include "import/city_model.h"
#include "io/byte_stream.h"
#include "model/text.h"

#include <QHash>
#include <QXmlStreamReader>

namespace pegelwerk::city {
namespace {

bool isAmong(QStringView name, std::initializer_list<QStringView> names)
{
    return std::ranges::find(names, name) != names.end();
}

/// Whether what the element holds is not the shell of the building: rooms, doors, balconies, textures.
bool isBesideTheShell(QStringView name)
{
    return isAmong(name, {u"appearance", u"appearanceMember", u"outerBuildingInstallation", u"buildingInstallation",
                          u"interiorBuildingInstallation", u"interiorRoom", u"buildingRoom", u"buildingSubdivision",
                          u"buildingFurniture", u"buildingConstructiveElement", u"opening", u"fillingSurface",
                          u"externalReference", u"relatedTo", u"generalizesTo", u"lod0RoofEdge"}) ||
           name.endsWith(u"MultiCurve");
}

/// Reads one building at a time, so that the size of the file does not matter.
class Parser {
public:
    Parser(QIODevice& device, const QString& file, Model& model) : m_xml(&device), m_file(file), m_model(model) {}

    void read(const std::stop_token& stop)
    {
        bool expectsObject = false;
        while (!m_xml.atEnd() && !stop.stop_requested()) {
            if (m_xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            noteCrs();
            const QStringView name = m_xml.name();
            if (name == u"Building" || name == u"BuildingPart")
                readBuilding();
            else if (expectsObject && !isAmong(name, {u"CityObjectGroup", u"Appearance", u"FeatureCollection"}))
                m_model.passOver(name.toString());
            expectsObject = m_xml.isStartElement() && isAmong(name, {u"cityObjectMember", u"featureMember", u"member"});
        }
        if (m_xml.hasError())
            throw InputError(m_file, {},
                             translate("CityImport", "The file is damaged in line %1: %2")
                                 .arg(QString::number(m_xml.lineNumber()), m_xml.errorString()));
    }

private:
    /// What an element inherits.
    struct Scope {
        size_t part = 0;
        Face::Role role = Face::Role::Unknown;
        /// Negative outside any geometry.
        double lod = -1;
        int dimension = 3;
    };
    struct Reference {
        QString id;
        Scope scope;
    };

    [[nodiscard]] QString attribute(QStringView name) const
    {
        for (const QXmlStreamAttribute& one : m_xml.attributes())
            if (one.name() == name)
                return one.value().toString();
        return {};
    }

    QString text() { return m_xml.readElementText(QXmlStreamReader::IncludeChildElements).simplified(); }

    void noteCrs()
    {
        if (const QString name = attribute(u"srsName"); !name.isEmpty())
            m_model.nameCrs(name, m_file);
    }

    void readBuilding()
    {
        m_building = {{attribute(u"id")}};
        m_faces.clear();
        m_ranges.clear();
        m_references.clear();
        readChildren({}, 0);
        if (m_xml.hasError())
            return;
        resolveReferences();
        for (auto& [part, face] : m_faces)
            m_building[part].faces.push_back(std::move(face));
        m_model.add(std::move(m_building));
    }

    /// If so, a face that it shares with another building can only be a wall.
    [[nodiscard]] bool hasRoofAndGround(size_t part) const
    {
        const auto has = [&](Face::Role role) {
            return std::ranges::any_of(m_faces,
                                       [&](const auto& one) { return one.first == part && one.second.role == role; });
        };
        return has(Face::Role::Roof) && has(Face::Role::Ground);
    }

    /// A solid may refer to the faces of the labelled surfaces, or those to the faces of the solid.
    void resolveReferences()
    {
        for (const auto& [id, scope] : m_references) {
            const auto [first, end] = m_ranges.value(id);
            if (!m_ranges.contains(id) && scope.role != Face::Role::Other && !hasRoofAndGround(scope.part))
                m_building[scope.part].flaw = translate("CityImport", "It refers to faces that lie outside of it.");
            for (size_t i = first; i < end; ++i) {
                const bool isOwn = m_faces[i].first == scope.part && m_faces[i].second.lod == scope.lod;
                if (!isOwn)
                    m_faces.emplace_back(scope.part, Face(m_faces[i].second));
                Face& face = (isOwn ? m_faces[i] : m_faces.back()).second;
                face.lod = scope.lod;
                if (scope.role != Face::Role::Unknown)
                    face.role = scope.role;
            }
        }
    }

    void readChildren(const Scope& scope, int depth)
    {
        constexpr int deepest = 100;
        if (depth > deepest)
            m_xml.raiseError(translate("CityImport", "Its elements are nested too deeply."));
        while (m_xml.readNextStartElement()) {
            if (scope.lod >= 0)
                readGeometry(scope, depth + 1);
            else
                readMember(scope, depth + 1);
        }
    }

    void readMember(Scope scope, int depth)
    {
        const QStringView name = m_xml.name();
        noteCrs();
        if (isBesideTheShell(name)) {
            m_xml.skipCurrentElement();
        } else if (name == u"BuildingPart") {
            m_building.push_back({attribute(u"id")});
            readChildren({m_building.size() - 1}, depth);
        } else if (name.endsWith(u"TerrainIntersection") || name.endsWith(u"TerrainIntersectionCurve")) {
            std::vector<Corner> corners;
            readCorners(scope, corners);
            // Some writers put 0 where they know no elevation.
            std::erase_if(corners, [](const Corner& corner) { return corner.z == 0; });
            if (!corners.empty())
                m_building[scope.part].terrain = std::ranges::min(corners, {}, &Corner::z).z;
        } else if (name.size() > 4 && name.startsWith(u"lod") && name[3].isDigit()) {
            scope.lod = name[3].digitValue();
            readGeometry(scope, depth);
        } else if (const std::optional<Face::Role> role = roleNamed(name)) {
            scope.role = *role;
            readChildren(scope, depth);
        } else if (scope.role != Face::Role::Unknown || !readAttribute(m_building[scope.part])) {
            readChildren(scope, depth);
        }
    }

    bool readAttribute(Part& part)
    {
        QString key = m_xml.name().toString();
        if (key.endsWith("Attribute") && !attribute(u"name").isEmpty()) {
            key = attribute(u"name");
        } else if (key == "genericAttribute" || key == "height") {
            m_xml.skipCurrentElement();
            return true;
        } else if (key == "measuredHeight") {
            // Other units stay in the cell, so that it is not taken for metres.
            const QString unit = attribute(u"uom").section(':', -1).remove('#');
            part.attributes[key] = text() + (unit.isEmpty() || unit == "m" || unit.startsWith("met") ? "" : ' ' + unit);
            return true;
        } else if (!isAmong(key, {u"name", u"function", u"usage", u"class", u"roofType", u"storeysAboveGround",
                                  u"yearOfConstruction", u"ThoroughfareName", u"ThoroughfareNumber"})) {
            return false;
        }
        part.attributes.emplace(key, text());
        return true;
    }

    void readGeometry(Scope scope, int depth)
    {
        noteCrs();
        if (const int dimension = attribute(u"srsDimension").toInt(); dimension > 0)
            scope.dimension = dimension;
        if (const QString target = attribute(u"href"); !target.isEmpty())
            m_references.push_back({target.startsWith('#') ? target.sliced(1) : target, scope});
        const QString id = attribute(u"id");
        const size_t first = m_faces.size();
        if (isAmong(m_xml.name(), {u"Polygon", u"Triangle", u"PolygonPatch", u"Rectangle"}))
            readFace(scope);
        else if (m_xml.name() == u"interior" || m_xml.name() == u"ImplicitGeometry")
            m_xml.skipCurrentElement();
        else
            readChildren(scope, depth);
        if (!id.isEmpty())
            m_ranges.insert(id, {first, m_faces.size()});
    }

    void readFace(const Scope& scope)
    {
        Face face{scope.role, scope.lod};
        while (m_xml.readNextStartElement()) {
            const bool isOutline = m_xml.name() == u"exterior" || m_xml.name() == u"outerBoundaryIs";
            std::vector<Corner> ring;
            readCorners(scope, ring);
            if (!ring.empty())
                face.rings.insert(isOutline ? face.rings.begin() : face.rings.end(), std::move(ring));
        }
        if (!face.rings.empty())
            m_faces.emplace_back(scope.part, std::move(face));
    }

    /// All the positions within the current element.
    void readCorners(Scope scope, std::vector<Corner>& corners)
    {
        for (int depth = 1; depth > 0 && !m_xml.atEnd();) {
            if (m_xml.readNext() == QXmlStreamReader::EndElement)
                --depth;
            if (!m_xml.isStartElement())
                continue;
            if (const int dimension = attribute(u"srsDimension").toInt(); dimension > 0)
                scope.dimension = dimension;
            if (m_xml.name() == u"coordinates") {
                QString list = text();
                scope.dimension = static_cast<int>(list.section(' ', 0, 0).count(',')) + 1;
                readPositions(list.replace(',', ' '), scope, corners);
            } else if (m_xml.name() == u"posList" || m_xml.name() == u"pos") {
                readPositions(text(), scope, corners);
            } else {
                ++depth;
            }
        }
    }

    void readPositions(const QString& list, const Scope& scope, std::vector<Corner>& corners)
    {
        m_numbers.clear();
        bool isValid = scope.dimension == 2 || scope.dimension == 3;
        for (const QStringView word : QStringView(list).tokenize(u' ', Qt::SkipEmptyParts)) {
            bool isNumber = false;
            m_numbers.push_back(word.toDouble(&isNumber));
            isValid = isValid && isNumber && std::abs(m_numbers.back()) < 1e9;
        }
        if (!isValid || m_numbers.size() % scope.dimension != 0) {
            m_building[scope.part].flaw = translate("CityImport", "A list of its coordinates is damaged.");
            return;
        }
        for (size_t i = 0; i < m_numbers.size(); i += scope.dimension)
            corners.push_back({{m_numbers[i], m_numbers[i + 1]}, scope.dimension == 3 ? m_numbers[i + 2] : 0});
    }

    QXmlStreamReader m_xml;
    QString m_file;
    Model& m_model;

    Building m_building;
    /// With the index of the part.
    std::vector<std::pair<size_t, Face>> m_faces;
    /// The faces within the element that has an id.
    QHash<QString, std::pair<size_t, size_t>> m_ranges;
    std::vector<Reference> m_references;
    std::vector<double> m_numbers;
};

} // namespace

void readCityGml(const QString& path, const QString& file, Model& model, const std::stop_token& stop)
{
    gdal::ByteStream stream(path);
    stream.check(file);
    Parser(stream, file, model).read(stop);
    stream.check(file);
}

} // namespace pegelwerk::city
