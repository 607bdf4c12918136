#pragma once

#include "core/linalg/linear_solver.h"

namespace admm {

/// Σ ⟨a_i − ā, b_i − b̄⟩ by Welford's update. A difference of two running sums would lose all its digits.
struct Comoment {
    Vector meanA;
    Vector meanB;
    double sum = 0;

    explicit Comoment(Index size) : meanA(Vector::Zero(size)), meanB(Vector::Zero(size)) {}

    /// Adds the k-th pair.
    void add(const Vector& a, const Vector& b, int k);
    /// The same, where every a is zero.
    void addToB(const Vector& b, int k) { meanB += (1.0 / k) * (b - meanB); }
};

/// The dual seminorm √(rᵀM_k⁺r) of r = Σ M_i Δu_i, for one block M of the metric.
class ResidualSum {
public:
    struct State {
        /// While M has only changed its scale, r = `first`·`sum`, and no solve is needed. Later r = `sum`.
        Vector sum;
        Vector image; ///< K·`sum`, while it is a preimage
        Coefficients first;
        bool isPreimage = true;
    };

    /// M must outlive it.
    explicit ResidualSum(const QuadraticForm& M);

    State start() const;

    /// Adds M·Δu in the M of now, given KΔu too, and returns the seminorm of the sum.
    double add(State& state, const Vector& delta, const Vector& imageDelta);

private:
    double addDiagonal(State& state, const Vector& delta);
    double addBySolving(State& state, const Vector& delta);

    const QuadraticForm& M_;
    std::optional<DiagonalForm> diagonal_;
    Hessian none_;
    std::unique_ptr<LinearSolver> solver_;
    Vector solution_;
};

/// uᵀMu, given Ku too.
double squaredNorm(const QuadraticForm& M, const Vector& u, const Vector& image);

} // namespace admm
