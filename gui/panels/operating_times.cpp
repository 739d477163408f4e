#include "panels/operating_times.h"

namespace pegelwerk {
namespace {

constexpr int hourMinutes = 60;

int durationOf(Period period)
{
    return TimeSpan{period.from, period.to}.duration();
}

/// The pieces of a span that lie in a period, each with its share of the minutes or events.
Operation clipped(const TimeSpan& span, Period period)
{
    Operation pieces;
    for (const int shift : {-minutesPerDay, 0, minutesPerDay}) {
        const int from = std::max(span.from, period.from + shift);
        const int to = std::min(span.from + span.duration(), period.from + shift + durationOf(period));
        if (to <= from)
            continue;
        TimeSpan piece = span;
        if (to - from < span.duration()) {
            piece.from = from % minutesPerDay;
            piece.to = to % minutesPerDay;
            for (std::optional<double>* amount : {&piece.minutes, &piece.events})
                if (*amount)
                    *amount = **amount * (to - from) / span.duration();
        }
        pieces.push_back(piece);
    }
    return pieces;
}

} // namespace

Activity activityIn(const Operation& operation, Period period)
{
    Activity activity;
    for (const TimeSpan& span : operation)
        for (const TimeSpan& piece : clipped(span, period)) {
            if (piece.events)
                activity.events += *piece.events;
            else
                activity.minutes += piece.minutes.value_or(piece.duration());
        }
    return activity;
}

Activity loudestNightHour(const Operation& operation, Period night)
{
    const auto weight = [](Activity activity) { return activity.minutes + activity.events * hourMinutes; };
    Activity loudest;
    for (int offset = 0; offset < durationOf(night); offset += hourMinutes) {
        const int from = (night.from + offset) % minutesPerDay;
        if (const Activity hour = activityIn(operation, {from, from + hourMinutes}); weight(hour) > weight(loudest))
            loudest = hour;
    }
    return loudest;
}

std::optional<Period> freeStretch(const Operation& operation)
{
    const auto isFree = [&](int minute) {
        return std::ranges::none_of(operation, [minute](const TimeSpan& span) {
            return (minute - span.from + minutesPerDay) % minutesPerDay < span.duration();
        });
    };
    const int start = operation.empty() ? 0 : operation.back().to;
    for (int from = start; from < start + minutesPerDay; ++from) {
        int to = from;
        while (to < from + hourMinutes && isFree(to))
            ++to;
        if (to > from)
            return Period{from % minutesPerDay, (to - 1) % minutesPerDay + 1};
    }
    return std::nullopt;
}

std::vector<Period> overlapsOf(const Operation& operation)
{
    std::vector<double> running(minutesPerDay);
    for (const TimeSpan& span : operation)
        for (int minute = 0; !span.events && minute < span.duration(); ++minute)
            running[(span.from + minute) % minutesPerDay] += span.minutes.value_or(span.duration()) / span.duration();
    std::vector<Period> overlaps;
    for (int minute = 0; minute < minutesPerDay; ++minute) {
        if (running[minute] <= 1 + 1e-9)
            continue;
        if (overlaps.empty() || overlaps.back().to != minute)
            overlaps.push_back({minute, minute});
        ++overlaps.back().to;
    }
    if (overlaps.size() > 1 && overlaps.front().from == 0 && overlaps.back().to == minutesPerDay) {
        overlaps.back().to = overlaps.front().to;
        overlaps.erase(overlaps.begin());
    }
    return overlaps;
}

Operation withNightHour(const Operation& operation, Period night, Activity hour)
{
    Operation result;
    for (const TimeSpan& span : operation)
        std::ranges::move(clipped(span, {night.to, night.from}), std::back_inserter(result));
    const double hours = static_cast<double>(durationOf(night)) / hourMinutes;
    if (hour.minutes > 0)
        result.push_back({night.from, night.to, hour.minutes * hours});
    if (hour.events > 0)
        result.push_back({night.from, night.to, std::nullopt, hour.events * hours});
    return result;
}

} // namespace pegelwerk
