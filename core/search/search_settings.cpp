#include "search/search_settings.h"

#include "model/settings_fields.h"

#include <numbers>

namespace pegelwerk {

SearchSettings::SearchSettings(const Properties& propagation)
    : reflectionOrder(static_cast<int>(propagation.get(settings::reflectionOrder))),
      hasSidePaths(propagation.get(settings::lateralDiffraction)),
      sectorAngle(propagation.get(settings::sectorAngle) * std::numbers::pi / 180),
      maxDistance(propagation.get(settings::maxDistance)), tolerance(propagation.get(settings::tolerance))
{
    if (const double* limit = propagation.find(settings::reflectionDistance))
        reflectionDistance = *limit;
}

} // namespace pegelwerk
