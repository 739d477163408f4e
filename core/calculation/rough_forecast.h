#pragma once

#include "calculation/receivers.h"

namespace pegelwerk {

/// Whether a rough level rules out that a limit is exceeded, and if not, why not.
enum class RoughFinding {
    Below,
    NotBelow,
    /// Below the limit, but not once the reflections are added.
    NotBelowWithReflections,
};

struct RoughResult {
    /// With distance, solid angle and directivity alone, rated by the project's scheme.
    ReceiverResult freeField;
    /// For each indicator: the same with the project's reflections, none of them screened.
    std::vector<Level> withReflections;
    /// For each indicator; empty if the receiver has no level.
    std::vector<RoughFinding> findings;

    [[nodiscard]] bool isClear() const;
};

/// An estimate from above, after chapter 6 of LIS-Bericht 67.
struct RoughForecast {
    /// For the uncertainty of the emissions: by more than this the levels must stay below the limits.
    Decibel margin = 0;
    std::vector<RoughResult> receivers;
    /// The ids of the sources with a surcharge for tones. The estimate presumes that there are none.
    std::vector<QString> tonalSources;

    [[nodiscard]] bool needsDetailedForecast() const;
};

/// For all receivers, whichever method the project names. Blocks until it is done; throws Cancelled.
RoughForecast calculateRoughForecast(const Site& site, Decibel margin, const RunOptions& options, Control& control);

} // namespace pegelwerk
