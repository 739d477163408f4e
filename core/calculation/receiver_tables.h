#pragma once

#include "calculation/receivers.h"
#include "io/table.h"

namespace pegelwerk {

/// A row for each receiver and indicator, with the level, the limit and the verdict.
Table receiverTable(const Site& site, std::span<const ReceiverResult> results);

/// A row for each source, the loudest first, with its share in the downwind level and in each indicator.
Table shareTable(const Site& site, const ReceiverResult& result);

} // namespace pegelwerk
