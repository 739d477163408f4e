#pragma once

#include "model/field.h"

#include <nlohmann/json.hpp>

/// Values as JSON.
namespace pegelwerk {

/// Keeps its members in the order in which they were added.
using Json = nlohmann::ordered_json;

/// A value that does not have the form that its place asks for. The reader adds the file and the object.
struct FormError {
    QString message;
};

/// Whole numbers are written without a decimal point.
Json toJson(double number);
Json toJson(const QString& text);
Json toJson(const Value& value);

/// The start of the JSON, for a message.
QString excerptOf(const Json& json);

/// Reads the members of `object` by their descriptions, and keeps the others as they are. A null counts as absent.
/// Throws FormError.
Properties readProperties(const Json& object, const Fields& fields);

/// Adds the described values in the order of `fields`, then the others.
void writeProperties(const Properties& properties, const Fields& fields, Json& object);

ForeignMembers readForeignMembers(const Json& object, std::initializer_list<std::string_view> known);
void writeForeignMembers(const ForeignMembers& members, Json& object);

} // namespace pegelwerk
