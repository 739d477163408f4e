#include "import/city_reader.h"
#include "io/crs_catalogue.h"
#include "model/site_fields.h"
#include "scratch.h"

#include <QTcpServer>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

/// Corners are metres from 500000 5700000, and elevations.
QString face(const std::vector<std::array<double, 3>>& corners, const QString& attributes = {})
{
    QString list;
    for (size_t i = 0; i <= corners.size(); ++i) {
        const auto [x, y, z] = corners[i % corners.size()];
        list += QString::asprintf("%.3f %.3f %.3f ", 500000 + x, 5700000 + y, z);
    }
    return "<gml:surfaceMember><gml:Polygon " + attributes + "><gml:exterior><gml:LinearRing><gml:posList>" + list +
           "</gml:posList></gml:LinearRing></gml:exterior></gml:Polygon></gml:surfaceMember>";
}

/// From `west` to `east`, 10 m deep.
QString flat(double west, double east, double z, bool facesUp = true, const QString& attributes = {})
{
    if (!facesUp)
        std::swap(west, east);
    return face({{west, 0, z}, {east, 0, z}, {east, 10, z}, {west, 10, z}}, attributes);
}

QString surface(const QString& role, const QString& faces)
{
    return QString("<b:boundedBy><b:%1><b:lod2MultiSurface><gml:MultiSurface>%2</gml:MultiSurface></b:lod2MultiSurface>"
                   "</b:%1></b:boundedBy>")
        .arg(role, faces);
}

QString solid(int lod, const QString& faces)
{
    return QString("<b:lod%1Solid><gml:Solid><gml:exterior><gml:CompositeSurface>%2</gml:CompositeSurface>"
                   "</gml:exterior></gml:Solid></b:lod%1Solid>")
        .arg(QString::number(lod), faces);
}

QString block(double west, double east, double base, double top)
{
    return solid(1, flat(west, east, base, false) + flat(west, east, top));
}

QString building(const QString& id, const QString& content)
{
    return QString("<cityObjectMember><b:Building gml:id=\"%1\">%2</b:Building></cityObjectMember>").arg(id, content);
}

QString part(const QString& id, const QString& content)
{
    return QString(
               "<b:consistsOfBuildingPart><b:BuildingPart gml:id=\"%1\">%2</b:BuildingPart></b:consistsOfBuildingPart>")
        .arg(id, content);
}

QByteArray cityGml(const QString& members, const QString& crs = "urn:adv:crs:ETRS89_UTM32*DE_DHHN2016_NH")
{
    return QString(
               "<CityModel xmlns=\"http://www.opengis.net/citygml/2.0\" xmlns:gml=\"http://www.opengis.net/gml\" "
               "xmlns:b=\"http://www.opengis.net/citygml/building/2.0\" xmlns:xlink=\"http://www.w3.org/1999/xlink\">"
               "<gml:boundedBy><gml:Envelope srsName=\"%1\"/></gml:boundedBy>%2</CityModel>")
        .arg(crs, members)
        .toUtf8();
}

/// 20 m × 10 m on ground at 100 m, with eaves at 106 m and a ridge at 110 m.
QString gable()
{
    return face({{0, 0, 106}, {20, 0, 106}, {20, 5, 110}, {0, 5, 110}}) +
           face({{0, 5, 110}, {20, 5, 110}, {20, 10, 106}, {0, 10, 106}});
}

double heightOf(const ImportResult& result, const QString& id)
{
    return objectIn(result, id).properties.get(fields::buildingHeight);
}

double planArea(const ImportResult& result, const QString& id)
{
    return areaOf(objectIn(result, id).geometry.plan(result.bounds.low));
}

/// The records of a file in the shared folder.
struct Sample {
    explicit Sample(const QString& name)
        : file(dynamic_cast<const RecordReader&>(cityReader()).records({sharedFile("geodata/" + name)}, {})),
          layer(file.layers.front())
    {
    }

    [[nodiscard]] QStringList cells(const QString& column, const QString& building = {}) const
    {
        QStringList found;
        for (const FileRecord& record : layer.records)
            if (!record.id.contains("-level-") &&
                (building.isEmpty() || record.cell(layer.columnNamed("building_id")) == building))
                found << record.cell(layer.columnNamed(column));
        return found;
    }
    [[nodiscard]] std::vector<double> numbers(const QString& column, const QString& building = {}) const
    {
        std::vector<double> found;
        for (const QString& cell : cells(column, building))
            found.push_back(cell.toDouble());
        return found;
    }
    [[nodiscard]] double area(const QString& building) const
    {
        double sum = 0;
        for (const FileRecord& record : layer.records)
            for (const Geometry& shape : record.shapes)
                if (record.cell(layer.columnNamed("building_id")) == building)
                    sum += areaOf(shape.plan(shape.bounds().low));
        return sum;
    }

    RecordFile file;
    const RecordLayer& layer;
};

using Numbers = std::vector<double>;

} // namespace

class CityTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    ImportResult read(const QString& members, const Project& project = {})
    {
        return importFile({m_scratch.write("model.gml", cityGml(members))}, project);
    }

private slots:
    void realModelsGiveTheirBuildings_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("epsg");
        QTest::addColumn<int>("buildings");
        QTest::addColumn<int>("bodies");
        QTest::addColumn<Numbers>("westNorthLowestHighest");
        QTest::newRow("LoD2") << "citygml/LoD2_32_280_5657_1_NW.gml" << 25832 << 83 << 113
                              << Numbers{280847.89, 5657727.86, 35.958, 50.072};
        QTest::newRow("LoD1") << "citygml/LoD1_472_5754_1_NW.gml" << 25832 << 56 << 72
                              << Numbers{472005.70, 5755002.26, 126.134, 143.446};
        QTest::newRow("surfaces") << "citygml/LoD1_24105866_2_2021-01-25.gml" << 25832 << 32 << 45
                                  << Numbers{410443.78, 5867977.53, 15.253, 28.92};
        QTest::newRow("Duisburg") << "site-duisburg/Lod2existingbuilding.gml" << 25832 << 4 << 6
                                  << Numbers{0, 0, 29.53, 41.712};
        QTest::newRow("CityJSON") << "citygml/zurich_subset_lod2.json" << 2056 << 49 << 161
                                  << Numbers{2678219.194, 1253037.770, 395.786, 620.905};
    }
    void realModelsGiveTheirBuildings()
    {
        QFETCH(QString, name);
        QFETCH(Numbers, westNorthLowestHighest);
        const Numbers& expected = westNorthLowestHighest;
        SKIP_WITHOUT_SHARED("geodata/" + name);
        const Sample sample(name);
        QStringList buildings = sample.cells("building_id");
        QTEST(static_cast<int>(buildings.size()), "bodies");
        buildings.removeDuplicates();
        QTEST(static_cast<int>(buildings.size()), "buildings");
        QCOMPARE_NEAR(std::ranges::min(sample.numbers("base_elevation")), expected[2], 0.001);
        QCOMPARE_NEAR(std::ranges::max(sample.numbers("ridge_elevation")), expected[3], 0.001);

        const ImportResult result = importFile({sharedFile("geodata/" + name)}, {});
        QTEST(epsgOf(result.settings->crs), "epsg");
        QVERIFY2(result.count(ImportNote::Type::Skipped) == 0, qPrintable(result.digest().join('\n')));
        QCOMPARE(result.defaultHeights, 0U);
        if (expected[0] > 0) {
            // The extent of the Zurich model includes its overhanging roofs.
            const Metres slack = name.endsWith(".json") ? 1 : 0.01;
            QCOMPARE_NEAR(result.bounds.low.x, expected[0], slack);
            QCOMPARE_NEAR(result.bounds.high.y, expected[1], slack);
        }
    }

    void realBuildingsHaveTheirMeasures()
    {
        SKIP_WITHOUT_SHARED("geodata/citygml");
        const Sample lod2("citygml/LoD2_32_280_5657_1_NW.gml");
        QCOMPARE(lod2.numbers("base_elevation", "DENW43AL00001j2W"), Numbers{38.198});
        QCOMPARE_NEAR(lod2.numbers("ridge_elevation", "DENW43AL00001j2W")[0], 38.198 + 1.482, 0.001);
        QCOMPARE_NEAR(lod2.area("DENW43AL00001j2W"), 18.0, 0.05);
        QCOMPARE(lod2.numbers("measuredHeight", "DENW43AL00001j4Y"), (Numbers{6.528, 4.231, 6.196}));
        QCOMPARE_NEAR(lod2.area("DENW43AL00001j4Y"), 104.6, 0.05);
        QVERIFY(lod2.cells("name").contains("Von-Byland-Straße 59"));
        // Eleven of the function 51009_1610, one of 51009_1611 and two of 53001_1800.
        QVERIFY_SAYS(lod2.file.warnings.join(' '), "Canopies and bridges in the file: 14.");

        const Sample duisburg("site-duisburg/Lod2existingbuilding.gml");
        QCOMPARE_NEAR(duisburg.numbers("base_elevation", "DENW21AL17C0002k")[0], 29.631, 0.002);
        QCOMPARE_NEAR(duisburg.numbers("ridge_elevation", "DENW21AL17C0002k")[0], 29.631 + 2.344, 0.001);
        QCOMPARE_NEAR(duisburg.area("DENW21AL17C0002k"), 28.4, 0.05);
        QCOMPARE(duisburg.numbers("measuredHeight", "DENW21AL10007Ard"), (Numbers{9.425, 4.788}));
        QCOMPARE_NEAR(duisburg.area("DENW21AL10007Ard"), 156.1, 0.05);

        // The block counts, and not the measured height, which reaches the ridge.
        const ImportResult solids = importFile({sharedFile("geodata/citygml/LoD1_472_5754_1_NW.gml")}, {});
        QCOMPARE_NEAR(heightOf(solids, "DENW13AL0000nXxc"), 130.950 - 127.994, 0.001);
        QVERIFY(!Sample("citygml/LoD1_472_5754_1_NW.gml").cells("name").filter("Paderborner Straße").isEmpty());
        const ImportResult surfaces = importFile({sharedFile("geodata/citygml/LoD1_24105866_2_2021-01-25.gml")}, {});
        QCOMPARE_NEAR(heightOf(surfaces, "DENILD75000035gu"), 24.184 - 18.599, 0.001);

        // A dormer from 448.126 m to 449.413 m counts from the foot of its house.
        const Sample zurich("citygml/zurich_subset_lod2.json");
        const auto dormer =
            std::ranges::find(zurich.layer.records, "UUID_64efac00-00cd-455d-a8ac-9602bd232330", &FileRecord::id);
        QCOMPARE(dormer->cell(zurich.layer.columnNamed("ridge_elevation")), "449.413");
        QVERIFY(dormer->properties.get(fields::buildingHeight) > 5);
    }

    void aPitchedRoofLiesHalfwayBetweenEavesAndRidge()
    {
        const QString floor = flat(0, 20, 100, false);
        const ImportResult labelled =
            read(building("a", surface("GroundSurface", floor) + surface("RoofSurface", gable())));
        QCOMPARE(heightOf(labelled, "a"), 8);
        QCOMPARE(planArea(labelled, "a"), 200);
        QCOMPARE(objectIn(labelled, "a").properties.all().size(), 1U);
        QCOMPARE(heightOf(read(building("a", solid(2, floor + gable()))), "a"), 8);
        // A floor that is wound the wrong way.
        QCOMPARE(heightOf(read(building("a", solid(2, flat(0, 20, 100) + gable()))), "a"), 8);
    }

    void aTowerIsNotAveragedWithItsPodium()
    {
        const ImportResult result =
            read(building("a", surface("GroundSurface", flat(0, 50, 100, false)) +
                                   surface("RoofSurface", flat(0, 10, 160) + flat(10, 50, 105))));
        QCOMPARE(result.features.size(), 2U);
        QCOMPARE(heightOf(result, "a"), 60);
        QCOMPARE(planArea(result, "a"), 100);
        QCOMPARE(heightOf(result, "a-level-2"), 5);
        QCOMPARE(planArea(result, "a-level-2"), 400);
    }

    void aPartOnARoofCountsFromTheGround()
    {
        const ImportResult result =
            read(building("a", part("hall", block(0, 30, 100, 108)) + part("plant", block(5, 10, 108, 111)) +
                                   part("uphill", block(30, 40, 103, 107))));
        QCOMPARE(heightOf(result, "hall"), 8);
        QCOMPARE(heightOf(result, "plant"), 11);
        QCOMPARE(heightOf(result, "uphill"), 4);
    }

    void onlyTheBestLevelOfDetailCounts()
    {
        const QString fine = solid(2, flat(0, 20, 100, false) + gable());
        QCOMPARE(heightOf(read(building("a", block(0, 20, 100, 110) + fine)), "a"), 8);
        const ImportResult parts = read(building("a", block(0, 20, 100, 110) + part("p", fine)));
        QCOMPARE(parts.features.size(), 1U);
        QCOMPARE(heightOf(parts, "p"), 8);
        const QString outline =
            "<b:measuredHeight>7.5</b:measuredHeight><b:lod0FootPrint>" + flat(0, 20, 100) + "</b:lod0FootPrint>";
        QCOMPARE(heightOf(read(building("a", outline)), "a"), 7.5);
    }

    void labelsMayReferToTheFacesOfTheSolid()
    {
        const ImportResult result =
            read(building("a", surface("RoofSurface", "<gml:surfaceMember xlink:href=\"#r\"/>") +
                                   solid(2, flat(0, 20, 100, false) + flat(0, 20, 109, true, "gml:id=\"r\""))));
        QCOMPARE(heightOf(result, "a"), 9);
    }

    void onTerrainTheRoofKeepsItsElevation()
    {
        Project site = m_scratch.project(crsUrn(25832));
        for (const Point corner : rectangle(499990, 5699990, 500100, 5700100))
            site.add({QString("t%1").arg(site.features.size()),
                      Kind::Terrain,
                      {Shape::Point, {{{corner, Elevation{103}}}}}});
        const ImportResult result =
            read(building("cellar", block(0, 10, 100, 110)) + building("datum", block(20, 30, 0.5, 9.5)) +
                     building("beyond", block(500, 510, 140, 147)),
                 site);
        QCOMPARE(objectIn(result, "cellar").properties, Properties().set(fields::top, 110));
        QCOMPARE(objectIn(result, "datum").properties, Properties().set(fields::buildingHeight, 9));
        QCOMPARE(objectIn(result, "beyond").properties, Properties().set(fields::buildingHeight, 7));
        QVERIFY_SAYS(result.warnings.join(' '), "does not fit the project's terrain: 1.");
    }

    void whatCannotBeUsedIsListed()
    {
        const ImportResult result =
            read(building("good", block(0, 10, 100, 110)) + building("empty", "") +
                 building("torn", block(20, 30, 100, 110).replace("110.000 ", "x ")) +
                 building("bridge", "<b:function>53001_1800</b:function>" + block(40, 50, 100, 110)) +
                 "<cityObjectMember><Tree/></cityObjectMember>");
        QCOMPARE(result.features.size(), 2U);
        QCOMPARE(result.count(ImportNote::Type::Skipped), 2U);
        QVERIFY_SAYS(result.warnings.join(' '), "Canopies and bridges in the file: 1.");
        QVERIFY_SAYS(result.digest().join(' '), "(torn): A list of its coordinates is damaged.");
        QVERIFY_SAYS(result.warnings.join(' '), "1 × Tree");
    }

    void aDamagedFileIsRefused()
    {
        const QByteArray whole =
            cityGml(building("a", block(0, 10, 100, 110)) + building("b", block(20, 30, 100, 110)));
        QVERIFY_SAYS(refusalOf({m_scratch.write("cut.gml", whole.chopped(200))}), "damaged in line 1");
        QVERIFY_SAYS(refusalOf({m_scratch.write("cut.json", "{\"type\": \"CityJSON\", \"CityObjects\": {")}),
                     "not valid CityJSON");
        const QString other =
            building("b", block(20, 30, 100, 110).replace("<gml:Solid", "<gml:Solid srsName=\"EPSG:25833\""));
        QVERIFY_SAYS(refusalOf({m_scratch.write("mixed.gml", cityGml(other))}), "mixes the coordinate systems");
        QVERIFY_SAYS(refusalOf({m_scratch.write("bare.gml", cityGml(building("a", block(0, 10, 1, 9)), ""))}),
                     "which coordinate system");
    }

    void germanNamesOfSystemsAreKnown()
    {
        const QString house = building("a", block(0, 10, 100, 110));
        const auto epsg = [this](const QString& members, const QString& crs) {
            return epsgOf(importFile({m_scratch.write("named.gml", cityGml(members, crs))}, {}).settings->crs);
        };
        QCOMPARE(epsg(house, "urn:adv:crs:ETRS89_UTM33*DE_DHHN92_NH"), 25833);
        QCOMPARE(epsg(QString(house).replace("5000", "35000"), "urn:adv:crs:DE_DHDN_3GK3*DE_DHHN92_NH"), 31467);
    }

    void nothingIsFetchedOrWrittenBeside()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        const QString address = QString("http://127.0.0.1:%1/").arg(server.serverPort());
        const QString linked =
            solid(1, QString("<gml:surfaceMember xlink:href=\"%1roof#r\"/>").arg(address) + flat(20, 30, 100));
        const Scratch folder;
        const QString file =
            folder.write("linked.gml", QString("<!DOCTYPE CityModel SYSTEM \"%1dtd\">").arg(address).toUtf8() +
                                           cityGml(building("a", block(0, 10, 100, 110)) + building("b", linked)));
        QVERIFY_SAYS(importFile({file}, {}).digest().join(' '), "(b): It refers to faces that lie outside of it.");
        QVERIFY(!server.waitForNewConnection(0));
        QCOMPARE(folder.names(), QStringList{"linked.gml"});
    }

    void aSequenceOfCityJsonIsScaledByItsHeader()
    {
        const QByteArray text = "{\"type\":\"CityJSON\",\"version\":\"2.0\",\"CityObjects\":{},\"vertices\":[],"
                                "\"metadata\":{\"referenceSystem\":"
                                "\"https://www.opengis.net/def/crs/EPSG/0/"
                                "7415\"},\"transform\":{\"scale\":[0.01,0.01,0.1],\"translate\":[90000,440000,2]}}"
                                "\n"
                                "{\"type\":\"CityJSONFeature\",\"id\":\"a\",\"CityObjects\":{\"a\":{\"type\":"
                                "\"Building\",\"children\":[\"p\"],\"geometry\":["
                                "{\"type\":\"MultiSurface\",\"lod\":\"0\",\"boundaries\":[[[0,1,2]]]}]},\"p\":{"
                                "\"type\":\"BuildingPart\",\"geometry\":["
                                "{\"type\":\"Solid\",\"lod\":\"1.2\",\"boundaries\":[[[[2,1,0]],[[3,4,5]]]]}]}},"
                                "\"vertices\":[[0,0,0],[1000,0,0],[0,800,0],[0,0,65],[1000,0,65],[0,800,65]]}"
                                "\n";
        const ImportResult result = importFile({m_scratch.write("a.city.jsonl", text)}, {});
        QCOMPARE(epsgOf(result.settings->crs), 28992);
        QCOMPARE(result.features.size(), 1U);
        QCOMPARE(heightOf(result, "p"), 6.5);
        QCOMPARE(planArea(result, "p"), 40);
        QCOMPARE(result.bounds.low, (Point{90000, 440000}));
    }
};

QTEST_GUILESS_MAIN(CityTest)
#include "city_test.moc"
