#pragma once

#include "model/field.h"

namespace pegelwerk {

/// A name in small letters and digits only, with umlauts spelled out: "Geb.-Höhe" becomes "gebhoehe".
QString bareName(const QString& name);

/// What a cell means for a field, or else the translated sentence that says why it means nothing.
struct CellValue {
    std::optional<Value> value = std::nullopt;
    QString objection = {};
};

/// The cell must not be empty. A value outside the field's range is an objection too.
CellValue valueInCell(const Field& field, const QString& cell);

} // namespace pegelwerk
