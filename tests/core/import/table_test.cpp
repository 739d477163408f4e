#include "io/crs_catalogue.h"
#include "io/sheet.h"
#include "model/site_fields.h"
#include "model/source_fields.h"
#include "scratch.h"

#include <cpl_vsi.h>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

ImportRequest tableOf(const QString& file, Kind kind = Kind::Source)
{
    return {.file = file, .kind = kind, .crs = "EPSG:25832"};
}

double bandOf(const Feature& source, const char* band)
{
    return source.properties.get(fields::spectrum).at(*Band::named(band));
}

/// Cells are parted by "|" and rows by line ends. A cell is text unless it is a number or begins with "<".
QByteArray sheetXml(const QString& table, const QString& after = {})
{
    QString xml = "<worksheet><sheetData>";
    int line = 0;
    for (const QString& row : table.split('\n')) {
        xml += QString(R"(<row r="%1">)").arg(++line);
        char column = 'A';
        for (const QString& cell : row.split('|')) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            const QString start = QString(R"(<c r="%1%2")").arg(column++).arg(line);
            if (cell.startsWith('<'))
                xml += start + cell.sliced(1) + "</c>";
            else if (isNumber)
                xml += start + "><v>" + cell + "</v></c>";
            else if (!cell.isEmpty())
                xml += start + R"( t="inlineStr"><is><t>)" + cell + "</t></is></c>";
        }
        xml += "</row>";
    }
    return (xml + "</sheetData>" + after + "</worksheet>").toUtf8();
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    int m_workbooks = 0;

    ImportResult read(const QByteArray& text, Kind kind = Kind::Source)
    {
        return importFile(tableOf(m_scratch.write("table.csv", text), kind), {});
    }
    QString refusal(const QByteArray& text) { return refusalOf(tableOf(m_scratch.write("table.csv", text))); }

    /// Style 1 is a time and 2 a date. Shared string 0 is "Lüfter".
    QString workbook(const std::vector<std::pair<QByteArray, QByteArray>>& sheets)
    {
        QString file = m_scratch.path(QString("book%1.xlsx").arg(++m_workbooks));
        const auto add = [&file](const QString& name, const QByteArray& bytes) {
            VSILFILE* part = VSIFOpenL(qPrintable("/vsizip/{" + file + "}/xl/" + name), "wb");
            VSIFWriteL(bytes.data(), 1, bytes.size(), part);
            VSIFCloseL(part);
        };
        QByteArray list;
        QByteArray links = R"(<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/>)"
                           R"(<Relationship Id="t" Type="x/styles" Target="/xl/styles.xml"/>)";
        for (const auto& [name, xml] : sheets) {
            add("worksheets/" + name + ".xml", xml);
            list += R"(<sheet name="@" r:id="@"/>)";
            links += R"(<Relationship Id="@" Type="x/worksheet" Target="worksheets/@.xml"/>)";
            list.replace('@', name);
            links.replace('@', name);
        }
        add("workbook.xml", R"(<workbook xmlns:r="r"><sheets>)" + list + "</sheets></workbook>");
        add("_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        add("sharedStrings.xml", "<sst><si><r><t>Lüf</t></r><r><t>ter</t></r></si></sst>");
        add("styles.xml", R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/\ mmm"/></numFmts><cellXfs>)"
                          R"(<xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>)");
        return file;
    }

private slots:
    void everyDialectGivesTheSameSource_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QByteArray german =
            "ID;Name;Rechtswert;Hochwert;Höhe;LWA\r\nq1;Lüfter, Süd;500000,5;5700000;7,5;88,2\r\n";
        const QString text = QString::fromUtf8(german);
        QTest::newRow("English") << QByteArray("id,name,x,y,height,lwa\nq1,\"Lüfter, Süd\",500000.5,5700000,7.5,88.2");
        QTest::newRow("German") << german;
        QTest::newRow("byte-order mark") << "\xEF\xBB\xBF" + german;
        QTest::newRow("Windows-1252") << text.toLatin1();
        QTest::newRow("Unicode text") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(text).replace(';', '\t')));
        QTest::newRow("declared") << "sep=|\n" + QByteArray(german).replace(';', '|');
        QTest::newRow("titles") << "Werk Nord, Stand 2024;;;;;\nBearbeiter;Meier;Datum;1.2.2024;;\n;;;;;\n" + german +
                                       ";;;;;\n";
        QTest::newRow("thousands") << QByteArray(german).replace("500000,5;5700000", "500.000,5;5.700.000");
        QTest::newRow("Swiss") << QByteArray(german).replace("500000,5;5700000", "500'000.5;5'700'000");
        QTest::newRow("units") << QByteArray(german).replace("LWA\r\n", "LWA\n;;m;m;m;dB(A)\n");
        QTest::newRow("units in names")
            << QByteArray(german).replace("wert", "wert [m]").replace("Höhe;LWA", "Höhe in m;LWA (dB)");
        QTest::newRow("quoted commas") << QByteArray(
            "ID,NAME,X,Y,HEIGHT,LWA\nq1,\"Lüfter, Süd\",\"500000,5\",5700000,\"7,5\",\"88,2\"");
        QTest::newRow("spaces") << QByteArray(
            "id name x y height lwa\nq1  \"Lüfter, Süd\"  500000,5  5700000  7,5  88,2\n");
    }
    void everyDialectGivesTheSameSource()
    {
        QFETCH(QByteArray, text);
        const ImportResult result = read(text);
        QCOMPARE(result.features.size(), 1U);
        QVERIFY2(result.notes.empty(), qPrintable(result.digest().join(' ')));
        QCOMPARE(objectIn(result, "q1"),
                 feature("q1", Geometry::point({500000.5, 5700000}),
                         R"("kind": "source", "name": "Lüfter, Süd", "height": 7.5, "lwa": 88.2)"));
    }

    void theTableDecidesWhatAMarkMeans()
    {
        QCOMPARE(objectIn(read("id;x;y;lwa\na;500.000;5.700.000;88\n"), "a").geometry,
                 Geometry::point({500000, 5700000}));
        QCOMPARE(objectIn(read("id;x;y;height;lwa\na;500000;5700000;1.250;88.5\n"), "a")
                     .properties.get(fields::sourceHeight),
                 1.25);
        QVERIFY_SAYS(refusal("id;x;y;height;lwa\na;500000;5700000;1.250;88\n"),
                     "Line 2, column \"height\": the mark in \"1.250\"");
        QVERIFY(refusal("id;x;y;price;lwa\na;500000;5700000;1.250;88\n").isEmpty());
    }

    void whatWouldBeMisreadIsRefused()
    {
        QVERIFY_SAYS(refusal("id,x,y,height,lwa\na,500000,5700000,7,5,88\n"), "Line 2 has 6 cells");
        QVERIFY_SAYS(refusal("id,x,y,lwa\n\"a,500000,5700000,88\nb,500000,5700000,88\n"), "quote in line 2");
        QVERIFY_SAYS(refusal("a;500000;5700000;88\n"), "No row names the columns");
        QVERIFY_SAYS(refusal("id;x;y;z [cm];lwa\na;500000;5700000;150;88\n"), "not in metres");
        QVERIFY_SAYS(refusal("id x y height lwa\na 500000 5700000 88\n"), "fewer cells");
        QVERIFY_SAYS(refusal("\xD0\xCF\x11\xE0"), "old format");
        QVERIFY_SAYS(refusal(""), "empty");
    }

    void badRowsAndUnusedColumnsAreListed()
    {
        const ImportResult result = read("id;x;y;lwa;Dauer\na;500000;5700000;88;2\nb;5OOOOO;5700000;88\nSumme;;;91\n");
        QCOMPARE(result.features.size(), 1U);
        QVERIFY_SAYS(result.digest().join(' '), "(b): Line 3, column \"x\": \"5OOOOO\" is not a number.");
        QVERIFY_SAYS(result.digest().join(' '), "(Summe): Line 4: A coordinate is missing.");
        QVERIFY_SAYS(result.warnings.join(' '), "not used: Dauer.");
    }

    void anotherCodePageCanBeNamed()
    {
        ImportRequest request = tableOf(m_scratch.write("dos.csv", "id;x;y\nT\x81r;500000;5700000\n"), Kind::Receiver);
        request.encoding = "CP850";
        QCOMPARE(importFile(request, {}).features.at(0)->id, "Tür");
    }

    void receiversComeWithZoneAndHeight()
    {
        const ImportResult result =
            read("ID;Ost;Nord;Höhe;Gebiet\n007;500000;5700000;5,6;Mischgebiet\n", Kind::Receiver);
        QCOMPARE(objectIn(result, "007").properties,
                 Properties().set(fields::receiverHeight, 5.6).set(fields::receiverZone, "MI"));
        QVERIFY_THROWS_EXCEPTION(ImportQuestion, read("id;x;y;z\na;500000;5700000;402\n", Kind::Receiver));

        // The central meridian of zone 32 has the easting 500000.
        const ImportResult degrees =
            importFile({.file = m_scratch.write("d.csv", "id,lat,lon\na,51.5,9\n"), .kind = Kind::Receiver},
                       m_scratch.project(crsUrn(25832)));
        QCOMPARE_NEAR(degrees.bounds.low.x, 500000, 0.01);
    }

    void linesTakeTheirReferenceFromTheHeading()
    {
        const ImportResult result = read("id;WKT;LWA'\nway;LINESTRING (500000 5700000, 500100 5700000);63\n");
        QCOMPARE(objectIn(result, "way").properties.get(fields::per), "metre");
        QCOMPARE(result.bounds.width(), 100);
    }

    void bandsAreUnweightedOrConverted()
    {
        // IEC 61672-1: the A-weighting is -39.4 dB at 31.5 Hz, -26.2 dB at 63 Hz and 0 at 1 kHz.
        for (const char* text : {"id;x;y;31,5 Hz;63 Hz;1 kHz\na;500000;5700000;100;90;80\n",
                                 "id;x;y;Lw_31;Lw_63;Lw_1.000\na;500000;5700000;100;90;80\n",
                                 "id;x;y;LWA 31.5;LWA 63;LWA 1k\na;500000;5700000;60,6;63,8;80\n",
                                 "id;x;y;31,5;63;1000\n;m;m;dB(A);dB(A);dB(A)\na;500000;5700000;60,6;63,8;80\n",
                                 "id;x;y;Bew.;31,5;63;1000\na;500000;5700000;A;60,6;63,8;80\n"}) {
            const Feature source = objectIn(read(text), "a");
            QCOMPARE_NEAR(bandOf(source, "31.5"), 100, 1e-6);
            QCOMPARE_NEAR(bandOf(source, "63"), 90, 1e-6);
            QCOMPARE_NEAR(bandOf(source, "1000"), 80, 1e-6);
            QVERIFY(!source.properties.has(fields::lwa));
        }
        QVERIFY_SAYS(read("id;x;y;63;125;250\na;500000;5700000;90;90;90\n").warnings.join(' '), "taken as unweighted");
        // Three equal bands add up to 4.8 dB more.
        QVERIFY_SAYS(refusal("id;x;y;63;125;250;LWA\na;500000;5700000;90;90;90;94,8\n"), "may be A-weighted");
        QVERIFY_SAYS(refusal("Oktavpegel in dB(A)\nid;x;y;63;125;250\na;500000;5700000;90;90;90\n"),
                     "may be A-weighted");
    }

    void spectraGoToTheSourcesOfTheProject()
    {
        const Project site = project(
            "", {feature("q1", Geometry::point({0, 0}), R"("kind": "source", "name": "Fan", "height": 2, "lwa": 80)")});
        for (const char* text : {"Name;63;125;250\nfan;90;85;-\nother;1;2;3\n",
                                 "Frequenz [Hz];q1 [dB(A)];other\n63;63,8;1\n125;68,9;2\nSumme;70;4\n"}) {
            ImportRequest request = tableOf(m_scratch.write("spectra.csv", text));
            QVERIFY_SAYS(refusalOf(request, site), "no coordinates");
            request.replacesSameIds = true;
            const ImportResult result = importFile(request, site);
            const Project after = withImport(site, result);
            QCOMPARE(after.features.size(), 1U);
            QCOMPARE(after.features[0]->properties.get(fields::spectrum).size(), 2U);
            QCOMPARE_NEAR(bandOf(*after.features[0], "125"), 85, 1e-6);
            QVERIFY_SAYS(result.digest().join(' '), "(other): The project has no source");
            QVERIFY_SAYS(result.digest().join(' '), "(q1): It keeps its sound power level");
        }
    }

    void aWorkbookBringsSourcesSpectraAndReceivers()
    {
        const QString file = workbook(
            {{"Quellen", sheetXml("Werk Nord\n\nid|Name|X|Y|Höhe|Gruppe|Spektrum|von|bis|Minuten\n"
                                  R"(a|< t="s"><v>0</v>|500000.125|<><f>A1</f><v>5700000</v>|1.234|Dach|Axial|)"
                                  R"(< s="1"><v>0.3125</v>|< s="1"><v>0.83333333333333</v>|90)"
                                  "\nb||500010|5700000|2,5||axial\n"
                                  "c||<><f>C4+5</f>|5700000|2||Axial\nd||500020|5700000|2||Radial",
                                  R"(<mergeCells><mergeCell ref="F4:F5"/></mergeCells>)")},
             {"Spektren", sheetXml("Name|63|125|250\nAxial|90|85|80")},
             {"Immissionsorte", sheetXml("id|X|Y|Höhe\nio|500100|5700000|4")}});
        const ImportResult result = importFile({.file = file, .crs = "EPSG:25832"}, {});
        QCOMPARE(
            objectIn(result, "a"),
            feature("a", Geometry::point({500000.125, 5700000}),
                    R"("kind": "source", "name": "Lüfter", "height": 1.234, "group": "Dach", "spectrum": {"63": 90, )"
                    R"("125": 85, "250": 80}, "operation": [{"from": "07:30", "to": "20:00", "minutes": 90}])"));
        QCOMPARE(objectIn(result, "b").properties.get(fields::group), "Dach");
        QCOMPARE(objectIn(result, "b").properties.get(fields::sourceHeight), 2.5);
        QCOMPARE(objectIn(result, "io").kind, Kind::Receiver);
        QVERIFY_SAYS(result.digest().join(' '), "\"=C4+5\" is not a number");
        QVERIFY_SAYS(result.digest().join(' '), "No sheet has the spectrum \"Radial\"");
    }

    void aNumberThatBecameADateIsNoNumber()
    {
        // 7.5 typed into a German Excel; day 45419 is 7 May 2024.
        const InputSheet sheet = readSheets(workbook({{"a", sheetXml("id|lwa\n"
                                                                     R"(a|< s="2"><v>45419</v>)")}}))
                                     .at(0);
        QCOMPARE(sheet.rows.at(0).cells.at(1).text, "2024-05-07");
        QVERIFY_THROWS_EXCEPTION(InputError, std::ignore = sheet.numberAt(sheet.rows[0], 1, {}));
    }

    void aWorkbookMayHoldTerrain()
    {
        const QString file =
            workbook({{"a", sheetXml("Aufmaß\nNr|X|Y|Z\nP 1|500000|5700000|101.5\nP 2|500030|5700004|102")}});
        const ImportResult result = importFile(tableOf(file, Kind::Terrain), {});
        QCOMPARE(result.features.size(), 2U);
        QCOMPARE(result.features[0]->geometry.parts[0][0], (Vertex{{500000, 5700000}, Elevation{101.5}}));
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "table_test.moc"
