#pragma once

#include "calculation/control.h"
#include "calculation/site.h"

namespace pegelwerk {

struct SourceShare {
    QString id;
    Level downwind;
    /// For each indicator; at night, the share in the receiver's loudest hour.
    std::vector<Level> levels;
};

struct ReceiverResult {
    QString id;
    Elevation ground;
    Height height;
    /// The index in the scheme's zones, which has the limits.
    size_t zone = 0;
    /// Why there are no levels, as a sentence; empty if there are.
    QString whyNoLevel;
    /// A-weighted, with every source running, before times, surcharges and the meteorological correction.
    Level downwind;
    /// The same, unweighted: in third octaves if every source is, otherwise in octaves.
    BandValues bands;
    /// For each indicator, not rounded.
    std::vector<Level> levels;
    /// Whether every rounded level meets its limit; nothing if there are no levels.
    std::optional<bool> complies;
    std::vector<SourceShare> sources;
};

/// The levels at all receivers, in the order of the project. Blocks until they are done; throws Cancelled.
std::vector<ReceiverResult> calculateReceivers(const Site& site, const RunOptions& options, Control& control);

} // namespace pegelwerk
