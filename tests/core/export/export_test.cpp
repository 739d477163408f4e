#include "export/export.h"

#include "../calculation/base_scene.h"
#include "export/contours.h"
#include "export/pack.h"
#include "import/import.h"
#include "io/ascii_grid.h"
#include "io/backdrop_dataset.h"
#include "io/files.h"
#include "io/project_file.h"
#include "io/raster_file.h"
#include "model/overlay.h"
#include "model/source_fields.h"

#include <QDir>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <ogr_api.h>

#include <numbers>
#include <random>

using namespace pegelwerk;
using namespace pegelwerk::test;
using namespace pegelwerk::test::base;

namespace {

constexpr const char* utm = "urn:ogc:def:crs:EPSG::25832";
const std::vector<double> classes{35, 40, 45, 50, 55, 60};

/// A layer as GDAL reads it: the fields by name, and facts about the shape in capitals.
using Rows = std::vector<QHash<QString, QString>>;

Rows rowsOf(const QString& file, const QString& layerName = {})
{
    gdal::initialise();
    const gdal::Dataset dataset(GDALOpenEx(qUtf8Printable(file), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    OGRLayerH layer = !dataset              ? nullptr
                      : layerName.isEmpty() ? GDALDatasetGetLayer(dataset.get(), 0)
                                            : GDALDatasetGetLayerByName(dataset.get(), qUtf8Printable(layerName));
    Rows rows;
    while (OGRFeatureH feature = layer ? OGR_L_GetNextFeature(layer) : nullptr) {
        auto& row = rows.emplace_back();
        for (int i = 0; i < OGR_F_GetFieldCount(feature); ++i)
            if (OGR_F_IsFieldSetAndNotNull(feature, i))
                row[OGR_Fld_GetNameRef(OGR_F_GetFieldDefnRef(feature, i))] = OGR_F_GetFieldAsString(feature, i);
        if (OGRGeometryH shape = OGR_F_GetGeometryRef(feature)) {
            OGREnvelope box;
            OGR_G_GetEnvelope(shape, &box);
            row["WEST"] = QString::number(box.MinX, 'f', 9);
            row["SOUTH"] = QString::number(box.MinY, 'f', 9);
            row["TYPE"] = OGR_G_GetGeometryName(shape);
            row["VALID"] = OGR_G_IsValid(shape) ? "1" : "0";
            if (OGR_G_GetDimension(shape) == 2)
                row["AREA"] = QString::number(OGR_G_Area(shape), 'f', 9);
        }
        OGR_F_Destroy(feature);
    }
    return rows;
}

void execute(const QString& file, const QStringList& statements)
{
    const gdal::Dataset dataset(
        GDALOpenEx(qUtf8Printable(file), GDAL_OF_VECTOR | GDAL_OF_UPDATE, nullptr, nullptr, nullptr));
    for (const QString& statement : statements)
        GDALDatasetReleaseResultSet(dataset.get(),
                                    GDALDatasetExecuteSQL(dataset.get(), qUtf8Printable(statement), nullptr, nullptr));
}

/// With every type of value, unknown keys and kinds, and objects of one kind that are not together.
Project richProject()
{
    QByteArray text =
        R"({'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'urn:ogc:def:crs:EPSG::25832'}},
'pegelwerk':{'format':1,'title':'Hof Süd','office':{'no':7},'propagation':{'ground':'general','c0':2},'assessment':{'zone':'MI'}},
'note':[1,2],'features':[
{'type':'Feature','id':'lawn','geometry':{'type':'Polygon','coordinates':[[[500000,5700000],[500090,5700000],[500090,5700090],[500000,5700000]]]},'properties':{'kind':'ground','g':1}},
{'type':'Feature','id':'007','bbox':[1,2,3,4],'geometry':{'type':'Polygon','coordinates':[[[500010.123456789,5700010],[500010,5700040],[500040,5700040],[500040,5700010],[500010.123456789,5700010]],[[500020,5700020],[500030,5700020],[500030,5700030],[500020,5700020]]]},
 'properties':{'kind':'building','name':'=Halle \'Süd\'; Łódź ','height':7.123456789012345,'absorption':{'63':0.1,'500':0.3},'owner':{'a':[1,null]},'Height':'tall','fid':3}},
{'type':'Feature','id':'fan','geometry':{'type':'Point','coordinates':[500015,5700015]},'properties':{'kind':'source','height':1,'lwa':90.25,'spectrum':{'63':80,'125':81.5},'building':'007','directivity':{'0':0,'180':-10},'screening':{'window':3},'operation':[{'from':'07:00','to':'20:00','minutes':120,'why':'test'}]}},
{'type':'Feature','id':'wall','geometry':{'type':'LineString','coordinates':[[500050,5700000,4.5],[500050,5700050,0]]},'properties':{'kind':'barrier','absorption':0.8}},
{'type':'Feature','id':'fence','geometry':{'type':'LineString','coordinates':[[500060,5700000],[500060,5700050]]},'properties':{'kind':'barrier','height':2}},
{'type':'Feature','id':'route','geometry':{'type':'LineString','coordinates':[[500000,5700060],[500060,5700060]]},'properties':{'kind':'source','height':0.5,'lwa':63,'per':'metre'}},
{'type':'Feature','id':'window','geometry':{'type':'Point','coordinates':[500100,5700000]},'properties':{'kind':'receiver','name':'Küche','height':2.8,'zone':'WA'}},
{'type':'Feature','id':'tram','geometry':{'type':'Point','coordinates':[500001,5700001]},'properties':{'kind':'tram_stop','lines':[4,11]}},
{'type':'Feature','id':'photo','geometry':null,'properties':{'kind':'backdrop','file':'photo.tif','visible':false,'order':-2}},
{'type':'Feature','id':'area','geometry':{'type':'Polygon','coordinates':[[[500000,5700000],[500090,5700000],[500090,5700090],[500000,5700000]]]},'properties':{'kind':'grid','spacing':2,'heights':[2.8,5.6]}},
{'type':'Feature','id':'paving','geometry':{'type':'Polygon','coordinates':[[[500000,5700000],[500050,5700000],[500050,5700050],[500000,5700000]]]},'properties':{'kind':'ground','g':0}}]})";
    return parseProject(text.replace('\'', '"'));
}

/// The base scene on the central meridian, with a grid of 80 × 40 m around a house of 10 × 10 m.
Project mappedScene()
{
    constexpr double x = 500000;
    constexpr double y = 5700000;
    Project project =
        scene({source({x, y}), receiver({x + 100, y}, "'height': 2, 'name': '=1+1'"),
               receiver({x + 35, y + 35}, "'height': 2", "@inside"),
               building("house", rectangle(x + 30, y + 30, x + 40, y + 40), "'height': 6, 'absorption': 1"),
               grid("plan", rectangle(x, y + 10, x + 80, y + 50), "'spacing': 2, 'heights': [2]")});
    project.settings.crs = utm;
    return project;
}

template <typename Error>
QString refusalOf(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;
    const Site m_site{mappedScene()};
    const std::vector<ReceiverResult> m_receivers = resultsOf(m_site.project());
    const std::vector<GridMaps> m_grids = mapsOf(m_site);

    [[nodiscard]] QString at(const QString& name) const { return m_folder->filePath(name); }
    [[nodiscard]] QStringList entries() const
    {
        return QDir(at(".")).entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
    }
    [[nodiscard]] ExportContent everything() const
    {
        return {m_site.project(), true, &m_site, {}, m_receivers, m_grids};
    }

    void put(const QString& name, const QByteArray& bytes) const
    {
        prepareFolder(QFileInfo(at(name)).path());
        writeFile(at(name), bytes);
    }

    [[nodiscard]] Project imported(const QString& file) const
    {
        const Project empty{at("again.pegel"), {}, {}};
        return withImport(empty, importFile({.file = file}, empty));
    }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void aModelComesBackFromAGeoPackageAsItWas()
    {
        put("photo.tif", "x");
        for (const char* crs : {utm, ""}) {
            Project project = richProject();
            project.file = at("site.pegel");
            project.settings.crs = crs;
            exportTo(at("gis/model.gpkg"), {project});
            QCOMPARE(QString(serialise(imported(at("gis/model.gpkg")))), QString(serialise(project)));
        }
    }

    void editsInAGisComeBackAndNothingElseChanges()
    {
        put("photo.tif", "x");
        Project project = richProject();
        project.file = at("site.pegel");
        exportTo(at("model.gpkg"), {project});
        execute(at("model.gpkg"), {"UPDATE source_point SET lwa = 95.5, k_t = 3", "DELETE FROM barrier",
                                   "ALTER TABLE building ADD COLUMN checked TEXT",
                                   "INSERT INTO receiver (geom, height) SELECT geom, 5.6 FROM receiver"});
        Project again = imported(at("model.gpkg"));
        const FeaturePtr added = again.features.back();
        again.features.pop_back();
        QCOMPARE(added->kind, Kind::Receiver);
        QVERIFY(added->geometry == project.find("window")->geometry);
        QVERIFY(*added->properties.find("height") == Value(5.6));

        Feature louder = *project.find("fan");
        louder.properties.set(fields::lwa, 95.5).set(fields::toneSurcharge, 3);
        project.features[2] = std::make_shared<const Feature>(louder);
        std::erase(project.features, project.find("fence"));
        QCOMPARE(QString(serialise(again)), QString(serialise(project)));
    }

    void resultsBesideTheModelAreNotImportedAsObjects()
    {
        exportTo(at("all.gpkg"), everything());
        QCOMPARE(serialise(imported(at("all.gpkg"))), serialise(m_site.project()));
        const Rows levels = rowsOf(at("all.gpkg"), "receiver_levels");
        QCOMPARE(levels.size(), 2);
        QCOMPARE_NEAR(levels[0]["day"].toDouble(), level - 3.2, 0.05);
        QCOMPARE(levels[0]["limit_night"], "45");
        QCOMPARE(levels[0]["complies"], "0");
        QVERIFY(!levels[0].contains("day_max"));
        QVERIFY(!levels[1].contains("day") && !levels[1].contains("complies") && levels[1].contains("note"));
        QVERIFY(rowsOf(at("all.gpkg"), "pegelwerk_calculation").at(0)["settings"].contains("general"));
        QCOMPARE(rowsOf(at("all.gpkg"), "layer_styles").size(), 8);
    }

    void bandsCoverTheCalculatedCellsInEveryFormat()
    {
        for (const char* name : {"all.gpkg", "all.shp", "all.dxf"})
            exportTo(at(name), everything());
        Rows drawn = rowsOf(at("all.dxf"));
        std::erase_if(drawn, [](const auto& row) { return row["Layer"] != "plan_2m_day_bands"; });
        for (const Rows& bands :
             {rowsOf(at("all.gpkg"), "plan_2m_day_bands"), rowsOf(at("all_plan_2m_day_bands.shp")), drawn}) {
            double area = 0;
            for (const auto& band : bands) {
                QCOMPARE(band["VALID"], "1");
                area += band["AREA"].toDouble();
            }
            QVERIFY(bands.size() >= 4);
            QCOMPARE_NEAR(area, 80 * 40 - 10 * 10, 0.001);
        }
    }

    void theContoursOfAConeAreCircles()
    {
        Raster cone{{{-30, 30}, 1, 1, 60, 60}, {}};
        for (int i = 0; i < 3600; ++i)
            cone.values.push_back(static_cast<float>(70 - distance(cone.layout.centreOf(i % 60, i / 60), {})));
        const Contours contours = contoursOf(cone, std::vector<double>{50, 60});
        QCOMPARE(contours.lines.size(), 2);
        for (const Contours::Line& line : contours.lines) {
            QVERIFY(line.points.front() == line.points.back());
            for (const Point p : line.points)
                QCOMPARE_NEAR(distance(p, {}), 70 - line.level, 0.02);
        }
        QCOMPARE(contours.bands.size(), 3);
        QCOMPARE_NEAR(areaOf(contours.bands[1].polygon), std::numbers::pi * (400 - 100), 1);
        QCOMPARE_NEAR(areaOf(contours.bands[2].polygon), std::numbers::pi * 100, 1);
    }

    /// Levels jump, lie exactly on the bounds, and have gaps that touch at corners.
    void everyCellLiesInTheOneBandOfItsOwnLevel()
    {
        std::mt19937 random(5);
        for (int round = 0; round < 30; ++round) {
            const double size = round % 2 ? 0.1 : 5;
            Raster map{{{32500000, 5700000}, size, size, 1 + round % 11, 9}, {}};
            for (size_t i = 0; i < map.layout.cellCount(); ++i)
                map.values.push_back(random() % 5 == 0 ? noData : 30 + 2.5F * static_cast<float>(random() % 15));
            const Contours contours = contoursOf(map, classes);
            double area = 0;
            for (const Contours::Band& band : contours.bands) {
                QVERIFY(!overlay::flawOf(band.polygon));
                area += areaOf(Geometry::polygon(band.polygon).plan(map.layout.northWest));
            }
            const auto filled = std::ranges::count_if(map.values, [](float value) { return !std::isnan(value); });
            QCOMPARE_NEAR(area / (size * size), static_cast<double>(filled), 1e-4);
            for (int i = 0; i < std::ssize(map.values); ++i) {
                const Point centre = map.layout.centreOf(i % map.layout.columns, i / map.layout.columns);
                std::vector<size_t> found;
                for (const Contours::Band& band : contours.bands)
                    if (contains(band.polygon, centre))
                        found.push_back(band.index);
                const float value = map.values[i];
                const auto own =
                    static_cast<size_t>(std::ranges::count_if(classes, [&](double bound) { return value > bound; }));
                QCOMPARE(found, std::isnan(value) ? std::vector<size_t>() : std::vector{own});
            }
        }
        QVERIFY(contoursOf({{{}, 1, 1, 1, 1}, {noData}}, classes).bands.empty());
    }

    void shapefilesKeepUmlautsAndSayWhatTheyCut()
    {
        Project project = richProject();
        project.add(source({500000, 5700000}, "'height': 1, 'name': '" + QString("ü").repeated(130) + "'"));
        put("m_building.qix", "old index");
        const Written written = exportTo(at("m.shp"), {project});
        QCOMPARE(written.warnings.size(), 1);
        QVERIFY(written.warnings[0].contains("m_source_point.shp") && written.warnings[0].contains("\"name\""));
        QCOMPARE(rowsOf(at("m_source_point.shp")).at(1)["name"], QString("ü").repeated(127));
        QCOMPARE(rowsOf(at("m_receiver.shp")).at(0)["name"], "Küche");
        QCOMPARE(gdal::crsBeside(at("m_receiver.shp"), {}), "EPSG:25832");
        QVERIFY(!QFileInfo::exists(at("m_building.qix")));

        project.settings.crs.clear();
        exportTo(at("m.shp"), {project});
        QVERIFY(!QFileInfo::exists(at("m_receiver.prj")));
    }

    void aDrawingIsInMetresWithOutlinesAndLabels()
    {
        exportTo(at("m.dxf"), {richProject()});
        QVERIFY(readFile(at("m.dxf")).simplified().contains("$INSUNITS 70 6 "));
        QMultiHash<QString, QHash<QString, QString>> byLayer;
        for (const auto& row : rowsOf(at("m.dxf")))
            byLayer.insert(row["Layer"], row);
        QCOMPARE(byLayer.count("building"), 2);
        QCOMPARE(byLayer.value("building")["TYPE"], "LINESTRING");
        QCOMPARE(byLayer.value("receiver_label")["Text"], "Küche");
        QCOMPARE(byLayer.value("barrier_z")["WEST"].toDouble(), 500050);
    }

    void kmlIsInDegreesAndNeedsACoordinateSystem()
    {
        exportTo(at("all.kml"), everything());
        const Rows sources = rowsOf(at("all.kml"), "source_point");
        QCOMPARE(sources.size(), 1);
        QCOMPARE_NEAR(sources[0]["WEST"].toDouble(), 9, 1e-8);
        // The meridian arc of GRS 80 reaches 5,700,000 m / 0.9996 there.
        QCOMPARE_NEAR(sources[0]["SOUTH"].toDouble(), 51.4512, 1e-4);
        const Rows bands = rowsOf(at("all.kml"), "plan_2m_day_bands");
        QVERIFY(!bands.empty() && std::ranges::all_of(bands, [](const auto& band) { return band["VALID"] == "1"; }));
        QVERIFY(refusalOf<InputError>([&] {
                    exportTo(at("local.kml"), {scene({source()})});
                }).contains("coordinate system"));
    }

    void tablesHoldNumbersAndNoFormulas()
    {
        exportTo(at("all.xlsx"), everything());
        const Rows levels = rowsOf(at("all.xlsx"), "Levels");
        QCOMPARE(levels.size(), 5);
        QCOMPARE_NEAR(levels[1]["Level [dB(A)]"].toDouble(), level - 3.2, 0.05);
        QCOMPARE(levels[1]["Receiver"], "R (=1+1)");
        QCOMPARE(rowsOf(at("all.xlsx"), "receiver").at(0)["name"], "=1+1");
        QCOMPARE(rowsOf(at("all.xlsx"), "receiver").at(0)["x"], "500100");
        QVERIFY(QFile::copy(at("all.xlsx"), at("all.zip")));
        for (const QString& part : gdal::pathsIn(at("all.zip")).filter(".xml")) {
            QXmlStreamReader xml(gdal::startOf(part, 1 << 20));
            while (!xml.atEnd())
                QVERIFY2(xml.readNext() != QXmlStreamReader::Invalid && xml.name() != u"f",
                         qPrintable(part + ": " + xml.errorString()));
        }

        QLocale::setDefault(QLocale("de"));
        exportTo(at("all.csv"), everything());
        QLocale::setDefault(QLocale::c());
        QVERIFY(readFile(at("all.csv")).startsWith("\xEF\xBB\xBF"));
        QVERIFY(readFile(at("all.csv")).contains(";48,6"));
        QVERIFY(readFile(at("all.csv")).contains("\r\n'@inside;"));
        QVERIFY(readFile(at("all_receiver.csv")).contains(";'=1+1;"));
    }

    void asciiGridsHoldTheCellsAndStylesLieBeside()
    {
        const Written written = exportMaps(m_site, m_grids, {}, at("."), {.hasAsciiGrids = true});
        QCOMPARE(written.files.size(), 4 * 4);
        const Raster& map = m_grids[0].map(0, 0);
        const Raster read = parseAsciiGrid(readFile(at("plan_2m_day.asc")).toStdString(), {}).value();
        QVERIFY(read.layout == map.layout);
        for (size_t i = 0; i < map.values.size(); ++i)
            QVERIFY(std::isnan(map.values[i]) ? std::isnan(read.values[i])
                                              : std::abs(map.values[i] - read.values[i]) < 0.001);
        QCOMPARE(gdal::crsBeside(at("plan_2m_day.asc"), {}), "EPSG:25832");
        QXmlStreamReader style(readFile(at("plan_2m_day.qml")));
        QStringList bounds;
        while (!style.atEnd())
            if (style.readNext() == QXmlStreamReader::StartElement && style.name() == u"item")
                bounds << style.attributes().value("value").toString();
        QVERIFY(!style.hasError());
        QCOMPARE(bounds.join(' '), "35 40 45 50 55 60 65 70 75 80 inf");
    }

    void filesAreReplacedAllOrNotAtAll()
    {
        put("m_building.shp", "earlier");
        prepareFolder(at("m_receiver.dbf"));
        const QStringList before = entries();
        QVERIFY(refusalOf<OutputError>([&] { exportTo(at("m.shp"), {richProject()}); }).contains("m_receiver.dbf"));
        QCOMPARE(entries(), before);

        QDir().rmdir(at("m_receiver.dbf"));
        QStringList asked;
        const Consent refuse = [&](const QStringList& files) { return (asked = files).isEmpty(); };
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportTo(at("m.shp"), {richProject()}, {}, refuse));
        QCOMPARE(asked, QStringList(at("m_building.shp")));
        QCOMPARE(entries(), QStringList("m_building.shp"));
        QCOMPARE(readFile(at("m_building.shp")), "earlier");
    }

    void neitherABackdropNorAnOpenGeoPackageIsReplaced()
    {
        Project project = scene({source(), object("b", {}, "'kind': 'backdrop', 'file': 'm_source_point.shp'")});
        project.file = at("site.pegel");
        for (const char* name : {"m_source_point.shp", "open.gpkg", "open.gpkg-wal"})
            put(name, "earlier");
        QVERIFY(refusalOf<OutputError>([&] { exportTo(at("m.shp"), {project}); }).contains("needs this file"));
        QVERIFY(refusalOf<OutputError>([&] { exportTo(at("open.gpkg"), {project}); }).contains("another program"));
        QVERIFY(refusalOf<InputError>([&] { exportTo(at("site.pegel"), {project}); }).contains(".gpkg"));
        QCOMPARE(entries().size(), 3);
    }

    void aPackedProjectGivesTheSameLevelsElsewhere()
    {
        Raster ridge{{{-20, 50}, 10, 10, 14, 10}, std::vector<float>(140)};
        for (int row = 0; row < 10; ++row)
            ridge.values[ridge.layout.indexOf(7, row)] = 8;
        prepareFolder(at("survey"));
        writeGeoTiff(at("survey/Gelände.tif"), ridge, {}, {});
        for (const char* name :
             {"job/maps/plan.shp", "job/maps/PLAN.DBF", "job/maps/plan.shp.xml", "job/maps/plan.docx",
              "job/maps/plan2.shx", "other/plan.png", "other/plan.pgw", "other/plan.png.aux.xml"})
            put(name, name);
        const auto backdrop = [](const QString& id, const QString& more) {
            return object(id, {}, "'kind': 'backdrop', " + more);
        };
        Project project =
            scene({source(), receiver(), backdrop("a", R"('file': 'maps\\plan.shp')"),
                   backdrop("b", "'file': '" + at("other/plan.png") + "'"), backdrop("c", "'file': '../gone.jpg'"),
                   backdrop("d", "'url': 'http://127.0.0.1/wms'")});
        project.file = at("job/Hof.pegel");
        project.settings.terrain.set("raster", QString("../survey/Gelände.tif"));
        const double screened = levelIn(project);
        QVERIFY(screened < level - 5);

        const Packed packed = packProject(project, at("Hof.zip"));
        QCOMPARE(packed.members.join(' '), "Hof.pegel external/1/Gelände.tif external/2/plan.pgw external/2/plan.png "
                                           "external/2/plan.png.aux.xml maps/PLAN.DBF maps/plan.shp maps/plan.shp.xml");
        QCOMPARE(packed.warnings.size(), 2);
        QVERIFY(QDir(at("survey")).removeRecursively());
        for (const QString& member : packed.members)
            put("far/away/" + member, gdal::startOf("/vsizip/" + at("Hof.zip/") + member, 1 << 20));
        QCOMPARE(readFile(at("far/away/maps/PLAN.DBF")), "job/maps/PLAN.DBF");
        QVERIFY(!readFile(at("far/away/Hof.pegel")).contains(at("").toUtf8()));
        const Project unpacked = readProject(at("far/away/Hof.pegel"));
        QCOMPARE(levelIn(unpacked), screened);
        QCOMPARE(filesOf(unpacked).size(), packed.members.size());

        const QByteArray earlier = readFile(at("Hof.zip"));
        QVERIFY(refusalOf<InputError>([&] { packProject(project, at("Hof.zip")); }).contains("Gelände.tif is missing"));
        QCOMPARE(readFile(at("Hof.zip")), earlier);
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
