#include "core/base/parameter.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

using Type = Parameter::Type;

[[noreturn]] void refuseValue(const std::string& where, const std::string& expected, const Value& given) {
    throw InputError(where, "must be " + expected + ", but is " + given.describe());
}

const Parameter* fieldWithKey(const std::vector<Parameter>& fields, std::string_view key) {
    const auto found =
        std::find_if(fields.begin(), fields.end(), [&](auto& field) { return field.key == key; });
    return found == fields.end() ? nullptr : &*found;
}

void checkNumber(const Parameter& parameter, const Value& given, const std::string& where) {
    if (!given.isNumber() || !std::isfinite(given.number()))
        refuseValue(where, "a number", given);
    const double number = given.number();
    if (parameter.type == Type::integer && number != std::floor(number))
        refuseValue(where, "a whole number", given);
    const Allowed& allowed = parameter.allowed;
    if (number < allowed.least || (allowed.leastExcluded && number == allowed.least))
        refuseValue(where, (allowed.leastExcluded ? "above " : "at least ") + exactText(allowed.least),
                    given);
    if (number > allowed.most || (allowed.mostExcluded && number == allowed.most))
        refuseValue(where, (allowed.mostExcluded ? "below " : "at most ") + exactText(allowed.most), given);
}

/// `members` starts with a variant's tag. `under` supplies what `given` leaves out.
Value completedFields(const std::vector<Parameter>& fields, const Value& given, const Value& under,
                      Value::Object members, const std::string& where) {
    const std::string tag = members.empty() ? "" : members.front().first;
    for (const auto& [key, value] : given.members()) {
        if (fieldWithKey(fields, key) || (!tag.empty() && key == tag))
            continue;
        std::vector<std::string> known(members.size(), tag);
        for (const Parameter& field : fields)
            known.push_back(field.key);
        throw InputError(joinPath(where, key),
                         "unknown key; the nearest known key is " + inQuotes(nearestWord(key, known)));
    }
    for (const Parameter& field : fields) {
        const Value* value = given.find(field.key);
        members.emplace_back(
            field.key, completed(field, value ? value : under.find(field.key), joinPath(where, field.key)));
    }
    return Value::object(std::move(members));
}

Value completedObject(const Parameter& parameter, const Value& given, const std::string& where) {
    if (!given.isObject())
        refuseValue(where, "an object", given);
    if (parameter.type != Type::variant)
        return completedFields(parameter.fields, given, parameter.fallback, {}, where);
    const Value& usual = parameter.fallback[parameter.tag];
    const Value* name = given.find(parameter.tag);
    const Kind& kind = kindNamed(parameter.kinds, name ? *name : usual, joinPath(where, parameter.tag));
    return completedFields(kind.fields, given, usual == kind.name ? parameter.fallback : Value(),
                           {{parameter.tag, kind.name}}, where);
}

Value completedGroups(const Parameter& parameter, const Value& given, const std::string& where) {
    if (!given.isList())
        refuseValue(where, "a list", given);
    if (static_cast<double>(given.items().size()) > parameter.allowed.most)
        throw InputError(where, "may have at most " + exactText(parameter.allowed.most) + " entries");
    Value::List items;
    for (const Value& item : given.items())
        items.push_back(completedObject(parameter, item, joinPath(where, std::to_string(items.size()))));
    return Value::list(std::move(items));
}

} // namespace

Parameter numberField(std::string key, std::string label, double fallback, Slider slider, Allowed allowed,
                      std::string help) {
    return {std::move(key), std::move(label), std::move(help), Type::number, fallback, slider, allowed};
}

Parameter plainField(Type type, std::string key, std::string label, Value fallback, std::string help) {
    return {std::move(key), std::move(label), std::move(help), type, std::move(fallback)};
}

Parameter namedField(const std::string& key, std::string help) {
    Parameter named = plainField(Type::named, key, key, Value::object({}), std::move(help));
    Parameter array = plainField(Type::array, "", "", {}, "A vector or matrix of the model.");
    array.isMatrix = array.takesAnyShape = true;
    named.fields = {numberField("", "", 1, {-10, 10}, {}, "A number of the model."), array};
    return named;
}

Parameter groupField(std::string key, std::string label, std::vector<Parameter> fields) {
    Parameter group = plainField(Type::group, std::move(key), std::move(label), Value::object({}), "");
    group.fields = std::move(fields);
    return group;
}

Parameter choiceField(std::string key, std::string label, std::vector<Kind> kinds, std::string help) {
    Parameter choice =
        plainField(Type::choice, std::move(key), std::move(label), kinds[0].name, std::move(help));
    choice.kinds = std::move(kinds);
    return choice;
}

Parameter variantField(std::string key, std::string label, std::vector<Kind> kinds, std::string help) {
    Parameter variant = choiceField(std::move(key), std::move(label), std::move(kinds), std::move(help));
    variant.type = Type::variant;
    variant.fallback = Value::object({{variant.tag, variant.fallback}});
    return variant;
}

const Kind& kindNamed(const std::vector<Kind>& kinds, const Value& name, const std::string& where) {
    for (const Kind& kind : kinds)
        if (name.isText() && name.text() == kind.name)
            return kind;
    std::vector<std::string> names;
    names.reserve(kinds.size());
    for (const Kind& kind : kinds)
        names.push_back(kind.name);
    if (name.isNull())
        throw InputError(where, "is missing; give one of " + joined(names));
    refuseValue(where, "one of " + joined(names), name);
}

const std::vector<Parameter>& fieldsOf(const Parameter& parameter, const Value& value) {
    if (parameter.type != Type::variant)
        return parameter.fields;
    return kindNamed(parameter.kinds, value[parameter.tag], parameter.tag).fields;
}

const Parameter* findParameter(const Parameter& root, const Value& value, std::string_view path) {
    if (path.empty())
        return &root;
    const auto [key, rest] = splitPath(path);
    if (value.isList()) // of groups, each of which has the fields of the list
        return root.type == Type::groups && value.find(key) && !rest.empty()
                   ? findParameter(root, value[key], rest)
                   : nullptr;
    if (root.type == Type::named)
        return value.find(key) && rest.empty() ? &root.memberFor(value[key]) : nullptr;
    const Parameter* field = fieldWithKey(fieldsOf(root, value), key);
    return field && value.find(key) ? findParameter(*field, value[key], rest) : nullptr;
}

Value completed(const Parameter& parameter, const Value* given, const std::string& where) {
    const Value& value = given                           ? *given
                         : parameter.whenAbsent.isNull() ? parameter.fallback
                                                         : parameter.whenAbsent;
    const auto require = [&](bool holds, const char* expected) {
        if (!holds)
            refuseValue(where, expected, value);
    };
    switch (parameter.type) {
    case Type::number:
    case Type::integer:
        if (!value.isNull() || !parameter.fallback.isNull())
            checkNumber(parameter, value, where);
        break;
    case Type::flag:
        require(value.isFlag(), "true or false");
        break;
    case Type::text:
        require(value.isText() || (value.isNull() && parameter.fallback.isNull()), "a text");
        break;
    case Type::file:
        require(value.isNull() || (value.isText() && !value.text().empty()), "a file's name");
        break;
    case Type::array:
        require(!value.isFlag() && !value.isObject(), "a number, a list or a file's name");
        break;
    case Type::words:
        require(value.isNull() || value.isList(), "a list of names");
        for (const Value& item : value.items())
            require(item.isText(), "a list of names in quotes");
        break;
    case Type::choice:
        kindNamed(parameter.kinds, value, where);
        break;
    case Type::group:
    case Type::variant:
        return completedObject(parameter, value, where);
    case Type::groups:
        return completedGroups(parameter, value, where);
    case Type::named:
        require(value.isObject(), "an object, such as {\"lambda\": 0.1, \"b\": [1, 2]}");
        for (const auto& [key, member] : value.members()) {
            if (key.empty() || key.find('.') != std::string::npos)
                throw InputError(where, inQuotes(key) + " is no name");
            if (member.isNull())
                refuseValue(joinPath(where, key), "a number, a list or a file's name", member);
            completed(parameter.memberFor(member), &member, joinPath(where, key));
        }
        break;
    case Type::any:
        break;
    }
    return value;
}

Value withKind(const Parameter& variant, const Value& value, const Value& name, const std::string& where) {
    const Kind& kind = kindNamed(variant.kinds, name, joinPath(where, variant.tag));
    Value::Object kept{{variant.tag, name}};
    for (const Value::Member& member : value.members())
        if (fieldWithKey(kind.fields, member.first))
            kept.push_back(member);
    return Value::object(std::move(kept));
}

void forEachField(const Parameter& root, const Value& value, const FieldVisitor& visit,
                  const std::string& path) {
    for (const Parameter& field : fieldsOf(root, value)) {
        if (!value.find(field.key))
            continue;
        const std::string fieldPath = joinPath(path, field.key);
        visit(fieldPath, field, value[field.key]);
        if (field.type == Type::group || field.type == Type::variant)
            forEachField(field, value[field.key], visit, fieldPath);
        if (field.type == Type::named)
            for (const auto& [key, member] : value[field.key].members())
                visit(joinPath(fieldPath, key), field.memberFor(member), member);
        // The lists at the top, of moves and pins, record what was done. A list further in holds settings.
        const Value::List& items = value[field.key].items();
        for (std::size_t i = 0; field.type == Type::groups && !path.empty() && i < items.size(); ++i)
            forEachField(field, items[i], visit, joinPath(fieldPath, std::to_string(i)));
    }
}

} // namespace admm
