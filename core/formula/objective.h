#pragma once

#include "core/formula/expr.h"

namespace admm::formula {

/// What a simplified argmin minimizes: h(u) + ½uᵀ·metric·u − forceᵀu, up to a constant.
class Objective {
public:
    /// The same minimizer is that of h(u) + ½weight‖u − point‖².
    struct Prox {
        Expr weight, point;
    };

    explicit Objective(const Expr& argmin);

    /// The terms that are neither linear nor squares.
    Expr h() const { return sumOf(others_); }
    /// These need a single variable.
    Expr metric() const;
    Expr force() const;
    /// Nothing unless there is one square, whose metric is a multiple of the identity.
    std::optional<Prox> asProx() const;
    /// For the square in `proximal`, if that matrix makes the metric weight·I.
    std::optional<Prox> linearized(const Expr& proximal, const Expr& weight) const;

    /// The argmin, once each price that mentions γ has moved into the square of the same image.
    Expr withSquaresCompleted() const;

private:
    /// −⟨price, image⟩, which `term` holds.
    struct Linear {
        Expr term, price, image;
    };
    /// ½‖image + offset‖² in the matrix `weight`, of which `norm` is the squared norm.
    struct Square {
        Expr norm, weight, image, offset;
        std::vector<Linear> prices{}; ///< on the same image
    };

    /// Kᵀv, for an image Ku.
    Expr pulledBack(const Expr& image, const Expr& v) const;
    /// Minus the gradient at `point` of all but h and the square `skipped`.
    Expr forceAt(const Expr& point, const Square* skipped) const;

    Expr argmin_;
    Expr variable_;
    std::vector<Linear> linear_; ///< without a square
    std::vector<Square> squares_;
    std::vector<Expr> others_;
};

} // namespace admm::formula
