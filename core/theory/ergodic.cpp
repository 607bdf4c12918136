#include "core/theory/ergodic.h"

#include "core/linalg/kernels.h"

namespace admm {
namespace {

double sizeOf(const Coefficients& c) {
    return std::abs(c.gram) + c.proximal + c.shift;
}

bool isMultiple(const Coefficients& now, const Coefficients& first, double scale) {
    const auto near = [&](double a, double b) { return std::abs(a - scale * b) <= 2e-15 * std::abs(a); };
    return now.revision == first.revision && near(now.gram, first.gram) &&
           near(now.proximal, first.proximal) && near(now.shift, first.shift);
}

ADMM_VECTORIZED double updateMeans(const double* a, const double* b, double* meanA, double* meanB, Index size,
                                   double weight) {
    double product = 0;
#pragma omp simd reduction(+ : product)
    for (Index i = 0; i < size; ++i) {
        const double offA = a[i] - meanA[i];
        const double offB = b[i] - meanB[i];
        product += offA * offB;
        meanA[i] += weight * offA;
        meanB[i] += weight * offB;
    }
    return product;
}

ADMM_VECTORIZED double accumulateDiagonal(const double* M, const double* delta, double* sum, Index size) {
    double squared = 0;
#pragma omp simd reduction(+ : squared)
    for (Index i = 0; i < size; ++i) {
        sum[i] += M[i] * delta[i];
        squared += sum[i] * sum[i] / (M[i] > 0 ? M[i] : 1); // the sum is zero where M is
    }
    return squared;
}

} // namespace

void Comoment::add(const Vector& a, const Vector& b, int k) {
    const double weight = 1.0 / k;
    sum += (1 - weight) * updateMeans(a.data(), b.data(), meanA.data(), meanB.data(), a.size(), weight);
}

double squaredNorm(const QuadraticForm& M, const Vector& u, const Vector& image) {
    const Coefficients& c = M.coefficients;
    const double squared = (M.K ? c.gram * M.H->quadratic(image) : 0) +
                           (M.R ? c.proximal * M.R->quadratic(u) : 0) +
                           (c.shift > 0 ? c.shift * u.squaredNorm() : 0);
    return squared < 0 ? 0 : squared;
}

ResidualSum::ResidualSum(const QuadraticForm& M)
    : M_(M), diagonal_(DiagonalForm::of(M)), none_(Operator::identity(M.size, 0)) {}

ResidualSum::State ResidualSum::start() const {
    return {Vector::Zero(M_.size), Vector::Zero(M_.K && !diagonal_ ? M_.K->rows() : 0), {}, !diagonal_};
}

double ResidualSum::add(State& state, const Vector& delta, const Vector& imageDelta) {
    if (diagonal_)
        return addDiagonal(state, delta);
    if (state.isPreimage) {
        if (sizeOf(state.first) == 0)
            state.first = M_.coefficients;
        const double scale = sizeOf(M_.coefficients) / sizeOf(state.first);
        if (isMultiple(M_.coefficients, state.first, scale)) {
            state.sum += scale * delta;
            if (M_.K)
                state.image += scale * imageDelta;
            return std::sqrt(squaredNorm(M_, state.sum, state.image)) / scale;
        }
        QuadraticForm first = M_;
        first.coefficients = state.first;
        state.sum = first * state.sum;
        state.isPreimage = false;
    }
    return addBySolving(state, delta);
}

double ResidualSum::addDiagonal(State& state, const Vector& delta) {
    return std::sqrt(
        accumulateDiagonal(diagonal_->entries(M_).data(), delta.data(), state.sum.data(), M_.size));
}

double ResidualSum::addBySolving(State& state, const Vector& delta) {
    if (!solver_) {
        solver_ = LinearSolver::make(none_, M_);
        solution_.resize(M_.size);
    }
    state.sum += M_ * delta;
    solver_->solve(state.sum, solution_);
    const double squared = state.sum.dot(solution_);
    return squared < 0 ? 0 : std::sqrt(squared);
}

} // namespace admm
