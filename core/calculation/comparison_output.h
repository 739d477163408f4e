#pragma once

#include "calculation/comparison.h"
#include "io/table.h"

namespace pegelwerk {

/// A row for each indicator, and a last one for all together.
Table spreadTable(const Site& site, const Comparison& comparison);

/// A row for each of the worst differences, in the order of Spread::worst.
Table worstTable(const Site& site, const Spread& spread);

/// For people, in a font of fixed width, with the program's version and the settings used.
QString comparisonText(const Site& site, const Comparison& comparison);

QByteArray comparisonJson(const Site& site, const Comparison& comparison);

} // namespace pegelwerk
