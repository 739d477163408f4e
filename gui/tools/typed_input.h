#pragma once

#include "model/plane.h"

#include <QString>

#include <optional>
#include <variant>

namespace pegelwerk {

/// With a decimal point or comma, and without grouping.
std::optional<double> parseDecimal(const QString& text);

/// "12.5", "12.5<30" or "<30". What is absent is left to the pointer.
struct Polar {
    std::optional<Metres> length;
    /// Anticlockwise from east.
    std::optional<double> degrees;
};

/// A coordinate ("414100 5612050"), a step from the last point ("@10 -5"), or a length and an angle.
using TypedPoint = std::variant<Point, Vector, Polar>;

/// Two numbers are parted by a space or a semicolon, or by a comma that cannot be a decimal one.
std::optional<TypedPoint> parseTypedPoint(QString text);

} // namespace pegelwerk
