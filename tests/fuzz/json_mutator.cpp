#include "tests/fuzz/json_mutator.h"

#include "core/run/scenario.h"

#include <array>

namespace admm::fuzz {
namespace {

using KnownMembers = std::vector<Value::Member>;

/// Each key that a scenario may have, with its default and with each of its kinds.
void collectMembers(const std::vector<Parameter>& fields, KnownMembers& known) {
    for (const Parameter& field : fields) {
        known.emplace_back(field.key, field.fallback);
        collectMembers(field.fields, known);
        for (const Kind& kind : field.kinds) {
            const bool isVariant = field.type == Parameter::Type::variant;
            known.emplace_back(field.key, isVariant ? Value().with(field.tag, kind.name) : kind.name);
            collectMembers(kind.fields, known);
        }
    }
}

const KnownMembers& knownMembers() {
    static const KnownMembers all = [] {
        KnownMembers known;
        collectMembers(Scenario::description().fields, known);
        return known;
    }();
    return all;
}

} // namespace

Value JsonMutator::mutated(const Value& value) {
    if (below(12) == 0)
        return anyValue();
    if (value.isList())
        return changedList(value.items());
    if (value.isObject())
        return changedObject(value.members());
    return value.isText() ? mutateText_(value.text()) : anyValue();
}

Value JsonMutator::anyValue() {
    static constexpr std::array numbers{0.0, -0.0,         1.0,  -1.0, 0.5,   3.0,
                                        1e6, 2147483648.0, -3e9, 1e19, 1e308, 5e-324};
    switch (below(6)) {
    case 0:
        return below(2) == 0 ? Value() : Value(below(2) == 0);
    case 1:
        return Value::list({anyValue()});
    case 2:
        return mutateText_("../a.csv");
    case 3:
        return knownMembers()[below(knownMembers().size())].second;
    default:
        return numbers.at(below(numbers.size()));
    }
}

Value JsonMutator::changedList(Value::List items) {
    if (items.empty())
        return Value::list({anyValue()});
    const std::size_t at = below(items.size());
    if (const std::size_t choice = below(8); choice == 0)
        items.erase(items.begin() + at);
    else if (choice == 1)
        items.push_back(items[at]);
    else
        items[at] = mutated(items[at]);
    return Value::list(std::move(items));
}

Value JsonMutator::changedObject(Value::Object members) {
    const std::size_t choice = below(8);
    if (members.empty() || choice < 2) {
        const auto& [key, value] = knownMembers()[below(knownMembers().size())];
        return Value::object(std::move(members)).with(key, value);
    }
    const auto member = members.begin() + below(members.size());
    if (choice == 2)
        members.erase(member);
    else
        member->second = mutated(member->second);
    return Value::object(std::move(members));
}

} // namespace admm::fuzz
