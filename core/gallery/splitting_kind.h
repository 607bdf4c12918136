#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/problem/problem.h"

namespace admm {

using IterateMap = std::function<Iterate(const Iterate&)>;

/// A problem in another splitting. Both maps take a solution to a solution.
struct Splitting {
    enum class Variable { none, x, y, gamma };

    Problem problem;
    IterateMap toUsual;
    IterateMap fromUsual;
    /// The variables that hold the usual x and y. A picture leaves out one that none holds.
    Variable holderOfX = Variable::x;
    Variable holderOfY = Variable::y;
};

/// One option of the field `splitting`.
struct SplittingKind {
    Kind kind;
    std::string split; ///< markup, in place of ProblemKind::split
    std::string cost;  ///< markup: what one iteration of ADMM has to do
    Value defaults;    ///< in place of those keys of ProblemKind::defaults
    /// Empty for the usual splitting, which is listed first.
    std::function<Splitting(const Problem& usual, const Value& spec, Context&)> make;
};

} // namespace admm
