#include "model/value.h"

#include <QRegularExpression>

namespace pegelwerk {

QString clockText(int minutesAfterMidnight)
{
    return QString::asprintf("%02d:%02d", minutesAfterMidnight / 60, minutesAfterMidnight % 60);
}

std::optional<int> parseClock(const QString& text)
{
    static const QRegularExpression pattern("^([0-9]{1,2}):([0-5][0-9])$");
    const auto match = pattern.match(text.trimmed());
    const int minutes = match.captured(1).toInt() * 60 + match.captured(2).toInt();
    if (!match.hasMatch() || minutes > minutesPerDay)
        return std::nullopt;
    return minutes;
}

double valueIn(const NumberOrBands& value, Band band)
{
    const auto* bands = std::get_if<BandValues>(&value);
    return bands ? valueNear(*bands, band) : std::get<double>(value);
}

} // namespace pegelwerk
