#include "importing.h"
#include "io/backdrop_file.h"
#include "io/crs_catalogue.h"
#include "model/backdrop_fields.h"

#include <QDir>
#include <QTemporaryDir>

using namespace pegelwerk;
using namespace pegelwerk::test;

/// Survey offices' and municipalities' own files. The answers are those that come with them.
class RealVectorsTest : public QObject {
    Q_OBJECT

    static QString data(const QString& path) { return sharedFile("geodata/" + path); }

    static ImportResult layerAs(const QString& path, const QString& layer, Kind kind)
    {
        return importFile({.file = data(path), .kind = kind, .layers = {layer}}, {});
    }

    static int epsg(const ImportResult& result) { return epsgOf(result.settings.value().crs); }

    static double tallest(const ImportResult& result)
    {
        double height = 0;
        for (const FeaturePtr& feature : result.features)
            height = std::max(height, heightOf(*feature));
        return height;
    }

    static LayerSummary layerOf(const FileSummary& summary, const QString& name)
    {
        const auto found = std::ranges::find(summary.layers, name, &LayerSummary::name);
        return found == summary.layers.end() ? LayerSummary{} : *found;
    }

    static QStringList samplesOf(const LayerSummary& layer, const QString& column)
    {
        const auto found = std::ranges::find(layer.columns, column, &ColumnSummary::name);
        return found == layer.columns.end() ? QStringList() : found->samples;
    }

private slots:
    void init() { SKIP_WITHOUT_SHARED("geodata"); }

    void zuerichInLv03()
    {
        ImportRequest request{.file = data("site-zuerich/example_buildings.shp"), .kind = Kind::Building};
        QCOMPARE(inspectFile(request).layers.at(0).count, 1433U);
        const ImportResult buildings = importFile(request, {});
        QCOMPARE(epsg(buildings), 21781);
        QVERIFY(says(buildings, "HEIGHT_TOP"));
        QCOMPARE_NEAR(totalSize(buildings), 365779, 1);
        QCOMPARE_NEAR(tallest(buildings), 61.05, 0.005);
        QVERIFY(largestGap(buildings.bounds, {{682917.21, 246513.68}, {683917.21, 247513.68}}) < 0.01);
        QVERIFY(largestGap(importFile(request, projectIn(2056)).bounds,
                           {{2682917.21, 1246513.68}, {2683917.21, 1247513.68}}) < 1.5);

        request = {.file = data("site-zuerich/example_paved.shp"),
                   .kind = Kind::Ground,
                   .mapping = Mapping{.constants = {{"g", "0"}}}};
        QCOMPARE(inspectFile(request).layers.at(0).count, 907U);
        QCOMPARE_NEAR(totalSize(importFile(request, {})), 431350, 1);
        request.file = data("site-zuerich/example_landuse.shp");
        QCOMPARE(inspectFile(request).layers.at(0).count, 212U);
        QCOMPARE_NEAR(totalSize(importFile(request, {})), 424925, 1);
    }

    void berlinBuildingsAndLandUse()
    {
        ImportRequest request{.file = data("site-berlin/Berlin_buildings2023.shp"), .kind = Kind::Building};
        const LayerSummary layer = inspectFile(request).layers.at(0);
        QCOMPARE(layer.count, 5373U);
        QCOMPARE(proposeMapping(layer, Kind::Building).height.column, "hoehe_mod");
        const ImportResult buildings = importFile(request, {});
        QCOMPARE(epsg(buildings), 25833);
        QCOMPARE_NEAR(totalSize(buildings), 1098125, 1);
        QCOMPARE_NEAR(tallest(buildings), 106.36, 0.005);
        QVERIFY(largestGap(buildings.bounds, {{387955.35, 5818346.01}, {390452.76, 5820765.21}}) < 0.01);

        request = {.file = data("site-berlin/Berlin_ALKIS2025.shp"), .kind = Kind::Ground};
        QVERIFY(countWith(importFile(request, {}), "g", 0.0) >= 220 + 109);
        request.mapping = Mapping{.columns = {{"name", "BEZFKT"}}, .constants = {{"g", "1"}}};
        const ImportResult all = importFile(request, {});
        QCOMPARE_NEAR(totalSize(all), 6695486, 1);
        QVERIFY(countWith(all, "name", QString("Gebäude- und Freifläche zu Verkehrsanlagen, Straße")) > 0);
        request.filter = RecordFilter{"bezeich", {"AX_Wohnbauflaeche"}};
        QCOMPARE(importFile(request, {}).leftOut, 846U - 64);
    }

    void nasBuildingsAndParcels()
    {
        const QString nas = "alkis/ALKIS_NeuwScharh_0003.xml.gz";
        const ImportResult buildings = importFile({.file = data(nas), .kind = Kind::Building}, {});
        QCOMPARE(epsg(buildings), 25832);
        QCOMPARE(buildings.features.size(), 57U);
        QCOMPARE_NEAR(totalSize(buildings), 10557, 1);
        QVERIFY(largestGap(buildings.bounds, {{466355.92, 5974035.32}, {467015.56, 5974958.87}}) < 0.01);
        QCOMPARE(countWith(buildings, "height", 3.0), 53);
        QCOMPARE(countWith(buildings, "height", 6.0), 3);
        QCOMPARE(heightOf(withId(buildings, "DEHHALKAn0007rgq")), 15);
        QCOMPARE(withId(buildings, "DEHHALKAn0007rla").displayName(), "Inselschule Neuwerk");
        // By the file's functions: 2 stores, 5 for supply and disposal, and 16 farm buildings; 6 are not specified.
        QCOMPARE(countWith(buildings, "use", QString("outbuilding")), 23);
        QCOMPARE(countWith(buildings, "use", QString("main")), 28);

        const ImportResult parcels = layerAs(nas, "AX_Flurstueck", Kind::PlanBoundary);
        QCOMPARE(parcels.features.size(), 137U);
        QCOMPARE_NEAR(totalSize(parcels), 2504435, 25);
        QVERIFY(largestGap(parcels.bounds, {{466291.44, 5973901.16}, {468346.61, 5976070.57}}) < 0.05);
    }

    void parcelsAreTheBackdropOfACadastre()
    {
        const ImportResult result =
            importFile({.file = data("alkis/ALKIS_NeuwScharh_0003.xml.gz"), .kind = Kind::Backdrop}, {});
        const OpenBackdrop open = openBackdrop(*result.features.at(0), withImport({}, result));
        QCOMPARE(std::ranges::count(open.shapes, Shape::Polygon, &Geometry::shape), 137);
    }

    void parcelsFromWebServices()
    {
        const ImportResult one = layerAs("site-duisburg/flurstueckrequired.gml", "AX_Flurstueck", Kind::PlanBoundary);
        QCOMPARE_NEAR(totalSize(one), 683.6, 0.05);
        QVERIFY(largestGap(one.bounds, {{338131.23, 5706237.13}, {338161.74, 5706279.93}}) < 0.01);

        const ImportResult ten = layerAs("alkis/NAS-konform.xml", "AX_Flurstueck", Kind::PlanBoundary);
        QCOMPARE(epsg(ten), 25832);
        QCOMPARE(ten.features.size(), 10U);
        QCOMPARE_NEAR(totalSize(ten), 85001, 1);

        const ImportResult inDegrees = layerAs("alkis/vereinfachtes-schema0.xml", "Flurstueck", Kind::PlanBoundary);
        QCOMPARE(epsg(inDegrees), 25832);
        QVERIFY(largestGap(inDegrees.bounds, {{315046.80, 5577941.77}, {319349.85, 5580103.70}}) < 0.05);
        const LayerSummary layer = inspectFile({data("alkis/vereinfachtes-schema0.xml")}).layers.at(0);
        QCOMPARE(samplesOf(layer, "gemarkung").value(0), "Losheim");
        QCOMPARE(samplesOf(layer, "regbezirk").value(0), "Köln");
    }

    void addressesWithAnEsriCodeAndNorthingFirst()
    {
        const ImportResult result =
            importFile({.file = data("alkis/008.gml"), .kind = Kind::Receiver}, projectIn(25832));
        QCOMPARE(result.features.size(), 1000U);
        QCOMPARE(result.defaultHeights, 1000U);
        QVERIFY(largestGap(result.bounds, {{354908.91, 5691879.93}, {369329.58, 5709626.56}}) < 0.01);
        QCOMPARE(result.features[0]->displayName(), "Arendahls Hang 37");
        QVERIFY(distance(result.features[0]->geometry.parts[0][0].at, Point{363000.265, 5704932.677}) < 0.001);
    }

    void theSurfacesOfAMultiPatchMakeBuildings()
    {
        const ImportRequest request{.file = data("shapefile/lod2_33476_5710_2_sn.shp"), .kind = Kind::Building};
        QCOMPARE(inspectFile(request).layers.at(0).count, 172U);
        const ImportResult result = importFile(request, {});
        QCOMPARE(epsg(result), 25833);
        QCOMPARE(result.features.size(), 172U);
        // GDAL sums the grounds to this, without the four that are TINs.
        double plain = totalSize(result);
        for (const char* id : {"DESNATPU10005nvI", "DESNATP150000Tq6", "DESNATPU10005kec", "DESNATPU10005kVI"})
            plain -= sizeOf(withId(result, id).geometry);
        QCOMPARE_NEAR(plain, 11529.26, 0.1);
        QVERIFY(largestGap(result.bounds, {{476050.24, 5710014.73}, {477047.27, 5711465.67}}) < 0.01);
        const Feature house = withId(result, "DESNATP1380000ye");
        QCOMPARE_NEAR(sizeOf(house.geometry), 41.8, 0.05);
        // Its ridge is 3.353 m high, and its eaves are 0.32 m lower.
        QCOMPARE_NEAR(heightOf(house), 3.353 - 0.16, 0.001);
    }

    void outlinesInLatin1WithAndWithoutTheirCpg()
    {
        const QString stem = "gefilterte_gebaeude_quartier_konzept.";
        const QTemporaryDir folder;
        for (const char* suffix : {"shp", "shx", "dbf", "prj"})
            QVERIFY(QFile::copy(data("shapefile/" + stem + suffix), folder.filePath(stem + suffix)));
        for (const QString& file : {data("shapefile/" + stem + "shp"), folder.filePath(stem + "shp")}) {
            const ImportResult result = importFile({.file = file, .kind = Kind::Building}, {});
            QCOMPARE(epsg(result), 32633);
            QCOMPARE(inspectFile({file}).layers.at(0).count, 23U);
            QCOMPARE(result.count(ImportNote::Type::Skipped), 0U);
            QVERIFY(countWith(result, "name", QString("Hochschule Zittau/Görlitz")) > 0);
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 4);
    }

    void roadsWithAZonePrefixAndAnEsriName()
    {
        const ImportRequest request{.file = data("shapefile/Major_Roads.shp"), .kind = Kind::Road};
        QCOMPARE(inspectFile(request).crs, "EPSG:4647");
        const ImportResult result = importFile(request, projectIn(25832));
        QCOMPARE(result.features.size(), 758U);
        QCOMPARE_NEAR(totalSize(result), 599551, 1);
        QVERIFY(largestGap(result.bounds, {{290148.35, 5620927.07}, {323098.95, 5641478.48}}) < 0.01);
        QCOMPARE(countWith(result, "road_class", QString("motorway")), 124);
        QCOMPARE(countWith(result, "road_class", QString("federal")), 125);
        QCOMPARE(countWith(result, "road_class", QString("regional")), 352 + 157);
    }

    void developmentPlans_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<double>("planArea");
        QTest::addColumn<QString>("zones");
        QTest::addColumn<double>("zoneArea");
        QTest::addColumn<int>("limitCount");
        QTest::addColumn<double>("limitLength");
        QTest::addColumn<double>("buildableArea");
        const auto row = [](const char* file, double plan, const char* zones, double area, int count, double length,
                            double buildable) {
            QTest::newRow(file) << file << plan << zones << area << count << length << buildable;
        };
        row("site-duisburg/1251 Baerl.gml", 53908, "", 0, 9, 1078.5, 16916);
        row("xplanung/Blankenese29_Test_60.zip", 62389, "WA 4 WR 38", 51203, 83, 3898.6, 10407);
        row("xplanung/BPlan001_5-2_Bereiche.zip", 29953, "MI 2 WA 2", 20507, 15, 1345.5, 8231);
        row("xplanung/HafenCity7.gml", 62780, "MI 3", 41055, 25, 3465.7, 32831);
        row("xplanung/HafenCity11_HafenCity14_Bereich_ohne_Geometrie.gml", 248587, "MI 10 WA 9", 82861, 82, 8704.7,
            50425);
        row("xplanung/BP2070.gml", 1413980, "GE 24 GI 13", 964328, 33, 18098.7, 832020);
    }

    void developmentPlans()
    {
        QFETCH(QString, file);
        QFETCH(double, planArea);
        QFETCH(double, zoneArea);
        QFETCH(double, limitLength);
        QFETCH(double, buildableArea);
        const ImportResult all = importFile({data(file)}, {});
        QCOMPARE(epsg(all), file.contains("2070") ? 31467 : 25832);
        // Arcs become chords.
        constexpr double share = 5e-4;
        QCOMPARE_NEAR(totalSize(all, Kind::PlanBoundary), planArea, planArea * share);
        QCOMPARE_NEAR(totalSize(all, Kind::Zone), zoneArea, zoneArea * share);
        QStringList zones;
        for (const QString zone : {"GE", "GI", "MI", "WA", "WR"})
            if (const int count = countWith(all, "zone", zone))
                zones << zone << QString::number(count);
        QTEST(zones.join(' '), "zones");
        QTEST(static_cast<int>(layerOf(inspectFile({data(file)}), "BP_BauGrenze").count), "limitCount");
        QCOMPARE_NEAR(totalSize(layerAs(file, "BP_BauGrenze", Kind::BuildingLine)), limitLength, limitLength * share);
        QCOMPARE_NEAR(totalSize(layerAs(file, "BP_UeberbaubareGrundstuecksFlaeche", Kind::PlanBoundary)), buildableArea,
                      buildableArea * share);
    }

    void aPlanWithoutZonesGivesNoOtherAreasInTheirPlace()
    {
        const QString file = data("site-duisburg/1251 Baerl.gml");
        QVERIFY_HAS(refusalOf({.file = file, .kind = Kind::Zone}), "layer? ");
        const ImportResult all = importFile({file}, {});
        QCOMPARE(countWith(all, "rule", QString("mandatory")), 8);
        QCOMPARE(ofKind(all, Kind::PlanBoundary).at(0)->displayName(), "Baerl_Heinrich_Kerlen_Straße (Urschrift)");
    }

    void openStreetMap()
    {
        const ImportResult bautzen = importFile({data("osm-kml/bautzen.osm")}, {});
        QCOMPARE(epsg(bautzen), 32633);
        QCOMPARE(ofKind(bautzen, Kind::Building).size(), 17U);
        QCOMPARE(withId(bautzen, "way/4267762").displayName(), "Hoyerswerdaer Straße");

        const ImportRequest request{data("osm-kml/north-bayreuth.osm.gz")};
        QCOMPARE(layerOf(inspectFile(request), "buildings").count, 4267U);
        const ImportResult bayreuth = importFile(request, {});
        QCOMPARE(epsg(bayreuth), 32632);
        QCOMPARE_NEAR(static_cast<double>(ofKind(bayreuth, Kind::Building).size()), 4267, 10);
        QCOMPARE(withId(bayreuth, "way/4295295").displayName(), "Kulmbacher Straße");
    }

    void linksToModelsAreNoGeometry()
    {
        QVERIFY_HAS(refusalOf({.file = data("osm-kml/swissBUILDINGS3D20_1166-42.kml"), .kind = Kind::Building}),
                    "usable");
    }
};

QTEST_GUILESS_MAIN(RealVectorsTest)
#include "real_vectors_test.moc"
