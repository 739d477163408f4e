#pragma once

#include "model/plane.h"
#include "model/value.h"

#include <span>
#include <string_view>

namespace pegelwerk {

/// What a field holds, and the alternative of Value that holds it.
enum class FieldType {
    Flag,          ///< bool
    Number,        ///< double
    Integer,       ///< double
    Text,          ///< QString
    Choice,        ///< QString, one of `choices`
    Zone,          ///< QString, one of the rating scheme's zones
    Reference,     ///< QString, the id of an object of the kind `refersTo`
    File,          ///< QString, a path relative to the project file
    Numbers,       ///< NumberList
    Spectrum,      ///< BandValues
    NumberOrBands, ///< NumberOrBands
    Operation,     ///< Operation
    Directivity,   ///< Directivity
    NumberById,    ///< NumberById, for objects of the kind `refersTo`
};

struct Choice {
    std::string_view key;
    /// Untranslated; see fieldText().
    const char* label = "";
};

/// The one description of a property. The file, the validation and the editors all work from it.
struct Field {
    std::string_view key = {};
    FieldType type = FieldType::Number;
    /// Untranslated; see fieldText().
    const char* label = "";
    const char* help = "";
    const char* unit = "";
    /// The range of each number in the value.
    double minimum = -infinity;
    double maximum = infinity;
    /// What holds if a number or a flag (0 or 1) is absent.
    std::optional<double> defaultNumber = std::nullopt;
    /// What holds if a text is absent.
    std::string_view defaultText = {};
    /// What the editor gives a new object. A file that lacks the value does not get it.
    std::optional<double> proposal = std::nullopt;
    bool isRequired = false;
    std::span<const Choice> choices = {};
    std::string_view refersTo = {};
};

/// A field that knows the type of its value.
template <typename T>
struct FieldOf : Field {
};

using Fields = std::vector<const Field*>;

const Field* findField(const Fields& fields, std::string_view key);

/// The translation of a label or a help text of a field, a choice or a kind.
QString fieldText(const char* text);

/// What holds when the field is absent, if anything does.
std::optional<Value> defaultOf(const Field& field);

/// The values of an object or of a group of settings, by key.
class Properties {
public:
    using Map = std::map<std::string, Value, std::less<>>;

    /// The stored value or null.
    template <typename T>
    [[nodiscard]] const T* find(const FieldOf<T>& field) const
    {
        return std::get_if<T>(find(field.key));
    }

    /// The stored value, else the field's default, else zero or empty.
    template <typename T>
    [[nodiscard]] T get(const FieldOf<T>& field) const
    {
        if (const T* stored = find(field))
            return *stored;
        const std::optional<Value> fallback = defaultOf(field);
        return fallback ? std::get<T>(*fallback) : T{};
    }

    template <typename T>
    Properties& set(const FieldOf<T>& field, std::type_identity_t<T> value)
    {
        return set(field.key, Value(std::in_place_type<T>, std::move(value)));
    }

    [[nodiscard]] const Value* find(std::string_view key) const;
    [[nodiscard]] bool has(const Field& field) const { return find(field.key) != nullptr; }
    Properties& set(std::string_view key, Value value);
    void remove(std::string_view key);
    [[nodiscard]] const Map& all() const { return m_values; }

    bool operator==(const Properties& other) const;

private:
    Map m_values;
};

} // namespace pegelwerk
