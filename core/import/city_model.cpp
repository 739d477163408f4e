#include "import/city_model.h"

#include "io/gml.h"
#include "model/site_fields.h"
#include "model/text.h"

namespace pegelwerk::city {
namespace {

QString cellOf(Metres metres)
{
    return QString::number(metres, 'f', 3);
}

/// Leaves the faces of one level of detail, which is the same for all parts that have it: LoD2 before 1, 3, 4 and 0.
void keepBestDetail(Building& building)
{
    const auto meritOf = [](const Face& face) { return face.lod >= 3 ? 1 - face.lod / 100 : face.lod; };
    std::vector<double> merits;
    for (Part& part : building) {
        const double best = part.faces.empty() ? -1 : meritOf(*std::ranges::max_element(part.faces, {}, meritOf));
        std::erase_if(part.faces, [&](const Face& face) { return meritOf(face) != best; });
        merits.push_back(best);
    }
    // A building's own cruder shape stands for the very parts that show it better.
    if (merits.front() < std::ranges::max(merits))
        building.front().faces.clear();
}

/// What a part's height counts from. A dormer, a tower or an overhang counts from the ground of what carries it.
Metres groundOf(size_t index, const Building& building, const std::vector<Body>& bodies)
{
    const auto own = [&](size_t i) { return building[i].terrain.value_or(bodies[i].base); };
    if (building[index].terrain || bodies.size() == 1)
        return own(index);
    Box bounds;
    for (const Block& block : bodies[index].blocks)
        for (const Polygon& footprint : block.footprints)
            bounds.add(boundsOf(footprint.front()));
    Metres ground = own(index);
    for (size_t i = 0; i < bodies.size(); ++i)
        for (const Block& block : bodies[i].blocks) {
            const bool isBeneath = bodies[index].base > block.eaves - 1 &&
                                   std::ranges::any_of(block.footprints, [&](const Polygon& footprint) {
                                       return contains(footprint, bounds.centre());
                                   });
            if (bodies[i].hasRoof && (isBeneath || (bodies[i].hasFloor && !bodies[index].hasFloor)))
                ground = std::min(ground, own(i));
        }
    return ground;
}

QString attributeOf(const Part& part, const Part& building, const QString& key)
{
    for (const Part* owner : {&part, &building})
        if (const auto found = owner->attributes.find(key); found != owner->attributes.end())
            return found->second;
    return {};
}

} // namespace

std::optional<Face::Role> roleNamed(QStringView name)
{
    if (name == u"RoofSurface" || name == u"OuterFloorSurface")
        return Face::Role::Roof;
    if (name == u"GroundSurface")
        return Face::Role::Ground;
    for (const QStringView other : {u"WallSurface", u"ClosureSurface", u"OuterCeilingSurface", u"InteriorWallSurface",
                                    u"CeilingSurface", u"FloorSurface", u"Window", u"Door"})
        if (name == other)
            return Face::Role::Other;
    return std::nullopt;
}

FileRecord Model::recordOf(const Part& part, const Part& building)
{
    FileRecord record{.id = part.id.isEmpty() ? building.id : part.id, .flaw = part.flaw};
    const QString address =
        attributeOf(part, building, "ThoroughfareName") + ' ' + attributeOf(part, building, "ThoroughfareNumber");
    for (const Part* owner : {&building, &part})
        for (const auto& [key, value] : owner->attributes)
            if (!key.startsWith("Thoroughfare"))
                m_layer.set(record, key, value);
    const QString name = attributeOf(part, building, "name");
    m_layer.set(record, "name", name.isEmpty() ? address.trimmed() : name);
    m_layer.set(record, "address", address.trimmed());
    m_layer.set(record, "building_id", building.id);
    return record;
}

void Model::addBlocks(const FileRecord& common, const Body& body, Metres base)
{
    for (const Block& block : body.blocks) {
        FileRecord record = common;
        if (const auto number = &block - body.blocks.data(); number > 0 && !record.id.isEmpty())
            record.id += QString("-level-%1").arg(number + 1);
        for (const Polygon& footprint : block.footprints)
            record.shapes.push_back(Geometry::polygon(footprint));
        if (body.hasRoof) {
            m_layer.set(record, "base_elevation", cellOf(base));
            m_layer.set(record, "eaves_elevation", cellOf(block.eaves));
            m_layer.set(record, "roof_elevation", cellOf(block.top));
            m_layer.set(record, "ridge_elevation", cellOf(block.ridge));
            const Metres height = std::round((block.top - base) * 1000) / 1000;
            record.properties.set(fields::buildingHeight, height).set(baseKey, base);
            if (height <= 0)
                record.flaw = translate("CityImport", "Its roof is not above the ground.");
        }
        m_layer.records.push_back(std::move(record));
    }
}

void Model::add(Building building)
{
    keepBestDetail(building);
    std::vector<Body> bodies;
    for (const Part& part : building)
        bodies.push_back(part.flaw.isEmpty() ? bodyOf(part.faces) : Body{});

    for (size_t i = 0; i < building.size(); ++i) {
        const Part& part = building[i];
        if (i == 0 && building.size() > 1 && part.faces.empty() && part.flaw.isEmpty())
            continue;
        FileRecord record = recordOf(part, building.front());
        // The codes are those of the German surveying authorities (AdV), who model bridges as buildings.
        const QString function = attributeOf(part, building.front(), "function");
        if (record.flaw.isEmpty() && bodies[i].blocks.empty())
            record.flaw = translate("CityImport", "It has no faces that cover an area in plan.");
        if (!record.flaw.isEmpty()) {
            m_layer.records.push_back(std::move(record));
            continue;
        }
        m_canopies +=
            i + 1 == building.size() && (function.startsWith("51009_161") || function.startsWith("53001_18")) ? 1 : 0;
        if (const auto height = numberInCell(attributeOf(part, part, "measuredHeight"), "m");
            height && !bodies[i].hasRoof)
            record.properties.set(fields::buildingHeight, *height);
        addBlocks(record, bodies[i], groundOf(i, building, bodies));
    }
}

void Model::nameCrs(const QString& name, const QString& file)
{
    if (m_crsNames.contains(name))
        return;
    const QString crs = gml::crsNamed(name);
    if (!m_crsNames.isEmpty() && crs != m_crs)
        throw InputError(file, {},
                         translate("CityImport", "The model mixes the coordinate systems \"%1\" and \"%2\".")
                             .arg(m_crsNames.front(), name));
    m_crsNames << name;
    m_crs = crs;
}

RecordFile Model::finish(const QString& format, bool keepsAxes) &&
{
    Box bounds;
    for (const FileRecord& record : m_layer.records)
        for (const Geometry& shape : record.shapes)
            bounds.add(shape.bounds());
    if (!keepsAxes && !m_crs.isEmpty() && !bounds.isEmpty() && gml::isNorthingFirst(m_crsNames.front(), bounds))
        for (FileRecord& record : m_layer.records)
            for (Geometry& shape : record.shapes)
                for (std::vector<Vertex>& ring : shape.parts)
                    for (Vertex& vertex : ring)
                        std::swap(vertex.at.x, vertex.at.y);

    RecordFile file{.format = format, .crs = m_crs};
    if (m_crs.isEmpty() && !m_crsNames.isEmpty())
        file.warnings << translate("CityImport", "The file's coordinate system \"%1\" is unknown.").arg(m_crsNames[0]);
    if (m_canopies > 0)
        file.warnings << translate("CityImport", "Canopies and bridges in the file: %1. They screen like closed "
                                                 "buildings; delete those under which sound passes.")
                             .arg(m_canopies);
    QStringList others;
    for (const auto& [type, count] : m_others)
        others << QString("%1 × %2").arg(count).arg(type);
    if (!others.isEmpty())
        file.warnings << translate("CityImport", "Only buildings are read from a city model. Left out: %1.")
                             .arg(others.join(", "));
    m_layer.kind = Kind::Building;
    m_layer.mapping = Mapping{.columns = {{"name", "name"}}, .height = {.z = ZMeaning::Ignored}};
    file.layers.push_back(std::move(m_layer));
    return file;
}

} // namespace pegelwerk::city
