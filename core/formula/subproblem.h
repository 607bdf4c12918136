#pragma once

#include "core/formula/expr.h"

namespace admm::formula {

/// The objective of a simplified argmin, sorted by what its terms do to the variable.
struct Subproblem {
    /// −⟨price, image⟩.
    struct Linear {
        Expr term, price, image;
    };
    /// ½‖image + offset‖² in the matrix `weight`.
    struct Square {
        Expr term, square, weight, image, offset;
    };

    explicit Subproblem(const Expr& argmin);

    Expr variable;
    std::vector<Linear> linear;
    std::vector<Square> squares;
    std::vector<Expr> others;
};

/// With the same minimizer. Each price that mentions γ has moved into the square of the same image.
Expr withSquaresCompleted(const Expr& argmin);

} // namespace admm::formula
