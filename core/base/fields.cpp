#include "core/base/fields.h"

#include <algorithm>

namespace admm {

Fields::Fields(Value completed, std::string where) : value_(std::move(completed)), where_(std::move(where)) {}

std::vector<Parameter> Fields::describedBy(const std::function<void(const Fields&)>& list) {
    Parameter all{.type = Parameter::Type::group};
    Fields describer;
    describer.described_ = &all;
    list(describer);
    return std::move(all.fields);
}

Parameter* Fields::add(Parameter::Type type, Text key, Text label, const Value& fallback, Text help) const {
    if (!described_)
        return nullptr;
    std::vector<Parameter>& fields = tag_.empty() ? described_->fields : described_->kinds.back().fields;
    fields.push_back({std::string(key), std::string(label), std::string(help), type, fallback});
    fields.back().unless = unless_;
    return &fields.back();
}

double Fields::number(Text key, Text label, double fallback, Slider slider, Allowed allowed,
                      Text help) const {
    if (Parameter* added = add(Parameter::Type::number, key, label, fallback, help)) {
        added->slider = slider;
        added->allowed = allowed;
    }
    const Value& given = value_[key];
    return given.isNumber() ? given.number() : fallback;
}

double Fields::positive(Text key, Text label, double fallback, double low, double high, Text help) const {
    return number(key, label, fallback, {low, high, true}, Allowed::positive(), help);
}

int Fields::integer(Text key, Text label, int fallback, Slider slider, Allowed allowed, Text help) const {
    if (Parameter* added = add(Parameter::Type::integer, key, label, fallback, help)) {
        added->slider = slider;
        added->allowed = allowed;
        added->allowed.most = std::min<double>(allowed.most, std::numeric_limits<int>::max());
    }
    const Value& given = value_[key];
    return given.isNumber() ? given.integer() : fallback;
}

bool Fields::flag(Text key, Text label, bool fallback, Text help) const {
    add(Parameter::Type::flag, key, label, fallback, help);
    const Value& given = value_[key];
    return given.isFlag() ? given.flag() : fallback;
}

std::string Fields::text(Text key, Text label, Text fallback, Text help) const {
    add(Parameter::Type::text, key, label, std::string(fallback), help);
    return value_[key].isText() ? value_[key].text() : std::string(fallback);
}

std::optional<std::string> Fields::optionalText(Text key, Text label, Text help) const {
    add(Parameter::Type::text, key, label, {}, help);
    return value_[key].isText() ? std::optional(value_[key].text()) : std::nullopt;
}

std::optional<std::string> Fields::file(Text key, Text label, Text help) const {
    add(Parameter::Type::file, key, label, {}, help);
    return value_[key].isText() ? std::optional(value_[key].text()) : std::nullopt;
}

std::optional<std::vector<std::string>> Fields::words(Text key, Text label, Text help) const {
    add(Parameter::Type::words, key, label, {}, help);
    if (value_[key].isNull())
        return std::nullopt;
    std::vector<std::string> all;
    for (const Value& word : value_[key].items())
        if (word.isText())
            all.push_back(word.text());
    return all;
}

Given Fields::given(Text key, const Value& fallback) const {
    const Value* found = value_.find(key);
    return {found ? *found : fallback, joinPath(where_, key)};
}

Given Fields::vector(Text key, Text label, const Value& fallback, Text help) const {
    add(Parameter::Type::array, key, label, fallback, help);
    return given(key, fallback);
}

Given Fields::matrix(Text key, Text label, const Value& fallback, Text help) const {
    if (Parameter* added = add(Parameter::Type::array, key, label, fallback, help))
        added->isMatrix = true;
    return given(key, fallback);
}

Given Fields::any(Text key, Text label, const Value& fallback, Text help) const {
    add(Parameter::Type::any, key, label, fallback, help);
    return given(key, fallback);
}

Given Fields::field(Parameter parameter) const {
    Given found = given(parameter.key, parameter.fallback);
    if (Parameter* added = add(parameter.type, {}, {}, {}, {})) {
        *added = std::move(parameter);
        if (!unless_.empty())
            added->unless = unless_;
    }
    return found;
}

int Fields::chosen(Text key, Text label, std::initializer_list<Option> options, Text help) const {
    if (Parameter* added = add(Parameter::Type::choice, key, label, std::string(options.begin()->name), help))
        for (const Option& option : options)
            added->kinds.push_back(
                {std::string(option.name), std::string(option.title), std::string(option.help)});
    const Value& name = value_[key];
    for (const Option& option : options)
        if (name.isText() && name.text() == option.name)
            return option.meaning;
    return options.begin()->meaning;
}

Fields Fields::unless(Text key) const {
    Fields same = *this;
    same.unless_ = key;
    return same;
}

Fields Fields::inside(Text key, Parameter* described) const {
    Fields inner(value_[key], joinPath(where_, key));
    inner.described_ = described;
    return inner;
}

Fields Fields::group(Text key, Text label) const {
    return inside(key, described_ ? add(Parameter::Type::group, key, label, Value::object({}), {}) : nullptr);
}

std::vector<Fields> Fields::groups(Text key, Text label, double most, Text help) const {
    if (described_) {
        Parameter* added = add(Parameter::Type::groups, key, label, Value::list({}), help);
        added->allowed.most = most;
        return {inside(key, added)};
    }
    std::vector<Fields> entries;
    for (const Value& entry : value_[key].items())
        entries.emplace_back(entry, joinPath(joinPath(where_, key), std::to_string(entries.size())));
    return entries;
}

Fields Fields::variant(Text key, Text label, Text help, Text tag) const {
    Fields inner = inside(key, add(Parameter::Type::variant, key, label, {}, help));
    inner.tag_ = tag;
    if (inner.described_)
        inner.described_->tag = tag;
    return inner;
}

bool Fields::offers(Text name, Text title, Text help) const {
    const bool isFirst = !std::exchange(hasOffered_, true);
    if (!described_)
        return value_[tag_].isText() ? value_[tag_].text() == name : isFirst;
    if (isFirst)
        described_->fallback = Value().with(tag_, std::string(name));
    described_->kinds.push_back({std::string(name), std::string(title), std::string(help)});
    return true;
}

} // namespace admm
