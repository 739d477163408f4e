#include "document/document.h"
#include "model/site_fields.h"
#include "panels/attribute_model.h"
#include "panels/attribute_table.h"
#include "panels/property_panel.h"
#include "support/support.h"

#include <QApplication>
#include <QClipboard>
#include <QElapsedTimer>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

#include <cstdio>

using namespace pegelwerk;

namespace {

constexpr int buildingCount = 100'000;

Project town()
{
    Project project;
    for (int i = 0; i < buildingCount; ++i) {
        const std::div_t place = std::div(i, 300);
        const Point at{place.rem * 20.0, place.quot * 20.0};
        Feature house{QString("house-%1").arg(i * 7919 % buildingCount), Kind::Building,
                      Geometry::polygon({test::rectangle(at.x, at.y, at.x + 10, at.y + 12)})};
        house.properties.set(fields::buildingHeight, 3 + i * 31 % 200 / 10.0);
        project.add(std::move(house));
    }
    return project;
}

} // namespace

/// Prints how long the attribute table and the property panel take over 100,000 buildings.
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    Document document;
    document.reset(town());
    AttributeTable table(document);
    PropertyPanel panel(document, [](const Project&, Point, auto&) { return std::unique_ptr<Terrain>(); });
    table.resize(1000, 400);
    table.show();
    auto* view = table.findChild<QTableView*>();
    const auto* model = table.findChild<AttributeModel*>();

    std::printf("%-34s %10s %18s\n", "", "done [ms]", "window held [ms]");
    const auto measure = [&](const char* name, const std::function<void()>& step) {
        QElapsedTimer total;
        total.start();
        step();
        qint64 held = total.elapsed();
        for (int rounds = 0; rounds < 3; rounds += model->isArranging() ? 0 : 1) {
            const qint64 start = total.elapsed();
            QCoreApplication::processEvents();
            held = std::max(held, total.elapsed() - start);
            QTest::qSleep(1);
        }
        std::printf("%-34s %10lld %18lld\n", name, total.elapsed(), held);
    };
    const auto sortBy = [&](int column) { emit view->horizontalHeader()->sectionClicked(column); };
    QSet<QString> half;
    for (int i = 0; i < buildingCount; i += 2)
        half << QString("house-%1").arg(i);

    measure("open the window", [] {});
    measure("list the buildings", [&] { table.showKind(Kind::Building); });
    measure("sort by id", [&] { sortBy(0); });
    measure("sort by height", [&] { sortBy(2); });
    measure("filter all columns", [&] { table.findChild<QLineEdit*>("filter")->setText("99"); });
    measure("clear the filter", [&] { table.findChild<QLineEdit*>("filter")->clear(); });
    measure("scroll to the end", [&] { view->scrollToBottom(); });
    measure("select 50,000 scattered rows", [&] { document.select(half); });
    measure("select a column", [&] { view->selectColumn(2); });
    measure("copy 100,000 cells", [&] { QTest::keyClick(view, Qt::Key_C, Qt::ControlModifier); });
    QApplication::clipboard()->setText(QString("2,5\n").repeated(buildingCount));
    measure("paste 100,000 cells", [&] { QTest::keyClick(view, Qt::Key_V, Qt::ControlModifier); });
    measure("show 100,000 in the panel", [&] { panel.show(); });
    return document.undoStack().count() == 1 ? 0 : 1;
}
