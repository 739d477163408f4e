#pragma once

#include "model/project.h"

namespace pegelwerk {

/// Which objects a table lists, and in what order.
struct Arrangement {
    Kind kind = Kind::Source;
    /// Text that a cell must contain. With `filterField` it may be a comparison: "> 10", "= WA", or "=" for empty.
    QString filter = {};
    /// Null searches all columns that are not part of the geometry.
    const Field* filterField = nullptr;
    /// Null keeps the order of the project. Empty cells come last, and "house-2" before "house-10".
    const Field* sortField = nullptr;
    Qt::SortOrder order = Qt::AscendingOrder;
};

/// The ids of the rows. It may be called from any thread.
QStringList arrange(const std::vector<FeaturePtr>& features, const Arrangement& arrangement);

} // namespace pegelwerk
