#include "core/theory/meter.h"

#include "core/problem/separable.h"
#include "core/theory/fused_meter.h"

namespace admm {
namespace {

Meter::BlockMeans firstMeans(const Operator& K, const BlockMetric& metric, bool keepsMean,
                             ResidualSum::State sum) {
    return {Comoment(keepsMean || !metric.isZero() ? K.columns() : 0), Comoment(K.rows()), std::move(sum),
            Comoment(metric.isLinearized() ? K.rows() : 0)};
}

double epsilonOf(const Meter::BlockMeans& means, int k) {
    return (means.direct.sum + means.through.sum + means.linearized.sum) / k;
}

double squaredNormIn(const QuadraticForm& M, const Vector& u) {
    return squaredNorm(M, u, M.K ? *M.K * u : Vector());
}

Operator withoutEqualities(const Problem& problem) {
    const auto* box = problem.g->bounds();
    if (!box || problem.A.form() != Operator::Form::sparse || (box->lower.array() < box->upper.array()).all())
        return problem.A;
    SparseMatrix rows = problem.A.sparse();
    for (Index p = 0; p < rows.nonZeros(); ++p)
        if (const Index i = rows.innerIndexPtr()[p]; box->lower[i] == box->upper[i])
            rows.valuePtr()[p] = 0;
    return Operator::of(rows);
}

} // namespace

Meter::Meter(const Problem& problem, const Metric& metric, const VmPadmm& method, double theta)
    : problem_(problem), metric_(metric), now_(method.state()), theta_(theta), kappa_(1 - 1 / method.alpha()),
      xResiduals_(metric.x().proximal), yResiduals_(metric.y().Q), weightedDelta_(problem.b.size()),
      dual_(problem.A.columns()),
      diagonalR_(metric.x().isLinearized() ? std::nullopt : DiagonalForm::of(metric.x().proximal)),
      rowsMeasureY_(metric.baseH().isDiagonal() && metric.y().isZero() && problem.B.isDiagonal() &&
                    (problem.B.mainDiagonal().array() != 0).all()),
      state_{firstMeans(problem.A, metric.x(), true, xResiduals_.start()),
             firstMeans(problem.B, metric.y(), false,
                        rowsMeasureY_ ? ResidualSum::State() : yResiduals_.start()),
             Vector::Zero(problem.b.size())},
      inverseH_(metric) {}

// With ρ = Ax_k + By_k − b and δ = BΔy_k.
StepNorms Meter::measure(Record& record, bool withErgodic) {
    const int k = record.k;
    const fused::RowSums rows = fused::measureRows(now_, metric_, theta_, k, state_, weightedDelta_, kappa_);
    const BlockSums x = sumsOfX(k, withErgodic);
    const BlockSums y =
        rowsMeasureY_ ? BlockSums{0, rows.ergodicY}
                      : sumsOf(now_.y, metric_.y(), withErgodic ? &yResiduals_ : nullptr, state_.y, y_, k);
    record.primal = std::sqrt(rows.primal);
    record.dual = dualResidual(k);

    // Δγ = θHρ, γ_{k−1} − γ̃ = H(ρ + δ) and γ_k − γ̃ = H((1−θ)ρ + δ).
    const double ySquared = rows.deltaDelta + y.step;
    const double gammaSquared = theta_ * rows.rhoRho;
    const auto toTilde = [&](double t) {
        return std::abs(t * t * rows.rhoRho + 2 * t * rows.rhoDelta + rows.deltaDelta) / theta_;
    };
    record.resX = std::sqrt(x.step);
    record.resY = std::sqrt(ySquared);
    record.resGamma = std::sqrt(gammaSquared);
    record.resStep = std::sqrt(x.step + ySquared + gammaSquared);
    if (withErgodic) {
        record.ergX = std::sqrt(x.ergodic) / k;
        record.ergY = std::sqrt(y.ergodic) / k;
        record.ergGamma = std::sqrt(theta_ * rows.ergodicRho) / k;
        record.ergLargest = std::max({record.ergX, record.ergY, record.ergGamma});
        record.epsX = epsilonOf(state_.x, k);
        record.epsY = epsilonOf(state_.y, k);
        record.epsSum = record.epsX + record.epsY;
    }
    return {x.step + ySquared + toTilde(1), toTilde(1 - theta_), gammaSquared, y.step};
}

// ‖AᵀHBΔy‖. Leaving rows out of A pays only in a long run.
double Meter::dualResidual(int k) {
    constexpr int longRun = 50;
    if (k > longRun && !movingRows_)
        movingRows_ = rowsMeasureY_ ? withoutEqualities(problem_) : problem_.A;
    (k > longRun ? *movingRows_ : problem_.A).applyTransposed(weightedDelta_, dual_);
    return dual_.norm();
}

Meter::BlockSums Meter::sumsOfX(int k, bool withErgodic) {
    if (metric_.x().isZero()) {
        state_.x.direct.addToB(now_.x.u, k); // the picture shows the mean of x
        return {};
    }
    if (!diagonalR_)
        return sumsOf(now_.x, metric_.x(), withErgodic ? &xResiduals_ : nullptr, state_.x, x_, k);
    const auto [step, ergodic] =
        fused::measureColumns(now_.x, diagonalR_->entries(metric_.x().proximal), k, state_.x);
    return {step, ergodic};
}

Meter::BlockSums Meter::sumsOf(const Block& block, const BlockMetric& metric, ResidualSum* residuals,
                               BlockMeans& means, Scratch& scratch, int k) const {
    scratch.delta = block.previous - block.u;
    scratch.imageDelta = block.previousImage - block.image;
    const double step = squaredNorm(metric.proximal, scratch.delta, scratch.imageDelta);
    if (!residuals)
        return {step};
    if (!metric.isZero()) {
        scratch.direct.resize(block.u.size());
        metric.Q.applyDirect(scratch.delta, scratch.direct);
        means.direct.add(scratch.direct, block.u, k);
    }
    if (metric.isLinearized()) {
        scratch.weighted.resize(block.image.size());
        metric_.applyH(scratch.imageDelta, scratch.weighted);
        scratch.weighted = -scratch.weighted;
        means.linearized.add(scratch.weighted, block.image, k);
    }
    return {step, std::pow(residuals->add(means.residuals, scratch.delta, scratch.imageDelta), 2)};
}

// Diagonal blocks are summed in place, since a large problem has no time for temporary vectors.
double Meter::squaredDistanceTo(const Iterate& z) {
    const Operator& B = problem_.B;
    const auto deltaY = z.y - now_.y.u;
    const double x = metric_.x().isZero() ? 0
                     : diagonalR_
                         ? (z.x - now_.x.u).cwiseAbs2().dot(diagonalR_->entries(metric_.x().proximal))
                         : squaredNormIn(metric_.x().proximal, z.x - now_.x.u);
    const double y = !rowsMeasureY_ ? squaredNormIn(metric_.y().Q, deltaY)
                     : B.form() == Operator::Form::identity
                         ? (B.scale() * deltaY).cwiseAbs2().dot(metric_.diagonalH())
                         : B.entries().cwiseProduct(deltaY).cwiseAbs2().dot(metric_.diagonalH());
    const double gamma = metric_.baseH().isDiagonal()
                             ? (z.gamma - now_.gamma).cwiseAbs2().dot(metric_.inverseH())
                             : inverseH_.squaredNorm(z.gamma - now_.gamma);
    return x + y + gamma / theta_;
}

} // namespace admm
