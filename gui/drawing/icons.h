#pragma once

#include <QIcon>

namespace pegelwerk {

/// resources/icons/NAME.svg at any size, with `currentColor` taken from the application's palette whenever it is drawn.
QIcon icon(const QString& name);

} // namespace pegelwerk
