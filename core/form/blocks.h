#pragma once

#include "core/problem/problem.h"

#include <vector>

namespace admm {

/// Minimize Σ f_i(x_i) subject to Σ A_i x_i = b.
struct Blocks {
    struct Part {
        std::shared_ptr<const ConvexFunction> f;
        Operator A;
        Index first = 0; ///< where x_i begins in x, which holds all blocks end to end

        template <class AnyVector>
        auto of(AnyVector& x) const {
            return x.segment(first, A.columns());
        }
    };

    std::vector<Part> parts;
    Vector b;

    void add(std::shared_ptr<const ConvexFunction> f, const Operator& A) {
        parts.push_back({std::move(f), A, size()});
    }
    Index size() const { return parts.empty() ? 0 : parts.back().first + parts.back().A.columns(); }
    /// Whether every f_i is constant, which leaves a system of linear equations.
    bool isLinearSystem() const;

    /// With all blocks in x, and an empty y.
    Problem asOneBlock() const;
};

} // namespace admm
