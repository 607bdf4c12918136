#include "core/base/value.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <algorithm>
#include <charconv>

namespace admm {
namespace {

/// `size` when the key is no index into the list.
std::size_t listIndex(std::string_view key, std::size_t size) {
    std::size_t index = size;
    const char* end = key.data() + key.size();
    return std::from_chars(key.data(), end, index).ptr == end ? std::min(index, size) : size;
}

} // namespace

std::pair<std::string_view, std::string_view> splitPath(std::string_view path) {
    for (std::size_t dot = 0; dot < path.size(); ++dot)
        if (path[dot] == '.')
            return {path.substr(0, dot), path.substr(dot + 1)};
    return {path, {}};
}

std::string joinPath(std::string_view parent, std::string_view key) {
    return std::string(parent).append(parent.empty() || key.empty() ? "" : ".").append(key);
}

Value::Value(bool flag) : data_(flag) {}
Value::Value(double number) : data_(number) {}
Value::Value(int number) : data_(static_cast<double>(number)) {}
Value::Value(const char* text) : data_(std::string(text)) {}
Value::Value(std::string text) : data_(std::move(text)) {}

Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value Value::list(List items) {
    Value value;
    value.data_ = std::make_shared<const List>(std::move(items));
    return value;
}

Value Value::object(Object members) {
    Value value;
    value.data_ = std::make_shared<const Object>(std::move(members));
    return value;
}

const Value::List& Value::items() const {
    static const List none;
    return isList() ? *std::get<4>(data_) : none;
}

const Value::Object& Value::members() const {
    static const Object none;
    return isObject() ? *std::get<5>(data_) : none;
}

const Value* Value::find(std::string_view path) const {
    if (path.empty())
        return this;
    const auto [key, rest] = splitPath(path);
    // Keys are short, and most differ in their length or their first letter.
    for (const Member& member : members())
        if (member.first.size() == key.size() &&
            std::equal(key.begin(), key.end(), member.first.begin(), std::equal_to()))
            return rest.empty() ? &member.second : member.second.find(rest);
    if (!isList())
        return nullptr;
    const std::size_t index = listIndex(key, items().size());
    return index < items().size() ? items()[index].find(rest) : nullptr;
}

const Value& Value::operator[](std::string_view path) const {
    static const Value null;
    const Value* found = find(path);
    return found ? *found : null;
}

Value Value::with(std::string_view path, const Value& value) const {
    if (path.empty())
        return value;
    const auto [key, rest] = splitPath(path);
    if (isList()) {
        List changed = items();
        const std::size_t index = listIndex(key, changed.size());
        if (index == changed.size())
            throw InputError("", inQuotes(key) + " is no index into a list of " + std::to_string(index));
        changed[index] = changed[index].with(rest, value);
        return list(std::move(changed));
    }
    Object changed = members();
    for (Member& member : changed) {
        if (member.first == key) {
            member.second = member.second.with(rest, value);
            return object(std::move(changed));
        }
    }
    changed.emplace_back(key, Value().with(rest, value));
    return object(std::move(changed));
}

Value Value::without(std::string_view key) const {
    Object kept = members();
    std::erase_if(kept, [&](const Member& member) { return member.first == key; });
    return object(std::move(kept));
}

std::string Value::describe() const {
    if (isNumber())
        return exactText(number());
    if (isFlag())
        return flag() ? "true" : "false";
    if (isText())
        return text().size() <= 60 ? inQuotes(text()) : "a long text";
    if (isList())
        return "a list";
    return isObject() ? "an object" : "null";
}

bool Value::operator==(const Value& other) const {
    if (data_ == other.data_)
        return true;
    if (isList() && other.isList())
        return items() == other.items();
    return isObject() && other.isObject() && members() == other.members();
}

} // namespace admm
