#include "tools/typed_input.h"

#include <QRegularExpression>

namespace pegelwerk {
namespace {

std::optional<Vector> parsePair(const QString& text, bool mustBePair)
{
    static const QRegularExpression separator(R"(\s*;\s*|,?\s+)");
    QStringList halves = text.trimmed().split(separator);
    if (halves.size() == 1 && (mustBePair || !parseDecimal(text)))
        halves = text.split(',');
    if (halves.size() != 2)
        return std::nullopt;
    const auto x = parseDecimal(halves[0]);
    const auto y = parseDecimal(halves[1]);
    return x && y ? std::optional(Vector{*x, *y}) : std::nullopt;
}

std::optional<TypedPoint> parsePolar(const QString& text)
{
    const QString length = text.section('<', 0, 0).trimmed();
    const Polar polar{parseDecimal(length), parseDecimal(text.section('<', 1).remove(u'°'))};
    if (!polar.degrees || (!polar.length && !length.isEmpty()))
        return std::nullopt;
    return polar;
}

} // namespace

std::optional<double> parseDecimal(const QString& text)
{
    static const QRegularExpression form(R"(^[+-]?([0-9]{1,9}([.,][0-9]*)?|[.,][0-9]+)$)");
    QString number = text.trimmed().replace(u'−', '-');
    return form.match(number).hasMatch() ? std::optional(number.replace(',', '.').toDouble()) : std::nullopt;
}

std::optional<TypedPoint> parseTypedPoint(QString text)
{
    text = text.trimmed();
    const bool isRelative = text.startsWith('@');
    if (isRelative)
        text.remove(0, 1);
    if (text.contains('<'))
        return parsePolar(text);
    if (const auto pair = parsePair(text, isRelative))
        return isRelative ? TypedPoint(*pair) : TypedPoint(Point{} + *pair);
    if (const auto length = parseDecimal(text); length && !isRelative)
        return Polar{length, std::nullopt};
    return std::nullopt;
}

} // namespace pegelwerk
