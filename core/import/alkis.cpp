#include "import/cells.h"
#include "import/formats.h"
#include "import/shapes.h"
#include "model/text.h"

#include <QRegularExpression>
#include <QSet>

namespace pegelwerk {
namespace {

/// AX_Gebaeudefunktion: garden houses, stores, parking, supply and disposal, and farm buildings.
constexpr std::pair<int, int> outbuildingFunctions[]{
    {1313, 1313}, {2140, 2143}, {2460, 2465}, {2500, 2623}, {2700, 2742}};
constexpr int undergroundCarPark = 2465;
constexpr int unknownFunction = 9998;

/// The first of these that the layer has. Shapefiles shorten the names, and each state in its own way.
QString columnAmong(const RecordLayer& layer, std::initializer_list<const char*> names)
{
    for (const char* name : names)
        if (const qsizetype index = layer.columnNamed(name); index >= 0)
            return layer.columns[index];
    return {};
}

/// From "2463", "31001_2463" or "Garage"; empty if it does not tell.
QString useOf(const QString& function)
{
    if (function.startsWith("510"))
        return "outbuilding";
    if (const int code = function.section('_', -1).toInt(); code > 0) {
        const auto holds = [code](const auto& range) { return code >= range.first && code <= range.second; };
        return code == unknownFunction ? "" : std::ranges::any_of(outbuildingFunctions, holds) ? "outbuilding" : "main";
    }
    static const QRegularExpression lesser("garage|park(en|haus|deck)|fahrzeughalle|schuppen|scheune|stall|gartenhaus|"
                                           "treibhaus|gewaechshaus|vorrat|lager|versorgung|entsorgung|umformer|"
                                           "forstwirtschaftlichesbetriebsgebaeude|nebengebaeude");
    const QString name = bareName(function);
    if (name.isEmpty() || name.contains("nichtzuspezifizieren"))
        return {};
    return name.contains(lesser) && !name.contains("wohn") ? "outbuilding" : "main";
}

QString flawOf(const QString& function, const QString& position)
{
    if (position == "1200" || position.startsWith("unter", Qt::CaseInsensitive) ||
        function.section('_', -1).toInt() == undergroundCarPark || isSameName(function, "Tiefgarage"))
        return translate("Import", "It lies underground.");
    if (function == "51009_1610" || function == "51009_1611" || bareName(function) == "ueberdachung")
        return translate("Import", "It is only a roof, under which sound passes.");
    return {};
}

void classBuildings(RecordLayer& layer, const QString& functionColumn)
{
    const qsizetype function = layer.columnNamed(functionColumn);
    const qsizetype position = layer.columnNamed(columnAmong(layer, {"lageZurErdoberflaeche", "rellage", "OFL"}));
    const qsizetype type = layer.columnNamed("gebnutzbez");
    for (FileRecord& record : layer.records) {
        if (const QString use = useOf(record.cell(function)); !use.isEmpty())
            record.properties.set("use", use);
        if (record.flaw.isEmpty())
            record.flaw = flawOf(record.cell(function), record.cell(position));
        if (record.flaw.isEmpty() && isSameName(record.cell(type), "Bauteil"))
            record.flaw = translate("Import", "It is a part of a building whose outline is imported whole.");
    }
}

} // namespace

void interpretAlkis(RecordLayer& layer)
{
    const qsizetype end = layer.columnNamed("lebenszeitintervall.endet");
    for (FileRecord& record : layer.records)
        if (!record.cell(end).isEmpty())
            record.flaw = translate("Import", "The cadastre marks it as no longer existing.");
    if (layer.name == "AX_Wald" || layer.name == "AX_Gehoelz")
        layer.kind = Kind::Foliage;

    const bool isSimplified = layer.columnNamed("gebnutzbez") >= 0;
    const QString function =
        isSimplified ? "funktion" : columnAmong(layer, {"gebaeudefunktion", "gebaeudefu", "GFK", "gebfkt"});
    if (layer.kind || (function.isEmpty() && layer.name != "AX_Gebaeude"))
        return;
    layer.kind = Kind::Building;
    classBuildings(layer, function);
    // A user's export may have heights joined to it, which the general proposal finds.
    if (layer.name == "AX_Gebaeude")
        layer.mapping = Mapping{.columns = {{"name", "name"}},
                                .height = {.column = columnAmong(layer, {"objekthoehe", "objekthoehe.hoehe"}),
                                           .storeysColumn = "anzahlDerOberirdischenGeschosse"}};
}

void interpretBuildingSurfaces(RecordLayer& layer, QStringList& warnings)
{
    const qsizetype surface = layer.columnNamed("Geometr_3D");
    const qsizetype id = layer.columnNamed("ID");
    if (surface < 0 || id < 0)
        return;
    const auto isGround = [&](const FileRecord& record) { return isSameName(record.cell(surface), "Ground"); };
    QSet<QString> done;
    for (const FileRecord& record : layer.records)
        if (isGround(record))
            done.insert(record.cell(id));
    std::vector<FileRecord> buildings;
    for (FileRecord& record : layer.records) {
        record.id = record.cell(id);
        if (!isGround(record) && done.contains(record.id))
            continue;
        if (!isGround(record))
            record.flaw = translate("Import", "It has no ground surface.");
        else if (record.shapes.size() > 1 && record.shapes[0].shape == Shape::Polygon)
            record.shapes = footprintsOfFaces(record.shapes);
        for (Geometry& shape : record.shapes)
            setZ(shape, std::nullopt);
        const auto number = [&](const char* column) { return numberInCell(record.cell(layer.columnNamed(column))); };
        if (const auto height = number("H_Objekt")) {
            const Metres ridge = number("H_Absolut").value_or(0);
            const Metres rise = ridge - number("H_Traufe").value_or(ridge);
            const Metres mean = *height - (rise > 0 && rise < *height ? rise / 2 : 0);
            layer.set(record, "mean_height", QString::number(mean, 'f', 3));
        }
        done.insert(record.id);
        buildings.push_back(std::move(record));
    }
    warnings << translate("Import", "The %1 records are the surfaces of %2 buildings or parts. A pitched roof counts "
                                    "halfway between eaves and ridge.")
                    .arg(layer.records.size())
                    .arg(buildings.size());
    layer.records = std::move(buildings);
    layer.kind = Kind::Building;
    classBuildings(layer, "Funktion");
    layer.mapping = Mapping{.columns = {{"name", "Name"}}, .height = {.column = "mean_height"}};
}

} // namespace pegelwerk
