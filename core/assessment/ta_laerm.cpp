#include "assessment/ta_laerm.h"

#include "model/settings_fields.h"
#include "model/text.h"

#include <array>

namespace pegelwerk {
namespace {

struct GuideValues {
    std::string_view zone;
    const char* label;
    double day;
    double night;
    bool hasRestPeriods;
};

/// Nr. 6.1. The rest periods of Nr. 6.5 hold in the letters e to g, as the LAI reads the amendment of 2017.
constexpr std::array<GuideValues, 10> guideValues{{
    {"GI", QT_TRANSLATE_NOOP("TaLaerm", "Industrial area"), 70, 70, false},
    {"GE", QT_TRANSLATE_NOOP("TaLaerm", "Commercial area"), 65, 50, false},
    {"MU", QT_TRANSLATE_NOOP("TaLaerm", "Urban area"), 63, 45, false},
    {"MK", QT_TRANSLATE_NOOP("TaLaerm", "Core area"), 60, 45, false},
    {"MD", QT_TRANSLATE_NOOP("TaLaerm", "Village area"), 60, 45, false},
    {"MI", QT_TRANSLATE_NOOP("TaLaerm", "Mixed area"), 60, 45, false},
    {"WA", QT_TRANSLATE_NOOP("TaLaerm", "General residential area"), 55, 40, true},
    {"WS", QT_TRANSLATE_NOOP("TaLaerm", "Small settlement"), 55, 40, true},
    {"WR", QT_TRANSLATE_NOOP("TaLaerm", "Purely residential area"), 50, 35, true},
    {"KUR", QT_TRANSLATE_NOOP("TaLaerm", "Spa area, hospital or nursing home"), 45, 35, true},
}};
constexpr Decibel peakMarginByDay = 30;
constexpr Decibel peakMarginAtNight = 20;

// Nr. 6.4 and 6.5.
constexpr int hour = 60;
constexpr Period day{6 * hour, 22 * hour};
constexpr size_t nightHours = 8;
constexpr Decibel restPeriodSurcharge = 6;
constexpr std::array<Period, 2> workingDayRest{{{6 * hour, 7 * hour}, {20 * hour, 22 * hour}}};
constexpr std::array<Period, 3> sundayRest{{{6 * hour, 9 * hour}, {13 * hour, 15 * hour}, {20 * hour, 22 * hour}}};

enum IndicatorIndex : size_t { Day, Night, DayPeak, NightPeak, IndicatorCount };

/// A source's sound power, with its surcharges, averaged over each rating time.
struct RatedPower {
    Energy day;
    Energy dayWithRestPeriods;
    std::array<Energy, nightHours> night;
    Energy dayPeak;
    Energy nightPeak;
};

/// Annex A.1.4, equation G2.
RatedPower ratedPowerOf(const Emission& source, std::span<const Period> restPeriods)
{
    const Energy power = source.power * factorOf(source.toneSurcharge + source.impulseSurcharge);
    const double dayMinutes = source.minutesIn(day.from, day.to);
    double restMinutes = 0;
    for (const Period period : restPeriods)
        restMinutes += source.minutesIn(period.from, period.to);

    RatedPower rated;
    const double ratingTime = day.to - day.from;
    rated.day = power * (dayMinutes / ratingTime);
    rated.dayWithRestPeriods = power * ((dayMinutes + (factorOf(restPeriodSurcharge) - 1) * restMinutes) / ratingTime);
    rated.dayPeak = dayMinutes > 0 ? source.peakPower : Energy{};
    for (size_t i = 0; i < nightHours; ++i) {
        const int start = (day.to + static_cast<int>(i) * hour) % minutesPerDay;
        const double minutes = source.minutesIn(start, start + hour);
        rated.night[i] = power * (minutes / hour);
        if (minutes > 0)
            rated.nightPeak = source.peakPower;
    }
    return rated;
}

class TaLaermRating : public Rating {
public:
    TaLaermRating(std::span<const Emission> sources, std::span<const Period> restPeriods)
    {
        for (const Emission& source : sources)
            m_sources.push_back(ratedPowerOf(source, restPeriods));
    }

    void rate(std::span<const Transfer> transfers, size_t zone, std::span<Level> levels,
              std::span<Level> shares) const override
    {
        const auto dayPower = guideValues[zone].hasRestPeriods ? &RatedPower::dayWithRestPeriods : &RatedPower::day;
        const size_t loudest = loudestNightHour(transfers);
        std::array<Energy, IndicatorCount> total{};
        for (size_t i = 0; i < m_sources.size(); ++i) {
            const RatedPower& source = m_sources[i];
            const std::array<Energy, IndicatorCount> own{
                source.*dayPower * transfers[i].longTerm, source.night[loudest] * transfers[i].longTerm,
                source.dayPeak * transfers[i].peak, source.nightPeak * transfers[i].peak};
            total[Day] += own[Day];
            total[Night] += own[Night];
            // Peaks of different sources are taken not to coincide (A.2.3.5).
            total[DayPeak] = std::max(total[DayPeak], own[DayPeak]);
            total[NightPeak] = std::max(total[NightPeak], own[NightPeak]);
            if (!shares.empty())
                std::ranges::transform(own, shares.subspan(i * IndicatorCount).begin(), levelOf);
        }
        std::ranges::transform(total, levels.begin(), levelOf);
    }

private:
    /// The full clock hour in which all sources together are loudest at this place.
    [[nodiscard]] size_t loudestNightHour(std::span<const Transfer> transfers) const
    {
        std::array<Energy, nightHours> hours{};
        for (size_t i = 0; i < m_sources.size(); ++i)
            for (size_t h = 0; h < nightHours; ++h)
                hours[h] += m_sources[i].night[h] * transfers[i].longTerm;
        return std::max_element(hours.begin(), hours.end()) - hours.begin();
    }

    std::vector<RatedPower> m_sources;
};

class TaLaerm : public Scheme {
public:
    explicit TaLaerm(bool isSunday) : m_restPeriods(isSunday ? std::span<const Period>(sundayRest) : workingDayRest)
    {
        for (const GuideValues& row : guideValues)
            m_zones.push_back({row.zone,
                               translate("TaLaerm", row.label),
                               {{row.day}, {row.night}, {row.day + peakMarginByDay}, {row.night + peakMarginAtNight}}});
    }

    [[nodiscard]] std::span<const Indicator> indicators() const override { return m_indicators; }
    [[nodiscard]] std::span<const ZoneType> zones() const override { return m_zones; }
    [[nodiscard]] std::string_view defaultZone() const override { return "WA"; }
    [[nodiscard]] Period night() const override { return {day.to, day.from}; }
    [[nodiscard]] std::span<const Period> restPeriods() const override { return m_restPeriods; }
    /// Whole decibels, halves up (DIN 1333).
    [[nodiscard]] Level rounded(Level level) const override { return {std::floor(level.decibels + 0.5)}; }

    [[nodiscard]] std::unique_ptr<Rating> ratingFor(std::span<const Emission> sources) const override
    {
        return std::make_unique<TaLaermRating>(sources, m_restPeriods);
    }

private:
    std::span<const Period> m_restPeriods;
    std::vector<ZoneType> m_zones;
    std::array<Indicator, IndicatorCount> m_indicators{{
        {"day", translate("TaLaerm", "Rating level, day")},
        {"night", translate("TaLaerm", "Rating level, night")},
        {"day_max", translate("TaLaerm", "Peak level, day"), true},
        {"night_max", translate("TaLaerm", "Peak level, night"), true},
    }};
};

} // namespace

std::unique_ptr<Scheme> makeTaLaerm(const Properties& assessment)
{
    return std::make_unique<TaLaerm>(assessment.get(settings::dayType) == "sunday");
}

} // namespace pegelwerk
