#include "model/settings_fields.h"
#include "model/source_fields.h"
#include "propagation/iso_formulas.h"
#include "propagation/method.h"
#include "support/support.h"

#include <random>

using namespace pegelwerk;
using namespace pegelwerk::test;
using iso::Edition;

namespace {

Band band(const char* name)
{
    return Band::named(name).value();
}

Path overFlatGround(Metres planDistance, Metres sourceHeight, Metres receiverHeight, double g = 0)
{
    Path path;
    path.planDistance = planDistance;
    path.distance = std::hypot(planDistance, receiverHeight - sourceHeight);
    path.sourceHeight = {sourceHeight};
    path.receiverHeight = {receiverHeight};
    path.clearanceArea = planDistance * (sourceHeight + receiverHeight) / 2;
    path.ground = {g, g, g};
    path.heading = {1, 0};
    return path;
}

/// Over edges that lie `offset` beside the straight line, at two shares of its length. Negative is below it.
Diffraction detour(Metres distance, Metres offset, double first = 0.5, double last = 0.5)
{
    Diffraction way{first == last ? 1 : 2, std::hypot(first * distance, offset), (last - first) * distance,
                    std::hypot((1 - last) * distance, offset)};
    way.pathDifference = std::copysign(way.toFirstEdge + way.betweenEdges + way.fromLastEdge - distance, offset);
    return way;
}

std::unique_ptr<Method> method(const QString& ground, const QString& name = "iso-9613-2")
{
    return makeMethod(Properties().set(settings::ground, ground).set(settings::method, name));
}

Terms termsAt500Hz(const Path& path, const QString& ground = "general", const QString& name = "iso-9613-2")
{
    return method(ground, name)->terms(path, radiationOf({}), Band::at500Hz());
}

class RandomPaths {
public:
    explicit RandomPaths(unsigned seed) : m_random(seed) {}

    Path path()
    {
        const auto height = [this] { return chance(0.1) ? 0 : spread(0.05, 60); };
        const Metres sourceHeight = height();
        const Metres receiverHeight = height();
        Path path = overFlatGround(chance(0.02) ? 0 : spread(0.2, 3000), sourceHeight, receiverHeight);
        path.ground = {between(0, 1), between(0, 1), between(0, 1)};
        path.groundRise = between(-0.2, 0.2) * path.planDistance;
        path.distance = std::hypot(path.planDistance, path.groundRise + receiverHeight - sourceHeight);
        path.clearanceArea *= between(-0.5, 2);
        if (path.planDistance > 0 && chance(0.7))
            screen(path);
        path.order = static_cast<int>(between(0, 3.99));
        for (Reflection& reflection : path.reflections)
            reflection = {chance(0.4) ? nullptr : chance(0.7) ? &m_plain : &m_byBand, chance(0.8) ? 1 : between(0, 1)};
        if (chance(0.3))
            (chance(0.5) ? path.fromWavelength : path.belowWavelength) = spread(0.02, 20);
        if (chance(0.05))
            path.cover.foliage = between(0, 300);
        return path;
    }

    Radiation radiation(std::span<const Band> bands)
    {
        BandValues spectrum;
        for (const Band one : bands)
            if (spectrum.empty() || chance(0.85))
                spectrum[one] = between(60, 100);
        return radiationOf(Properties().set(fields::spectrum, spectrum).set(fields::solidAngleTerm, between(0, 9)));
    }

private:
    double between(double low, double high) { return std::uniform_real_distribution(low, high)(m_random); }
    double spread(double low, double high) { return std::exp(between(std::log(low), std::log(high))); }
    bool chance(double share) { return between(0, 1) < share; }

    Diffraction way(Metres distance)
    {
        const double first = between(0.001, 0.9);
        const double last = chance(0.5) ? first : between(first + 0.001, 0.999);
        return detour(distance, chance(0.05) ? 0 : spread(0.01, 80), first, last);
    }

    void screen(Path& path)
    {
        if (chance(0.25)) {
            path.top = detour(path.distance, -spread(0.01, 10));
            return;
        }
        path.top = way(path.distance);
        for (Diffraction* side : {&path.left, &path.right})
            if (chance(0.5))
                *side = way(path.distance);
    }

    std::mt19937 m_random;
    NumberOrBands m_plain = 0.37;
    NumberOrBands m_byBand = BandValues{{band("125"), 0.1}, {band("2000"), 1}};
};

} // namespace

class IsoTest : public QObject {
    Q_OBJECT

private slots:
    void divergenceIs11DecibelsAtOneMetreAndNeverLess()
    {
        QCOMPARE(iso::divergence(100), 51.0);
        QCOMPARE(iso::divergence(1), 11.0);
        QCOMPARE(iso::divergence(0), 11.0);
    }

    void airAbsorptionMeetsTable2()
    {
        const std::map<double, std::array<double, 8>> published{{10, {0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117}},
                                                                {20, {0.1, 0.3, 1.1, 2.8, 5.0, 9.0, 22.9, 76.6}}};
        for (const auto& [celsius, row] : published)
            for (size_t i = 0; i < row.size(); ++i)
                QCOMPARE_NEAR(iso::airAbsorption(Band::octaves()[i + 1].exactFrequency(), celsius, 70), row[i],
                              row[i] < 100 ? 0.05 : 0.5);
    }

    void groundFunctionsMeetThePublishedCheck()
    {
        const std::array names{"125", "250", "500", "1000"};
        const std::array atOneMetre{2.45, 9.20, 10.16, 3.49};
        const std::array atFourMetres{4.24, 3.50, 1.51, 1.50};
        for (size_t i = 0; i < names.size(); ++i) {
            const auto attenuation = [&](GroundFactors factors) {
                Path path = overFlatGround(194.16, 1, 4);
                path.ground = factors;
                return iso::generalGroundAttenuation(path, band(names[i]), Edition::Of1996);
            };
            QCOMPARE_NEAR(attenuation({1, 0, 0}) - attenuation({}), atOneMetre[i], 0.006);
            QCOMPARE_NEAR(attenuation({0, 0, 1}) - attenuation({}), atFourMetres[i], 0.006);
        }
    }

    void theMiddleRegionBeginsAtThirtyTimesTheHeights()
    {
        const auto attenuation = [](Metres distance, double g, const char* name) {
            return iso::generalGroundAttenuation(overFlatGround(distance, 2, 2, g), band(name), Edition::Of1996);
        };
        QCOMPARE(attenuation(120, 0, "500"), -3.0);
        QCOMPARE(attenuation(240, 0, "500"), -4.5);
        QCOMPARE(attenuation(240, 1, "63"), -4.5);
        QCOMPARE_NEAR(attenuation(240, 1, "4000"), 0, 1e-12);
    }

    void aThirdTakesTheGroundTermOfItsOctave()
    {
        const auto attenuation = [](const char* name) {
            return iso::generalGroundAttenuation(overFlatGround(300, 1, 2, 0.7), band(name), Edition::Of1996);
        };
        for (const auto& [third, octave] : {std::pair("8", "63"),
                                            {"31.5", "63"},
                                            {"80", "63"},
                                            {"100", "125"},
                                            {"630", "500"},
                                            {"800", "1000"},
                                            {"10000", "8000"}})
            QCOMPARE(attenuation(third), attenuation(octave));
    }

    void theGroundEffectOf2024FadesAtShortRange()
    {
        // K_geo is 16 / 32, and the sum of the regions -3 dB.
        QCOMPARE_NEAR(iso::generalGroundAttenuation(overFlatGround(4, 2, 2), band("500"), Edition::Of2024), -1.754,
                      0.001);
    }

    void theAlternativeMethodFollowsEquations10And11()
    {
        const Terms far = termsAt500Hz(overFlatGround(100, 2, 2), "alternative");
        QCOMPARE_NEAR(far.ground, 4.8 - 0.04 * 20, 1e-9);
        QCOMPARE_NEAR(far.directivity, 3.007, 0.001);
        const Terms near = termsAt500Hz(overFlatGround(4, 2, 2), "alternative");
        QCOMPARE(near.ground, 0.0);
        QCOMPARE_NEAR(near.directivity, decibelsOf(1.5), 1e-9);
    }

    void theMeanHeightDividesByTheSlantDistanceAndIsNeverNegative()
    {
        Path path = overFlatGround(194.16, 1, 4);
        path.distance = std::hypot(194.16, 13);
        path.clearanceArea = 970.8;
        QCOMPARE_NEAR(iso::meanHeight(path, Edition::Of1996), 4.99, 0.005);
        path.clearanceArea = -50;
        QCOMPARE(termsAt500Hz(path, "alternative").ground, 4.8);
    }

    void aWallHalfwayScreensByEquation14()
    {
        Path path = overFlatGround(100, 2, 2);
        path.top = detour(100, 3);
        const Terms terms = termsAt500Hz(path);
        QCOMPARE_NEAR(terms.kMet, 0.659, 0.001);
        QCOMPARE_NEAR(terms.overTop.value(), 8.1, 0.05);
        // z - z_min = 0.2479 m gives K_met = 0.7007, and 10 lg(1 + 7.292 K_met).
        QCOMPARE_NEAR(termsAt500Hz(path, "general", "iso-9613-2-2024").overTop.value(), 7.86, 0.005);
    }

    void screeningFadesBelowTheLineOfSight()
    {
        const auto attenuation = [](Metres z) {
            return iso::barrierAttenuation({1, 50, 0, 50, z}, 1, 1, Edition::Of1996);
        };
        QCOMPARE_NEAR(attenuation(0), 4.77, 0.005);
        QCOMPARE_NEAR(attenuation(-0.05), 3.01, 0.005);
        QCOMPARE(attenuation(-0.1), 0.0);
        QCOMPARE(attenuation(-5), 0.0);
    }

    void twoEdgesScreenMoreByEquation15()
    {
        // With e = 5 λ, C3 is 2 / (4 / 3).
        QCOMPARE_NEAR(iso::barrierAttenuation({2, 50, 5, 50, 1}, 1, 1, Edition::Of1996), decibelsOf(33), 1e-9);
    }

    void onlyTheWayOverTheTopIsCapped()
    {
        Path path = overFlatGround(100, 2, 2);
        path.top = detour(100, 60);
        QCOMPARE(termsAt500Hz(path).screening, 20.0);
        path.top = detour(100, 60, 0.4, 0.6);
        QCOMPARE(termsAt500Hz(path).screening, 25.0);
        path.left = detour(100, 120);
        QCOMPARE_NEAR(termsAt500Hz(path).roundLeft.value(), decibelsOf(3 + 20 / 0.68 * 160), 1e-9);
    }

    void onlyAPositiveGroundTermIsTakenFromTheScreening()
    {
        Path path = overFlatGround(100, 2, 2);
        path.top = detour(100, 3);
        const Terms hard = termsAt500Hz(path);
        QCOMPARE(hard.screening, hard.overTop.value());
        const Terms porous = termsAt500Hz(path, "alternative");
        QCOMPARE(porous.ground + porous.screening, porous.overTop.value());
    }

    void theThreeWaysAddUpButNeverAmplify()
    {
        Path path = overFlatGround(100, 2, 2);
        path.top = detour(100, 60);
        path.left = path.right = {1, 50, 0, 50, 97 * 0.68 / 20};
        QCOMPARE_NEAR(termsAt500Hz(path).screening, 20 - decibelsOf(3), 1e-9);
        path.top = path.left = path.right = detour(100, 0);
        QCOMPARE(termsAt500Hz(path, "alternative").screening, 0.0);
    }

    void eachWallTakesItsShareOfTheEnergy()
    {
        const NumberOrBands half = 0.5;
        Path path = overFlatGround(100, 2, 2);
        path.order = 2;
        path.reflections[1].absorption = &half;
        QCOMPARE_NEAR(termsAt500Hz(path).reflection, -decibelsOf(0.8 * 0.5), 1e-9);
        QCOMPARE_NEAR(termsAt500Hz(path, "general", "iso-9613-2-2024").reflection, -decibelsOf(0.9 * 0.5), 1e-9);
        const NumberOrBands tooSoft = 0.8;
        path.reflections[1].absorption = &tooSoft;
        QCOMPARE(termsAt500Hz(path).reflection, infinity);
    }

    void theMeteorologicalCorrectionBeginsAtTenTimesTheHeights()
    {
        QCOMPARE(iso::meteorologicalCorrection(overFlatGround(50, 1, 4), 2), 0.0);
        QCOMPARE(iso::meteorologicalCorrection(overFlatGround(200, 1, 4), 2), 1.5);
    }

    void aWindRoseSaysWhereTheWindComesFrom()
    {
        const std::array<double, 4> fromWest{0, 0, 0, 100};
        QCOMPARE_NEAR(iso::c0FromWindRose(fromWest, {1, 0}), 0, 1e-9);
        QCOMPARE_NEAR(iso::c0FromWindRose(fromWest, {0, 1}), 1.46, 0.005);
        QCOMPARE_NEAR(iso::c0FromWindRose(fromWest, {-1, 0}), 10, 1e-9);
        QCOMPARE_NEAR(iso::c0FromWindRose(std::vector(36, 100.0 / 36), {0.6, 0.8}), 2.08, 0.005);
    }

    void annexAHasItsThresholdsAndCaps()
    {
        QCOMPARE(iso::foliageAttenuation(9.9, band("8000")), 0.0);
        QCOMPARE(iso::foliageAttenuation(15, band("8000")), 3.0);
        QCOMPARE(iso::foliageAttenuation(100, band("500")), 5.0);
        QCOMPARE(iso::foliageAttenuation(900, band("500")), 10.0);
        QCOMPARE(iso::industrialSiteAttenuation(100, band("250")), 2.5);
        QCOMPARE(iso::industrialSiteAttenuation(900, band("250")), 10.0);
        Cover houses;
        houses.builtOver = 25;
        houses.frontage = 50;
        QCOMPARE_NEAR(iso::housingAttenuation(houses, 20), 5.51, 0.001);
        QCOMPARE(iso::housingAttenuation(houses, 1), 3.5);
        houses.builtOver = 200;
        QCOMPARE(iso::housingAttenuation(houses, 20), 10.0);
    }

    void vectorCodeAgreesWithThePlainFormulas_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("ground");
        for (const char* name : {"iso-9613-2", "iso-9613-2-2024"})
            for (const char* ground : {"general", "alternative"})
                QTest::addRow("%s, %s", name, ground) << name << ground;
    }

    void vectorCodeAgreesWithThePlainFormulas()
    {
        QFETCH(QString, name);
        QFETCH(QString, ground);
        const auto standard = method(ground, name);
        for (unsigned seed = 1; seed <= 150; ++seed) {
            RandomPaths random(seed);
            const Radiation radiation = seed % 3 == 0   ? radiationOf({})
                                        : seed % 3 == 1 ? random.radiation(Band::octaves())
                                                        : random.radiation(Band::thirds());
            // Every length, so that every remainder of the lanes occurs.
            std::vector<Path> paths(seed);
            std::ranges::generate(paths, [&] { return random.path(); });
            std::vector<float> fast(paths.size());
            standard->transfers(paths, radiation, fast);
            for (size_t i = 0; i < paths.size(); ++i) {
                const double plain = standard->plainTransfer(paths[i], radiation);
                const QString place =
                    QString("seed %1, path %2: %3, plainly %4").arg(seed).arg(i).arg(fast[i]).arg(plain);
                // 0.005 dB, down to a loss of 250 dB.
                QVERIFY2(std::abs(fast[i] - plain) <= 0.0012 * plain + 1e-25, qPrintable(place));
                const Decibel bound = standard->highestGain(paths[i].planDistance) + radiation.solidAngleTerm;
                QVERIFY2(decibelsOf(plain) <= bound + 1e-9, qPrintable(place));
            }
        }
    }
};

QTEST_GUILESS_MAIN(IsoTest)
#include "iso_test.moc"
