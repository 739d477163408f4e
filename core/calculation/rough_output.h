#pragma once

#include "calculation/rough_forecast.h"
#include "io/json.h"
#include "io/table.h"

namespace pegelwerk {

/// A row for each receiver and indicator.
Table roughTable(const Site& site, const RoughForecast& forecast);

/// Sentences, a line each: whether a detailed forecast is needed, and why.
QString roughVerdict(const RoughForecast& forecast);

Json toJson(const RoughForecast& forecast, const Site& site, const RunOptions& options);

} // namespace pegelwerk
