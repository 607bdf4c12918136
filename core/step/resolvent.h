#pragma once

#include "core/step/affine_solver.h"
#include "core/step/hpe_metric.h"

namespace admm {

/// The subproblem of a step on an inclusion: z̃ with M(z − z̃) ∈ Fw + q + N_C(z̃).
class Resolvent {
public:
    /// Where the field is taken. With w = z, z̃ is P_C(z − M⁻¹(Fz + q)), projected in the metric M.
    enum class Field { atResult, atStart };

    /// The inclusion and the metric must outlive it.
    Resolvent(const Inclusion& inclusion, const HpeMetric& metric, Field field)
        : inclusion_(inclusion), metric_(metric), isImplicit_(field == Field::atResult),
          solver_(inclusion.C) {}

    /// In the metric of level v. `tilde` comes in as a guess. False if there is no solution.
    bool solve(double v, const Vector& z, Vector& tilde) {
        if (v != std::exchange(level_, v)) {
            M_ = metric_.at(v);
            solver_.setMatrix(isImplicit_ ? Matrix(M_ + inclusion_.F) : M_);
        }
        const Vector pull = isImplicit_ ? inclusion_.q : inclusion_.field(z);
        return solver_.solve(pull - M_.lazyProduct(z), tilde);
    }

private:
    const Inclusion& inclusion_;
    const HpeMetric& metric_;
    bool isImplicit_;
    AffineSolver solver_;
    double level_ = 0;
    Matrix M_;
};

} // namespace admm
