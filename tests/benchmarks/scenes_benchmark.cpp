// How fast the maps of some scenes are calculated, on one thread and on two.
//
//     scenes_benchmark [--coarseness N] [SCENE...]
//
// A scene is yard (the example and the default), screened, reflected or streets (the town in the shared folder), or a
// project file. A coarseness multiplies the spacing of its grids. Reading and preparing the site is timed apart.
#include "calculation/maps.h"
#include "io/project_file.h"
#include "support/support.h"
#include "usage.h"

#include <QCommandLineParser>
#include <QCoreApplication>
#include <QProcess>

#include <cstdio>

using namespace pegelwerk;

namespace {

struct Run {
    MapStatistics statistics;
    double wallSeconds = 0;
    double cpuSeconds = 0;
};

Run calculate(const Site& site, std::span<const GridPlan> plans, int threads)
{
    std::vector<GridMaps> grids;
    for (const GridPlan& plan : plans)
        grids.emplace_back(plan, site.scheme().indicators().size());
    Control control;
    const Usage before = usageNow();
    const MapStatistics statistics =
        calculateMaps(site, plans, {threads}, control, [&](const Tile& tile) { grids[tile.grid].place(tile); });
    const Usage after = usageNow();
    return {statistics, after.wallSeconds - before.wallSeconds, after.cpuSeconds - before.cpuSeconds};
}

QString fileOf(const QString& scene)
{
    if (scene == "yard")
        return test::sourceFile("resources/examples/yard.pegel");
    return scene.endsWith(".pegel") ? scene : test::sharedFile("scenes/town/" + scene + ".pegel");
}

void measure(const QString& scene, int coarseness)
{
    const Usage start = usageNow();
    const Site site(readProject(fileOf(scene)));
    const std::vector<GridPlan> plans = planGrids(site, coarseness);
    const double preparing = usageNow().wallSeconds - start.wallSeconds;
    const Run one = calculate(site, plans, 1);
    const Run two = calculate(site, plans, 2);
    const auto cells = static_cast<double>(one.statistics.cells);
    const auto pairs = static_cast<double>(one.statistics.pairs);
    const auto paths = static_cast<double>(one.statistics.paths);

    std::printf("%s, coarseness %d: %.0f cells, %.0f pairs, %.0f paths\n", qPrintable(scene), coarseness, cells, pairs,
                paths);
    std::printf("  preparing             %12.2f s\n", preparing);
    std::printf("  one thread            %12.2f s (%.2f s of CPU)\n", one.wallSeconds, one.cpuSeconds);
    std::printf("  two threads           %12.2f s (%.2f s of CPU)\n", two.wallSeconds, two.cpuSeconds);
    std::printf("  two threads to one    %12.2f\n", one.wallSeconds / two.wallSeconds);
    std::printf("  cells a CPU second    %12.0f\n", cells / one.cpuSeconds);
    std::printf("  pairs a CPU second    %12.0f\n", pairs / one.cpuSeconds);
    std::printf("  paths a second        %12.0f on one thread, %.0f on two\n", paths / one.wallSeconds,
                paths / two.wallSeconds);
    std::printf("  peak memory           %12.0f MB\n", usageNow().peakBytes / 1e6);
}

} // namespace

int main(int argc, char** argv)
try {
    const QCoreApplication application(argc, argv);
    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addOption({"coarseness", "Multiplies the spacing of the grids.", "N", "1"});
    parser.addPositionalArgument("SCENE", "yard, screened, reflected, streets or a project file.", "[SCENE...]");
    parser.process(application);
    const int coarseness = parser.value("coarseness").toInt();
    if (coarseness < 1)
        parser.showHelp(2);

    const QStringList scenes = parser.positionalArguments();
    if (scenes.size() <= 1) {
        measure(scenes.value(0, "yard"), coarseness);
        return 0;
    }
    // A process for each, since peak memory cannot be reset.
    int failures = 0;
    for (const QString& scene : scenes)
        failures += QProcess::execute(QCoreApplication::applicationFilePath(),
                                      {"--coarseness", QString::number(coarseness), scene}) != 0;
    return failures > 0 ? 1 : 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
