#pragma once

#include "drawing/view.h"
#include "model/project.h"

class QColor;
class QPainter;

namespace pegelwerk {

/// Dark text with a pale rim, or pale text with a dark one: legible on anything.
void paintRimmedText(QPainter& painter, QPointF baseline, const QString& text, const QColor& colour);

/// Labels as many of `objects` as have room, preferring the last.
void paintLabels(QPainter& painter, const View& view, std::span<const Feature* const> objects, bool isDark = false);

} // namespace pegelwerk
