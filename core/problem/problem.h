#pragma once

#include "core/base/progress.h"
#include "core/problem/convex_function.h"

namespace admm {

struct Iterate;

/// Minimize f(x) + g(y) subject to Ax + By = b.
struct Problem {
    std::shared_ptr<const ConvexFunction> f;
    std::shared_ptr<const ConvexFunction> g;
    Operator A;
    Operator B;
    Vector b;
    /// A method of the problem's own for z*, if it has one. The search for z* checks its answer.
    std::function<Iterate(const Progress&)> directSolution;
    /// The operations in a step beyond those for each entry, as in a decomposition. They shorten that search.
    double stepWork = 0;

    /// Whether the constraint is x − y = 0 or y − x = 0.
    bool hasEqualBlocks() const {
        return A.form() == Operator::Form::identity && B.form() == Operator::Form::identity &&
               std::abs(A.scale()) == 1 && B.scale() == -A.scale() && b.isZero(0);
    }

    /// The split Ax − y = b, which most problems use. An empty `b` is zero.
    static Problem split(std::shared_ptr<const ConvexFunction> f, std::shared_ptr<const ConvexFunction> g,
                         const Operator& A, const Vector& b = {}) {
        return {std::move(f), std::move(g), A, Operator::identity(A.rows(), -1),
                b.size() > 0 ? b : Vector::Zero(A.rows())};
    }
};

/// z = (x, y, γ).
struct Iterate {
    Vector x;
    Vector y;
    Vector gamma;

    static Iterate zero(const Problem& problem) {
        return {Vector::Zero(problem.A.columns()), Vector::Zero(problem.B.columns()),
                Vector::Zero(problem.b.size())};
    }
};

} // namespace admm
