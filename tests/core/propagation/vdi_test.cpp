#include "model/settings_fields.h"
#include "model/validation.h"
#include "propagation/method.h"
#include "propagation/vdi_formulas.h"
#include "support/support.h"

using namespace pegelwerk;
using vdi::Draft;
using vdi::Resolution;

// "The guide" is LIS-Bericht 67.
namespace {

/// From 31.5 Hz to 4 kHz.
using Octaves = std::array<double, 8>;

Band band(std::string_view name)
{
    return *Band::named(name);
}

Project vdiProject(const QString& settings)
{
    return test::project(
        QString(R"("propagation": {"method": "vdi-2714"%1})").arg(settings.isEmpty() ? QString() : ", " + settings));
}

std::unique_ptr<Method> vdiMethod(const QString& settings = {})
{
    return makeMethod(vdiProject(settings).settings.propagation);
}

/// Annex B leaves out ground and weather.
std::unique_ptr<Method> methodOfAnnexB()
{
    return vdiMethod(R"("vdi_ground": false, "vdi_weather": false)");
}

Path levelPath(Metres distance, Metres height = 2)
{
    Path path;
    path.distance = path.planDistance = distance;
    path.sourceHeight = path.receiverHeight = Height{height};
    path.heading = {1, 0};
    return path;
}

/// An edge halfway, that far above or beside the straight line.
Diffraction edgeHalfway(Metres distance, Metres offset)
{
    const Metres leg = std::hypot(distance / 2, offset);
    return {.edges = 1, .toFirstEdge = leg, .fromLastEdge = leg, .pathDifference = 2 * leg - distance};
}

Radiation evenOver(std::span<const Band> bands)
{
    Radiation radiation;
    for (const Band one : bands)
        radiation.bands.push_back({one, 1.0 / static_cast<double>(bands.size())});
    return radiation;
}

Terms at500Hz(const Method& method, const Path& path)
{
    return method.terms(path, evenOver(std::array{Band::at500Hz()}), Band::at500Hz());
}

/// A row of the guide's annex B, sheet 7, with its inputs from sheets 5 and 6 and from the description of the plant.
struct PlantSource {
    const char* name;
    Octaves level;
    Octaves insulation;
    double area;
    Decibel stepOutwards;
    Decibel screening;
    Metres distance;
    double printed;

    /// A-weighted, at the first receiver.
    [[nodiscard]] Level received(size_t octave) const
    {
        Path path = levelPath(distance);
        path.typedScreening = screening;
        const Band one = Band::octaves()[octave];
        const Decibel power = level[octave] - insulation[octave] + decibelsOf(area) - stepOutwards;
        return {power + one.aWeighting() + methodOfAnnexB()->terms(path, evenOver(Band::octaves()), one).gain()};
    }

    [[nodiscard]] Energy received() const
    {
        Energy sum;
        for (size_t octave = 0; octave < level.size(); ++octave)
            sum += energyOf(received(octave));
        return sum;
    }
};

constexpr Octaves turbineHallLow{93, 98, 97, 96, 93, 90, 88, 91};
constexpr Octaves turbineHallHigh{85, 93, 93, 88, 87, 88, 89, 86};
constexpr Octaves boilerHouseLow{96, 96, 97, 94, 93, 87, 84, 80};
constexpr Octaves boilerHouseHigh{94, 85, 86, 86, 86, 86, 83, 73};
constexpr Octaves airDuct{111, 103, 94, 87, 84, 80, 78, 74};

constexpr Octaves brick24{36, 41, 43, 45, 51, 57, 63, 66};
constexpr Octaves brick36{37, 42, 45, 47, 53, 58, 64, 67};
constexpr Octaves concrete{26, 32, 36, 36, 41, 51, 59, 65};
constexpr Octaves cladding{18, 17, 21, 33, 47, 50, 52, 50};
constexpr Octaves silencer200{5, 7, 12, 20, 25, 30, 35, 28};

// clang-format off
constexpr PlantSource plantSources[]{
    {"turbine hall, front, low", turbineHallLow, brick36, 65 * 12, 6, 0, 600, 2},
    {"turbine hall, front, high", turbineHallHigh, brick24, 65 * 26, 6, 0, 600, 1},
    {"turbine hall, gable, low", turbineHallLow, brick36, 35 * 12, 6, 5, 600, -5},
    {"turbine hall, gable, high", turbineHallHigh, brick24, 35 * 26, 6, 5, 600, -7},
    {"turbine hall, windows", turbineHallHigh, {15, 18, 23, 27, 32, 35, 36, 43}, 350, 6, 5, 600, 10},
    {"turbine hall, roof", turbineHallHigh, concrete, 65 * 35, 6, 5, 600, 6},
    {"turbine hall, air inlet", turbineHallLow, silencer200, 300, 6, 3, 600, 25},
    {"boiler house, front", boilerHouseHigh, cladding, 65 * 73, 6, 0, 600, 17},
    {"boiler house, gables, low", boilerHouseLow, brick24, 2 * 55 * 17, 6, 5, 600, 2},
    {"boiler house, gables, high", boilerHouseHigh, cladding, 2 * 55 * 73, 6, 5, 600, 15},
    {"boiler house, roof", boilerHouseHigh, concrete, 65 * 55, 6, 5, 600, 6},
    {"boiler house, back", boilerHouseHigh, cladding, 65 * 73, 6, 20, 600, -2},
    {"boiler house, air inlet", boilerHouseLow, {4, 8, 15, 22, 33, 40, 45, 36}, 230, 0, 8, 600, 21},
    {"boiler house, air outlet", boilerHouseHigh, {2, 4, 9, 17, 22, 32, 34, 39}, 100, 0, 5, 600, 17},
    {"air ducts", airDuct, {26, 32, 37, 43, 47, 51, 55, 57}, 900, 0, 15, 600, 1},
    {"filter, base", boilerHouseHigh, cladding, 500, 0, 5, 600, 9},
    {"filter, casing", boilerHouseHigh, cladding, 1000, 0, 5, 600, 12},
    {"draught fan house", {86, 86, 82, 84, 84, 85, 80, 72}, cladding, 700, 0, 10, 600, 4},
    {"pump house, vents", {80, 83, 87, 87, 87, 91, 83, 72}, {2, 4, 8, 11, 14, 23, 35, 28}, 5, 6, 10, 500, 2},
    {"air intake", airDuct, silencer200, 60, 0, 15, 600, 12},
    {"stack", {100, 110, 120, 120, 112, 102, 96, 90}, {0, 16, 49, 51, 45, 35, 27, 24}, 80, 0, 0, 700, 27},
    {"transformer", {82, 89, 94, 92, 83, 74, 68, 62}, {21, 20, 21, 21, 23, 24, 23, 27}, 1000, 0, 3, 600, 27},
    {"cooling tower, inlet", {72, 68, 63, 65, 77, 78, 77, 76}, silencer200, 4000, 0, 3, 400, 24},
    {"cooling tower, mouth", {71, 65, 60, 57, 63, 65, 58, 48}, {3, 3, 4, 8, 10, 14, 18, 19}, 4400, 0, 0, 450, 28},
};
// clang-format on

} // namespace

class VdiTest : public QObject {
    Q_OBJECT

private slots:
    void solidAngleCountsTheGroundAndEndsAtACorner()
    {
        QCOMPARE(vdi::solidAngleTerm(0), 3.0);
        QCOMPARE(vdi::solidAngleTerm(3), 6.0);
        QCOMPARE(vdi::solidAngleTerm(6), 9.0);
        QCOMPARE(vdi::solidAngleTerm(9), 9.0);
    }

    void distanceTermIsThatOfASphere()
    {
        QCOMPARE_NEAR(vdi::distanceTerm(1), 10.992, 0.001);
        QCOMPARE(vdi::distanceTerm(0), vdi::distanceTerm(1));
        // Annex B, sheets 8 and 7b.
        QCOMPARE_NEAR(vdi::distanceTerm(600), 67, 0.5);
        QCOMPARE_NEAR(vdi::distanceTerm(1000) - vdi::distanceTerm(600), 4.5, 0.1);
    }

    void airFollowsTheTable()
    {
        const std::map<std::string_view, double> octaves{{"31.5", 0},   {"63", 0},     {"125", 0.1},
                                                         {"250", 0.1},  {"500", 0.2},  {"1000", 0.4},
                                                         {"2000", 0.8}, {"4000", 2.1}, {"8000", 5.2}};
        for (const auto& [name, per100Metres] : octaves)
            QCOMPARE_NEAR(100 * vdi::airCoefficient(band(name), Resolution::Octaves), per100Metres, 1e-12);
        const std::map<std::string_view, double> thirds{{"8", 0},      {"100", 0},    {"125", 0.1},   {"315", 0.1},
                                                        {"400", 0.2},  {"630", 0.3},  {"1250", 0.6},  {"2000", 1},
                                                        {"4000", 3.1}, {"8000", 7.6}, {"10000", 11.1}};
        Radiation inThirds = evenOver(Band::thirds());
        inThirds.isInThirds = true;
        for (const auto& [name, per100Metres] : thirds)
            QCOMPARE_NEAR(vdiMethod()->terms(levelPath(100), inThirds, band(name)).air, per100Metres, 1e-12);
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), levelPath(100)).air, 0.2, 1e-12);
    }

    void airAtTheSecondReceiverOfAnnexB()
    {
        constexpr Octaves printed{0, 0, 0, 1, 2, 4, 8, 20};
        for (size_t i = 0; i < printed.size(); ++i)
            QCOMPARE_NEAR(1000 * vdi::airCoefficient(Band::octaves()[i], Resolution::Octaves), printed[i], 1.001);
    }

    void groundAndWeatherOf1976()
    {
        QCOMPARE(vdi::groundTerm(59, Height{2}, Height{4}), 0.0);
        QCOMPARE(vdi::groundTerm(61, Height{2}, Height{4}), 2.0);
        QCOMPARE_NEAR(vdi::weatherTerm(250), 3.125 / 2, 1e-12);
        // The limits that 4.2.2.5 states.
        QCOMPARE_NEAR(vdi::weatherTerm(1e5), 3.1, 0.05);
        QCOMPARE_NEAR(at500Hz(*vdiMethod(R"("vdi_draft": "1976")"), levelPath(1e5)).ground, 5.1, 0.05);
    }

    void groundAndWeatherOf1986()
    {
        QCOMPARE_NEAR(vdi::groundAndWeatherTerm(100, Height{1}, Height{4}), 4.8 - 0.05 * 20, 1e-12);
        QCOMPARE(vdi::groundAndWeatherTerm(20, Height{1}, Height{4}), 0.0);
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), levelPath(1e5)).ground, 4.8, 0.01);
        QCOMPARE(vdiMethod(R"("c0": 2)")->meteorologicalCorrection(levelPath(1000)), 0.0);
    }

    void industrialSitesIncludeTheGroundOnlyIn1986()
    {
        Path path = levelPath(300, 5);
        path.cover.industrialSite = 200;
        const Decibel ground = 4.8 - 10.0 / 300 * 18;
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), path).miscellaneous, 10 - ground, 1e-9);
        QCOMPARE_NEAR(at500Hz(*vdiMethod(R"("vdi_draft": "1976")"), path).miscellaneous, 10, 1e-9);
        // The coefficient that the guide reports from a refinery.
        QCOMPARE_NEAR(at500Hz(*vdiMethod(R"("vdi_industrial_coefficient": 0.18)"), path).miscellaneous, 15 - ground,
                      1e-9);
        path.cover.industrialSite = 20;
        QCOMPARE(at500Hz(*vdiMethod(), path).miscellaneous, 0.0);
    }

    void housingTakesTheCautiousEstimate()
    {
        QCOMPARE(vdi::housingTerm(45, 0.25), 0.0);
        QCOMPARE_NEAR(vdi::housingTerm(200, 0.25), 5, 1e-12);
        QCOMPARE_NEAR(vdi::housingTerm(200, 0.6), 6, 1e-12);
        QCOMPARE(vdi::housingTerm(900, 0.25), 10.0);
        QCOMPARE(vdi::housingTerm(900, 0.3), 15.0);
        Path path = levelPath(400);
        path.cover.housing = 200;
        path.cover.builtOver = 40;
        QCOMPARE_NEAR(at500Hz(*methodOfAnnexB(), path).miscellaneous, 4, 1e-12);
    }

    void vegetationGrowsWithTheCubeRootOfFrequency()
    {
        QCOMPARE_NEAR(vdi::vegetationTerm(50, band("1000"), Resolution::Thirds, Draft::Of1976), 5, 1e-9);
        QCOMPARE_NEAR(vdi::vegetationTerm(50, band("1000"), Resolution::Thirds, Draft::Of1986), 3, 1e-9);
        // The cube root of 800 Hz is 9.283.
        QCOMPARE_NEAR(vdi::vegetationTerm(100, band("1000"), Resolution::Octaves, Draft::Of1976), 9.283, 0.001);
        QCOMPARE(vdi::vegetationTerm(150, band("1000"), Resolution::Thirds, Draft::Of1976), 10.0);
        QCOMPARE_NEAR(vdi::vegetationTerm(500, band("1000"), Resolution::Thirds, Draft::Of1986), 12, 1e-9);

        Path path = levelPath(600);
        path.cover.foliage = 120;
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), path).miscellaneous, 6, 1e-9);
        path.cover.industrialSite = 240;
        QCOMPARE(at500Hz(*methodOfAnnexB(), path).miscellaneous, 15.0);
        QCOMPARE(vdi::coverTerm(22, 5), 22.0);
    }

    void screeningIsCappedAt15And20()
    {
        Path path = levelPath(24);
        // z = 2 m: 10 lg(3 + 20 / 2.72 · 2 · K_w) at 125 Hz, with K_w = exp(−√(13 · 13 · 24 / 4) / 2000) = 0.9842.
        path.top = edgeHalfway(24, 5);
        QCOMPARE_NEAR(methodOfAnnexB()->terms(path, evenOver(Band::octaves()), band("125")).screening, 12.424, 0.001);
        QCOMPARE(at500Hz(*methodOfAnnexB(), path).screening, 15.0);
        path.top.edges = 2;
        path.top.betweenEdges = 20;
        QCOMPARE(at500Hz(*methodOfAnnexB(), path).screening, 20.0);
    }

    void weatherUndoesScreensFarAway()
    {
        // 4.2.2.8: K_w is about 1 within 100 m, and little screening is left beyond 300 m.
        QCOMPARE_NEAR(vdi::weatherFactor(edgeHalfway(50, 5), 50), 1, 0.1);
        Path distant = levelPath(600);
        distant.top = edgeHalfway(600, 3);
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), distant).screening, 0, 0.2);
    }

    void aScreenReplacesTheOtherLossesOnlyIn1986()
    {
        Path path = levelPath(100);
        path.top = edgeHalfway(100, 20);
        path.cover.foliage = 40;
        QCOMPARE_NEAR(at500Hz(*vdiMethod(), path).screening, 15 - 4 - 2, 1e-9);
        QCOMPARE(at500Hz(*vdiMethod(R"("vdi_draft": "1976")"), path).screening, 15.0);
        QCOMPARE(vdi::insertionLoss(3, 4.5), 0.0);
    }

    void soundPassesRoundAShortScreen()
    {
        Path path = levelPath(24);
        path.top = path.left = path.right = edgeHalfway(24, 5);
        const double roundOneSide = 1 / (3 + 20 / 0.68 * 2);
        QCOMPARE_NEAR(at500Hz(*methodOfAnnexB(), path).screening, -decibelsOf(factorOf(-15) + 2 * roundOneSide), 1e-9);
    }

    void typedScreeningCountsAsItIs()
    {
        Path path = levelPath(100);
        path.top = edgeHalfway(100, 20);
        for (const Decibel typed : {0.0, 5.0, 20.0}) {
            path.typedScreening = typed;
            QCOMPARE(at500Hz(*vdiMethod(), path).screening, typed);
            QCOMPARE(at500Hz(*vdiMethod(R"("vdi_screening": false)"), path).screening, 0.0);
        }
    }

    void eachSwitchRemovesItsOwnTerm()
    {
        Path path = levelPath(250);
        path.cover.foliage = 100;
        path.cover.industrialSite = 60;
        path.typedScreening = 7;
        path.order = 1;
        Radiation radiation = evenOver(std::array{band("125")});
        radiation.isInThirds = true;
        radiation.solidAngleTerm = 3;
        radiation.directivity = {{0.0, NumberOrBands(-4.0)}};
        const std::map<QString, Decibel> gains{{"solid_angle", 6}, {"directivity", -4}, {"distance", -58.951},
                                               {"air", -0.25},     {"ground", -2},      {"weather", -1.5625},
                                               {"built_up", -3},   {"vegetation", -5},  {"screening", -7}};
        Decibel all = decibelsOf(0.8);
        for (const auto& entry : gains)
            all += entry.second;
        for (const auto& [key, gain] : gains) {
            const auto method = vdiMethod(QString(R"("vdi_draft": "1976", "vdi_%1": false)").arg(key));
            QCOMPARE_NEAR(method->terms(path, radiation, band("125")).gain(), all - gain, 0.001);
        }
        QCOMPARE(at500Hz(*vdiMethod(R"("vdi_ground": false)"), path).ground, 0.0);
        QCOMPARE(at500Hz(*vdiMethod(R"("vdi_weather": false)"), path).ground, 0.0);
    }

    void batchesAgreeWithTheTermsAndStayUnderTheBound()
    {
        std::vector<Path> paths;
        for (const Metres distance : {0.5, 8.0, 90.0, 700.0})
            for (int variant = 0; variant < 16; ++variant) {
                Path& path = paths.emplace_back(levelPath(distance));
                path.top = variant & 1 ? edgeHalfway(distance, 3) : Diffraction{};
                path.left = variant & 2 ? path.top : Diffraction{};
                path.cover.foliage = variant & 4 ? distance / 2 : 0;
                path.order = variant & 8 ? 2 : 0;
                path.belowWavelength = variant & 8 ? 1 : infinity;
            }
        const Radiation radiation = evenOver(Band::octaves());
        const auto method = vdiMethod();
        std::vector<float> results(paths.size());
        method->transfers(paths, radiation, results);
        for (size_t i = 0; i < paths.size(); ++i) {
            QCOMPARE_NEAR(decibelsOf(results[i]), decibelsOf(method->plainTransfer(paths[i], radiation)), 1e-5);
            QVERIFY(decibelsOf(results[i]) <= method->highestGain(paths[i].planDistance));
        }
    }

    void settingsWithoutEffectAreReported()
    {
        QVERIFY(validate(vdiProject(R"("temperature": 10, "c0": 0)")).empty());
        const std::vector<Problem> problems = validate(vdiProject(R"("humidity": 40, "vdi_distance": false)"));
        QCOMPARE(problems.size(), 2U);
        QCOMPARE(problems[0].severity, Severity::Warning);
        QVERIFY(problems[0].message.contains("humidity"));
    }

    void theWorkedExampleOfAnnexB()
    {
        // Sheet 8, whose every term is rounded to whole decibels. At 4 kHz it takes 10 dB for the air, and the
        // table 12.6.
        constexpr Octaves printed{-24, -11, -5, -1, -5, -11, -20, -26 + 10 - 12.6};
        for (size_t octave = 0; octave < printed.size(); ++octave)
            QCOMPARE_NEAR(plantSources[0].received(octave).decibels, printed[octave], 0.5);
    }

    void theSourcesOfAnnexB()
    {
        for (const PlantSource& source : plantSources) {
            const double level = levelOf(source.received()).decibels;
            QVERIFY2(std::abs(level - source.printed) < 1, qPrintable(QString("%1: %2").arg(source.name).arg(level)));
        }
    }

    void theTotalsOfAnnexB()
    {
        // Rows whose inputs are missing or do not fit them are taken as printed.
        Energy fromBuildings;
        for (const double printed : {9, 3, 25, 3})
            fromBuildings += energyOf(Level{printed});
        Energy inTheOpen = energyOf(Level{25});
        constexpr size_t firstInTheOpen = 19;
        for (size_t i = 0; i < std::size(plantSources); ++i)
            (i < firstInTheOpen ? fromBuildings : inTheOpen) += plantSources[i].received();
        QCOMPARE_NEAR(levelOf(fromBuildings).decibels, 30, 0.5);
        QCOMPARE_NEAR(levelOf(inTheOpen).decibels, 33, 0.5);
        constexpr Decibel safetyMargin = 5;
        inTheOpen += fromBuildings * factorOf(safetyMargin);
        QCOMPARE_NEAR(levelOf(inTheOpen).decibels, 37, 0.5);
    }
};

QTEST_GUILESS_MAIN(VdiTest)
#include "vdi_test.moc"
