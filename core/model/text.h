#pragma once

#include <QString>

#include <string_view>

namespace pegelwerk {

/// QCoreApplication::translate without its header. lupdate knows this name.
QString translate(const char* context, const char* text);

/// Loads the catalogues for a language such as "de", in place of those loaded before. English needs none.
void installTranslations(const QString& language);

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// A number for a message, in the user's notation, with up to ten digits.
QString numberText(double value);

QString programVersion();

} // namespace pegelwerk
