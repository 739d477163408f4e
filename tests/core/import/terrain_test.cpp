#include "io/crs_catalogue.h"
#include "io/gdal.h"
#include "io/raster_file.h"
#include "io/reprojection.h"
#include "model/settings_fields.h"
#include "scene/terrain_builder.h"
#include "scratch.h"

#include <cpl_vsi.h>

#include <random>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

using Numbers = std::vector<double>;
using Surface = double (*)(Vector);

constexpr Point corner{500000, 5700000};

double ramp(Vector v)
{
    return 100 + 0.1 * v.x + 0.02 * v.y;
}

/// Hills with a bank of 2 m across them.
double hills(Vector v)
{
    return 100 + 3 * std::sin(v.x / 40) * std::cos(v.y / 55) + std::clamp((v.x + 0.3 * v.y - 150) / 2, 0.0, 2.0);
}

/// Of the points of a 1 m lattice from `corner`.
QByteArrayList linesOf(int size, Surface surface, const char* format = "%.2f %.2f %.3f")
{
    QByteArrayList lines;
    for (int y = 0; y < size; ++y)
        for (int x = 0; x < size; ++x)
            lines << QString::asprintf(format, corner.x + x, corner.y + y, surface({1.0 * x, 1.0 * y})).toUtf8();
    return lines;
}

Raster rasterOf(Point northWest, int size, Surface surface)
{
    Raster raster{{northWest, 1, 1, size, size}, {}};
    for (int row = 0; row < size; ++row)
        for (int column = 0; column < size; ++column)
            raster.values.push_back(static_cast<float>(surface(raster.layout.centreOf(column, row) - corner)));
    return raster;
}

QByteArray wkt2Of(const QString& crs)
{
    const char* const options[]{"FORMAT=WKT2_2019", nullptr};
    char* text = nullptr;
    OSRExportToWktEx(gdal::crsNamed(crs).get(), &text, options);
    QByteArray wkt(text);
    VSIFree(text);
    return wkt;
}

ImportRequest terrainIn(const QString& file, const QString& crs = "EPSG:25832")
{
    return {.file = file, .kind = Kind::Terrain, .crs = crs};
}

/// The ground as the calculation finds it after an import.
struct Ground {
    Ground(const ImportRequest& request, const Project& before) : result(importFile(request, before))
    {
        writeFilesOf(result);
        project = withImport(before, result);
        std::vector<Problem> warnings;
        terrain = buildTerrain(project, result.bounds.low, warnings);
    }

    [[nodiscard]] double at(Point p) const { return terrain->elevationAt(Point{} + (p - result.bounds.low)).metres; }
    [[nodiscard]] QString warnings() const { return result.warnings.join(' '); }

    ImportResult result;
    Project project;
    std::unique_ptr<Terrain> terrain;
};

} // namespace

class TerrainTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    Ground groundOf(const QByteArray& text, const QString& name = "ground.xyz")
    {
        return {terrainIn(m_scratch.write(name, text)), m_scratch.project()};
    }
    QString tiff(const QString& name, const Raster& raster, const QString& crs = "EPSG:25832")
    {
        writeGeoTiff(m_scratch.path(name), raster, crs, {});
        return m_scratch.path(name);
    }

private slots:
    void realModelsGiveTheirElevations_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("crs");
        QTest::addColumn<bool>("namesCrs");
        QTest::addColumn<int>("count");
        QTest::addColumn<Numbers>("westNorthLowestHighest");
        QTest::addColumn<Numbers>("probe");
        QTest::newRow("Berlin") << "site-berlin/Berlin_DEM2021.tif"
                                << "EPSG:25833" << true << 2315 * 2265 << Numbers{388041.5, 5820683.5, 22.19, 43.65}
                                << Numbers{388620, 5820230, 34.24};
        QTest::newRow("oblong cells") << "site-duisburg/nrw_dgm.tif"
                                      << "EPSG:25832" << true << 67 * 74 << Numbers{338111.23, 5706311.19, 29.04, 30.47}
                                      << Numbers{338140.9, 5706273.0, 29.55};
        QTest::newRow("zipped grid") << "site-zuerich-west/swiss_1091_3.zip"
                                     << "EPSG:2056" << false << 875 * 600 << Numbers{2672500, 1248000, 408.46, 871.90}
                                     << Numbers{2676875, 1244995, 507.135};
        QTest::newRow("border") << "terrain/swiss_1047_3.zip"
                                << "EPSG:2056" << false << 525000 - 399827 << Numbers{2602500, 1272000, 244.33, 338.43}
                                << Numbers{};
        QTest::newRow("XYZ") << "terrain/SWISSALTI3D_10_XYZ_CHLV95_LN02_2600_1197.xyz"
                             << "EPSG:2056" << false << 10000 << Numbers{2600000, 1198000, 502.02, 695.02}
                             << Numbers{2600505, 1197495, 566.06};
        QTest::newRow("its neighbour") << "terrain/SWISSALTI3D_10_XYZ_CHLV95_LN02_2600_1196.xyz"
                                       << "EPSG:2056" << false << 10000 << Numbers{2600000, 1197000, 623.38, 858.27}
                                       << Numbers{2600505, 1196495, 810.36};
        QTest::newRow("unusable system") << "terrain/swissALTI3D_.tif"
                                         << "EPSG:21781" << false << 40000 << Numbers{600000, 198000, 501.82, 858.45}
                                         << Numbers{601005, 196995, 620.00};
        QTest::newRow("gaps") << "terrain/ElevationGrid.txt"
                              << "EPSG:25832" << false << 2040 << Numbers{679173.5, 5403225.5, 364.17, 367.27}
                              << Numbers{679217, 5403179, 365.86};
    }
    void realModelsGiveTheirElevations()
    {
        QFETCH(QString, name);
        QFETCH(QString, crs);
        QFETCH(bool, namesCrs);
        QFETCH(Numbers, westNorthLowestHighest);
        QFETCH(Numbers, probe);
        SKIP_WITHOUT_SHARED("geodata/" + name);
        const QString file = sharedFile("geodata/" + name);
        const FileSummary summary = inspectFile({file});
        const LayerSummary& layer = summary.layers.at(0);
        QCOMPARE(summary.crs, namesCrs ? crs : QString());
        QVERIFY(namesCrs || summary.crsProposals.contains(crs));
        QTEST(static_cast<int>(layer.count), "count");
        const Numbers found{layer.bounds.low.x, layer.bounds.high.y, layer.lowestZ, layer.highestZ};
        for (size_t i = 0; i < found.size(); ++i)
            QCOMPARE_NEAR(found[i], westNorthLowestHighest[i], 0.006);
        if (!namesCrs)
            QVERIFY_THROWS_EXCEPTION(ImportQuestion, importFile({file}, m_scratch.project()));
        if (probe.empty())
            return;
        ImportRequest request = terrainIn(file, namesCrs ? QString() : crs);
        request.clip = {rectangle(probe[0] - 200, probe[1] - 200, probe[0] + 200, probe[1] + 200)};
        const Ground ground(request, m_scratch.project(crs));
        QCOMPARE_NEAR(ground.at({probe[0], probe[1]}), probe[2], ground.result.files.empty() ? 0.105 : 0.02);
    }

    void realTilesLeaveNoSeam()
    {
        const QString stem = "geodata/terrain/SWISSALTI3D_10_XYZ_CHLV95_LN02_2600_119";
        SKIP_WITHOUT_SHARED(stem + "7.xyz");
        ImportRequest both = terrainIn(sharedFile(stem + "7.xyz"), "EPSG:2056");
        const Ground north(both, m_scratch.project());
        const Ground added(terrainIn(sharedFile(stem + "6.xyz"), "EPSG:2056"), north.project);
        both.moreFiles << sharedFile(stem + "6.xyz");
        const Ground joined(both, m_scratch.project());
        for (const Ground* ground : {&added, &joined}) {
            QCOMPARE_NEAR(ground->at({2600505, 1197495}), 566.06, 0.001);
            QCOMPARE_NEAR(ground->at({2600505, 1196495}), 810.36, 0.001);
            QCOMPARE_NEAR(ground->at({2600505, 1197000}),
                          (ground->at({2600505, 1196995}) + north.at({2600505, 1197005})) / 2, 0.001);
            QVERIFY(!ground->warnings().contains("without an elevation"));
        }

        const Ground old(terrainIn(sharedFile("geodata/terrain/swissALTI3D_.tif"), "EPSG:21781"),
                         m_scratch.project("EPSG:2056"));
        Numbers differences;
        for (int i = 0; i < 10000; ++i) {
            const auto [row, column] = std::div(i, 100);
            const Point p{2600005 + 10.0 * column, 1197005 + 10.0 * row};
            differences.push_back(std::abs(old.at(p) - north.at(p)));
        }
        std::ranges::sort(differences);
        QCOMPARE_NEAR(differences[5000], 0.17, 0.03);
    }

    void aPhotoIsNoTerrain()
    {
        SKIP_WITHOUT_SHARED("geodata/site-zuerich/example_satimg.tif");
        QVERIFY_SAYS(refusalOf(terrainIn(sharedFile("geodata/site-zuerich/example_satimg.tif"), {})),
                     "holds no elevations");
    }

    void xyzIsReadHoweverItIsWritten_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QByteArray plain = linesOf(20, ramp).join('\n');
        QByteArrayList shuffled = linesOf(20, ramp);
        std::shuffle(shuffled.begin(), shuffled.end(), std::mt19937(1));
        QTest::newRow("shuffled") << shuffled.join("\r\n");
        QTest::newRow("old Mac") << shuffled.join('\r');
        QTest::newRow("German") << "\xEF\xBB\xBFGelände 2024\nRechtswert;Hochwert;Höhe [m]\n" +
                                       QByteArray(plain).replace(' ', ';').replace('.', ',');
        QTest::newRow("spaces and commas") << QByteArray(plain).replace('.', ',').replace(' ', "   ");
        QTest::newRow("commas") << "x,y,z\n" + QByteArray(plain).replace(' ', ',');
        QTest::newRow("commas and spaces") << QByteArray(plain).replace(' ', ", ");
        QTest::newRow("zone prefix") << linesOf(20, ramp, "32%.2f %.2f %.3f").join('\n');
        QTest::newRow("numbered") << linesOf(20, ramp, "20001\t%.2f\t%.2f\t%.3f\t2").join('\n');
        QTest::newRow("classified") << linesOf(20, ramp, "%.2f %.2f %.3f 2").join('\n');
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString::fromUtf8(plain)));
        QByteArrayList swapped;
        for (const QByteArray& line : shuffled)
            swapped << line.split(' ')[1] + ' ' + line.split(' ')[0] + ' ' + line.split(' ')[2];
        QTest::newRow("northing first") << swapped.join('\n');
    }
    void xyzIsReadHoweverItIsWritten()
    {
        QFETCH(QByteArray, text);
        const Ground ground = groundOf(text);
        QCOMPARE(ground.result.importedCount(), 400U);
        const Vector prefix{ground.result.bounds.low.x > 32e6 ? 32e6 : 0, 0};
        for (const Vector v : {Vector{0, 0}, {19, 0}, {7.5, 12.25}, {19, 19}})
            QCOMPARE_NEAR(ground.at(corner + prefix + v), ramp(v), 0.001);
    }

    void aGapIsNotAtZero()
    {
        QByteArrayList lines = linesOf(20, ramp);
        lines[105] = "500005 5700005 -9999";
        lines[210] = "500010 5700010 0";
        lines.removeAt(315);
        const Ground ground = groundOf(lines.join('\n'));
        for (const double step : {5, 10, 15})
            QCOMPARE_NEAR(ground.at(corner + Vector{step, step}), ramp({step, step}), 0.1);
        QVERIFY_SAYS(ground.warnings(), "taken for gaps: 2.");
        QVERIFY_SAYS(ground.warnings(), "Cells without an elevation: 3 of 400.");
    }

    void badLinesAreNamed()
    {
        const auto refusal = [this](const QByteArray& line) {
            QByteArrayList lines = linesOf(20, ramp);
            lines[41] = line;
            return refusalOf(terrainIn(m_scratch.write("bad.xyz", lines.join("\r\n"))), m_scratch.project());
        };
        for (const char* line :
             {"500001 5700002", "500001 5700002 1O0.2", "500 001 5700002 100.2", "500001 5.700.002 100"})
            QVERIFY_SAYS(refusal(line), "Line 42 does not hold");
        QVERIFY_SAYS(refusal("500001 5700002 10020"), "not one in metres");
        QVERIFY_SAYS(refusalOf(terrainIn(m_scratch.write("bad.xyz", "1 2 3 4\n2 5 6 7\n"), "local")), "Put a header");
    }

    void surveyedPointsStayAsTheyAre()
    {
        const Ground ground = groundOf(
            "Nr;H;Nord;Ost\nA;101,5;5700000;500000\nB;103;5700007;500031,2\nC;99;5700044;500002\n", "survey.csv");
        QCOMPARE(ground.result.features.size(), 3U);
        QVERIFY(ground.result.files.empty());
        QCOMPARE_NEAR(ground.at({500031.2, 5700007}), 103, 1e-6);
    }

    void thinningKeepsItsError_data()
    {
        QTest::addColumn<double>("tolerance");
        QTest::addColumn<double>("scatter");
        QTest::newRow("lattice") << 0.1 << 0.0;
        QTest::newRow("lattice, finely") << 0.03 << 0.0;
        QTest::newRow("scattered") << 0.1 << 0.4;
    }
    void thinningKeepsItsError()
    {
        QFETCH(double, tolerance);
        QFETCH(double, scatter);
        std::mt19937 random(2);
        const auto jitter = [&] {
            return std::round(std::uniform_real_distribution(-100.0, 100.0)(random) * scatter) / 100;
        };
        std::vector<Vector> places;
        QByteArray text;
        for (int y = 0; y < 250; ++y)
            for (int x = 0; x < 250; ++x) {
                const Vector v = places.emplace_back(Vector{x + jitter(), y + jitter()});
                text += QString::asprintf("%.2f %.2f %.5f\n", corner.x + v.x, corner.y + v.y, hills(v)).toUtf8();
            }
        ImportRequest request = terrainIn(m_scratch.write("hills.xyz", text));
        request.terrainTolerance = tolerance;
        const Ground ground(request, m_scratch.project());
        QVERIFY(ground.result.files.empty());
        QVERIFY(ground.result.features.size() < places.size() / 10);
        QVERIFY_SAYS(ground.warnings(), QString("height error of at most %1 m").arg(tolerance));
        double worst = 0;
        for (const Vector v : places)
            worst = std::max(worst, std::abs(ground.at(corner + v) - hills(v)));
        QCOMPARE_NEAR(worst, 0, tolerance);
    }

    void reprojectedTilesLeaveNoSeam()
    {
        ImportRequest request = terrainIn(tiff("west.tif", rasterOf(corner, 60, ramp)), {});
        request.moreFiles << tiff("east.tif", rasterOf(corner + Vector{60, 0}, 60, ramp));
        const Ground ground(request, m_scratch.project("EPSG:31467"));
        for (const double x : {3.0, 59.5, 60.0, 60.5, 117.0}) {
            std::array place{corner + Vector{x, -30}};
            Reprojection::between("EPSG:25832", "EPSG:31467")->apply(place);
            QCOMPARE_NEAR(ground.at(place[0]), ramp({x, -30}), 0.001);
        }
    }

    void anAsciiGridTakesItsSystemFromThePrj()
    {
        const QByteArray grid =
            "NCOLS 2\nNROWS 2\nXLLCENTER 500000\nYLLCENTER 5700000\nCELLSIZE 10\n101,5 102\n103 104\n";
        const QString file = m_scratch.write("grid.asc", grid);
        QVERIFY_THROWS_EXCEPTION(ImportQuestion, importFile({file}, m_scratch.project()));
        const QByteArray esri =
            R"(PROJCS["ETRS_1989_UTM_Zone_32N",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,)"
            R"(298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],)"
            R"(PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],)"
            R"(PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]])";
        for (const QByteArray& definition : {esri, wkt2Of("EPSG:25832")}) {
            std::ignore = m_scratch.write("grid.prj", definition);
            const Ground ground({file}, m_scratch.project());
            QCOMPARE(epsgOf(ground.project.settings.crs), 25832);
            QCOMPARE_NEAR(ground.at({500000, 5700010}), 101.5, 1e-6);
        }
    }

    void aGeoTiffMayBeSouthUpAndScaled()
    {
        gdal::initialise();
        const QString file = m_scratch.path("scaled.tif");
        const auto make = [&](const char* unit) {
            const gdal::Dataset dataset(
                GDALCreate(GDALGetDriverByName("GTiff"), qPrintable(file), 2, 2, 1, GDT_Int16, nullptr));
            std::array<double, 6> transform{500000, 10, 0, 5700000, 0, 10};
            GDALSetGeoTransform(dataset.get(), transform.data());
            GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
            GDALSetRasterScale(band, 0.01);
            GDALSetRasterUnitType(band, unit);
            std::array<short, 4> values{10000, 10100, 10200, 10300};
            return GDALRasterIO(band, GF_Write, 0, 0, 2, 2, values.data(), 2, 2, GDT_Int16, 0, 0) == CE_None;
        };
        QVERIFY(make("m"));
        QCOMPARE_NEAR(Ground(terrainIn(file), m_scratch.project()).at({500005, 5700015}), 102, 1e-4);
        QVERIFY(make("ft"));
        QVERIFY_SAYS(refusalOf(terrainIn(file), m_scratch.project()), "not in metres");
    }

    void theRasterGoesBesideTheProjectAndOverwritesNothing()
    {
        const Scratch input;
        const Scratch output;
        const ImportRequest request = terrainIn(input.write("a.xyz", linesOf(20, ramp).join('\n')));
        const QString taken = output.write("site-terrain.tif", "mine");
        const Ground ground(request, output.project());
        QCOMPARE(ground.project.settings.terrain.get(settings::raster), "site-terrain-2.tif");
        QCOMPARE(readFile(taken), "mine");
        QCOMPARE(input.names(), QStringList{"a.xyz"});
        QVERIFY_SAYS(refusalOf(request), "Save the project first");
    }

    void contoursTakeTheirElevationFromAColumnOrFromZ()
    {
        const auto contours = [](const char* low, const char* high, const char* lowZ, const char* highZ) {
            return QString(R"({"type": "FeatureCollection", "features": [)"
                           R"({"type": "Feature", "properties": {%1}, "geometry": {"type": "LineString", )"
                           R"("coordinates": [[500000, 5700000%3], [500100, 5700000%3]]}},)"
                           R"({"type": "Feature", "properties": {%2}, "geometry": {"type": "LineString", )"
                           R"("coordinates": [[500000, 5700040%4], [500100, 5700040%4]]}}]})")
                .arg(low, high, lowZ, highZ)
                .toUtf8();
        };
        for (const QByteArray& text :
             {contours(R"("HOEHE": "100,5")", R"("HOEHE": "104,5")", "", ""),
              contours(R"("ELEV": 100.5)", R"("ELEV": 104.5)", ", 0", ", 0"), contours("", "", ", 100.5", ", 104.5")})
            QCOMPARE_NEAR(groundOf(text, "contours.geojson").at({500050, 5700010}), 101.5, 1e-6);
        QVERIFY_SAYS(refusalOf(terrainIn(m_scratch.write("flat.geojson", contours("", "", "", "")))), "no elevation");
    }
};

QTEST_GUILESS_MAIN(TerrainTest)
#include "terrain_test.moc"
