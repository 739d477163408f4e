#pragma once

#include "model/value.h"

namespace pegelwerk {

struct Feature;

/// How loud a source is and when: all that rating needs of it, and nothing that the search does.
struct Emission {
    /// A-weighted, of the whole source while it runs, or for one event an hour.
    Energy power;
    /// A-weighted; zero if the source has no peak level.
    Energy peakPower;
    Decibel toneSurcharge = 0;
    Decibel impulseSurcharge = 0;
    Operation operation{TimeSpan{}};

    /// For how many minutes at `power` the operation between two times of the same day counts.
    [[nodiscard]] double minutesIn(int from, int to) const;
};

/// Of a valid source.
Emission emissionOf(const Feature& source);

} // namespace pegelwerk
