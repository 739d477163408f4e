#include "panels/arrangement.h"

#include "panels/object_fields.h"
#include "panels/value_text.h"

#include <QRegularExpression>

namespace pegelwerk {
namespace {

std::optional<Value> effectiveValue(const Feature& feature, const Field& field)
{
    std::optional<Value> value = valueOf(feature, field);
    return value ? value : defaultOf(field);
}

std::optional<double> numberIn(const Value& value)
{
    const auto* either = std::get_if<NumberOrBands>(&value);
    const double* number = either ? std::get_if<double>(either) : std::get_if<double>(&value);
    return number ? std::optional(*number) : std::nullopt;
}

class Filter {
public:
    explicit Filter(const Arrangement& arrangement)
        : m_field(arrangement.filterField), m_text(arrangement.filter.trimmed())
    {
        static const QRegularExpression comparison("^(<=|>=|<>|!=|<|>|=)\\s*(.*)$");
        if (const auto match = comparison.match(m_text); m_field && match.hasMatch()) {
            m_relation = match.captured(1).replace("!=", "<>");
            m_text = match.captured(2);
            try {
                m_number = readNumber(m_text, m_field->unit);
            } catch (const Refusal&) {
                m_number.reset();
            }
        }
    }

    [[nodiscard]] bool passes(const Feature& feature) const
    {
        if (!m_relation.isEmpty())
            return compares(feature);
        if (m_text.isEmpty())
            return true;
        if (m_field)
            return contains(effectiveValue(feature, *m_field), *m_field);
        return feature.id.contains(m_text, Qt::CaseInsensitive) ||
               std::ranges::any_of(describe(feature.kind).fields,
                                   [&](const Field* field) { return contains(valueOf(feature, *field), *field); });
    }

private:
    [[nodiscard]] bool contains(const std::optional<Value>& value, const Field& field) const
    {
        if (value && numberIn(*value))
            return valueText(field, *value).replace(',', '.').contains(QString(m_text).replace(',', '.'));
        return value && valueText(field, *value).contains(m_text, Qt::CaseInsensitive);
    }

    [[nodiscard]] bool compares(const Feature& feature) const
    {
        if (m_text.isEmpty())
            return m_relation == "=" ? !valueOf(feature, *m_field) : m_relation != "<>" || valueOf(feature, *m_field);
        const std::optional<Value> value = effectiveValue(feature, *m_field);
        const std::optional<double> number = value ? numberIn(*value) : std::nullopt;
        if (!value || (number && !m_number))
            return m_relation == "<>";
        const double difference =
            number ? *number - *m_number : valueText(*m_field, *value).compare(m_text, Qt::CaseInsensitive);
        return m_relation.contains(difference < 0 ? '<' : difference > 0 ? '>' : '=');
    }

    const Field* m_field;
    QString m_text;
    /// Holds each of <, = and > that passes.
    QString m_relation;
    std::optional<double> m_number;
};

/// Without case or accents, and with its numbers padded to one length.
QString naturalKey(const QString& text)
{
    constexpr qsizetype width = 12;
    QString key;
    qsizetype digits = 0;
    for (const QChar letter : text.normalized(QString::NormalizationForm_D).toCaseFolded() + ' ') {
        if (!letter.isDigit() && digits > 0 && digits < width)
            key.insert(key.size() - digits, QString(width - digits, '0'));
        digits = letter.isDigit() ? digits + 1 : 0;
        if (!letter.isMark())
            key += letter;
    }
    return key;
}

struct SortedRow {
    const Feature* feature = nullptr;
    std::optional<std::variant<double, QString>> key = std::nullopt;
};

void sort(std::vector<SortedRow>& rows, const Field& field, Qt::SortOrder order)
{
    for (SortedRow& row : rows)
        if (const auto value = effectiveValue(*row.feature, field)) {
            if (const auto number = numberIn(*value))
                row.key = *number;
            else
                row.key = naturalKey(valueText(field, *value));
        }
    std::ranges::stable_sort(rows, [order](const SortedRow& one, const SortedRow& other) {
        if (!one.key || !other.key)
            return one.key.has_value();
        return order == Qt::AscendingOrder ? *one.key < *other.key : *other.key < *one.key;
    });
}

} // namespace

QStringList arrange(const std::vector<FeaturePtr>& features, const Arrangement& arrangement)
{
    const Filter filter(arrangement);
    std::vector<SortedRow> rows;
    for (const FeaturePtr& feature : features)
        if (feature->kind == arrangement.kind && filter.passes(*feature))
            rows.push_back({feature.get()});
    if (arrangement.sortField)
        sort(rows, *arrangement.sortField, arrangement.order);
    QStringList ids;
    ids.reserve(std::ssize(rows));
    for (const SortedRow& row : rows)
        ids << row.feature->id;
    return ids;
}

} // namespace pegelwerk
