#include "model/field.h"

#include "model/text.h"

namespace pegelwerk {

const Field* findField(const Fields& fields, std::string_view key)
{
    const auto found = std::ranges::find(fields, key, &Field::key);
    return found == fields.end() ? nullptr : *found;
}

QString fieldText(const char* text)
{
    return translate("Field", text);
}

std::optional<Value> defaultOf(const Field& field)
{
    if (!field.defaultText.empty())
        return toQString(field.defaultText);
    if (!field.defaultNumber)
        return std::nullopt;
    if (field.type == FieldType::Flag)
        return *field.defaultNumber != 0;
    return *field.defaultNumber;
}

const Value* Properties::find(std::string_view key) const
{
    const auto found = m_values.find(key);
    return found == m_values.end() ? nullptr : &found->second;
}

Properties& Properties::set(std::string_view key, Value value)
{
    m_values.insert_or_assign(std::string(key), std::move(value));
    return *this;
}

void Properties::remove(std::string_view key)
{
    m_values.erase(std::string(key));
}

bool Properties::operator==(const Properties& other) const
{
    return m_values == other.m_values;
}

} // namespace pegelwerk
