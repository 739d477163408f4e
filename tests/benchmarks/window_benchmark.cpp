#include "../gui/window/window_driver.h"
#include "model/site_fields.h"
#include "model/source_fields.h"

#include <QElapsedTimer>

#include <cstdio>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

/// 100,000 houses, and in their middle ten sources and a grid of 400 m by 400 m.
Project town()
{
    Project town = project(R"("propagation": {"reflection_order": 1, "max_distance": 600})");
    for (int i = 0; i < 100'000; ++i) {
        const std::div_t place = std::div(i, 316);
        const Point at{(place.rem - 158) * 30.0, (place.quot - 158) * 30.0};
        Feature house{QString("house-%1").arg(i), Kind::Building,
                      Geometry::polygon({rectangle(at.x, at.y, at.x + 10, at.y + 12)})};
        house.properties.set(fields::buildingHeight, 5 + i % 7);
        town.add(std::move(house));
    }
    for (int i = 0; i < 10; ++i)
        town.add(feature(QString("source-%1").arg(i), Geometry::point({-130.0 + 30 * i, 20.0 + 30 * (i % 3)}),
                         R"("kind": "source", "height": 2, "lwa": 100, "lwa_max": 110)"));
    town.add(feature("grid", Geometry::polygon({rectangle(-200, -200, 200, 200)}),
                     R"("kind": "grid", "spacing": 2, "heights": [2.8, 5.6])"));
    return town;
}

/// Does `step`, and prints when `isDone` and the longest time in which the window could not have answered the user.
void measure(const char* name, const std::function<void()>& step, const std::function<bool()>& isDone)
{
    QElapsedTimer clock;
    QEventLoop loop;
    QTimer beat;
    qint64 last = 0;
    qint64 held = 0;
    QObject::connect(&beat, &QTimer::timeout, [&] {
        held = std::max(held, clock.elapsed() - last);
        last = clock.elapsed();
        if (isDone())
            loop.quit();
    });
    beat.setTimerType(Qt::PreciseTimer);
    beat.start(2);
    clock.start();
    step();
    loop.exec();
    std::printf("%-36s %10lld %18lld\n", name, clock.elapsed(), held);
    std::fflush(stdout);
}

} // namespace

/// Prints how long the window's thread is held while a project is opened, calculated, edited and saved.
/// The project is the first argument, or else a town of its own; the file is not changed.
int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    const FreshProfile profile;
    const QString file = QApplication::arguments().value(1, profile.file("town.pegel"));
    if (argc < 2)
        writeProject(town(), file);
    WindowDriver user;
    Document& document = user.window.document();
    Calculation& calculation = user.window.calculation();
    calculation.setLive(false);
    calculation.setLargeFrom(std::chrono::hours(24));
    const auto isIdle = [&] { return user.isIdle(); };
    const auto changeSource = [&](const FieldOf<double>& field) {
        Feature source = *document.project().all(Kind::Source).front();
        source.properties.set(field, source.properties.get(field) + 1);
        document.apply({.put = {source}});
    };

    std::printf("%-36s %10s %18s\n", "", "done [ms]", "window held [ms]");
    measure(
        "open", [&] { user.window.open(file); }, isIdle);
    measure(
        "calculate, until the preview", [&] { calculation.setLive(true); },
        [&] { return !calculation.maps().empty() || user.isIdle(); });
    measure(
        "go on while panning", [] {},
        [&, step = 0]() mutable {
            if (++step % 8 == 0 && calculation.isRunning())
                user.canvas().panBy({step / 400 % 2 == 0 ? 3.0 : -3.0, 0});
            return user.isIdle();
        });
    if (!calculation.finalMaps())
        return 1;
    measure(
        "switch to another map", [&] { user.action("next-indicator")->trigger(); }, isIdle);
    measure(
        "change a level", [&] { changeSource(fields::lwa); }, isIdle);
    measure(
        "raise a source", [&] { changeSource(fields::sourceHeight); }, isIdle);
    measure(
        "save", [&] { user.window.files().file().save(profile.file("saved.pegel")); }, isIdle);
    measure(
        "close the project", [&] { user.window.files().create(); }, isIdle);
    return 0;
}
