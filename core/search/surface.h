#pragma once

#include "search/rubber_band.h"

/// What a path crosses: ground, foliage, industrial sites and housing.
namespace pegelwerk {

/// ISO 9613-2, 7.3.1: the means over the source, middle and receiver regions.
GroundFactors groundFactorsAlong(const Section& section, Height source, Height receiver, const Scene& scene);

/// ISO 9613-2, annex A. Where obstacles lift the band above the curved ray, the band counts.
Cover coverAlong(const Section& section, const RubberBand& band, const Scene& scene);

} // namespace pegelwerk
