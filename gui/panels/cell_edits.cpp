#include "panels/cell_edits.h"

#include "model/text.h"
#include "panels/object_fields.h"
#include "panels/value_text.h"

namespace pegelwerk {
namespace {

const Field* fieldHeaded(const QString& heading, Kind kind)
{
    for (const Field* field : editorFields(kind))
        for (const QString& name : {headingOf(*field), fieldText(field->label), toQString(field->key)})
            if (heading.trimmed().compare(name, Qt::CaseInsensitive) == 0)
                return field;
    return nullptr;
}

} // namespace

QString cellText(const Feature& feature, const Field& field)
{
    const std::optional<Value> value = valueOf(feature, field);
    if (!value)
        return {};
    const auto* number = std::get_if<double>(&*value);
    return number && std::string_view(field.unit) == "m" ? decimalText(*number, 3) : valueText(field, *value);
}

QString headingOf(const Field& field)
{
    return *field.unit ? QString("%1 [%2]").arg(fieldText(field.label), field.unit) : fieldText(field.label);
}

void CellEdits::set(const QString& id, const Field& field, const QString& text)
{
    const FeaturePtr feature = m_document.find(id);
    if (!feature || isMeasure(field) || text == cellText(*feature, field))
        return;
    try {
        if (&field == &fields::id)
            throw Refusal{translate("Table", "Ids are changed one at a time.")};
        const std::optional<Value> value = readValue(field, text, {m_document, m_document.project().settings});
        if (value && (isHeight(field) || isElevation(field)) && counterpart(fields::elevation, feature->kind)) {
            if (m_raised.contains(id))
                throw Refusal{translate("Table", "Give a height or an elevation, not both.")};
            m_raised.insert(id);
        }
        auto index = m_indexById.find(id);
        if (index == m_indexById.end()) {
            index = m_indexById.insert(id, m_edited.size());
            m_edited.push_back(*feature);
        }
        assign(m_edited[*index], field, value);
    } catch (const Refusal& refusal) {
        m_objections << QString("%1, %2: %3").arg(id, fieldText(field.label), refusal.message);
    }
}

void CellEdits::paste(Cells block, Kind kind, const QStringList& rows, Fields columns)
{
    if (block.size() > 1) {
        Fields headed;
        for (const QString& heading : block[0])
            headed.push_back(fieldHeaded(heading, kind));
        // A lone word that happens to name another column is a value: "Group" at the top of some names.
        const bool isLoneWord = headed.size() == 1 && headed[0] != columns[0];
        if (std::ranges::count(headed, nullptr) == 0 && !isLoneWord) {
            columns = headed;
            block.removeFirst();
        }
    }
    const auto idColumn = std::ranges::find(columns, &fields::id) - columns.begin();
    const bool hasIds = idColumn < std::ssize(columns) && !block.isEmpty() && idColumn < block[0].size();
    if (!hasIds && block.size() > rows.size()) {
        m_objections << translate("Table", "Rows on the clipboard: %1. Rows from here to the end: %2.")
                            .arg(block.size())
                            .arg(rows.size());
        return;
    }
    QSet<QString> seen;
    for (qsizetype line = 0; line < block.size(); ++line) {
        const QStringList& cells = block[line];
        if (hasIds && cells.join(QString()).isEmpty())
            continue;
        if (cells.size() > std::ssize(columns)) {
            m_objections << translate("Table", "Columns on the clipboard: %1. Columns from here to the end: %2.")
                                .arg(cells.size())
                                .arg(columns.size());
            return;
        }
        const QString id = hasIds ? unguarded(cells.value(idColumn)) : rows[line];
        if (const FeaturePtr feature = m_document.find(id); !feature || feature->kind != kind) {
            m_objections << translate("Values", "No object of the kind \"%1\" has the id \"%2\".")
                                .arg(fieldText(describe(kind).label), id);
        } else if (seen.contains(id)) {
            m_objections << translate("Values", "\"%1\" is given twice.").arg(id);
        } else {
            seen.insert(id);
            for (qsizetype column = 0; column < cells.size(); ++column)
                set(id, *columns[column], unguarded(cells[column]));
        }
    }
}

Edit CellEdits::takeEdit(const QString& text)
{
    return {text, std::move(m_edited)};
}

} // namespace pegelwerk
