#pragma once

#include <QString>

namespace pegelwerk {

/// Gives the whole application its light or its dark colours, at once.
void applyTheme(bool isDark);

/// Texts and the notation of numbers, "de" or "en", for the windows that are made from now on.
void applyLanguage(const QString& language);

} // namespace pegelwerk
