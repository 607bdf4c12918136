#include "core/io/json.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/json_fault.h"
#include "core/io/readers/lines.h"

#include <nlohmann/json.hpp>

#include <cmath>
#include <istream>
#include <set>

namespace admm::io {
namespace {

/// Lets the parser read a text in place, and tells how far it has come.
class JsonInput : public std::streambuf {
public:
    explicit JsonInput(std::string_view text) {
        char* begin = const_cast<char*>(text.data());
        setg(begin, begin, begin + text.size());
    }

    std::size_t position() const { return gptr() - eback(); }
};

class ValueBuilder final : public nlohmann::json::json_sax_t {
public:
    ValueBuilder(std::string_view text, std::string name)
        : text_(text), name_(std::move(name)), input_(text) {}

    Value build() {
        // The parser would take a zero byte for the end.
        if (const std::size_t zero = text_.find('\0'); zero != std::string_view::npos)
            refuse(zero, "this is not text: it holds a zero byte");
        std::istream stream(&input_);
        nlohmann::json::sax_parse(stream, this);
        return result_;
    }

    bool null() override { return add({}); }
    bool boolean(bool flag) override { return add(flag); }
    /// Only a number with a minus sign comes here.
    bool number_integer(std::int64_t number) override { return add(-std::abs(double(number))); }
    bool number_unsigned(std::uint64_t number) override { return add(double(number)); }
    bool number_float(double number, const std::string&) override { return add(number); }
    bool string(std::string& text) override { return add(withoutZero(text)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(); }
    bool start_array(std::size_t) override { return open(); }
    bool end_object() override { return close(Value::object(std::move(open_.back().members))); }
    bool end_array() override { return close(Value::list(std::move(open_.back().items))); }

    bool key(std::string& key) override {
        if (!open_.back().keys.insert(withoutZero(key)).second)
            refuse(input_.position(), "the key " + excerpt(key) + " is given twice");
        open_.back().members.emplace_back(key, Value());
        return true;
    }

    bool parse_error(std::size_t read, const std::string&, const nlohmann::json::exception& error) override {
        // The rest of the message quotes the user's text, which may say anything.
        const std::string_view complaint = error.what();
        refuse(read, jsonFault(text_, read, complaint.substr(0, complaint.find("; last read"))));
    }

private:
    struct Container {
        Value::List items;
        Value::Object members;
        std::set<std::string> keys;
    };

    /// The fault is in the last of the `read` bytes.
    [[noreturn]] void refuse(std::size_t read, const std::string& cause) const {
        int line = 1;
        for (std::size_t i = 0; i + 1 < std::min(read, text_.size()); ++i)
            line += text_[i] == '\n' || (text_[i] == '\r' && text_[i + 1] != '\n') ? 1 : 0;
        throw errorAtLine(name_, line, cause);
    }

    /// Messages, file names and formulas would all end at a zero.
    const std::string& withoutZero(const std::string& text) const {
        if (text.find('\0') != std::string::npos)
            refuse(input_.position(), "a text may not hold the character \\u0000");
        return text;
    }

    bool add(Value value) {
        if (open_.empty())
            result_ = std::move(value);
        else if (open_.back().members.empty())
            open_.back().items.push_back(std::move(value));
        else
            open_.back().members.back().second = std::move(value);
        return true;
    }

    bool open() {
        if (std::ssize(open_) == limits::jsonDepth)
            refuse(input_.position(),
                   "lists and objects are nested more than " + std::to_string(limits::jsonDepth) + " deep");
        open_.emplace_back();
        return true;
    }

    bool close(Value value) {
        open_.pop_back();
        return add(std::move(value));
    }

    std::string_view text_;
    std::string name_;
    JsonInput input_;
    std::vector<Container> open_;
    Value result_;
};

std::string jsonString(std::string text) {
    std::erase(text, '\0'); // it would not read back
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string jsonScalar(const Value& value) {
    if (value.isText())
        return jsonString(value.text());
    return value.isNumber() && !std::isfinite(value.number()) ? "null" : value.describe();
}

bool isContainer(const Value& value) {
    return value.isList() || value.isObject();
}

std::string jsonIndented(const Value& value, const std::string& indent) {
    constexpr std::size_t shortLine = 90;
    if (!isContainer(value))
        return jsonScalar(value);
    const std::string inner = indent + "  ";
    std::vector<std::string> parts;
    parts.reserve(value.items().size() + value.members().size());
    for (const Value& item : value.items())
        parts.push_back(jsonIndented(item, inner));
    for (const auto& [key, member] : value.members())
        parts.push_back(jsonString(key) + ": " + jsonIndented(member, inner));

    const char opening = value.isList() ? '[' : '{';
    const char closing = value.isList() ? ']' : '}';
    // A vector, or a matrix's row, keeps to one line however long it is.
    const bool isRow = value.isList() && std::ranges::none_of(value.items(), isContainer);
    if (const std::string line = joined(parts); isRow || indent.size() + line.size() <= shortLine)
        return opening + line + closing;
    return opening + ("\n" + inner) + joined(parts, ",\n" + inner) + "\n" + indent + closing;
}

} // namespace

Value parseJson(std::string_view utf8, const std::string& name) {
    return ValueBuilder(utf8, name).build();
}

std::string jsonText(const Value& value) {
    return jsonIndented(value, "");
}

} // namespace admm::io
