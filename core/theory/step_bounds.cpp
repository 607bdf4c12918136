#include "core/theory/step_bounds.h"

#include "core/problem/quadratic.h"
#include "core/theory/constants.h"

namespace admm {
namespace {

/// Nothing where the eigenvalues would keep a slider waiting.
Curvature quickCurvatureOf(const Problem& problem) {
    const auto* quadratic = problem.f->quadratic();
    if (quadratic && quadratic->P().isWide())
        return {};
    if (problem.A.columns() > 300 && !(quadratic && quadratic->P().stored().isDiagonal()))
        return {};
    const Curvature curvature = problem.f->curvature();
    return std::isfinite(curvature.greatest) ? curvature : Curvature();
}

} // namespace

StepBounds::StepBounds(const Problem& problem, const Metric& metric, double theta, double alpha)
    : alpha_(alpha), isSharp_(theta == 1 && alpha == 1), scaleOfH_(metric.baseH().scale()) {
    const bool isPlain = theta == 1 && metric.x().isZero() && metric.y().isZero();
    isAveraged_ = isPlain && alpha != 1 && alpha < 2;
    if (isPlain && metric.isUniformH() && !metric.x().Q.rowWise && problem.hasEqualBlocks())
        curvature_ = quickCurvatureOf(problem);
}

// Giselsson and Boyd (2017), Theorem 2, on the dual problem.
double StepBounds::linearFactor(double beta) const {
    const auto [m, L] = curvature_;
    const double h = beta * scaleOfH_;
    return m > 0 ? std::abs(1 - alpha_ / 2) + alpha_ / 2 * std::max((L - h) / (L + h), (h - m) / (h + m))
                 : absent;
}

void StepBounds::startOver(int k, double beta, double ofZ, double ofS) {
    first_ = k;
    ofZ_ = ofZ;
    ofS_ = ofS;
    factor_ = linearFactor(beta);
}

// The length of step k is at most ‖s_k − s_{k−1}‖, from the second step in one metric on.
void StepBounds::fill(Record& record) const {
    const int n = record.k - first_;
    if (n < 1)
        return;
    if (isSharp_)
        record.boundSharp = ofZ_ * sharpFactor(n + 1);
    else if (isAveraged_)
        record.boundSharp = ofS_ * std::sqrt(alpha_ / ((2 - alpha_) * n));
    // z* is known to about nine digits, and below that the bound would claim too much.
    if (const double share = (1 + factor_) * std::pow(factor_, n - 1); share > 1e-9)
        record.boundLinear = ofS_ * share;
}

} // namespace admm
