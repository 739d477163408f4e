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
