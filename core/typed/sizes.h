#pragma once

#include "core/typed/evaluator.h"

namespace admm::typed {

/// The entries of each variable, by keyOf. A declaration comes first, then the matrices that multiply it,
/// then the objective's being one number, and last the vectors that it is added to or compared with, unless
/// it is an intercept. Sizes that still disagree are left for the evaluator to name. Throws a ModelError.
std::map<std::string, Index> sizesOfVariables(const Names& names, Evaluator& evaluator, Context& context);

/// Whether `resolve` finds the sizes.
bool isSizedAtOnce(const Names& names);
std::vector<std::pair<std::string, std::ptrdiff_t>> sizesOf(const std::vector<Variable>& variables);

} // namespace admm::typed
