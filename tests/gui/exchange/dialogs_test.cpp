#include "../../core/calculation/base_scene.h"
#include "../window/window_driver.h"
#include "exchange/exchange_commands.h"
#include "exchange/import_dialog.h"
#include "io/backdrop_dataset.h"
#include "io/files.h"
#include "model/site_fields.h"

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QTabWidget>
#include <QTableWidget>
#include <QTreeWidget>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

constexpr const char* utm = "urn:ogc:def:crs:EPSG::25832";

/// A house of 10 × 10 m, `east` of the central meridian.
QString house(int east, const QString& properties)
{
    return QString("{'type':'Feature','properties':{%3},'geometry':{'type':'Polygon','coordinates':"
                   "[[[%1,5700000],[%2,5700000],[%2,5700010],[%1,5700010],[%1,5700000]]]}}")
        .arg(500000 + east)
        .arg(500010 + east)
        .arg(properties);
}

const QStringList houses{house(0, "'HOEHE':'7,5','FIRST':9,'ART':'Wohnen'"),
                         house(20, "'HOEHE':'12','FIRST':14,'ART':'Gewerbe'"),
                         house(900, "'HOEHE':'','FIRST':null,'ART':'Wohnen'")};

} // namespace

class DialogsTest : public QObject {
    Q_OBJECT

    FreshProfile m_profile;
    std::unique_ptr<WindowDriver> m_user;
    QPointer<QDialog> m_dialog;

    template <typename Widget = QWidget>
    [[nodiscard]] Widget* part(const QString& name) const
    {
        return m_dialog->findChild<Widget*>(name);
    }

    [[nodiscard]] QString geoJson(const QString& name, const QStringList& features) const
    {
        QString text =
            "{'type':'FeatureCollection','crs':{'type':'name','properties':{'name':'EPSG:25832'}},'features':[" +
            features.join(',') + "]}";
        writeFile(m_profile.file(name), text.replace('\'', '"').toUtf8());
        return m_profile.file(name);
    }

    void open(Project project)
    {
        project.settings.crs = project.features.empty() ? "" : utm;
        writeProject(project, m_profile.file("site.pegel"));
        QVERIFY(m_user->open(m_profile.file("site.pegel")));
    }

    void settle()
    {
        QVERIFY(QTest::qWaitFor(
            [this] {
                const auto* importing = qobject_cast<ImportDialog*>(m_dialog);
                const auto* exporting = qobject_cast<ExportDialog*>(m_dialog);
                return !(importing && importing->isBusy()) && !(exporting && exporting->isBusy());
            },
            patience));
    }

    /// In the file dialog that is open.
    static void pickFile(const QString& file)
    {
        auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget());
        QVERIFY(dialog);
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(file);
        static_cast<QDialog*>(dialog)->accept();
        QCoreApplication::processEvents();
    }

    void startImport(const QString& file)
    {
        m_user->activate();
        m_user->press(Qt::Key_I, Qt::ControlModifier);
        m_dialog = m_user->window.findChildren<ImportDialog*>().value(0);
        QVERIFY(m_dialog);
        pickFile(file);
        settle();
    }

    void click(const QString& name)
    {
        QWidget* widget = part(name);
        QVERIFY2(widget->isVisible() && widget->isEnabled(), qPrintable(name));
        QTest::mouseClick(widget, Qt::LeftButton, {}, QPoint(8, widget->height() / 2));
        settle();
    }

    /// The first entry that contains the text.
    void choose(const QString& name, const QString& text)
    {
        auto* combo = part<QComboBox>(name);
        const int index = combo->findText(text, Qt::MatchContains | Qt::MatchCaseSensitive);
        QVERIFY2(combo->isVisible() && index >= 0, qPrintable(text));
        QTest::keyClick(combo, Qt::Key_F4);
        QTest::keyClick(combo->view(), Qt::Key_Home);
        for (int i = 0; i < index; ++i)
            QTest::keyClick(combo->view(), Qt::Key_Down);
        QTest::keyClick(combo->view(), Qt::Key_Return);
        QCOMPARE(combo->currentIndex(), index);
        settle();
    }

    void type(const QString& name, const QString& text)
    {
        QVERIFY2(part(name)->isVisible(), qPrintable(name));
        QTest::keyClick(part(name), Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(part(name), text);
    }

    void showTab(int index)
    {
        auto* tabs = m_dialog->findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(index).center());
    }

    void finish()
    {
        QTest::keyPress(m_dialog.data(), Qt::Key_Return);
        QTRY_VERIFY2_WITH_TIMEOUT(!m_dialog, qPrintable(state()), 20000);
    }

    [[nodiscard]] QString state() const { return m_dialog ? part<QLabel>("state")->text() : QString(); }

    [[nodiscard]] QList<double> heights() const
    {
        QList<double> found;
        for (const Feature* building : m_user->project().all(Kind::Building))
            found << building->properties.get(fields::buildingHeight);
        return found;
    }

private slots:
    void init()
    {
        m_user = std::make_unique<WindowDriver>();
        open({});
    }
    void cleanup() { m_user.reset(); }

    void anImportIsOneStepAndListsWhatTookTheDefault()
    {
        const QByteArray before = serialise(m_user->project());
        startImport(geoJson("houses.geojson", houses));
        QCOMPARE(part<QComboBox>("kind")->currentText(), "Building");
        QCOMPARE(part<QComboBox>("height-column")->currentData().toString(), "HOEHE");
        QVERIFY(part<QLabel>("default-count")->text().endsWith(": 1"));
        QCOMPARE(part<QTreeWidget>("notes")->findItems("Default taken (1)", Qt::MatchStartsWith).size(), 1);
        QVERIFY(m_dialog->minimumSizeHint().height() < 680 && m_dialog->width() < 1366);

        type("default-height", "4,5");
        // What the preview has not yet shown cannot be accepted.
        QVERIFY(!part("import")->isEnabled());
        settle();
        QCOMPARE(serialise(m_user->project()), before);
        finish();
        QCOMPARE(heights(), QList<double>({7.5, 12, 4.5}));
        QCOMPARE(m_user->project().settings.crs, utm);
        QVERIFY(m_user->canvas().view().bounds().contains({500905, 5700005}));
        QCOMPARE(m_user->window.document().undoStack().count(), 1);
        m_user->window.document().undoStack().undo();
        QCOMPARE(serialise(m_user->project()), before);
    }

    void aMappingCanBeSavedAndUsedAgain()
    {
        const QString file = geoJson("houses.geojson", houses);
        startImport(file);
        choose("height-column", "FIRST");
        showTab(1);
        choose("column-name", "ART");
        type("constant-absorption", "0,4");
        click("save-mapping");
        pickFile(m_profile.file("ridge.json"));
        QTest::keyClick(m_dialog.data(), Qt::Key_Escape);
        QTRY_VERIFY(!m_dialog);
        QVERIFY(m_user->project().features.empty());

        startImport(file);
        click("load-mapping");
        pickFile(m_profile.file("ridge.json"));
        settle();
        finish();
        QCOMPARE(heights(), QList<double>({9, 14, 8}));
        QCOMPARE(m_user->project().features[1]->displayName(), "Gewerbe");
        QVERIFY(m_user->project().features[1]->properties.get(fields::absorption) == NumberOrBands(0.4));
    }

    void valuesAreTranslatedAndRecordsFiltered()
    {
        startImport(geoJson("houses.geojson", houses));
        choose("kind", "Zone");
        QVERIFY(!part("import")->isEnabled());
        showTab(1);
        choose("column-zone", "ART");
        click("values-zone");
        auto* table = m_dialog->findChild<QTableWidget*>();
        QCOMPARE(table->item(1, 0)->text(), "Wohnen");
        table->item(1, 1)->setText("WA");
        QTest::keyClick(table->window(), Qt::Key_Return);
        showTab(2);
        choose("filter-column", "ART");
        type("filter-values", "Wohnen; Garten");
        settle();
        QVERIFY2(state().contains("Zone: 2") && state().contains("filter: 1"), qPrintable(state()));
        finish();
        QCOMPARE(m_user->project().features.at(1)->properties.get(fields::zone), "WA");
    }

    void zIsAskedWithBothReadings()
    {
        std::vector<Feature> plateau{base::receiver({500100, 5700000})};
        for (const Point corner : rectangle(499900, 5699900, 500200, 5700100))
            plateau.push_back(base::object(QString::number(plateau.size()),
                                           base::atElevation(Geometry::point(corner), 400), "'kind': 'terrain'"));
        open(base::scene(plateau));
        startImport(geoJson("fan.geojson", {"{'type':'Feature','properties':{'lwa':100},'geometry':{'type':'Point',"
                                            "'coordinates':[500000,5700000,402]}}"}));
        choose("kind", "Source");
        const QString readings = part<QLabel>("z-readings")->text();
        QVERIFY2(readings.contains(" 2.0 m") && readings.contains("402.0 m"), qPrintable(readings));
        QVERIFY(!part("import")->isEnabled());
        click("z-height");
        QVERIFY(!part<QTreeWidget>("notes")->findItems("counted twice", Qt::MatchContains).isEmpty());
        click("z-elevation");
        QVERIFY(part<QTreeWidget>("notes")->findItems("counted twice", Qt::MatchContains).isEmpty());
        finish();
        QCOMPARE_NEAR(base::resultsOf(m_user->project()).at(0).downwind.decibels, base::level, 0.05);
    }

    void aFileWithoutASystemWaitsForOne()
    {
        Project drawn =
            base::scene({base::building("b", rectangle(3500000, 5700000, 3500010, 5700010), "'height': 5")});
        exportTo(m_profile.file("bare.shp"), {drawn});
        startImport(m_profile.file("bare_building.shp"));
        QCOMPARE(part<QComboBox>("crs")->currentIndex(), -1);
        QVERIFY(!part("import")->isEnabled());
        QVERIFY(part<QComboBox>("crs")->itemText(0).contains("31467"));
        choose("crs", "31467");
        finish();
        QVERIFY(m_user->project().settings.crs.endsWith("31467"));
        QCOMPARE(heights(), QList<double>{5});
    }

    void itClipsToAnAreaOfTheProject()
    {
        open(base::scene(
            {base::grid("plan", rectangle(499990, 5699990, 500025, 5700020), "'spacing': 5, 'heights': [2]")}));
        startImport(geoJson("houses.geojson", houses));
        choose("area", "Grid: plan");
        finish();
        QCOMPARE(heights(), QList<double>({7.5, 12}));
    }

    void layersOfARealPlanCanBeLeftOut()
    {
        SKIP_WITHOUT_SHARED("geodata/xplanung/BP2070.gml");
        startImport(sharedFile("geodata/xplanung/BP2070.gml"));
        auto* layers = part<QListWidget>("layers");
        QVERIFY(layers->isVisible());
        for (QListWidgetItem* item : layers->findItems("BauLinie", Qt::MatchContains)) {
            layers->setCurrentItem(item);
            QTest::keyClick(layers, Qt::Key_Space);
        }
        settle();
        finish();
        QCOMPARE(m_user->project().all(Kind::Zone).size(), 37);
        QCOMPARE(m_user->project().all(Kind::BuildingLine).size(), 33);
    }

    void aDamagedFileIsRefusedWithItsCause()
    {
        writeFile(m_profile.file("empty.shp"), {});
        startImport(m_profile.file("empty.shp"));
        QVERIFY2(state().contains("empty"), qPrintable(state()));
        QTest::keyClick(m_dialog.data(), Qt::Key_Return);
        QVERIFY(m_dialog->isVisible() && m_user->project().features.empty());
    }

    void aDroppedFileCanBecomeObjects()
    {
        m_user->drop({geoJson("houses.geojson", houses)});
        QTRY_VERIFY(m_user->button("Import as Objects…"));
        QVERIFY(m_user->settle() && m_user->push("Import as Objects…"));
        QTRY_VERIFY(m_user->window.findChild<ImportDialog*>());
        m_dialog = m_user->window.findChild<ImportDialog*>();
        settle();
        finish();
        QCOMPARE(heights().size(), 3);
    }

    void tabReachesTheColumnsBeforeTheButtons()
    {
        startImport(geoJson("houses.geojson", houses));
        showTab(1);
        m_dialog->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(m_dialog));
        part("file")->setFocus();
        QStringList visited;
        while (visited.size() < 40 && !visited.contains("import")) {
            QTest::keyClick(m_dialog->focusWidget(), Qt::Key_Tab);
            visited << m_dialog->focusWidget()->objectName();
        }
        visited.removeAll(QString());
        QVERIFY2(visited.join(' ').startsWith("kind crs area"), qPrintable(visited.join(' ')));
        QVERIFY2(visited.join(' ').contains("column-id column-name constant-name"), qPrintable(visited.join(' ')));
    }

    void theExportWritesResultsAndAsksBeforeReplacing()
    {
        open(base::scene(
            {base::source({500000, 5700000}), base::receiver({500100, 5700000}),
             base::grid("plan", rectangle(500010, 5700000, 500050, 5700020), "'spacing': 5, 'heights': [2]")}));
        const auto startExport = [this] {
            m_user->activate();
            m_user->press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
            m_dialog = m_user->window.findChild<ExportDialog*>();
        };
        startExport();
        QVERIFY(m_dialog && part<QCheckBox>("contours")->isChecked());
        choose("format", "Shapefiles");
        click("model");
        type("target", m_profile.file("out/levels"));
        finish();
        const QDir out(m_profile.file("out"));
        QVERIFY(out.exists("levels_plan_2m_day_bands.shp") && out.exists("levels_receiver_levels.shp"));
        QVERIFY(!out.exists("levels_source_point.shp"));

        writeFile(out.filePath("levels.xlsx"), "earlier");
        startExport();
        type("target", out.filePath("levels"));
        choose("format", "Excel");
        QVERIFY(!part("contours")->isEnabled());
        for (const auto answer : {QMessageBox::No, QMessageBox::Yes}) {
            QCOMPARE(readFile(out.filePath("levels.xlsx")), "earlier");
            click("export");
            auto* question = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            QVERIFY(question && question->text().contains("levels.xlsx"));
            QTest::mouseClick(question->button(answer), Qt::LeftButton);
        }
        QTRY_VERIFY(!m_dialog);
        QVERIFY(readFile(out.filePath("levels.xlsx")).startsWith("PK"));

        m_user->window.calculation().setLive(false);
        m_user->window.document().apply({.put = {base::source({500001, 5700000})}});
        startExport();
        QVERIFY(!part("contours")->isEnabled() && !part("receivers")->isEnabled());
        type("target", out.filePath("levels.xlsx/model"));
        click("export");
        QVERIFY2(state().contains("cannot be created"), qPrintable(state()));
    }

    void packingTakesUnsavedEditsToo()
    {
        m_user->window.document().apply({.put = {base::source()}});
        m_user->action("pack")->trigger();
        pickFile(m_profile.file("handover.zip"));
        QTRY_VERIFY(QFileInfo::exists(m_profile.file("handover.zip")));
        const QStringList members = gdal::pathsIn(m_profile.file("handover.zip"));
        QCOMPARE(members.size(), 1);
        QCOMPARE(gdal::startOf(members[0], 1 << 20), serialise(m_user->project()));
    }
};

QTEST_MAIN(DialogsTest)
#include "dialogs_test.moc"
