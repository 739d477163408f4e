// The raw strings in it confuse moc.
#ifndef Q_MOC_RUN
#include "map_server.h"
#endif

#include "io/backdrop_file.h"
#include "io/backdrop_web.h"
#include "io/crs_catalogue.h"
#include "model/problem.h"
#include "support/support.h"

#include <QDir>
#include <QPdfWriter>
#include <QStringEncoder>
#include <QTemporaryDir>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

QRgb colourAt(const OpenBackdrop& backdrop, Point p, Metres pixel = 0.1)
{
    const Pixels pixels = backdrop.picture->render(Box{p, p}.grown(pixel / 2), {1, 1});
    return pixels.values.empty() ? 0 : pixels.values[0];
}

/// Whether the four quarters meet within `reach` of `p`.
bool quartersMeetAt(const OpenBackdrop& backdrop, Point p, Metres reach, Metres pixel = 0.1)
{
    return isNear(colourAt(backdrop, p + Vector{-reach, reach}, pixel), northWest) &&
           isNear(colourAt(backdrop, p + Vector{reach, reach}, pixel), northEast) &&
           isNear(colourAt(backdrop, p + Vector{-reach, -reach}, pixel), southWest) &&
           isNear(colourAt(backdrop, p + Vector{reach, -reach}, pixel), southEast);
}

OpenBackdrop opened(const QString& file, const QString& crs = utm32)
{
    return openBackdrop(backdropOf(file), projectIn(crs));
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const InputError& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

double totalArea(const std::vector<Geometry>& shapes)
{
    double area = 0;
    for (const Geometry& shape : shapes)
        if (shape.shape == Shape::Polygon)
            area += areaOf(shape.plan(shape.parts[0][0].at));
    return area;
}

Feature webMap(const QString& address, const QString& service, const QString& layer)
{
    return {
        "web",
        Kind::Backdrop,
        {},
        Properties().set(fields::webAddress, address).set(fields::webService, service).set(fields::webLayer, layer)};
}

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> m_folder;

    [[nodiscard]] QString path(const QString& name) const { return m_folder->filePath(name); }

private slots:
    void init() { m_folder = std::make_unique<QTemporaryDir>(); }

    void aPhotoLiesWhereItSays_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<Photo>("photo");
        QTest::newRow("GeoTIFF") << "Luftbild Süd.tif" << Photo{};
        QTest::newRow("JPEG 2000") << "photo.jp2" << Photo{.driver = "JP2OpenJPEG", .image = quarters(800)};
        QTest::newRow("degrees") << "photo.tif" << Photo{siteInDegrees, 4e-6, "EPSG:4326"};
        QTest::newRow("Web Mercator") << "photo.tif" << Photo{siteInMercator, 0.5, "EPSG:3857"};
        QTest::newRow("zone prefix") << "photo.tif" << Photo{siteInUtm + Vector{32e6, 0}, 0.5, "EPSG:4647"};
    }

    void aPhotoLiesWhereItSays()
    {
        QFETCH(QString, name);
        QFETCH(Photo, photo);
        const OpenBackdrop backdrop = opened(writePhoto(path(name), photo));
        QVERIFY(quartersMeetAt(backdrop, siteInUtm, 0.3));
        QCOMPARE_NEAR(distance(backdrop.bounds.centre(), siteInUtm), 0, 0.02);
        QCOMPARE(colourAt(backdrop, backdrop.bounds.high + Vector{0.2, -5}), 0U);
        QCOMPARE(backdrop.warnings, QStringList());
    }

    void aWorldFileGivesTheCentreOfTheFirstPixel_data()
    {
        const QByteArray plain = "0.5\n0\n0\n-0.5\n499950.25\n5538680.45\n";
        QTest::addColumn<QString>("picture");
        QTest::addColumn<QString>("worldFile");
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("PNG") << "a.png"
                             << "a.pgw" << plain;
        QTest::newRow("JPEG, capitals") << "a.JPG"
                                        << "a.JGW" << plain;
        QTest::newRow("Windows") << "a.png"
                                 << "a.wld"
                                 << "\xef\xbb\xbf" + QByteArray(plain).replace('.', ',').replace("\n", " \r\n\r\n");
    }

    void aWorldFileGivesTheCentreOfTheFirstPixel()
    {
        QFETCH(QString, picture);
        QFETCH(QString, worldFile);
        QFETCH(QByteArray, text);
        QVERIFY(quarters().save(path(picture), nullptr, 100));
        writeText(path(worldFile), text);
        QCOMPARE(opened(path(picture)).state, OpenBackdrop::State::NeedsCrs);

        Feature backdrop = backdropOf(path(picture));
        backdrop.properties.set(fields::backdropCrs, "EPSG:25832");
        const OpenBackdrop open = openBackdrop(backdrop, projectIn(utm32));
        QCOMPARE_NEAR(distance(open.bounds.low, siteInUtm - Vector{50, 50}), 0, 1e-6);
        QVERIFY(quartersMeetAt(open, siteInUtm, 2));
    }

    void aPrjBesideAPictureNamesItsSystem()
    {
        QVERIFY(quarters().save(path("a.png")));
        writeText(path("a.pgw"), "0.5\n0\n0\n-0.5\n499950.25\n5538680.45\n");
        writeShapes(path("a.shp"), "EPSG:25832", {"POINT(1 1)"});
        QCOMPARE(readBackdropFile(path("a.png")).crs, "EPSG:25832");
    }

    void anAuxXmlPlacesAPicture()
    {
        QVERIFY(quarters().save(path("a.png")));
        writeText(path("a.png.aux.xml"), "<PAMDataset><SRS>EPSG:25832</SRS><GeoTransform> 4.9995e+05, 0.5, 0, "
                                         "5538680.7, 0, -0.5</GeoTransform></PAMDataset>");
        QVERIFY(quartersMeetAt(opened(path("a.png")), siteInUtm, 0.3));
    }

    void noDataIsTransparentOnlyWhereAllBandsHaveIt()
    {
        Photo photo{.noData = 0};
        photo.image.setPixel(0, 0, 0xff000000);
        const OpenBackdrop backdrop = opened(writePhoto(path("a.tif"), photo));
        QCOMPARE(colourAt(backdrop, siteInUtm + Vector{-49.9, 49.9}), 0U);
        QVERIFY(quartersMeetAt(backdrop, siteInUtm, 1));
    }

    void sixteenBitsAreStretched()
    {
        const OpenBackdrop backdrop = opened(writePhoto(path("a.tif"), {.type = GDT_UInt16}));
        QVERIFY(isNear(colourAt(backdrop, siteInUtm + Vector{-9, 9}), 0xffff0000));
    }

    void aBlackAndWhiteScanKeepsItsColours()
    {
        QImage scan(20, 20, QImage::Format_Mono);
        scan.setColorTable({0xffffffff, 0xff000000});
        scan.fill(0);
        scan.setPixel(3, 4, 1);
        QVERIFY(scan.save(path("a.png")));
        const Pixels pixels = Picture::open(path("a.png"))->read(0, {3, 4, 2, 1});
        QCOMPARE(pixels.values, (std::vector<std::uint32_t>{0xff000000, 0xffffffff}));
    }

    void aLargePhotoIsAveragedAtEveryScale()
    {
        Photo photo{.image = quarters(3002)};
        for (int y = 0; y < 512; ++y)
            for (int x = 0; x < 512; ++x)
                photo.image.setPixel(x, y, (x + y) % 2 == 0 ? 0xff000000 : 0xffffffff);
        const QString file = writePhoto(path("a.tif"), photo);
        for (const bool hasOverviews : {false, true}) {
            if (std::array levels{2, 4, 8, 16}; hasOverviews)
                QCOMPARE(GDALBuildOverviews(gdal::Dataset(GDALOpen(qUtf8Printable(file), GA_ReadOnly)).get(), "AVERAGE",
                                            4, levels.data(), 0, nullptr, nullptr, nullptr),
                         CE_None);
            const OpenBackdrop backdrop = opened(file);
            for (const Metres pixel : {1, 2, 8, 32}) {
                QVERIFY(quartersMeetAt(backdrop, siteInUtm, 2 * pixel, pixel));
                QVERIFY(isNear(colourAt(backdrop, siteInUtm + Vector{-650, 650}, pixel), 0xff808080));
            }
        }
    }

    void twoControlPointsTurnAndScaleWithoutMirroring()
    {
        // The scan's right is north, so its down is east.
        const std::vector<ControlPoint> points{{{0, 0}, {1000, 2000}}, {{100, 0}, {1000, 2200}}};
        const Placement placement = fitPlacement(points, Fit::Similarity).value();
        QCOMPARE_NEAR(distance(placement({0, 50}), {1100, 2000}), 0, 1e-9);
        QCOMPARE_NEAR(distance(placement.inverse()({1100, 2000}), {0, 50}), 0, 1e-9);
        QVERIFY(!fitPlacement(points, Fit::Affine));
    }

    void aStretchedScanLeavesResidualsUnlessTheFitIsAffine()
    {
        // Scales of 1.1 and 0.9 give a mean of 1, which misses each corner by 5 m in both directions.
        const std::vector<ControlPoint> points{
            {{0, 0}, {0, 90}}, {{100, 0}, {110, 90}}, {{100, 100}, {110, 0}}, {{0, 100}, {0, 0}}};
        for (const ControlPoint& point : points) {
            QCOMPARE_NEAR(residualOf(point, fitPlacement(points, Fit::Similarity).value()), std::sqrt(50), 1e-9);
            QCOMPARE_NEAR(residualOf(point, fitPlacement(points, Fit::Affine).value()), 0, 1e-9);
        }
    }

    void coincidingControlPointsPlaceNothing()
    {
        QVERIFY(!fitPlacement(std::vector<ControlPoint>{{{5, 5}, {0, 0}}, {{5, 5}, {9, 9}}}, Fit::Similarity));
        QVERIFY(!fitPlacement(std::vector<ControlPoint>{{{0, 0}, siteInUtm}, {{5, 5}, siteInUtm}}, Fit::Similarity));
        QVERIFY(!controlPointsFrom(std::vector<double>{1, 2, 3, 4, 5}));
    }

    void aPageOfAPdfIsPlacedInPoints()
    {
        {
            QPdfWriter writer(path("plan.pdf"));
            writer.setPageSize(QPageSize(QSize(200, 200), "square", QPageSize::ExactMatch));
            writer.setPageMargins({});
            writer.setResolution(72);
            QPainter painter(&writer);
            writer.newPage();
            for (const auto& [corner, colour] :
                 {std::pair{QPoint(0, 0), northWest}, std::pair{QPoint(100, 0), northEast},
                  std::pair{QPoint(0, 100), southWest}, std::pair{QPoint(100, 100), southEast}})
                painter.fillRect(QRect(corner, QSize(100, 100)), QColor(colour));
        }
        Feature plan = backdropOf(path("plan.pdf"));
        QVERIFY(errorOf([&] { openBackdrop(plan, {}); }).contains("does not say where it lies"));
        plan.properties.set(fields::controlPoints, {0, 0, 1000, 2000, 200, 200, 1100, 1900});
        QCOMPARE(colourAt(openBackdrop(plan, {}), {1020, 1980}), 0xffffffff);
        plan.properties.set(fields::backdropPage, 2);
        QVERIFY(quartersMeetAt(openBackdrop(plan, {}), {1050, 1950}, 0.3));
        plan.properties.set(fields::backdropPage, 3);
        QVERIFY(errorOf([&] { openBackdrop(plan, {}); }).contains("no page 3"));
    }

    void vectorsAreReprojected_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("driver");
        QTest::newRow("shapefile") << "a.shp" << QByteArray("ESRI Shapefile");
        QTest::newRow("GeoPackage") << "a.gpkg" << QByteArray("GPKG");
        QTest::newRow("GeoJSON") << "a.geojson" << QByteArray("GeoJSON");
        QTest::newRow("KML") << "a.kml" << QByteArray("KML");
        QTest::newRow("GML") << "a.gml" << QByteArray("GML");
    }

    void vectorsAreReprojected()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, driver);
        writeShapes(path(name), "EPSG:4326", {squareAt(siteInDegrees, 0.001)}, driver);
        const QStringList before = QDir(m_folder->path()).entryList();
        const OpenBackdrop backdrop = opened(path(name));
        QCOMPARE(backdrop.shapes.size(), 1U);
        QCOMPARE(backdrop.shapes[0].parts[0].size(), 4U);
        QCOMPARE_NEAR(distance(backdrop.bounds.low, siteInUtm), 0, 0.01);
        QCOMPARE(QDir(m_folder->path()).entryList(), before);
    }

    void curvesPartsAndHolesAreKept()
    {
        const BackdropFile content = readBackdropFile(writeShapes(
            path("a.gpkg"), {},
            {"CURVEPOLYGON(CIRCULARSTRING(0 0,20 0,0 0))",
             "MULTIPOLYGON(((50 0,60 0,60 10,50 10,50 0),(52 2,54 2,54 4,52 4,52 2)),((70 0,72 0,72 1,70 0)))",
             "LINESTRING Z(0 0 5,9 9 6)"},
            "GPKG"));
        QCOMPARE(content.vectors.shapes.size(), 4U);
        QCOMPARE_NEAR(totalArea(content.vectors.shapes), 314.159 + 96 + 1, 0.1);
        QVERIFY(!content.vectors.shapes[3].hasElevations());
    }

    void aFileWithoutAUsableSystemIsNotGuessedAt()
    {
        const QString square = squareAt(siteInUtm, 10);
        QCOMPARE(opened(writeShapes(path("a.shp"), {}, {square})).state, OpenBackdrop::State::NeedsCrs);
        QCOMPARE(opened(writeShapes(path("a.dxf"), {}, {"LINESTRING(0 0,5 5)"}, "DXF")).state,
                 OpenBackdrop::State::NeedsCrs);
        // GeoJSON that names no system is in degrees by its standard.
        QCOMPARE(opened(writeShapes(path("a.json"), {}, {square}, "GeoJSON")).state, OpenBackdrop::State::NeedsCrs);
        const QString prefixed = writeShapes(path("b.shp"), "EPSG:25832", {squareAt(siteInUtm + Vector{32e6, 0}, 10)});
        QCOMPARE(readBackdropFile(prefixed).contradictedCrs, "EPSG:25832");
        QCOMPARE(opened(path("a.shp"), {}).state, OpenBackdrop::State::Ready);
    }

    void aTableInUtf16IsReadAndItsBadRowsAreCounted()
    {
        QStringEncoder utf16(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        const QString table = "Name;Rechtswert;Hochwert\r\nSüd;500000,5;5538630,25\r\nOst;#NV;5538650\r\n;;\r\n";
        const BackdropFile content = readBackdropFile(writeText(path("a.csv"), utf16(table)));
        QCOMPARE(content.vectors.shapes, std::vector{Geometry::point({500000.5, 5538630.25})});
        QCOMPARE(content.vectors.lostCount, 1U);
    }

    void aDrawingInMillimetresGetsAWarning()
    {
        const auto warningsWithUnit = [this](const char* code) {
            const QString words = QString("0 SECTION 2 HEADER 9 $INSUNITS 70 %1 0 ENDSEC 0 SECTION 2 ENTITIES 0 LINE "
                                          "8 0 10 0 20 0 11 5000 21 0 0 ENDSEC 0 EOF ");
            return opened(writeText(path("a.dxf"), words.arg(code).replace(' ', '\n').toUtf8()), {}).warnings;
        };
        QCOMPARE(warningsWithUnit("6"), QStringList());
        QVERIFY(warningsWithUnit("4").value(0).contains("another unit"));
    }

    void aLocalProjectRefusesDegrees()
    {
        writeShapes(path("a.shp"), "EPSG:4326", {squareAt(siteInDegrees, 0.001)});
        QVERIFY(errorOf([&] { opened(path("a.shp"), {}); }).contains("not a true metre"));
    }

    void badFilesAreNamedWithTheCause()
    {
        const auto expect = [](const QString& file, const char* cause) {
            const QString error = errorOf([&] { readBackdropFile(file); });
            QVERIFY2(error.contains(QFileInfo(file).fileName()) && error.contains(cause), qPrintable(file + error));
        };
        expect(writeText(path("empty.tif"), {}), "is empty");
        expect(writeText(path("text.tif"), "Dear Sir"), "neither a picture");
        expect(writeText(path("cut.pdf"), "%PDF-1.4\n1 0 obj"), "PDF cannot be read");
        expect(writeText(path("cut.gml"), "<a xmlns:gml='http://www.opengis.net/gml'>\n<gml:Point>"), "line 2");
        expect(writeShapes(path("none.shp"), "EPSG:25832", {}), "holds no points");
        writeShapes(path("alone.shp"), "EPSG:25832", {squareAt(siteInUtm, 1)});
        QVERIFY(QFile::remove(path("alone.shx")));
        expect(path("alone.shp"), ".shx");
        QVERIFY(quarters().save(path("a.png")));
        writeText(path("a.pgw"), "0.5\n0\n0\n-0.5\n499.950,25\n5538680.45\n");
        expect(path("a.png"), "\"499.950,25\" is not a number");
        QCOMPARE(opened(path("gone.tif")).state, OpenBackdrop::State::Missing);
    }

    void whatIsLostFromACutFileIsReported()
    {
        writeShapes(path("a.shp"), "EPSG:25832", {squareAt(siteInUtm, 1), squareAt(siteInUtm, 2)});
        QVERIFY(QFile::resize(path("a.shp"), QFileInfo(path("a.shp")).size() - 40));
        QCOMPARE(opened(path("a.shp")).warnings.size(), 1);
        QVERIFY(QFile::resize(writePhoto(path("a.tif")), 30000));
        QVERIFY(errorOf([&] { colourAt(opened(path("a.tif")), siteInUtm); }).contains("cannot be read"));
    }

    void aProjectTakesTheSystemOfItsDataOrTheirUtmZone()
    {
        const auto proposal = [](const char* crs, Point p) { return projectCrsFor(crs, {p, p}); };
        QCOMPARE(proposal("EPSG:25832", siteInUtm).crs, utm32);
        QVERIFY(!proposal("EPSG:25832+5783", siteInUtm).isSubstitute);
        QCOMPARE(proposal("EPSG:4258", siteInDegrees).crs, utm32);
        QCOMPARE(proposal("EPSG:4326", {151.2, -33.9}).crs, crsUrn(32756));
        QCOMPARE(proposal("EPSG:3857", siteInMercator).crs, crsUrn(32632));
        QVERIFY(proposal("EPSG:3857", siteInMercator).isSubstitute);
        // Long Island, in US feet.
        QCOMPARE(proposal("EPSG:2263", {1e6, 2e5}).crs, crsUrn(32618));
    }

    void aWmsIsShownInPlace_data()
    {
        QTest::addColumn<QString>("version");
        QTest::addColumn<QString>("layer");
        QTest::newRow("in the project's system") << "1.3.0"
                                                 << "photo";
        QTest::newRow("latitude first") << "1.3.0"
                                        << "höhe & plan";
        QTest::newRow("longitude first") << "1.1.1"
                                         << "höhe & plan";
    }

    void aWmsIsShownInPlace()
    {
        QFETCH(QString, version);
        QFETCH(QString, layer);
        const MapServer server(version);
        const QString address = server.host() + "/wms?key=a%26b&Request=GetCapabilities&service=WMS";
        const WebCapabilities capabilities = fetchCapabilities(address);
        QCOMPARE(capabilities.layers.size(), 2U);
        QCOMPARE(capabilities.layers[0].title, "Aerial photo");
        const OpenBackdrop map = openBackdrop(webMap(address, "wms", layer), projectIn(utm32));
        QVERIFY(map.bounds.contains(siteInUtm) && map.bounds.width() < 150000);
        QVERIFY(quartersMeetAt(map, siteInUtm, 0.3));
        QVERIFY(quartersMeetAt(map, siteInUtm, 200, 64));
    }

    void aWmtsIsShownInPlaceAndLeavesNoCache()
    {
        const MapServer server;
        const QString address = server.host() + "/wmts";
        QCOMPARE(fetchCapabilities(address).service, WebService::Wmts);
        const OpenBackdrop map = openBackdrop(webMap(address, "wmts", "streets"), projectIn(utm32));
        QVERIFY(quartersMeetAt(map, siteInUtm, 0.4));
        QVERIFY(quartersMeetAt(map, siteInUtm, 200, 64));
        QVERIFY(!QFileInfo::exists("gdalwmscache"));
    }

    void aServersFaultsAreNamed()
    {
        MapServer server;
        const QString address = server.host() + "/wms?key=a%26b";
        QVERIFY(errorOf([&] { fetchCapabilities(server.host() + "/page"); }).contains("Neither a WMS nor a WMTS"));
        QVERIFY(errorOf([&] { fetchCapabilities(server.host() + "/nothing"); }).contains("404"));
        QVERIFY(errorOf([&] { fetchCapabilities(QUrl::fromLocalFile(path("a.xml")).toString()); }).contains("http://"));
        QVERIFY(errorOf([&] { openBackdrop(webMap(address, "wms", "x"), projectIn(utm32)); }).contains("no layer"));
        const OpenBackdrop map = openBackdrop(webMap(address, "wms", "photo"), projectIn(utm32));
        server.failsMaps = true;
        QVERIFY(errorOf([&] { colourAt(map, siteInUtm); }).contains("500"));
    }

    void noFileMakesTheProgramConnect()
    {
        const MapServer server;
        const QByteArray url = server.host().toUtf8();
        const QByteArray wms = "<GDAL_WMS><Service name='TMS'><ServerUrl>" + url +
                               "/${z}/${x}/${y}</ServerUrl></Service><DataWindow><UpperLeftX>0</UpperLeftX>"
                               "<UpperLeftY>1</UpperLeftY><LowerRightX>1</LowerRightX><LowerRightY>0</LowerRightY>"
                               "<SizeX>1501</SizeX><SizeY>1501</SizeY><TileLevel>1</TileLevel></DataWindow></GDAL_WMS>";
        const QStringList files{
            writeText(path("wms.tif"), wms),
            writeText(path("a.vrt"), "<OGRVRTDataSource><OGRVRTLayer name='a'><SrcDataSource>" + url +
                                         "/a.json</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>"),
            writeText(
                path("a.json"),
                R"({"type":"FeatureCollection","crs":{"type":"link","properties":{"href":")" + url +
                    R"(/crs"}},"features":[{"type":"Feature","geometry":{"type":"Point","coordinates":[9,50]}}]})"),
            "/vsicurl/" + server.host() + "/a.tif", server.host() + "/a.tif"};
        for (const QString& file : files)
            errorOf([&] { opened(file); });
        writeText(writePhoto(path("a.tif"), {.image = quarters(3002)}) + ".ovr", wms);
        QVERIFY(quartersMeetAt(opened(path("a.tif")), siteInUtm, 20, 8));
        QCOMPARE(server.connections.load(), 0);
    }

    void aNetworkPathIsAHostUnlessTheProjectLiesThere()
    {
        Project project;
        const Feature backdrop = backdropOf(R"(\\Office\maps\a.tif)");
        QCOMPARE(hostOf(backdrop, project), "//office");
        project.file = "//office/jobs/a.pegel";
        QCOMPARE(hostOf(backdrop, project), "");
        QCOMPARE(hostOf("https://user:secret@Maps.example:8443/wms?key=1"), "https://maps.example:8443");
    }

    void zurichHasItsPublishedColoursAndBuildings()
    {
        SKIP_WITHOUT_SHARED("geodata/site-zuerich");
        const OpenBackdrop photo = opened(sharedFile("geodata/site-zuerich/example_satimg.tif"), crsUrn(21781));
        QCOMPARE(colourAt(photo, {683167, 247313.5}), qRgb(150, 140, 126));
        QCOMPARE(colourAt(photo, {683417, 247013.5}), qRgb(36, 79, 92));
        const BackdropFile buildings = readBackdropFile(sharedFile("geodata/site-zuerich/example_buildings.shp"));
        QCOMPARE(buildings.crs, "EPSG:21781");
        QCOMPARE_NEAR(totalArea(buildings.vectors.shapes), 365779, 1);
    }

    void realFilesLieWhereTheyBelong_data()
    {
        QTest::addColumn<QString>("crs");
        QTest::addColumn<QPointF>("southWest");
        QTest::addColumn<double>("tolerance");
        QTest::addColumn<double>("area");
        const auto row = [](const char* file, const char* crs, QPointF corner, double tolerance, double area = 0) {
            QTest::newRow(file) << QString(crs) << corner << tolerance << area;
        };
        row("site-zuerich-west/1091-322_00.tif", "EPSG:2056", {2679062.5, 1247700}, 0.01);
        row("site-zuerich-west/swiss_1091_3.zip", "", {2672500, 1242000}, 0.01);
        row("site-berlin/Berlin_buildings2023.shp", "EPSG:25833", {387955.35, 5818346.01}, 0.01, 1098125);
        row("site-duisburg/flurstueckrequired.gml", "EPSG:25832", {338131.23, 5706237.13}, 0.01, 683.6);
        row("alkis/NAS-konform.xml", "EPSG:25832", {315046.80, 5577941.77}, 0.01, 85001);
        row("alkis/vereinfachtes-schema0.xml", "EPSG:4258", {6.40, 50.33}, 0.01);
        row("alkis/008.gml", "EPSG:4647", {32354908.91, 5691879.93}, 0.01);
        row("citygml/LoD2_32_280_5657_1_NW.gml", "EPSG:25832", {280847.89, 5657118.12}, 0.01);
        row("citygml/LoD1_472_5754_1_NW.gml", "EPSG:25832", {472005.70, 5754003.49}, 0.01);
        row("citygml/LoD1_24105866_2_2021-01-25.gml", "EPSG:25832", {410443.78, 5866175.35}, 0.01);
        row("shapefile/Major_Roads.shp", "EPSG:4647", {32290148.35, 5620927.07}, 0.01);
        row("shapefile/lod2_33476_5710_2_sn.shp", "EPSG:25833", {476050.24, 5710014.73}, 0.01);
        row("terrain/swissALTI3D_.tif", "", {600000, 196000}, 0.01);
        // These corners are those of the plan or the extract, beyond which some objects reach.
        row("xplanung/Blankenese29_Test_60.zip", "EPSG:25832", {552874.00, 5934779.74}, 20);
        row("xplanung/BP2070.gml", "EPSG:31467", {3478519.02, 5889194.89}, 200);
        row("osm-kml/bautzen.osm", "EPSG:4326", {14.4079, 51.1872}, 0.02);
        row("osm-kml/north-bayreuth.osm.gz", "EPSG:4326", {11.4807, 49.9721}, 0.1);
    }

    void realFilesLieWhereTheyBelong()
    {
        QFETCH(QString, crs);
        QFETCH(QPointF, southWest);
        QFETCH(double, tolerance);
        QFETCH(double, area);
        const QString name = QString("geodata/") + QTest::currentDataTag();
        SKIP_WITHOUT_SHARED(name);
        const BackdropFile content = readBackdropFile(sharedFile(name));
        QCOMPARE(content.crs.isEmpty(), crs.isEmpty());
        const Box bounds = Reprojection::between(content.crs, crs).value_or(Reprojection()).apply(content.bounds);
        QCOMPARE_NEAR(bounds.low.x, southWest.x(), tolerance);
        QCOMPARE_NEAR(bounds.low.y, southWest.y(), tolerance);
        if (area > 0)
            QCOMPARE_NEAR(totalArea(content.vectors.shapes), area, 1);
    }

    void alkisParcelsAreAreas()
    {
        const QString name = "geodata/alkis/ALKIS_NeuwScharh_0003.xml.gz";
        SKIP_WITHOUT_SHARED(name);
        const BackdropFile content = readBackdropFile(sharedFile(name));
        QCOMPARE(content.crs, "EPSG:25832");
        // The parcel 020125___00128.
        QVERIFY(std::ranges::any_of(content.vectors.shapes,
                                    [](const Geometry& shape) { return std::abs(totalArea({shape}) - 123.4) < 0.06; }));
    }
};

QTEST_MAIN(ReadingTest)
#include "reading_test.moc"
