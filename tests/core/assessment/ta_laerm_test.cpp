#include "assessment/scheme.h"
#include "model/settings_fields.h"
#include "support/support.h"

using namespace pegelwerk;
using namespace pegelwerk::test;

namespace {

enum { Day, Night, DayPeak, NightPeak };

/// Takes 50 dB off the sound power.
constexpr Transfer usual{1e-5F, 1e-5F, 1e-5F};

/// A source of 100 dB(A) with a peak of 120. Apostrophes in `more` stand for quotes.
Emission source(QString more = {})
{
    const QString properties = R"("kind": "source", "lwa": 100, "lwa_max": 120)";
    return emissionOf(
        feature("S", Geometry::point({}), properties + (more.isEmpty() ? "" : ", ") + more.replace('\'', '"')));
}

Emission running(const char* from, const char* to, const char* more = "")
{
    return source(QString("'operation': [{'from': '%1', 'to': '%2'%3}]").arg(from, to, more));
}

struct Place {
    const char* zone = "MI";
    const char* day = "working";
    /// Without them, the usual one for each source.
    std::vector<Transfer> transfers = {};
};

/// The four indicators, and then each source's shares in them.
std::vector<double> rate(const std::vector<Emission>& sources, Place place = {})
{
    const auto scheme = makeScheme(Properties().set(settings::dayType, place.day));
    place.transfers.resize(sources.size(), usual);
    std::vector<Level> levels(4 + 4 * sources.size());
    scheme->ratingFor(sources)->rate(place.transfers, scheme->zoneNamed(place.zone).value(), std::span(levels).first(4),
                                     std::span(levels).subspan(4));
    std::vector<double> decibels;
    std::ranges::transform(levels, std::back_inserter(decibels), &Level::decibels);
    return decibels;
}

} // namespace

class TaLaermTest : public QObject {
    Q_OBJECT

private slots:
    void zonesHaveTheGuideValuesOfNumber61()
    {
        const std::map<QString, std::vector<Level>> published{
            {"GI", {{70}, {70}, {100}, {90}}}, {"GE", {{65}, {50}, {95}, {70}}}, {"MU", {{63}, {45}, {93}, {65}}},
            {"MK", {{60}, {45}, {90}, {65}}},  {"MD", {{60}, {45}, {90}, {65}}}, {"MI", {{60}, {45}, {90}, {65}}},
            {"WA", {{55}, {40}, {85}, {60}}},  {"WS", {{55}, {40}, {85}, {60}}}, {"WR", {{50}, {35}, {80}, {55}}},
            {"KUR", {{45}, {35}, {75}, {55}}}};
        const auto scheme = makeScheme({});
        QCOMPARE(scheme->zones().size(), published.size());
        for (const auto& [zone, limits] : published)
            QVERIFY2(scheme->zones()[scheme->zoneNamed(zone).value()].limits == limits, qPrintable(zone));
        QVERIFY(scheme->defaultZone() == "WA");
        QVERIFY(!scheme->zoneNamed("ES2"));
    }

    void restPeriodsCountOnlyInResidentialZones()
    {
        for (const char* zone : {"WA", "WS", "WR", "KUR"}) {
            QCOMPARE_NEAR(rate({source()}, {zone})[Day], 51.93, 0.005);
            QCOMPARE_NEAR(rate({source()}, {zone, "sunday"})[Day], 53.63, 0.005);
            QCOMPARE_NEAR(rate({source()}, {zone, "sunday"})[Night], 50, 0.001);
        }
        for (const char* zone : {"GI", "GE", "MU", "MK", "MD", "MI"})
            QCOMPARE_NEAR(rate({source()}, {zone, "sunday"})[Day], 50, 0.001);
    }

    void eachHourOfTheDayHasItsSurcharge()
    {
        const std::map<QByteArray, QList<int>> restHours{{"working", {6, 20, 21}},
                                                         {"sunday", {6, 7, 8, 13, 14, 20, 21}}};
        for (const auto& [day, hours] : restHours)
            for (int hour = 6; hour < 22; ++hour) {
                Emission oneHour = source();
                oneHour.operation = {{hour * 60, hour * 60 + 60}};
                const std::vector<double> levels = rate({oneHour}, {"WA", day.constData()});
                QCOMPARE_NEAR(levels[Day], 50 - decibelsOf(16) + (hours.contains(hour) ? 6 : 0), 0.001);
                QCOMPARE(levels[Night], -infinity);
            }
    }

    void minutesAreSpreadEvenlyOverTheirSpan()
    {
        const Emission forklift = running("06:00", "10:00", ", 'minutes': 120");
        QCOMPARE_NEAR(rate({forklift})[Day], 50 + decibelsOf(120.0 / 960), 0.001);
        QCOMPARE_NEAR(rate({forklift}, {"WA"})[Day], 50 + decibelsOf((30 * factorOf(6) + 90) / 960), 0.001);
    }

    void anEventCountsAsOneHourAtItsLevel()
    {
        QCOMPARE_NEAR(rate({running("07:00", "20:00", ", 'events': 32")})[Day], 53.01, 0.001);
        QCOMPARE_NEAR(rate({running("05:30", "06:00", ", 'events': 10")})[Night], 60, 0.001);
    }

    void aSpanMayPassMidnight()
    {
        const std::vector<double> levels = rate({running("21:00", "07:00", ", 'minutes': 60")});
        QCOMPARE_NEAR(levels[Day], 50 + decibelsOf(12.0 / 960), 0.001);
        QCOMPARE_NEAR(levels[Night], 40, 0.001);
    }

    void theNightHourIsAClockHourAndDoesNotSlide()
    {
        QCOMPARE_NEAR(rate({running("23:30", "00:30")})[Night], 46.99, 0.001);
    }

    void eachPlaceHasItsOwnLoudestHourOfAllSourcesTogether()
    {
        const std::vector sources{running("22:00", "23:00"), running("05:00", "06:00"), running("05:00", "06:00")};
        const std::vector<double> between = rate(sources);
        QCOMPARE_NEAR(between[Night], 53.01, 0.001);
        QCOMPARE(between[4 + Night], -infinity);
        QCOMPARE_NEAR(between[8 + Night], 50, 0.001);
        const std::vector<double> nearFirst = rate(sources, {.transfers = {{1e-4F, 1e-4F, 1e-4F}}});
        QCOMPARE_NEAR(nearFirst[Night], 60, 0.001);
        QCOMPARE(nearFirst[8 + Night], -infinity);
    }

    void surchargesAndWeatherChangeRatingLevelsButNotPeaks()
    {
        const std::vector<double> levels =
            rate({source("'k_t': 3, 'k_i': 6")}, {.transfers = {{1e-5F, 0.5e-5F, 1e-4F}}});
        QCOMPARE_NEAR(levels[Day], 55.99, 0.001);
        QCOMPARE_NEAR(levels[Night], 55.99, 0.001);
        QCOMPARE_NEAR(levels[DayPeak], 80, 0.001);
        QCOMPARE_NEAR(levels[NightPeak], 80, 0.001);
    }

    void peaksDoNotAddUpAndKnowNoTimeCorrection()
    {
        const Emission brief = running("06:00", "07:00", ", 'minutes': 1");
        const std::vector<double> levels = rate({brief, brief}, {"WA"});
        QCOMPARE_NEAR(levels[DayPeak], 70, 0.001);
        QCOMPARE(levels[NightPeak], -infinity);
    }

    void aPeakCountsAlsoOutsideTheLoudestHour()
    {
        Emission steady = running("22:00", "23:00");
        steady.peakPower = {};
        QCOMPARE_NEAR(rate({steady, running("03:00", "04:00", ", 'minutes': 1")})[NightPeak], 70, 0.001);
    }

    void aSourceThatNeverRunsHasNoPeak()
    {
        for (const Emission& idle : {source("'operation': []"), running("00:00", "24:00", ", 'events': 0")})
            QCOMPARE(rate({idle}), std::vector(8, -infinity));
    }

    void levelsAreRoundedToWholeDecibelsBeforeTheVerdict()
    {
        const auto scheme = makeScheme({});
        QVERIFY(scheme->complies({40.49}, {40}));
        QVERIFY(!scheme->complies({40.5}, {40}));
        QVERIFY(scheme->complies(Level{}, {40}));
    }

    void aLevelForEachMetreOrSquareMetreGrowsWithTheSource()
    {
        const Feature route = feature("a", Geometry::line(Ring{{0, 0}, {30, 40}, {30, 90}}),
                                      R"("kind": "source", "lwa": 63, "per": "metre")");
        const Feature yard = feature("b", Geometry::polygon({rectangle(0, 0, 40, 30), rectangle(5, 5, 25, 15)}),
                                     R"("kind": "source", "spectrum": {"500": 60}, "per": "square_metre")");
        QCOMPARE_NEAR(levelOf(emissionOf(route).power).decibels, 83, 1e-9);
        QCOMPARE_NEAR(levelOf(emissionOf(yard).power).decibels, 86.8, 1e-9);
    }
};

QTEST_GUILESS_MAIN(TaLaermTest)
#include "ta_laerm_test.moc"
