#pragma once

#include <QByteArray>

/// The text of .qml files, in the colours of the level classes.
namespace pegelwerk {

QByteArray rasterStyle();
/// By the column `class`.
QByteArray bandStyle();
/// By the column `class`.
QByteArray lineStyle();

} // namespace pegelwerk
