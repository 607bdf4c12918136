#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/figure/passage.h"
#include "core/problem/problem.h"

namespace admm::typed {

/// An iterate in the model's own terms.
struct Result {
    std::vector<std::pair<std::string, Vector>> variables;
    double objective = 0; ///< as typed, at those variables
};

/// How a typed model was split.
struct Account {
    struct Offer {
        std::string name; ///< for the field `splitting`
        std::string cost; ///< markup: what one iteration of ADMM has to do
    };
    /// A quadratic term of the objective, which can stand in f or in g.
    struct Movable {
        int place = 1;    ///< in the objective, for the field `in_g`
        std::string text; ///< markup
    };

    Page story;
    std::vector<Offer> offers; ///< the splittings that differ for this model
    std::vector<Movable> movable;
};

struct TypedProblem {
    Problem problem;
    Account account;
    std::function<Result(const Iterate&)> result;
    bool isPairAsWritten = false; ///< x and y are the model's two numbers
    bool maximizes = false;
};

/// The options of the field `splitting`.
const std::vector<Kind>& splittingKinds();

/// From the completed field `problem`. Throws a ModelError, or an InputError about another field.
TypedProblem typedProblemOf(const Value& spec, Context& context);

} // namespace admm::typed
