#pragma once

#include "assessment/scheme.h"

namespace pegelwerk {

/// How much a source runs in some period.
struct Activity {
    double minutes = 0;
    double events = 0;
};

Activity activityIn(const Operation& operation, Period period);
/// In that full clock hour of the night in which the source gives off the most.
Activity loudestNightHour(const Operation& operation, Period night);

/// Up to an hour that no span touches, the first after the end of the last span. Nothing if the day is full.
std::optional<Period> freeStretch(const Operation& operation);
/// Where the spans add up to more than one source running all the time. Events do not count.
std::vector<Period> overlapsOf(const Operation& operation);

/// The operation by day as it is, and `hour` in every hour of the night. The loudest hour is found at each receiver
/// from all sources together, so only a source that runs alike in all hours is sure to count in it.
Operation withNightHour(const Operation& operation, Period night, Activity hour);

} // namespace pegelwerk
