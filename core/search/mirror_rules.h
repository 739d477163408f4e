#pragma once

#include "emission/radiation.h"
#include "search/rubber_band.h"

/// When a reflection counts: ISO 9613-2, 7.5.
namespace pegelwerk {

/// Equation 19: a reflector of this size, between these two lengths of the ray, reflects shorter waves only.
inline Metres longestReflectedWavelength(Metres size, Metres before, Metres after)
{
    return before * after > 0 ? square(size) * (before + after) / (2 * before * after) : infinity;
}

/// The same for all mirrors of a section whose straight line is `distance` long.
Metres longestReflectedWavelength(const Section& section, Metres distance);

/// Whether the band meets every mirror between its foot and its top.
bool meetsMirrors(const Section& section, const RubberBand& band);

/// The share of the source's power for which these rules may decide otherwise if it is moved by up to `radius`.
double doubtfulShare(const Section& section, const RubberBand& band, const Radiation& radiation, Metres radius);

} // namespace pegelwerk
