#pragma once

#include "acoustics/band.h"

#include <QString>

#include <map>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace pegelwerk {

/// JSON that this version does not understand, kept so that saving does not lose it.
struct ForeignJson {
    std::string text;

    bool operator==(const ForeignJson&) const = default;
};

using ForeignMembers = std::map<std::string, ForeignJson>;

inline constexpr int minutesPerDay = 24 * 60;

/// A stretch of the day in which a source runs.
struct TimeSpan {
    /// Minutes after midnight. If `to` is not after `from`, the span passes midnight.
    int from = 0;
    int to = 0;
    /// How long the source runs in all.
    std::optional<double> minutes = std::nullopt;
    /// How many events there are; the source's level is then that of one event an hour.
    std::optional<double> events = std::nullopt;
    ForeignMembers foreign = {};

    /// In minutes. Equal ends mean the whole day.
    [[nodiscard]] int duration() const { return to > from ? to - from : to - from + minutesPerDay; }
    bool operator==(const TimeSpan&) const = default;
};

using Operation = std::vector<TimeSpan>;

/// "HH:MM".
QString clockText(int minutesAfterMidnight);
/// Reads "HH:MM", from 00:00 to 24:00.
std::optional<int> parseClock(const QString& text);

/// One number for all bands, or a number for each.
using NumberOrBands = std::variant<double, BandValues>;

double valueIn(const NumberOrBands& value, Band band);

/// The directivity index in decibels, by the angle in degrees (0 to 180) between a ray and the source's axis.
using Directivity = std::map<double, NumberOrBands>;

using NumberList = std::vector<double>;
/// A number for each of some objects, by their ids.
using NumberById = std::map<QString, double>;

using Value = std::variant<bool, double, QString, NumberList, BandValues, NumberOrBands, Operation, Directivity,
                           NumberById, ForeignJson>;

} // namespace pegelwerk
