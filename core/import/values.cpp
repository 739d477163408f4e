#include "import/values.h"

#include "import/cells.h"
#include "model/site_fields.h"
#include "model/source_fields.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

/// What the editor would give a new object that cannot do without the field.
std::optional<Value> standInFor(const Field& field, const Properties& properties)
{
    if (&field == &fields::heights)
        return NumberList{*fields::receiverHeight.proposal};
    const bool isNeeded = field.isRequired || (&field == &fields::lwa && !properties.has(fields::spectrum));
    return isNeeded && field.proposal ? std::optional<Value>(*field.proposal) : std::nullopt;
}

} // namespace

LayerValues::LayerValues(const RecordLayer& layer, const LayerSummary& summary, Kind kind, Mapping mapping,
                         const ImportRequest& request, const Project& project)
    : m_summary(summary), m_request(request), m_project(project), m_kind(kind),
      m_keepsOwnValues(layer.kind.value_or(kind) == kind), m_rule(mapping.height),
      m_height(findField(describe(kind).fields, "height")), m_idColumn(layer.columnNamed(mapping.idColumn)),
      m_heightColumn(layer.columnNamed(m_rule.column)), m_elevationColumn(layer.columnNamed(m_rule.elevationColumn)),
      m_storeysColumn(layer.columnNamed(m_rule.storeysColumn))
{
    Fields mappable = describe(kind).fields;
    std::erase_if(mappable, [&](const Field* field) { return field == m_height || field == &fields::top; });
    for (const auto* texts : {&mapping.columns, &mapping.constants})
        for (const auto& entry : *texts)
            if (!findField(mappable, entry.first)) {
                QStringList keys;
                for (const Field* field : mappable)
                    keys << toQString(field->key);
                throw InputError(request.file, {},
                                 translate("Import", "\"%1\" is no field of \"%2\" that can be mapped. These are: %3.")
                                     .arg(toQString(entry.first), fieldText(describe(kind).label), keys.join(", ")));
            }
    for (const Field* field : mappable) {
        const std::string key(field->key);
        Slot slot{field, layer.columnNamed(mapping.columns[key])};
        for (const auto& [cell, text] : mapping.replacements[key])
            slot.replacements[cell.trimmed().toCaseFolded()] = text.trimmed();
        if (const QString constant = mapping.constants[key].trimmed(); !constant.isEmpty()) {
            const CellValue read = valueInCell(*field, constant);
            if (!read.value)
                throw InputError(request.file, {}, read.objection);
            slot.constant = read.value;
        }
        m_slots.push_back(std::move(slot));
    }
}

QString LayerValues::setValues(const FileRecord& record, Draft& draft) const
{
    Properties& properties = draft.feature.properties;
    if (m_keepsOwnValues)
        properties = record.properties;
    for (const Slot& slot : m_slots) {
        QString cell = record.cell(slot.column);
        if (const auto found = slot.replacements.find(cell.toCaseFolded()); found != slot.replacements.end())
            cell = found->second;
        if (!cell.isEmpty()) {
            CellValue read = valueInCell(*slot.field, cell);
            // A building screens whatever its use is.
            if (!read.value && slot.field != &fields::buildingUse)
                return read.objection;
            if (read.value)
                properties.set(slot.field->key, std::move(*read.value));
            else
                draft.defaults << read.objection;
        } else if (slot.constant && !properties.has(*slot.field)) {
            properties.set(slot.field->key, *slot.constant);
        }
    }
    // Where a column is meant to give the value, a gap in it is a mistake in the data.
    for (const Slot& slot : m_slots)
        if (slot.column < 0 && !properties.has(*slot.field))
            if (const std::optional<Value> value = standInFor(*slot.field, properties)) {
                properties.set(slot.field->key, *value);
                const auto* list = std::get_if<NumberList>(&*value);
                const QString amount = numberText(list ? list->front() : std::get<double>(*value));
                draft.defaults << translate("Import", "No column gives %1, so it is %2.")
                                      .arg(fieldText(slot.field->label), (amount + ' ' + slot.field->unit).trimmed());
            }
    return {};
}

QString LayerValues::idOf(const FileRecord& record) const
{
    const QString cell = record.cell(m_idColumn);
    return cell.isEmpty() ? record.id : cell;
}

} // namespace pegelwerk
