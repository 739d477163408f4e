#include "import/request.h"

#include "io/files.h"
#include "io/json.h"
#include "model/problem.h"
#include "model/text.h"

namespace pegelwerk {
namespace {

/// In the order of ZMeaning.
constexpr std::array<std::string_view, 4> zNames{"ask", "ignore", "elevation", "height"};

const Json& objectIn(const Json& json, const std::string& key)
{
    if (!json.is_object())
        throw FormError{translate("Import", "\"%1\" must be an object in braces.").arg(toQString(key))};
    return json;
}

QString textIn(const Json& json)
{
    return toQString(json.is_string() ? json.get<std::string>() : json.dump());
}

Metres metresIn(const Json& json, const std::string& key)
{
    if (!json.is_number() || json.get<double>() < 0)
        throw FormError{translate("Import", "\"%1\" must be a number of metres.").arg(toQString(key))};
    return json.get<double>();
}

[[noreturn]] void refuseKey(const std::string& key)
{
    throw FormError{translate("Import", "A mapping has no key \"%1\".").arg(toQString(key))};
}

HeightRule heightRuleIn(const Json& json)
{
    HeightRule rule;
    for (const auto& [key, value] : objectIn(json, "height").items()) {
        if (key == "column") {
            rule.column = textIn(value);
        } else if (key == "elevation_column") {
            rule.elevationColumn = textIn(value);
        } else if (key == "storeys_column") {
            rule.storeysColumn = textIn(value);
        } else if (key == "storey_height") {
            rule.storeyHeight = metresIn(value, key);
        } else if (key == "default") {
            rule.fallback = metresIn(value, key);
        } else if (key == "z") {
            const std::optional<ZMeaning> meaning = zMeaningNamed(textIn(value));
            if (!meaning)
                throw FormError{translate("Import", "\"z\" must be one of: ask, ignore, elevation, height.")};
            rule.z = *meaning;
        } else {
            refuseKey(key);
        }
    }
    return rule;
}

Mapping mappingIn(const Json& json)
{
    Mapping mapping;
    for (const auto& [key, value] : json.items()) {
        if (key == "columns" || key == "constants") {
            for (const auto& [field, text] : objectIn(value, key).items())
                (key == "columns" ? mapping.columns : mapping.constants)[field] = textIn(text);
        } else if (key == "replacements") {
            for (const auto& [field, table] : objectIn(value, key).items())
                for (const auto& [cell, text] : objectIn(table, field).items())
                    mapping.replacements[field][toQString(cell)] = textIn(text);
        } else if (key == "id_column") {
            mapping.idColumn = textIn(value);
        } else if (key == "height") {
            mapping.height = heightRuleIn(value);
        } else {
            refuseKey(key);
        }
    }
    return mapping;
}

} // namespace

std::optional<ZMeaning> zMeaningNamed(const QString& name)
{
    const auto* found = std::ranges::find(zNames, name.toStdString());
    return found == zNames.end() ? std::nullopt : std::optional(static_cast<ZMeaning>(found - zNames.begin()));
}

QByteArray serialise(const Mapping& mapping)
{
    Json json = Json::object();
    for (const auto& [key, column] : mapping.columns)
        json["columns"][key] = toJson(column);
    for (const auto& [key, table] : mapping.replacements)
        for (const auto& [cell, text] : table)
            json["replacements"][key][cell.toStdString()] = toJson(text);
    for (const auto& [key, text] : mapping.constants)
        json["constants"][key] = toJson(text);
    const auto put = [](Json& object, const char* key, const QString& text) {
        if (!text.isEmpty())
            object[key] = toJson(text);
    };
    put(json, "id_column", mapping.idColumn);
    Json& height = json["height"];
    put(height, "column", mapping.height.column);
    put(height, "elevation_column", mapping.height.elevationColumn);
    height["z"] = std::string(zNames[static_cast<size_t>(mapping.height.z)]);
    put(height, "storeys_column", mapping.height.storeysColumn);
    height["storey_height"] = toJson(mapping.height.storeyHeight);
    if (mapping.height.fallback)
        height["default"] = toJson(*mapping.height.fallback);
    return QByteArray::fromStdString(json.dump(2) + '\n');
}

Mapping readMapping(const QString& file)
{
    try {
        const auto isShallow = [](int depth, Json::parse_event_t /*event*/, Json& /*parsed*/) {
            if (depth > 16)
                throw FormError{translate("Import", "This is not a mapping in JSON.")};
            return true;
        };
        const Json json = Json::parse(decodeText(readFile(file), file), isShallow, false);
        if (!json.is_object())
            throw FormError{translate("Import", "This is not a mapping in JSON.")};
        return mappingIn(json);
    } catch (const FormError& error) {
        throw InputError(file, {}, error.message);
    }
}

} // namespace pegelwerk
