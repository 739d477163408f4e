#include "io/crs.h"
#include "io/files.h"
#include "io/raster_file.h"
#include "io/table.h"
#include "model/problem.h"
#include "support/support.h"

#include <QStringEncoder>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

const QString utm32 = "urn:ogc:def:crs:EPSG::25832";
const Box site{{414000, 5612000}, {414030, 5612020}};
const QByteArray gridHead = "ncols 3\nnrows 2\nxllcorner 414000\nyllcorner 5612000\ncellsize 10\nNODATA_value -9999\n";
const QByteArray gridRows = "301.5 302.5 303.5\n304.5 305.5 306.5\n";
const std::vector<float> gridValues{301.5F, 302.5F, 303.5F, 304.5F, 305.5F, 306.5F};

const QByteArray esriUtm32 =
    "PROJCS['ETRS_1989_UTM_Zone_32N',GEOGCS['GCS_ETRS_1989',DATUM['D_ETRS_1989',SPHEROID['GRS_1980',6378137.0,"
    "298.257222101]],PRIMEM['Greenwich',0.0],UNIT['Degree',0.0174532925199433]],PROJECTION['Transverse_Mercator'],"
    "PARAMETER['False_Easting',500000.0],PARAMETER['False_Northing',0.0],PARAMETER['Central_Meridian',9.0],"
    "PARAMETER['Scale_Factor',0.9996],PARAMETER['Latitude_Of_Origin',0.0],UNIT['Meter',1.0]]";
const QByteArray wkt2Utm32 =
    "PROJCRS['ETRS89 / UTM zone 32N',BASEGEOGCRS['ETRS89',DATUM['European Terrestrial Reference System 1989',"
    "ELLIPSOID['GRS 1980',6378137,298.257222101]],ANGLEUNIT['degree',0.0174532925199433]],CONVERSION['UTM zone 32N',"
    "METHOD['Transverse Mercator'],PARAMETER['Latitude of natural origin',0],"
    "PARAMETER['Longitude of natural origin',9],PARAMETER['Scale factor at natural origin',0.9996],"
    "PARAMETER['False easting',500000],PARAMETER['False northing',0]],CS[Cartesian,2],AXIS['(E)',east],"
    "AXIS['(N)',north],LENGTHUNIT['metre',1]]";

/// Apostrophes in the projection stand for quotes.
ElevationRaster readGrid(const QByteArray& text, QByteArray projection = {}, const QString& crs = utm32)
{
    const QTemporaryDir folder;
    writeFile(folder.filePath("dgm.asc"), text);
    if (!projection.isEmpty())
        writeFile(folder.filePath("dgm.prj"), projection.replace('\'', '"'));
    return readElevations(folder.filePath("dgm.asc"), crs, site);
}

QString refusalOf(const QByteArray& text, const QByteArray& projection = {}, const QString& crs = utm32)
{
    try {
        readGrid(text, projection, crs);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void onlySystemsInTrueMetresAreAccepted()
    {
        QCOMPARE(objectionToCrs({}, site), QString());
        QCOMPARE(objectionToCrs(utm32, site), QString());
        QCOMPARE(objectionToCrs("EPSG:31467", {{3414000, 5612000}, {3414100, 5612100}}), QString());
        QVERIFY(objectionToCrs("EPSG:4326", {{9, 51}, {9.001, 51}}).contains("not a map projection in metres"));
        QVERIFY(objectionToCrs("EPSG:2263", {{990000, 200000}, {990100, 200100}}).contains("in metres"));
        // 1 / cos 51°
        QVERIFY(objectionToCrs("EPSG:3857", {{1001875, 6621294}, {1002034, 6621294}}).contains("measures 1.5"));
        QVERIFY(objectionToCrs("EPSG:1", site).contains("unknown"));
    }

    void aGeoTiffKeepsItsPlaceAndValues()
    {
        const QTemporaryDir folder;
        const Raster written{{{414000, 5612020}, 10, 10, 3, 2}, gridValues};
        writeGeoTiff(folder.filePath("höhe.tif"), written, utm32, {});
        const ElevationRaster read = readElevations(folder.filePath("höhe.tif"), "EPSG:25832", site);
        QVERIFY(read.raster.layout == written.layout);
        QCOMPARE(read.raster.values, gridValues);
        QVERIFY(read.hasCrs);
        QVERIFY_THROWS_EXCEPTION(InputError, readElevations(folder.filePath("höhe.tif"), "EPSG:25833", site));
        QVERIFY_THROWS_EXCEPTION(InputError, readElevations(folder.filePath("höhe.tif"), utm32, {{0, 0}, {9, 9}}));
    }

    void projectionFilesOfBothDialectsAreUnderstood()
    {
        for (const QByteArray& projection : {esriUtm32, wkt2Utm32}) {
            const ElevationRaster read = readGrid(gridHead + gridRows, projection);
            QVERIFY(read.hasCrs);
            QVERIFY(read.raster.layout.northWest == (Point{414000, 5612020}));
            QVERIFY(refusalOf(gridHead + gridRows, projection, "EPSG:25833").contains("not that of the project"));
        }
        QVERIFY(!readGrid(gridHead + gridRows).hasCrs);
    }

    void anUnreadableProjectionFileIsNotPassedOver()
    {
        QVERIFY(refusalOf(gridHead + gridRows, esriUtm32.left(90)).contains("dgm.prj"));
        const QByteArray arcInfo = "Projection UTM\r\nZone 33\r\nDatum WGS84\r\nUnits METERS\r\nParameters\r\n";
        QVERIFY(refusalOf(gridHead + gridRows, arcInfo).contains("not that of the project"));
    }

    void gridsAreReadAsEditorsAndOtherProgramsSaveThem()
    {
        const QByteArray plain = gridHead + gridRows;
        const QByteArray byCentres = "NCOLS 3\nNROWS 2\nXLLCENTER 414005\nYLLCENTER 5612005\nDX 10\nDY 10\n" + gridRows;
        const QByteArray wide =
            QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(QString(plain));
        for (const QByteArray& text :
             std::vector<QByteArray>{"\xEF\xBB\xBF" + plain, wide, byCentres, QByteArray(plain).replace('.', ','),
                                     QByteArray(plain).replace("\n", "\r\n").replace(' ', '\t')}) {
            const Raster read = readGrid(text).raster;
            QVERIFY(read.layout == (RasterLayout{{414000, 5612020}, 10, 10, 3, 2}));
            QCOMPARE(read.values, gridValues);
        }
    }

    void gapsAreFilledFromTheirNeighboursAndCounted()
    {
        const ElevationRaster read = readGrid(gridHead + "300 -9999 300\n* 300 NaN\n");
        QCOMPARE(read.filledCells, 3U);
        QCOMPARE_NEAR(read.raster.values[1], 300, 1e-3);
    }

    void aFaultyGridIsRefused_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("undeclared gap") << gridHead + "300 -32768 300\n300 300 300\n"
                                        << "no-data value";
        QTest::newRow("only gaps") << gridHead + "-9999 -9999 -9999\n-9999 -9999 -9999\n"
                                   << "too few";
        QTest::newRow("word") << gridHead + "300 300 300\n300 n/a 300\n"
                              << "Line 8 holds \"n/a\"";
        QTest::newRow("grouped digits") << gridHead + "1.300,5 300 300\n300 300 300\n"
                                        << "not a number";
        QTest::newRow("one too few") << gridHead + "300 300\n300 300 300\n"
                                     << "has 5 values";
        QTest::newRow("one too many") << gridHead + gridRows + "300"
                                      << "has 7 values";
        QTest::newRow("no position") << "ncols 3 nrows 2 cellsize 10 " + gridRows << "xllcorner";
        QTest::newRow("no grid") << QByteArray("x y z\n") << "not a GeoTIFF or ASCII grid";
    }

    void aFaultyGridIsRefused()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, cause);
        const QString said = refusalOf(text);
        QVERIFY2(said.contains("dgm.asc") && said.contains(cause), qPrintable(said));
    }

    void aTableAlignsTextLeftAndNumbersRight()
    {
        const Table table{{{"Name"}, {"L", "dB"}}, {{"a\nb", 51.84}, {"longer", -0.04}, {"quiet", -infinity}}};
        QCOMPARE(plainText(table), "Name       L\n"
                                   "          dB\n"
                                   "------  ----\n"
                                   "a b     51.8\n"
                                   "longer   0.0\n"
                                   "quiet      –\n");
    }

    void csvFollowsTheLocale()
    {
        const Table table{{{"Name"}, {"f", "Hz", -1}, {"L", "dB"}}, {{"Lüfter", 31.5, -1234.5}, {{}, 63.0, -infinity}}};
        QCOMPARE(csvOf(table, QLocale("en")), "\xEF\xBB\xBFName,f [Hz],L [dB]\r\nLüfter,31.5,-1234.500\r\n,63,\r\n");
        QCOMPARE(csvOf(table, QLocale("de")), "\xEF\xBB\xBFName;f [Hz];L [dB]\r\nLüfter;31,5;-1234,500\r\n;63;\r\n");
    }

    void csvKeepsTextsFromBecomingFormulasOrColumns()
    {
        const auto cellFor = [](const QString& text) { return csvOf({{{"x"}}, {{text}}}).mid(6).chopped(2); };
        QCOMPARE(cellFor("=1+1"), "'=1+1");
        QCOMPARE(cellFor(" @home"), "' @home");
        QCOMPARE(cellFor("-north"), "'-north");
        QCOMPARE(cellFor("a;b"), "\"a;b\"");
        QCOMPARE(cellFor("gate \"A\",\nleft"), "\"gate \"\"A\"\",\nleft\"");
    }
};

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"
