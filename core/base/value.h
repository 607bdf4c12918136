#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace admm {

/// An immutable JSON value. Copies share their lists and objects, so they are cheap.
class Value {
public:
    using List = std::vector<Value>;
    using Member = std::pair<std::string, Value>;
    using Object = std::vector<Member>; ///< in the order written

    Value() = default;
    Value(bool flag);
    Value(double number);
    Value(int number);
    Value(const char* text);
    Value(std::string text);

    // Defined once, because the variant's code would else be compiled wherever a value is passed.
    Value(const Value& other);
    Value(Value&& other) noexcept;
    Value& operator=(const Value& other);
    Value& operator=(Value&& other) noexcept;
    ~Value();

    static Value list(List items);
    static Value object(Object members);

    bool isNull() const { return data_.index() == 0; }
    bool isFlag() const { return data_.index() == 1; }
    bool isNumber() const { return data_.index() == 2; }
    bool isText() const { return data_.index() == 3; }
    bool isList() const { return data_.index() == 4; }
    bool isObject() const { return data_.index() == 5; }

    bool flag() const { return std::get<bool>(data_); }
    double number() const { return std::get<double>(data_); }
    int integer() const { return static_cast<int>(number()); }
    const std::string& text() const { return std::get<std::string>(data_); }
    const List& items() const;     ///< none unless this is a list
    const Object& members() const; ///< none unless this is an object

    /// The value at a dotted path such as "H.schedule.at.0", or nullptr.
    const Value* find(std::string_view path) const;

    /// Like find, with null for what is not there.
    const Value& operator[](std::string_view path) const;

    /// A copy with `value` at `path`. Missing objects on the way are made.
    Value with(std::string_view path, const Value& value) const;
    Value without(std::string_view key) const;

    /// For messages: the value if it is short, otherwise its type.
    std::string describe() const;

    bool operator==(const Value& other) const;

private:
    std::variant<std::monostate, bool, double, std::string, std::shared_ptr<const List>,
                 std::shared_ptr<const Object>>
        data_;
};

/// "a.b.c" gives "a" and "b.c".
std::pair<std::string_view, std::string_view> splitPath(std::string_view path);
std::string joinPath(std::string_view parent, std::string_view key);

} // namespace admm
