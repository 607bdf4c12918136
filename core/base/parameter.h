#pragma once

#include "core/base/value.h"

#include <functional>
#include <limits>

namespace admm {

struct Kind;

/// The numbers that a field allows.
struct Allowed {
    double least = -std::numeric_limits<double>::infinity();
    double most = std::numeric_limits<double>::infinity();
    bool leastExcluded = false;
    bool mostExcluded = false;

    static Allowed positive() { return {.least = 0, .leastExcluded = true}; }
    static Allowed nonNegative() { return {.least = 0}; }
};

/// The stretch of a field's values that its slider covers. The number box takes all that are allowed.
struct Slider {
    double low = 0;
    double high = 1;
    bool log = false;
};

/// One field of a scenario, described once. Checks, defaults, sliders, --set and sweeps all read this.
struct Parameter {
    enum class Type {
        number, ///< or null, if that is its fallback: the program then chooses it
        integer,
        flag,
        text,
        file,    ///< a file's name, or null
        array,   ///< a number, a list, a list of rows, a file's name or null; checked where it is used
        words,   ///< a list of texts, or null
        choice,  ///< the name of one of `kinds`
        group,   ///< an object of `fields`
        variant, ///< an object whose `tag` names one of `kinds`, with the fields of that kind
        groups,  ///< a list of objects of `fields`
        any,     ///< checked where it is used
        named,   ///< an object of arrays under any keys; `fields` describes a number and then any other
    };

    std::string key;
    std::string label; ///< markup
    std::string help;  ///< markup
    Type type = Type::number;
    Value fallback; ///< for a group or variant, it lies under what is given
    Slider slider;
    Allowed allowed;
    std::vector<Parameter> fields;
    std::vector<Kind> kinds;
    std::string tag = "kind";
    bool isMatrix = false;      ///< of an array: rows, and not one list
    std::string unless;         ///< the key of a sibling: while that is not null, this field is unused
    Value whenAbsent;           ///< in place of `fallback` when nothing at all is given, unless it is null
    bool takesAnyShape = false; ///< of an array: a vector is one list, and a matrix has rows

    /// For a member of a `named` field. It has no label, since its key is that.
    const Parameter& memberFor(const Value& member) const { return fields.at(member.isNumber() ? 0 : 1); }
    /// `siblings` is the completed object that holds this field.
    bool isUnusedIn(const Value& siblings) const { return !unless.empty() && !siblings[unless].isNull(); }
};

/// One alternative of a choice or variant.
struct Kind {
    std::string name;
    std::string title;
    std::string help; ///< markup
    std::vector<Parameter> fields;
};

// For a field that is put together at run time. One that is read as a setting belongs in a Fields.

Parameter numberField(std::string key, std::string label, double fallback, Slider slider, Allowed allowed,
                      std::string help);
Parameter plainField(Parameter::Type type, std::string key, std::string label, Value fallback,
                     std::string help);
Parameter namedField(const std::string& key, std::string help);
Parameter groupField(std::string key, std::string label, std::vector<Parameter> fields);
Parameter choiceField(std::string key, std::string label, std::vector<Kind> kinds, std::string help);
Parameter variantField(std::string key, std::string label, std::vector<Kind> kinds, std::string help);

/// The kind with this name. Throws an InputError that lists the kinds.
const Kind& kindNamed(const std::vector<Kind>& kinds, const Value& name, const std::string& where);

/// The fields of a group, or of the kind that `value` selects in a variant.
const std::vector<Parameter>& fieldsOf(const Parameter& parameter, const Value& value);

/// The description of the field at `path` in a completed value, or nullptr.
const Parameter* findParameter(const Parameter& root, const Value& value, std::string_view path);

/// Checks `given` (nullptr when absent) and fills in the defaults. Throws an InputError that names the field.
Value completed(const Parameter& parameter, const Value* given, const std::string& where);

/// A completed variant turned into another kind. It keeps the fields that both kinds have.
Value withKind(const Parameter& variant, const Value& value, const Value& name, const std::string& where);

/// Calls `visit` for each field of a completed value, depth first, with its dotted path.
using FieldVisitor = std::function<void(const std::string& path, const Parameter&, const Value&)>;
void forEachField(const Parameter& root, const Value& value, const FieldVisitor& visit,
                  const std::string& path = "");

} // namespace admm
