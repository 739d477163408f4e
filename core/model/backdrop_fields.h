#pragma once

#include "model/field.h"

/// The fields of a picture or a vector file that is only shown.
namespace pegelwerk::fields {

inline constexpr FieldOf<QString> backdropFile{{
    .key = "file",
    .type = FieldType::File,
    .label = QT_TRANSLATE_NOOP("Field", "File"),
}};

inline constexpr FieldOf<double> opacity{{
    .key = "opacity",
    .label = QT_TRANSLATE_NOOP("Field", "Opacity"),
    .minimum = 0,
    .maximum = 1,
    .defaultNumber = 1,
}};

inline constexpr FieldOf<bool> visible{{
    .key = "visible",
    .type = FieldType::Flag,
    .label = QT_TRANSLATE_NOOP("Field", "Visible"),
    .defaultNumber = 1,
}};

} // namespace pegelwerk::fields
