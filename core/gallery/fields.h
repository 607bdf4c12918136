#pragma once

#include "core/base/fields.h"
#include "core/gallery/problem_kind.h"

/// How a problem reads its fields.
namespace admm {

/// For ProblemKind::build, where `describe<Settings>()` gives the problem's fields.
template <class Settings>
auto fromSettings(Model (*build)(const Settings&, Context&)) {
    return [build](const Value& spec, Context& context) {
        return build(Settings{Fields(spec, "problem")}, context);
    };
}

inline int seedField(const Fields& in) {
    return in.integer("seed", "seed", 1, {1, 100}, {0, 1e9}, "Each seed gives other random data.");
}

} // namespace admm
