#pragma once

#include "core/base/parameter.h"

#include <optional>

namespace admm {

/// A field that is checked only where it is used, such as an array, with its path for messages.
struct Given {
    Value value;
    std::string where;

    explicit operator bool() const { return !value.isNull(); }
};

/// Lets one line describe a field and read it with its type:
///
///     struct Ridge {
///         Fields in;
///         double weight = in.positive("weight", "$μ$", 1, 0.01, 100, "The weight of the squared norm.");
///     };
///
/// `describe<Ridge>()` gives the Parameters, and `Ridge{Fields(value)}` the settings in a completed value.
/// A field that is absent or of another type has its default, and so has each one while it is described.
class Fields {
public:
    using Text = std::string_view;

    /// An alternative of a choice, and the enumerator that stands for it.
    struct Option {
        template <class Enum>
        Option(Enum meaning, Text name, Text title, Text help = {})
            : meaning(static_cast<int>(meaning)), name(name), title(title), help(help) {}

        int meaning;
        Text name;
        Text title;
        Text help;
    };

    /// Reads `completed`, which lies at the path `where`.
    explicit Fields(Value completed = {}, std::string where = {});
    /// The fields that `list` asks for, in that order.
    static std::vector<Parameter> describedBy(const std::function<void(const Fields&)>& list);

    const Value& value() const { return value_; }
    const std::string& where() const { return where_; }

    double number(Text key, Text label, double fallback, Slider slider, Allowed allowed, Text help) const;
    /// With a logarithmic slider from `low` to `high`.
    double positive(Text key, Text label, double fallback, double low, double high, Text help) const;
    int integer(Text key, Text label, int fallback, Slider slider, Allowed allowed, Text help) const;
    bool flag(Text key, Text label, bool fallback, Text help) const;
    std::string text(Text key, Text label, Text fallback, Text help) const;
    /// These three are null unless they are given.
    std::optional<std::string> optionalText(Text key, Text label, Text help) const;
    std::optional<std::string> file(Text key, Text label, Text help) const;
    std::optional<std::vector<std::string>> words(Text key, Text label, Text help) const;
    Given vector(Text key, Text label, const Value& fallback, Text help) const;
    Given matrix(Text key, Text label, const Value& fallback, Text help) const;
    Given any(Text key, Text label, const Value& fallback, Text help) const;
    /// For a field that none of the others can describe.
    Given field(Parameter parameter) const;

    /// The first option is the default.
    template <class Enum>
    Enum choice(Text key, Text label, std::initializer_list<Option> options, Text help) const {
        return static_cast<Enum>(chosen(key, label, options, help));
    }

    /// The same fields, but unused while their sibling `key`, a literal, is not null.
    Fields unless(Text key) const;

    // Ask these three for all their fields before you ask this object for its next one.

    Fields group(Text key, Text label) const;
    /// One for each entry of a list of at most `most` groups.
    std::vector<Fields> groups(Text key, Text label, double most, Text help) const;
    /// List its alternatives with `is`. The first is the default. `tag` is a literal.
    Fields variant(Text key, Text label, Text help, Text tag = "kind") const;

    /// Of a variant: whether to ask for the fields of this alternative now. If so, it sets `kind`.
    template <class Enum>
    bool is(Enum& kind, Enum meaning, Text name, Text title, Text help) const {
        const bool applies = offers(name, title, help);
        if (applies)
            kind = meaning;
        return applies;
    }

private:
    /// Null unless this object describes.
    Parameter* add(Parameter::Type type, Text key, Text label, const Value& fallback, Text help) const;
    Given given(Text key, const Value& fallback) const;
    Fields inside(Text key, Parameter* described) const;
    int chosen(Text key, Text label, std::initializer_list<Option> options, Text help) const;
    bool offers(Text name, Text title, Text help) const;

    Value value_;
    std::string where_;
    Parameter* described_ = nullptr;
    Text unless_;
    Text tag_;
    mutable bool hasOffered_ = false;
};

/// The one field that `ask` asks for.
inline Parameter describeField(const std::function<void(const Fields&)>& ask) {
    return std::move(Fields::describedBy(ask).front());
}

/// Of a struct whose first member is a Fields.
template <class Settings>
std::vector<Parameter> describe() {
    return Fields::describedBy([](const Fields& in) { static_cast<void>(Settings{in}); });
}

} // namespace admm
