#include "import/city_model.h"
#include "io/byte_stream.h"
#include "io/files.h"
#include "model/text.h"

#include <QSet>

#include <nlohmann/json.hpp>

#include <sstream>

namespace pegelwerk::city {
namespace {

/// Not the ordered kind, whose objects take quadratic time to fill.
using Json = nlohmann::json;

const Json& memberOf(const Json& object, const char* key)
{
    static const Json absent;
    const auto found = object.find(key);
    return found == object.end() ? absent : *found;
}

QString textOf(const Json& value)
{
    if (value.is_null())
        return {};
    return QString::fromStdString(value.is_string() ? value.get<std::string>() : value.dump());
}

/// The objects of a CityJSON file, or of one line of a sequence.
class Objects {
public:
    Objects(const Json& document, const Json& transform)
        : m_objects(document.at("CityObjects")), m_vertices(document.at("vertices"))
    {
        if (!transform.is_null()) {
            m_scale = transform.at("scale");
            m_shift = transform.at("translate");
        }
    }

    void addTo(Model& model, const std::stop_token& stop)
    {
        // A part that no building claims is a building of its own.
        for (const char* wanted : {"Building", "BuildingPart"})
            for (const auto& [id, object] : m_objects.items()) {
                if (stop.stop_requested() || memberOf(object, "type") != wanted || m_taken.contains(&object))
                    continue;
                Building building;
                std::vector<std::string> waiting{id};
                for (size_t i = 0; i < waiting.size(); ++i) {
                    const Json& member = memberOf(m_objects, waiting[i].c_str());
                    if (member.is_null())
                        building.push_back({.id = QString::fromStdString(waiting[i]),
                                            .flaw = translate("CityImport", "The part is missing from the file.")});
                    if (m_taken.contains(&member) || (i > 0 && memberOf(member, "type") != "BuildingPart"))
                        continue;
                    m_taken.insert(&member);
                    building.push_back(partOf(waiting[i], member));
                    for (const Json& child : memberOf(member, "children"))
                        waiting.push_back(child.get<std::string>());
                }
                model.add(std::move(building));
            }
        for (const Json& object : m_objects)
            if (const QString type = textOf(memberOf(object, "type"));
                !type.startsWith("Building") && type != "CityObjectGroup")
                model.passOver(type);
    }

private:
    [[nodiscard]] Part partOf(const std::string& id, const Json& object) const
    {
        Part part{QString::fromStdString(id)};
        for (const auto& [key, value] : memberOf(object, "attributes").items())
            part.attributes[QString::fromStdString(key)] = textOf(value);
        const Json& addresses = memberOf(object, "address");
        const Json& address = addresses.is_array() && !addresses.empty() ? addresses[0] : addresses;
        for (const auto& [key, value] : address.items())
            for (const QString known : {"ThoroughfareName", "ThoroughfareNumber"})
                if (known.compare(QString::fromStdString(key), Qt::CaseInsensitive) == 0)
                    part.attributes[known] = textOf(value);
        try {
            for (const Json& geometry : memberOf(object, "geometry"))
                addFaces(geometry, part);
        } catch (const Json::exception&) {
            part.flaw = translate("CityImport", "A list of its coordinates is damaged.");
        }
        return part;
    }

    void addFaces(const Json& geometry, Part& part) const
    {
        const Json& type = geometry.at("type");
        const Json& semantics = memberOf(geometry, "semantics");
        const Json& values = memberOf(semantics, "values");
        const auto at = [](const Json& list, size_t index) -> const Json& {
            return list.is_null() ? list : list.at(index);
        };
        const double lod = textOf(memberOf(geometry, "lod")).toDouble();
        const auto addShell = [&](const Json& surfaces, const Json& labels) {
            for (size_t i = 0; i < surfaces.size(); ++i) {
                Face face{Face::Role::Unknown, lod};
                if (const Json& label = at(labels, i); !label.is_null())
                    face.role = roleNamed(textOf(semantics.at("surfaces").at(label.get<size_t>()).at("type")))
                                    .value_or(Face::Role::Unknown);
                for (const Json& ring : surfaces.at(i))
                    face.rings.push_back(cornersOf(ring));
                if (!face.rings.empty() && !face.rings[0].empty())
                    part.faces.push_back(std::move(face));
            }
        };
        // Of a solid only the first shell is outside.
        if (type == "MultiSurface" || type == "CompositeSurface")
            addShell(geometry.at("boundaries"), values);
        else if (type == "Solid")
            addShell(geometry.at("boundaries").at(0), at(values, 0));
        else if (type == "MultiSolid" || type == "CompositeSolid")
            for (size_t i = 0; i < geometry.at("boundaries").size(); ++i)
                addShell(geometry.at("boundaries").at(i).at(0), at(at(values, i), 0));
    }

    [[nodiscard]] std::vector<Corner> cornersOf(const Json& ring) const
    {
        std::vector<Corner> corners;
        for (const size_t index : ring.get<std::vector<size_t>>()) {
            const Json& vertex = m_vertices.at(index);
            const auto axis = [&](size_t i) { return vertex.at(i).get<double>() * m_scale[i] + m_shift[i]; };
            corners.push_back({{axis(0), axis(1)}, axis(2)});
        }
        return corners;
    }

    const Json& m_objects;
    const Json& m_vertices;
    std::array<double, 3> m_scale{1, 1, 1};
    std::array<double, 3> m_shift{};
    QSet<const Json*> m_taken;
};

} // namespace

void readCityJson(const QString& path, const QString& file, Model& model, const std::stop_token& stop)
{
    std::istringstream input(decodeText(gdal::bytesOf(path, file), file));
    try {
        Json transform;
        // In a sequence, the first document holds the transform for those that follow.
        for (bool isFirst = true; !(input >> std::ws).eof() && !stop.stop_requested(); isFirst = false) {
            Json document;
            input >> document;
            if (memberOf(document, "type") == "CityJSON") {
                transform = memberOf(document, "transform");
                if (const Json& name = memberOf(memberOf(document, "metadata"), "referenceSystem"); !name.is_null())
                    model.nameCrs(textOf(name), file);
            } else if (isFirst) {
                throw InputError(file, {},
                                 translate("CityImport", "The file lacks the CityJSON header that gives the scale of "
                                                         "its coordinates."));
            }
            Objects(document, transform).addTo(model, stop);
        }
    } catch (const Json::exception& error) {
        throw InputError(file, {},
                         translate("CityImport", "The file is not valid CityJSON: %1")
                             .arg(QString::fromUtf8(error.what()).section("] ", 1).left(200)));
    }
}

} // namespace pegelwerk::city
