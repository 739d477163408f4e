#include "import/formats.h"
#include "import/ogr.h"
#include "io/backdrop_dataset.h"
#include "io/byte_stream.h"
#include "io/reprojection.h"
#include "model/text.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>
#include <QXmlStreamReader>

#include <ogr_feature.h>

namespace pegelwerk {
namespace {

using Tags = QHash<QString, QString>;

/// In place of the user's osmconf.ini: every tag in one field, and areas only where an area is meant.
constexpr QByteArrayView configuration = R"(closed_ways_are_polygons=building,landuse,natural,leisure,amenity
attribute_name_laundering=no
[points]
osm_id=yes
all_tags=yes
unsignificant=created_by,source
[lines]
osm_id=yes
all_tags=yes
[multipolygons]
osm_id=yes
all_tags=yes
[multilinestrings]
osm_id=yes
[other_relations]
osm_id=yes
)";

Tags tagsOf(const OGRFeature& feature)
{
    static const QRegularExpression pair(R"re("((?:[^"\\]|\\.)*)"=>"((?:[^"\\]|\\.)*)")re");
    static const QRegularExpression escape(R"(\\(.))");
    Tags tags;
    const int field = feature.GetFieldIndex("all_tags");
    for (const auto& match :
         pair.globalMatch(field < 0 ? QString() : QString::fromUtf8(feature.GetFieldAsString(field))))
        tags.insert(match.captured(1), match.captured(2).replace(escape, "\\1"));
    return tags;
}

bool isAmong(const QString& value, std::initializer_list<const char*> values)
{
    return std::ranges::any_of(values, [&](const char* other) { return value == QLatin1String(other); });
}

/// Empty for paths, tracks and what is only planned.
QString roadClassOf(const Tags& tags)
{
    const QString type = tags["highway"].section('_', 0, 0);
    if (type == "motorway")
        return "motorway";
    if (isAmong(type, {"trunk", "primary"}))
        return "federal";
    if (isAmong(type, {"secondary", "tertiary"}))
        return "regional";
    return isAmong(type, {"unclassified", "residential", "living", "service", "road"}) ? "municipal" : "";
}

/// ISO 9613-2, 7.3.1. Empty for built-up land, which is a mixture.
QString groundFactorOf(const Tags& tags)
{
    const bool isPaved = (tags["amenity"] == "parking" || tags.contains("highway")) &&
                         !isAmong(tags["surface"], {"grass", "ground", "dirt", "unpaved", "grass_paver"});
    if (isPaved || tags["natural"] == "water" || isAmong(tags["landuse"], {"reservoir", "basin", "industrial"}))
        return "0";
    const bool isPorous =
        isAmong(tags["landuse"], {"forest", "farmland", "farm", "meadow", "grass", "orchard", "vineyard", "allotments",
                                  "cemetery", "village_green", "recreation_ground", "greenfield"}) ||
        isAmong(tags["natural"], {"wood", "scrub", "heath", "grassland", "wetland"}) ||
        isAmong(tags["leisure"], {"park", "garden", "golf_course"});
    return isPorous ? "1" : "";
}

/// The ways of an XML extract that lack a node other than at an open end, and the relations that hold one.
/// GDAL joins what is left of them without a word, which gives a house with a corner cut off.
QSet<QString> brokenIn(const QByteArray& bytes)
{
    QSet<QString> broken;
    QSet<qint64> nodes;
    std::vector<std::pair<QString, std::vector<qint64>>> ways;
    std::vector<std::pair<QString, QString>> members;
    QString relation;
    for (QXmlStreamReader xml(bytes); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        const auto value = [&xml](const char* key) { return xml.attributes().value(key).toString(); };
        if (xml.name() == u"node")
            nodes.insert(value("id").toLongLong());
        else if (xml.name() == u"way")
            ways.push_back({"way/" + value("id"), {}});
        else if (xml.name() == u"nd" && !ways.empty())
            ways.back().second.push_back(value("ref").toLongLong());
        else if (xml.name() == u"relation")
            relation = "relation/" + value("id");
        else if (xml.name() == u"member")
            members.emplace_back(relation, value("type") + '/' + value("ref"));
    }
    const auto isThere = [&nodes](qint64 node) { return nodes.contains(node); };
    for (const auto& [id, list] : ways) {
        const auto gap = std::find_if_not(std::ranges::find_if(list, isThere), list.end(), isThere);
        const bool isClosed = !list.empty() && list.front() == list.back();
        if (isClosed ? !std::ranges::all_of(list, isThere) : std::any_of(gap, list.end(), isThere))
            broken.insert(id);
    }
    for (const auto& [owner, member] : members)
        if (member.startsWith("way/") && broken.contains(member))
            broken.insert(owner);
    return broken;
}

class Extract {
public:
    explicit Extract(QSet<QString> broken) : m_broken(std::move(broken))
    {
        const auto add = [this](const char* name, std::optional<Kind> kind, Mapping mapping) {
            mapping.columns["name"] = "name";
            m_layers.push_back({.name = name, .kind = kind, .mapping = kind ? std::optional(mapping) : std::nullopt});
        };
        add("buildings", Kind::Building,
            {.columns = {{"use", "use"}}, .height = {.column = "height", .storeysColumn = "building:levels"}});
        add("walls", Kind::Barrier, {.height = {.column = "height", .fallback = 2}});
        add("roads", Kind::Road,
            {.columns = {{"road_class", "road_class"},
                         {"speed", "maxspeed"},
                         {"lanes", "lanes"},
                         {"width", "width"},
                         {"one_way", "one_way"}}});
        add("woods", Kind::Foliage, {.height = {.column = "height"}});
        add("ground", Kind::Ground, {.columns = {{"g", "g"}}});
        add("points", std::nullopt, {});
    }

    void add(const OGRFeature& feature)
    {
        const QByteArrayView source = feature.GetDefnRef()->GetName();
        const bool isArea = source == "multipolygons";
        if (!feature.GetGeometryRef() || !(isArea || source == "lines" || source == "points"))
            return;
        const QString wayId = isArea ? feature.GetFieldAsString("osm_way_id") : "";
        const QString type = source == "points" ? "node/" : isArea && wayId.isEmpty() ? "relation/" : "way/";
        const FileRecord record{type + (wayId.isEmpty() ? feature.GetFieldAsString("osm_id") : wayId),
                                ogr::shapesOf(*feature.GetGeometryRef())};
        const Tags tags = tagsOf(feature);
        if (source == "points") {
            put(Points, record, tags);
            return;
        }
        if (tags.value("building", "no") != "no")
            addBuilding(record, tags);
        if (isAmong(tags["barrier"], {"wall", "city_wall", "noise_barrier"}) || tags["wall"] == "noise_barrier")
            put(Walls, record, tags);
        if (!isArea && !roadClassOf(tags).isEmpty())
            addRoad(record, tags);
        if (isArea && (tags["landuse"] == "forest" || tags["natural"] == "wood"))
            put(Woods, record, tags);
        if (const QString g = groundFactorOf(tags); isArea && !g.isEmpty() && !tags.contains("building"))
            m_layers[Ground].set(put(Ground, record, tags), "g", g);
    }

    std::vector<RecordLayer> finish() &&
    {
        // Where ground areas overlap the later wins, and a pond lies in its park.
        std::ranges::stable_sort(m_layers[Ground].records, std::greater(), [](const FileRecord& record) {
            const Box box = record.shapes.empty() ? Box{{}, {}} : record.shapes[0].bounds();
            return box.width() * box.height();
        });
        std::erase_if(m_layers, [](const RecordLayer& layer) { return layer.records.empty(); });
        return std::move(m_layers);
    }

private:
    enum LayerIndex { Buildings, Walls, Roads, Woods, Ground, Points };

    FileRecord& put(LayerIndex index, FileRecord record, const Tags& tags)
    {
        RecordLayer& layer = m_layers[index];
        if (m_broken.contains(record.id))
            record.flaw = translate("Import", "Some of its nodes are not in the extract.");
        for (const char* key : {"name", "ref", "building", "height", "building:levels", "barrier", "highway", "landuse",
                                "natural", "leisure", "amenity", "surface", "addr:street", "addr:housenumber"})
            if (const QString value = tags[key]; !value.isEmpty())
                layer.set(record, key, value);
        return layer.records.emplace_back(std::move(record));
    }

    void addBuilding(const FileRecord& common, const Tags& tags)
    {
        FileRecord& record = put(Buildings, common, tags);
        const QString type = tags["building"];
        if (isAmong(type, {"garage", "garages", "carport", "shed", "hut", "barn", "stable", "cowshed", "greenhouse",
                           "farm_auxiliary", "outbuilding", "service", "transformer_tower", "roof"}))
            m_layers[Buildings].set(record, "use", "outbuilding");
        else if (type != "yes")
            m_layers[Buildings].set(record, "use", "main");
        if (tags["location"] == "underground")
            record.flaw = translate("Import", "It lies underground.");
        else if (isAmong(type, {"roof", "carport"}))
            record.flaw = translate("Import", "It is only a roof, under which sound passes.");
    }

    void addRoad(const FileRecord& common, const Tags& tags)
    {
        RecordLayer& layer = m_layers[Roads];
        FileRecord& record = put(Roads, common, tags);
        layer.set(record, "road_class", roadClassOf(tags));
        // These tags also hold words, such as "none" or "signals".
        for (const char* key : {"maxspeed", "lanes", "width"})
            if (numberInCell(tags[key], "m").value_or(0) >= 1)
                layer.set(record, key, tags[key]);
        const bool isImplied = tags["highway"] == "motorway" || tags["junction"] == "roundabout";
        if (isAmong(tags.value("oneway", isImplied ? "yes" : "no"), {"yes", "true", "1", "-1"}))
            layer.set(record, "one_way", "1");
        if (tags["oneway"] == "-1")
            for (Geometry& line : record.shapes)
                std::ranges::reverse(line.parts[0]);
        if (tags["tunnel"] == "yes")
            record.flaw = translate("Import", "It lies underground.");
    }

    QSet<QString> m_broken;
    std::vector<RecordLayer> m_layers;
};

} // namespace

bool isOsm(const QString& path)
{
    const QByteArray start = gdal::startOf(path, 1024);
    return start.contains("<osm ") || start.contains("<osm>") || start.left(64).contains("OSMHeader");
}

RecordFile readOsm(const QString& path, const ImportRequest& request, const std::stop_token& stop)
{
    ogr::MemoryFolder folder;
    const QByteArray configFile = "CONFIG_FILE=" + folder.add("osmconf.ini", configuration).toUtf8();
    const ogr::Option scratch("CPL_TMPDIR", qUtf8Printable(QDir::tempPath()));
    constexpr const char* drivers[]{"OSM", nullptr};
    // The faster index needs rising ids, which editors do not keep to.
    const std::array<const char*, 3> options{configFile.constData(), "USE_CUSTOM_INDEXING=NO", nullptr};
    const gdal::Dataset dataset(GDALOpenEx(qUtf8Printable(path), GDAL_OF_VECTOR, drivers, options.data(), nullptr));
    if (!dataset)
        throw InputError(request.file, {}, translate("Import", "The file is damaged: %1").arg(gdal::lastError()));
    const bool isXml = gdal::startOf(path, 1024).contains("<osm");
    Extract extract(isXml ? brokenIn(gdal::bytesOf(path, request.file)) : QSet<QString>());
    ogr::forEachFeature(dataset.get(), request.file, stop,
                        [&](const OGRFeature& feature, const QString& /*flaw*/) { extract.add(feature); });
    return {
        .format = "OpenStreetMap", .crs = longitudeLatitude, .layers = std::move(extract).finish(), .tellsKinds = true};
}

} // namespace pegelwerk
