#include "io/raster_file.h"
#include "model/settings_fields.h"
#include "model/site_fields.h"
#include "scene/terrain_builder.h"
#include "support/support.h"

#include <QTemporaryDir>

#include <functional>
#include <numbers>
#include <random>

using namespace pegelwerk;

namespace {

using Xyz = std::array<double, 3>;
using Surface = std::function<double(Point)>;

Feature terrainObject(const QString& id, const std::vector<Xyz>& vertices)
{
    Geometry geometry{vertices.size() == 1 ? Shape::Point : Shape::Line, {{}}};
    for (const auto& [x, y, z] : vertices)
        geometry.parts[0].push_back({{x, y}, Elevation{z}});
    return {id, Kind::Terrain, geometry};
}

std::vector<Feature> terrainObjects(const std::vector<std::vector<Xyz>>& lines)
{
    std::vector<Feature> objects;
    for (const auto& line : lines)
        objects.push_back(terrainObject(QString("t%1").arg(objects.size()), line));
    return objects;
}

Feature berm(const QString& id, const Ring& axis, Metres height, Metres crestWidth, double slope)
{
    Feature result{id, Kind::Berm, Geometry::line(axis)};
    result.properties.set(fields::bermHeight, height).set(fields::crestWidth, crestWidth).set(fields::bermSlope, slope);
    return result;
}

/// With exactly round ends.
Metres bermHeightAt(const Feature& berm, Point p)
{
    const Ring axis = berm.geometry.plan()[0];
    Metres nearest = infinity;
    for (size_t i = 1; i < axis.size(); ++i)
        nearest = std::min(nearest, distance(Segment{axis[i - 1], axis[i]}, p));
    const Metres height = berm.properties.get(fields::bermHeight);
    const Metres beyondCrest = nearest - berm.properties.get(fields::crestWidth) / 2;
    return std::clamp(height - beyondCrest / berm.properties.get(fields::bermSlope), 0.0, height);
}

struct Built {
    explicit Built(const Project& project, Point origin = {}) : terrain(buildTerrain(project, origin, warnings)) {}
    explicit Built(const std::vector<Feature>& features, Point origin = {}) : Built(test::project({}, features), origin)
    {
    }

    [[nodiscard]] Metres at(double x, double y) const { return terrain->elevationAt({x, y}).metres; }
    [[nodiscard]] Surface surface() const
    {
        return [this](Point p) { return at(p.x, p.y); };
    }
    [[nodiscard]] std::vector<ProfilePoint> breaks(Point from, Point to) const
    {
        std::vector<ProfilePoint> profile;
        terrain->appendBreaks(from, to, 0, profile);
        return profile;
    }

    std::vector<Problem> warnings;
    std::unique_ptr<Terrain> terrain;
};

class Dice {
public:
    explicit Dice(unsigned seed) : m_engine(seed) {}

    double between(double low, double high) { return low + (high - low) * static_cast<double>(m_engine()) / 0x1p32; }
    /// On a lattice of that spacing, unless it is 0.
    Point point(Metres reach, Metres spacing = 0)
    {
        const Point p{between(-reach, reach), between(-reach, reach)};
        return spacing > 0 ? Point{std::round(p.x / spacing) * spacing, std::round(p.y / spacing) * spacing} : p;
    }

private:
    std::mt19937 m_engine;
};

Metres worstDifference(const Surface& one, const Surface& other, Metres reach)
{
    Dice dice(1);
    Metres worst = 0;
    for (int i = 0; i < 2000; ++i) {
        const Point p = dice.point(reach);
        const Metres difference = std::abs(one(p) - other(p));
        worst = std::isnan(difference) ? infinity : std::max(worst, difference);
    }
    return worst;
}

/// How far the line through the breaks is from the elevations; infinite if the breaks are out of order.
Metres sectionError(const Built& built, Point from, Point to)
{
    constexpr Metres start = 1000;
    const Metres span = distance(from, to);
    if (span == 0)
        return built.breaks(from, to).empty() ? 0 : infinity;
    std::vector<ProfilePoint> profile{{start, built.at(from.x, from.y)}};
    built.terrain->appendBreaks(from, to, start, profile);
    profile.push_back({start + span, built.at(to.x, to.y)});
    Metres worst = 0;
    for (size_t i = 1; i < profile.size(); ++i) {
        const ProfilePoint a = profile[i - 1];
        const ProfilePoint b = profile[i];
        if (!(b.along > a.along) || !std::isfinite(b.z))
            return infinity;
        const int samples = 2 + static_cast<int>(100 * (b.along - a.along) / span);
        for (int sample = 0; sample < samples; ++sample) {
            const double share = 1.0 * sample / samples;
            const Point p = between(from, to, (between(a.along, b.along, share) - start) / span);
            worst = std::max(worst, std::abs(between(a.z, b.z, share) - built.at(p.x, p.y)));
        }
    }
    return worst;
}

Metres worstSectionError(const Built& built, Metres reach, Metres spacing = 0,
                         const std::function<Point(Point)>& move = std::identity())
{
    Dice dice(2);
    Metres worst = 0;
    for (int i = 0; i < 200; ++i) {
        const Point from = dice.point(reach, spacing);
        worst = std::max(worst, sectionError(built, move(from), move(dice.point(reach, spacing))));
    }
    return worst;
}

double hills(Point p)
{
    return 100 + 6 * std::sin(p.x / 17 + 1) * std::cos(p.y / 23) + p.x * p.y / 900;
}

/// Height points on a lattice, where every four lie on a circle, and lines among them that overlap and cross.
std::vector<Feature> latticeSite(unsigned seed)
{
    const auto onHills = [](Point p) { return Xyz{p.x, p.y, hills(p)}; };
    std::vector<std::vector<Xyz>> lines;
    for (int x = -40; x <= 40; x += 10)
        for (int y = -40; y <= 40; y += 10)
            lines.push_back({onHills({1.0 * x, 1.0 * y})});
    Dice dice(seed);
    for (int i = 0; i < 6; ++i)
        lines.push_back({onHills(dice.point(40, 10)), onHills(dice.point(40, 10)), onHills(dice.point(40, 10))});
    return terrainObjects(lines);
}

struct Motion {
    double angle = 0;
    double mirror = 1;

    Point operator()(Point p) const
    {
        const Vector east{std::cos(angle), std::sin(angle)};
        return Point{} + east * p.x + leftOf(east) * (p.y * mirror);
    }
};

constexpr Point farOrigin{414000, 5612000};

std::vector<Feature> moved(std::vector<Feature> features, const Motion& motion)
{
    for (Feature& feature : features)
        for (Vertex& vertex : feature.geometry.parts[0])
            vertex.at = farOrigin + (motion(vertex.at) - Point{});
    return features;
}

} // namespace

class TerrainTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// 20 × 20 cells of 10 m × 8 m round the origin. A receiver tells where the site is.
    Project rasterProject(const Surface& surface, std::vector<Feature> features = {})
    {
        Raster raster{{{-100, 80}, 10, 8, 20, 20}, {}};
        for (int row = 0; row < 20; ++row)
            for (int column = 0; column < 20; ++column)
                raster.values.push_back(static_cast<float>(surface(raster.layout.centreOf(column, row))));
        writeGeoTiff(m_folder.filePath("ground.tif"), raster, {}, {});
        features.push_back({"receiver", Kind::Receiver, Geometry::point({})});
        Project project = test::project({}, features);
        project.file = m_folder.filePath("site.pegel");
        project.settings.terrain.set(settings::raster, "ground.tif");
        return project;
    }

private slots:
    void withoutDataTheGroundIsLevelAtZero()
    {
        const Built built(Project{});
        QCOMPARE(built.at(12, -3000), 0.0);
        QCOMPARE(built.terrain->lowest().metres, 0.0);
        QVERIFY(built.breaks({0, 0}, {100, 50}).empty());
        QVERIFY(built.warnings.empty());
    }

    void onePointSetsTheLevelEverywhere()
    {
        const Built built(terrainObjects({{{5, 5, 312}}, {{5, 5, 312}}}));
        QCOMPARE(built.at(-900, 40), 312.0);
        QVERIFY(built.breaks({0, 0}, {10, 10}).empty());
    }

    void invalidObjectsArePassedOver()
    {
        const Built built({terrainObject("good", {{0, 0, 7}}), terrainObject("lost", {{infinity, 0, 9}}),
                           Feature{"flat", Kind::Terrain, Geometry::point({9, 9})},
                           berm("negative", {{-9, 0}, {9, 0}}, -3, 1, 1)});
        QCOMPARE(built.at(0, 0), 7.0);
        QCOMPARE(built.at(9, 9), 7.0);
    }

    void dataInOneLineReachSideways()
    {
        const auto objects = terrainObjects({{{-20, 0, 1}}, {{0, 0, 5}, {10, 0, 3}}, {{30, 0, 3}}});
        const auto section = [](Point p) { return p.x < 0 ? std::max(1.0, 5 + p.x / 5) : std::max(3.0, 5 - p.x / 5); };
        for (const double angle : {0.0, 0.3, std::numbers::pi / 2, 4.0}) {
            const Motion motion{angle};
            const Built built(moved(objects, motion), farOrigin);
            QCOMPARE_NEAR(worstDifference([&](Point p) { return built.surface()(motion(p)); }, section, 80), 0, 1e-6);
            QCOMPARE_NEAR(worstSectionError(built, 60, 10, motion), 0, 1e-6);
        }
    }

    void aPlaneHasNoBreaks()
    {
        const auto plane = [](Point p) { return 300 + 0.1 * p.x - 0.03 * p.y; };
        Dice dice(3);
        std::vector<std::vector<Xyz>> points;
        for (const Point p : test::rectangle(-100, -100, 100, 100))
            points.push_back({{p.x, p.y, plane(p)}});
        for (int i = 0; i < 200; ++i) {
            const Point p = dice.point(99);
            points.push_back({{p.x, p.y, plane(p)}});
        }
        const Built built(terrainObjects(points));
        QCOMPARE_NEAR(worstDifference(built.surface(), plane, 100), 0, 1e-9);
        QVERIFY(built.breaks({-90, -70}, {95, 80}).empty());
        QCOMPARE_NEAR(built.terrain->lowest().metres, 287, 1e-9);
    }

    void beyondTheHullItsNearestPointCounts()
    {
        const auto plane = [](Point p) { return 0.2 * p.x + 0.1 * p.y; };
        const Ring hull{{0, 0}, {80, 10}, {30, 50}};
        const Built built(terrainObjects({{{0, 0, 0}}, {{80, 10, 17}}, {{30, 50, 11}}}));
        const auto expected = [&](Point p) {
            const Segment side = std::ranges::min(edgesOf({hull}), {}, [p](Segment s) { return distance(s, p); });
            return plane(contains({hull}, p) ? p : nearestPoint(side, p));
        };
        for (const Metres reach : {100.0, 1e5}) {
            QCOMPARE_NEAR(worstDifference(built.surface(), expected, reach), 0, 1e-6);
            QCOMPARE_NEAR(worstSectionError(built, reach), 0, 1e-6);
        }
        QVERIFY(built.terrain->covers({30, 20}));
        QVERIFY(built.terrain->covers({40, 5}));
        QVERIFY(built.terrain->covers({80, 10}));
        QVERIFY(!built.terrain->covers({40, 4.9}));
        QVERIFY(!built.terrain->covers({-500, -500}));
        QCOMPARE_NEAR(built.at(-9e7, 9e7), 8.5, 8.5);
    }

    void aBreakLineHoldsAgainstNearerPoints()
    {
        const Built built(terrainObjects({{{-100, 0, 10}, {100, 0, 10}}, {{0, 2, 0}}, {{0, -2, 0}}}));
        QCOMPARE_NEAR(built.at(0, 0), 10, 1e-9);
        QCOMPARE_NEAR(built.at(0, 1), 5, 1e-9);
    }

    void contoursMayShareEdges()
    {
        const Built built(terrainObjects({{{0, 0, 0}, {50, 0, 0}, {50, 60, 0}, {0, 60, 0}, {0, 0, 0}},
                                          {{50, 0, 0}, {150, 0, 0}, {150, 60, 0}, {50, 60, 0}, {50, 0, 0}},
                                          {{90, 10, 8}, {140, 10, 8}, {140, 50, 8}, {90, 50, 8}, {90, 10, 8}}}));
        QVERIFY(built.warnings.empty());
        const auto breaks = built.breaks({10, 30}, {130, 30});
        QCOMPARE(breaks.size(), 2U);
        QCOMPARE_NEAR(breaks[0].along, 40, 1e-9);
        QCOMPARE_NEAR(breaks[0].z, 0, 1e-9);
        QCOMPARE_NEAR(breaks[1].along, 80, 1e-9);
        QCOMPARE_NEAR(breaks[1].z, 8, 1e-9);
        QVERIFY(built.breaks({50, 30}, {90, 30}).empty());
    }

    void linesThatAgreeMayCrossAndOverlap()
    {
        const Built built(terrainObjects({{{-10, 0, 0}, {30, 0, 8}},
                                          {{0, -30, 5}, {0, 10, 1}},
                                          {{10, 0, 4}, {50, 0, 12}},
                                          {{20, 0.001, 6}, {20, 20, 0}}}));
        QVERIFY(built.warnings.empty());
        QCOMPARE_NEAR(built.at(0, 0), 2, 1e-9);
        QCOMPARE_NEAR(built.at(0, -15), 3.5, 1e-9);
        QCOMPARE_NEAR(built.at(25, 0), 7, 1e-3);
    }

    void contradictionsAreNamedAndAveraged()
    {
        const Built built({terrainObject("low", {{-10, 0, 2}, {10, 0, 2}}),
                           terrainObject("high", {{-5, -10, 6}, {-5, 10, 6}, {5, 10, 6}, {5, -10, 6}})});
        QCOMPARE(built.warnings.size(), 1U);
        QCOMPARE(built.warnings[0].severity, Severity::Warning);
        QCOMPARE(built.warnings[0].id, "high");
        QVERIFY(built.warnings[0].message.contains("\"low\""));
        QCOMPARE_NEAR(built.at(5, 0), 4, 1e-9);

        const Built points(terrainObjects({{{1, 1, 10}}, {{1, 1, 20}}}));
        QCOMPARE(points.warnings.size(), 1U);
        QCOMPARE(points.at(0, 0), 15.0);
    }

    void linesOneCentimetreApartMakeAStep()
    {
        const Built built(terrainObjects({{{0, -50, 0}, {0, 50, 0}}, {{0.01, -50, 3}, {0.01, 50, 3}}}));
        QVERIFY(built.warnings.empty());
        QCOMPARE_NEAR(built.at(-0.1, 7), 0, 1e-9);
        QCOMPARE_NEAR(built.at(0.1, 7), 3, 1e-9);
        QCOMPARE(built.breaks({-20, 3}, {20, 9}).size(), 2U);
    }

    void sectionsFollowTheSurface()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            Dice dice(seed);
            std::vector<std::vector<Xyz>> lines(60);
            for (size_t i = 0; i < lines.size(); ++i)
                for (int n = i % 6 == 0 ? 3 : 1; n > 0; --n) {
                    const Point p = dice.point(100);
                    lines[i].push_back({p.x, p.y, hills(p)});
                }
            QCOMPARE_NEAR(worstSectionError(Built(terrainObjects(lines)), 150), 0, 1e-4);
        }
    }

    void sectionsSurviveVerticesAndEdges()
    {
        for (unsigned seed = 0; seed < 8; ++seed) {
            QCOMPARE_NEAR(worstSectionError(Built(latticeSite(seed)), 60, 10), 0, 1e-5);
            const Motion motion{0.4 * seed};
            QCOMPARE_NEAR(worstSectionError(Built(moved(latticeSite(seed), motion), farOrigin), 60, 10, motion), 0,
                          1e-5);
        }
    }

    void orderAndDirectionOfObjectsDoNotMatter()
    {
        std::vector<Feature> objects = latticeSite(4);
        objects.push_back(berm("a", {{-30, 0}, {0, 4}, {20, 30}}, 3, 1, 1.5));
        objects.push_back(berm("b", {{-10, -30}, {-5, 30}}, 4, 2, 2));
        const Built built(objects);
        std::ranges::reverse(objects);
        for (Feature& object : objects)
            if (object.kind == Kind::Terrain)
                std::ranges::reverse(object.geometry.parts[0]);
        const Built reversed(objects);
        QCOMPARE(worstDifference(built.surface(), reversed.surface(), 80), 0.0);
        QVERIFY(built.warnings == reversed.warnings);
    }

    void turningAndMirroringKeepTheSurface()
    {
        for (unsigned seed = 0; seed < 12; ++seed) {
            std::vector<Feature> objects = latticeSite(seed);
            objects.push_back(berm("berm", {{-30, 0}, {0, 0}, {0, 20}, {25, 33}}, 3, 1, 1.5));
            const Motion motion{0.55 * seed, seed % 2 == 0 ? -1.0 : 1.0};
            const Built built(objects);
            const Built turned(moved(objects, motion), farOrigin);
            QCOMPARE_NEAR(worstDifference(
                              built.surface(), [&](Point p) { return turned.surface()(motion(p)); }, 70),
                          0, 1e-4);
        }
    }

    void aRasterIsBilinearAndKeepsItsEdge()
    {
        const auto saddle = [](Point p) { return 50 + p.x / 4 + p.x * p.y / 128; };
        const Built built(rasterProject(saddle));
        QVERIFY(built.warnings.empty());
        const auto expected = [&](Point p) {
            return saddle({std::clamp(p.x, -95.0, 95.0), std::clamp(p.y, -76.0, 76.0)});
        };
        QCOMPARE_NEAR(worstDifference(built.surface(), expected, 150), 0, 1e-9);
        QCOMPARE(built.terrain->lowest().metres, saddle({-95, 76}));
        QVERIFY(built.terrain->covers({99, -79}));
        QVERIFY(!built.terrain->covers({101, 0}));
        QCOMPARE_NEAR(Built(rasterProject(saddle), {30, -20}).at(1, 2), saddle({31, -18}), 1e-9);
    }

    void aRasterBreaksAtItsLinesOfCentres()
    {
        const Built built(rasterProject(hills));
        // Columns at x = 5, 15, 25 and rows at y = 4, 12, 20, 28, 36; the path meets (15, 20) on both.
        const std::vector<Metres> expected{5, 25 / 3.0, 15, 25, 35, 125 / 3.0, 45};
        const auto there = built.breaks({0, 0}, {30, 40});
        const auto back = built.breaks({30, 40}, {0, 0});
        QCOMPARE(there.size(), expected.size());
        QCOMPARE(back.size(), expected.size());
        for (size_t i = 0; i < expected.size(); ++i) {
            QCOMPARE_NEAR(there[i].along, expected[i], 1e-9);
            QCOMPARE_NEAR(there[i].z, built.at(0.6 * expected[i], 0.8 * expected[i]), 1e-9);
            QCOMPARE_NEAR(back[expected.size() - 1 - i].along, 50 - expected[i], 1e-9);
        }
        QCOMPARE_NEAR(sectionError(built, {-300, 4}, {300, 4}), 0, 1e-9);
        QCOMPARE_NEAR(sectionError(built, {5, 76}, {5, -200}), 0, 1e-9);

        // Without a twist, bilinear cells are plane and the sections exact.
        const Built waves(rasterProject([](Point p) { return std::round(9 * std::sin(p.x)) + std::abs(p.y); }));
        QCOMPARE_NEAR(worstSectionError(waves, 150), 0, 1e-6);
        QCOMPARE_NEAR(worstSectionError(waves, 150, 5), 0, 1e-6);
        QVERIFY(Built(rasterProject([](Point) { return 40; })).breaks({-200, -70}, {90, 60}).empty());
    }

    void gapsAndAMissingSystemAreReported()
    {
        Project project = rasterProject([](Point p) { return p == Point{5, 4} ? noData : 20; });
        const Built local(project);
        QCOMPARE(local.warnings.size(), 1U);
        QVERIFY(local.warnings[0].message.contains("gaps"));
        QCOMPARE_NEAR(local.at(5, 4), 20, 1e-4);

        project.settings.crs = "EPSG:25832";
        const Built projected(project);
        QCOMPARE(projected.warnings.size(), 2U);
        QVERIFY(projected.warnings[1].message.contains("no coordinate system"));

        project.settings.terrain.set(settings::raster, "absent.tif");
        QVERIFY_THROWS_EXCEPTION(InputError, Built{project});
    }

    void objectsWinOverTheRasterNearThem()
    {
        const auto roof = [](Point p) { return 10 + std::abs(p.x - 5) / 4; };
        // The second line leaves the raster.
        for (const Metres east : {30.0, 140.0}) {
            const Built built(rasterProject(roof, terrainObjects({{{-25, 4, 50}, {east, 4, 50}}})));
            QVERIFY(built.warnings.empty());
            for (Metres x = -25; x <= east; x += 2.5)
                QCOMPARE_NEAR(built.at(x, 4), 50, 1e-9);
            // The centres at y = 12 are gone, so the ground falls evenly to those at y = 20.
            QCOMPARE_NEAR(built.at(-25, 12), (50 + roof({-25, 20})) / 2, 2);
            QCOMPARE_NEAR(built.at(-13, 23), roof({-13, 23}), 1e-9);
            QCOMPARE_NEAR(built.at(-71, -60), roof({-71, -60}), 1e-9);
            QCOMPARE_NEAR(worstSectionError(built, 150), 0, 1e-5);
            QCOMPARE_NEAR(worstSectionError(built, 100, 5), 0, 1e-5);
        }
    }

    void aBermIsATrapezoidOnTheGround()
    {
        std::vector<Feature> objects = terrainObjects({{{-100, 0, 0}, {100, 0, 20}}});
        objects.push_back(berm("berm", {{0, -50}, {0, 10}, {0, 50}}, 4, 2, 1.5));
        const Built built(objects);
        const auto breaks = built.breaks({-30, 7}, {30, 7});
        const std::vector<ProfilePoint> expected{{23, 9.3}, {29, 13.9}, {31, 14.1}, {37, 10.7}};
        QCOMPARE(breaks.size(), expected.size());
        for (size_t i = 0; i < expected.size(); ++i) {
            QCOMPARE_NEAR(breaks[i].along, expected[i].along, 1e-6);
            QCOMPARE_NEAR(breaks[i].z, expected[i].z, 1e-6);
        }
        // The round end is a polygon.
        QCOMPARE_NEAR(built.at(0, 54), 12, 0.01);
        QCOMPARE_NEAR(built.at(0, 58), 10, 1e-9);
    }

    void theValleyBetweenBermsIsExact()
    {
        const std::vector berms{berm("a", {{-200, 0}, {200, 0}}, 4, 1, 2), berm("b", {{-200, 7}, {200, 11}}, 3, 0, 1.5),
                                berm("c", {{-90, -200}, {80, 200}}, 3.5, 3, 1)};
        const auto highest = [&](Point p) {
            return std::max({bermHeightAt(berms[0], p), bermHeightAt(berms[1], p), bermHeightAt(berms[2], p)});
        };
        QCOMPARE_NEAR(worstDifference(Built(berms).surface(), highest, 20), 0, 1e-4);
    }

    void windingBermsKeepTheirShape()
    {
        for (unsigned seed = 0; seed < 30; ++seed) {
            Dice dice(seed);
            std::vector<Feature> berms;
            for (const char* id : {"a", "b"}) {
                Ring axis{dice.point(20, 5)};
                while (axis.size() < 8)
                    axis.push_back(axis.back() +
                                   (seed % 2 ? dice.point(10, 5) - Point{} : dice.point(8) - Point{-3, 0}));
                if (seed % 3 == 0)
                    axis.push_back(axis.front());
                berms.push_back(berm(id, axis, dice.between(2, 4), seed % 5, 1.5));
            }
            const Built built(berms);
            const auto highest = [&](Point p) {
                return std::max(bermHeightAt(berms[0], p), bermHeightAt(berms[1], p));
            };
            // Roundings are polygons, 2 % wider at their corners: up to 0.11 m of height here.
            QCOMPARE_NEAR(worstDifference(built.surface(), highest, 50), 0, 0.11);
            QCOMPARE_NEAR(worstSectionError(built, 50, 5), 0, 1e-5);
            const auto besideBerms = [&](Point p) {
                const bool isNear = std::ranges::any_of(test::rectangle(p.x - 1, p.y - 1, p.x + 1, p.y + 1), highest);
                return isNear ? built.at(p.x, p.y) : 0;
            };
            QCOMPARE(worstDifference(built.surface(), besideBerms, 100), 0.0);
        }
    }

    void bermsAddToHillsAndRasters()
    {
        const Feature wall = berm("berm", {{-30, -10}, {0, 0}, {10, 40}}, 3, 2, 1.5);
        const Built alone({wall});
        std::vector<Feature> objects = latticeSite(1);
        const Built ground(objects);
        objects.push_back(wall);
        const Built both(objects);
        const auto sum = [&](Point p) { return ground.at(p.x, p.y) + alone.at(p.x, p.y); };
        QCOMPARE_NEAR(worstDifference(both.surface(), sum, 60), 0, 1e-9);
        QCOMPARE_NEAR(worstSectionError(both, 60), 0, 1e-5);
        QCOMPARE_NEAR(worstSectionError(both, 60, 10), 0, 1e-5);

        const Built onRaster(rasterProject([](Point p) { return std::abs(p.x - 5); }, {wall}));
        QCOMPARE_NEAR(onRaster.at(-15, -5), 23, 1e-9);
        QCOMPARE_NEAR(worstSectionError(onRaster, 60), 0, 1e-5);
    }
};

QTEST_GUILESS_MAIN(TerrainTest)
#include "terrain_test.moc"
