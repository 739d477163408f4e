#pragma once

#include "calculation/engine.h"
#include "calculation/receivers.h"

namespace pegelwerk {

/// The levels at one receiver. `observer` sees every path. Throws Cancelled.
ReceiverResult levelsAt(const Site& site, const Feature& receiver, Engine& engine, const PathObserver& observer);

/// The unweighted sound power in one band of a share of a source whose A-weighted power is `power`.
inline Level bandPower(Energy power, double share, const Radiation::Share& band)
{
    return {levelOf(power * (share * band.share)).decibels - band.band.aWeighting()};
}

inline const Emission& emissionOf(const Site& site, const Emitter& emitter)
{
    return site.emissions()[static_cast<size_t>(&emitter - site.emitters().data())];
}

} // namespace pegelwerk
