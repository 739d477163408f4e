#pragma once

#include "import/summary.h"

#include <QComboBox>
#include <QDoubleSpinBox>

/// Small parts that the import's panels share. `name` is the object name.
namespace pegelwerk {

/// Long entries do not widen it, and the wheel scrolls past it unless it has the keyboard.
QComboBox* narrowCombo(const QString& name);

/// Lists "none" and the columns with their first values, and selects `chosen`, which is added if it is not among them.
/// The entries' data are the names.
void fillWithColumns(QComboBox& combo, std::span<const ColumnSummary> columns, const QString& chosen);

Polygon rectangleOf(const Box& box);

/// Takes a decimal comma or point.
QDoubleSpinBox* metresBox(const QString& name, Metres least, Metres most);

} // namespace pegelwerk
