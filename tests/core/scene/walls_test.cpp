#include "scene/scene.h"
#include "support/support.h"

#include <hwy/targets.h>

#include <random>
#include <set>

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

Feature house(const QString& id, const Ring& outline, Metres height)
{
    return feature(id, Geometry::polygon({outline}), QString(R"("kind": "building", "height": %1)").arg(height));
}

/// Half of the coordinates are whole tens, so that ends, rays and cell borders coincide.
Point randomPoint(std::mt19937& random, Metres width, Metres height)
{
    const auto coordinate = [&random](Metres most) {
        const double value = most * static_cast<double>(random()) / std::mt19937::max();
        return random() % 2 == 0 ? value : std::round(value / 10) * 10;
    };
    return {coordinate(width), coordinate(height)};
}

} // namespace

class WallsTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { hwy::DisableTargets(0); }

    void theGridFindsWhatTryingEveryEdgeFindsWithEveryInstructionSet()
    {
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::DisableTargets(target - 1);
            for (unsigned seed = 0; seed < 20; ++seed) {
                std::mt19937 random(seed);
                const Metres width = 20 + 37.0 * seed;
                std::vector<Segment> edges;
                for (unsigned i = 0; i < 1 + seed * seed; ++i) {
                    const Point a = randomPoint(random, width, 150);
                    edges.push_back({a, a + (randomPoint(random, 60, 60) - Point{30, 30})});
                }
                const EdgeGrid grid(edges);
                Crossings crossings;
                for (int i = 0; i < 50; ++i) {
                    const Segment ray{randomPoint(random, width + 200, 350) - Vector{100, 100},
                                      randomPoint(random, width, 150)};
                    std::set<std::int64_t> expected;
                    for (size_t edge = 0; edge < edges.size(); ++edge)
                        if (crossingShare(ray, edges[edge]))
                            expected.insert(static_cast<std::int64_t>(edge));
                    grid.find(ray, crossings);
                    const auto found = std::span(crossings.edges).first(crossings.count);
                    QCOMPARE(std::set(found.begin(), found.end()), expected);
                }
            }
        }
    }

    void theLaterAreaWins()
    {
        const Polygon first{rectangle(0, 0, 100, 100), rectangle(10, 10, 30, 30)};
        const Polygon second{{{20, 20}, {150, 40}, {60, 130}}};
        const AreaLayer layer({first, second});
        std::mt19937 random(1);
        for (int i = 0; i < 5000; ++i) {
            const Point p = randomPoint(random, 170, 170) - Vector{10, 10};
            QCOMPARE(layer.areaAt(p), contains(second, p) ? 1 : contains(first, p) ? 0 : AreaLayer::none);
        }
    }

    void aPartyWallBetweenEqualRoofsIsNoWall()
    {
        const Scene scene(
            project({}, {house("A", rectangle(0, 0, 10, 12), 9), house("B", rectangle(10.01, 0, 20, 12), 9)}));
        QCOMPARE(scene.walls().all().size(), 6);
        QCOMPARE(scene.walls().bodies().size(), 1);
        QCOMPARE(scene.reflectors().faces().size(), 4);
        QCOMPARE_NEAR(scene.walls().bodies()[0].leastWidth, 12, 1e-9);
    }

    void theStepBetweenTwoRoofsReflectsAboveTheLowerOne()
    {
        const Scene scene(
            project({}, {house("high", rectangle(0, 0, 10, 12), 9), house("low", rectangle(5, 2, 20, 10), 4)}));
        const auto east = std::ranges::find_if(
            scene.reflectors().faces(), [](const Face& face) { return face.line.a.x == 10 && face.line.b.x == 10; });
        QCOMPARE_NEAR(east->length, 12, 1e-9);
        QCOMPARE(scene.walls().sides()[east->sideAt({10, 6})].roofBefore, 4.0);
        QCOMPARE(scene.walls().sides()[east->sideAt({10, 1})].roofBefore, -infinity);
        // Nothing is left of the low house within the high one.
        QVERIFY(std::ranges::none_of(scene.walls().corners(), [](const Corner& corner) { return corner.at.x == 5; }));
    }

    void aPointOnAFacadeIsMovedOutside()
    {
        const Scene scene(project({}, {house("A", rectangle(0, 0, 10, 12), 9)}));
        for (const Point on : {Point{0, 5}, {10, 5}, {5, 0}, {5, 12}, {0, 0}, {10, 12}}) {
            QCOMPARE(scene.obstacles().buildingAt(scene.clearOfFacades(on)), Obstacles::none);
            QVERIFY(distance(on, scene.clearOfFacades(on)) < 0.02);
        }
        QCOMPARE(scene.clearOfFacades({5, 5}), (Point{5, 5}));
    }
};

QTEST_GUILESS_MAIN(WallsTest)
#include "walls_test.moc"
