#include "calculation/rough_output.h"
#include "support/support.h"

#include <numbers>

using namespace pegelwerk;

namespace {

Feature source(const QString& properties)
{
    return test::feature("source", Geometry::point({0, 0}), R"("kind": "source", "height": 4, )" + properties);
}

Feature receiver(const QString& id, Point at)
{
    return test::feature(id, Geometry::point(at), R"("kind": "receiver", "height": 4, "zone": "MI")");
}

/// From south to north, and so long that little passes its ends.
Feature wallAt(Metres x)
{
    return test::feature("wall", Geometry::line(Ring{{x, -400}, {x, 400}}), R"("kind": "barrier", "height": 30)");
}

/// L_W + 3 dB − D_s
double overHalfSphere(double power, Metres distance)
{
    return power + 3 - decibelsOf(4 * std::numbers::pi * distance * distance);
}

std::vector<ReceiverResult> detailed(const QString& propagation, const std::vector<Feature>& features,
                                     const RunOptions& options = {})
{
    Control control;
    return calculateReceivers(
        Site(test::project(R"("propagation": {"method": "vdi-2714", )" + propagation + "}", features)), options,
        control);
}

RoughForecast rough(const std::vector<Feature>& features, Decibel margin = 0)
{
    Control control;
    return calculateRoughForecast(Site(test::project({}, features)), margin, {}, control);
}

constexpr size_t day = 0;
constexpr size_t night = 1;
constexpr size_t nightPeak = 3;

} // namespace

class VdiForecastTest : public QObject {
    Q_OBJECT

private slots:
    /// The upper back wall of the boiler house in annex B of LIS-Bericht 67: 65 m × 73 m, 600 m away.
    void typedScreeningHoldsForItsReceiverOnly()
    {
        const std::vector features{
            source(R"("spectrum": {"31.5": 106.8, "63": 98.8, "125": 95.8, "250": 83.8, "500": 69.8, "1000": 66.8,
                                   "2000": 61.8, "4000": 53.8},
                      "screening": {"back": 20, "gable": 5, "front": 0})"),
            receiver("back", {-600, 0}),
            receiver("gable", {0, 600}),
            receiver("front", {600, 0}),
            receiver("open", {0, -600}),
            receiver("behind", {600, 1}),
            wallAt(5)};
        for (const bool isReference : {false, true}) {
            const auto results = detailed(R"("vdi_ground": false, "vdi_weather": false, "reflection_order": 0,
                                             "lateral_diffraction": false)",
                                          features, {.isReference = isReference});
            const double open = results[3].downwind.decibels;
            QCOMPARE_NEAR(results[0].downwind.decibels, -2, 0.5);
            QCOMPARE_NEAR(results[0].downwind.decibels, open - 20, 0.001);
            QCOMPARE_NEAR(results[1].downwind.decibels, open - 5, 0.001);
            QCOMPARE_NEAR(results[2].downwind.decibels, open, 0.001);
            QCOMPARE_NEAR(results[4].downwind.decibels, open - 15, 0.001);
        }
    }

    /// 4.2.2.6, figure 3: over 500 m the ray rises by 6.25 m, and over 1000 m by 25 m.
    void theCurvedRayPassesOverVegetation()
    {
        const auto lossAt = [](Metres distance, Metres treeHeight) {
            const Feature wood = test::feature(
                "wood", Geometry::polygon({test::rectangle(distance / 2 - 20, -50, distance / 2 + 20, 50)}),
                QString(R"("kind": "foliage", "height": %1)").arg(treeHeight));
            const auto results = detailed(R"("vdi_air": false, "vdi_ground": false)",
                                          {source(R"("lwa": 100)"), receiver("r", {distance, 0}), wood});
            return overHalfSphere(100, distance) - results[0].downwind.decibels;
        };
        for (const auto& [distance, rise] : {std::pair(500.0, 6.25), {1000.0, 25.0}}) {
            QCOMPARE_NEAR(lossAt(distance, 4 + rise + 0.2), 0.05 * 40, 0.001);
            QCOMPARE_NEAR(lossAt(distance, 4 + rise - 0.2), 0, 0.001);
        }
    }

    void theRoughLevelKnowsOnlyDistanceAndDirection()
    {
        const RoughForecast forecast =
            rough({source(R"("lwa": 90, "d_omega": 3, "directivity": {"0": 2, "180": -6}, "direction": 90,
                             "screening": {"east": 20})"),
                   receiver("east", {900, 0}), receiver("west", {-100, 0}), wallAt(10)});
        QCOMPARE_NEAR(forecast.receivers[0].freeField.levels[day].decibels, overHalfSphere(90 + 3 + 2, 900), 0.001);
        QCOMPARE_NEAR(forecast.receivers[1].freeField.levels[day].decibels, overHalfSphere(90 + 3 - 6, 100), 0.001);
    }

    void theRoughLevelMustBeBelowTheLimitByTheMargin()
    {
        // 42 dB against 45 dB at night.
        const std::vector features{source(R"("lwa": 90)"), receiver("r", {100, 0})};
        QVERIFY(!rough(features).needsDetailedForecast());
        QVERIFY(!rough(features, 2).needsDetailedForecast());
        const RoughForecast forecast = rough(features, 3);
        QVERIFY(forecast.needsDetailedForecast());
        QCOMPARE(forecast.receivers[0].findings[day], RoughFinding::Below);
        QCOMPARE(forecast.receivers[0].findings[night], RoughFinding::NotBelow);
    }

    void operatingTimesAndPeaksCount()
    {
        const Feature neighbour = receiver("r", {100, 0});
        const RoughForecast byDay =
            rough({source(R"("lwa": 110, "operation": [{"from": "08:00", "to": "12:00"}])"), neighbour});
        QCOMPARE_NEAR(byDay.receivers[0].freeField.levels[day].decibels, overHalfSphere(110, 100) - decibelsOf(4),
                      0.001);
        QVERIFY(!byDay.needsDetailedForecast());

        // 67 dB against 65 dB.
        const RoughForecast bang = rough({source(R"("lwa": 80, "lwa_max": 115)"), neighbour});
        QCOMPARE(bang.receivers[0].findings[night], RoughFinding::Below);
        QCOMPARE(bang.receivers[0].findings[nightPeak], RoughFinding::NotBelow);
    }

    void aReflectionCanCallForADetailedForecast()
    {
        const RoughForecast forecast = rough({source(R"("lwa": 92)"), receiver("r", {100, 0}), wallAt(-5)});
        const RoughResult& result = forecast.receivers[0];
        QCOMPARE_NEAR(result.freeField.levels[night].decibels, overHalfSphere(92, 100), 0.001);
        QCOMPARE_NEAR(result.withReflections[night].decibels,
                      overHalfSphere(92, 100) + decibelsOf(1 + 0.8 * square(100.0 / 110)), 0.001);
        QCOMPARE(result.findings[night], RoughFinding::NotBelowWithReflections);
        QVERIFY(forecast.needsDetailedForecast());
    }

    void tonesAndReceiversWithoutALevelAreNeverCleared()
    {
        const RoughForecast tonal = rough({source(R"("lwa": 50, "k_t": 3)"), receiver("r", {100, 0})});
        QVERIFY(tonal.receivers[0].isClear());
        QVERIFY(tonal.needsDetailedForecast());
        QVERIFY(roughVerdict(tonal).contains("tones: source"));

        const Feature house = test::feature("house", Geometry::polygon({test::rectangle(90, -5, 110, 5)}),
                                            R"("kind": "building", "height": 9)");
        const RoughForecast indoors = rough({source(R"("lwa": 50)"), receiver("r", {100, 0}), house});
        QVERIFY(indoors.needsDetailedForecast());
        QVERIFY(roughVerdict(indoors).contains("at: r"));
    }

    void tableAndJsonGiveTheVerdict()
    {
        const Site site(
            test::project({}, {source(R"("lwa": 100)"), receiver("near", {100, 0}), receiver("far", {900, 0})}));
        Control control;
        const RoughForecast forecast = calculateRoughForecast(site, 0, {}, control);
        const Table table = roughTable(site, forecast);
        QCOMPARE(table.rows.size(), 8U);
        QCOMPARE(table.text(night, 6), "NOT below");
        QCOMPARE(table.text(4 + night, 6), "below");

        const Json json = toJson(forecast, site, {});
        QVERIFY(json["detailed_forecast_needed"].get<bool>());
        QVERIFY(json["settings"]["propagation"]["method"] == "rough");
        QVERIFY(!json["receivers"][0]["clear"].get<bool>());
        QVERIFY(json["receivers"][1]["clear"].get<bool>());
        QCOMPARE_NEAR(json["receivers"][1]["levels"]["night"].get<double>(), overHalfSphere(100, 900), 0.001);
    }
};

QTEST_GUILESS_MAIN(VdiForecastTest)
#include "vdi_forecast_test.moc"
