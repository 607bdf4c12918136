#pragma once

#include "core/base/value.h"

#include <functional>
#include <random>

namespace admm::fuzz {

/// Changes one part of a scenario or lesson and keeps it JSON, which few changes of bytes do.
class JsonMutator {
public:
    using TextMutator = std::function<std::string(std::string)>;

    JsonMutator(unsigned seed, TextMutator mutateText) : random_(seed), mutateText_(std::move(mutateText)) {}

    Value mutated(const Value& value);

private:
    std::size_t below(std::size_t count) { return random_() % count; }
    Value anyValue();
    Value changedList(Value::List items);
    Value changedObject(Value::Object members);

    std::minstd_rand random_;
    TextMutator mutateText_;
};

} // namespace admm::fuzz
