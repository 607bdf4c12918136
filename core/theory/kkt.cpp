#include "core/theory/kkt.h"

#include "core/linalg/entries.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

/// All terms of an equation may vanish at the solution, and so may all of x or of γ. Then round-off is what
/// is left of the others, so this share of them always counts.
constexpr double shareOfOthers = 1e-3;

double quotient(double residual, double size) {
    return residual == 0 ? 0 : std::abs(residual) / size;
}

} // namespace

KktMeter::KktMeter(const Problem& problem, std::shared_ptr<const NaturalUnits> units)
    : problem_(problem), units_(LazyUnits(problem, std::move(units)).get()),
      toNatural_(units_->partOf.size()), terms_(Vector::Zero(toNatural_.size())),
      subgradients_(Vector::Zero(toNatural_.size())),
      leastSizes_(Vector::Zero(toNatural_.size() > 0 ? units_->partOf.maxCoeff() + 1 : 0)) {
    toNatural_ << units_->H.cwiseSqrt(), units_->R.cwiseSqrt().cwiseInverse(),
        units_->S.cwiseSqrt().cwiseInverse();
}

void KktMeter::startFrom(const Iterate& start) {
    if (start.x.isZero(0) && start.y.isZero(0) && start.gamma.isZero(0))
        return;
    evaluate(start);
    Vector primal = leastSizes_;
    raiseSizes(start, primal, leastSizes_);
    leastSizes_ = leastSizes_.cwiseMax(primal);
    const Iterate zero = Iterate::zero(problem_);
    evaluate(zero);
    if (!std::isfinite(problem_.f->value(zero.x) + problem_.g->value(zero.y)))
        leastSizes_.setZero();
    for (Index i = 0; i < residuals_.size(); ++i)
        if (residuals_[i] != 0)
            leastSizes_[units_->partOf[i]] = 0;
}

void KktMeter::addBlock(const ConvexFunction& h, const Operator& K, const Vector& u, const Vector& gamma,
                        const Vector& weights, Index first) {
    const Vector pulled = K.transposedTimes(gamma);
    Vector subgradient(u.size());
    h.nearestSubgradient(u, pulled, weights, subgradient);
    subgradients_.segment(first, u.size()) = subgradient;
    residuals_.head(gamma.size()) += K * u;
    residuals_.segment(first, u.size()) = subgradient - pulled;
    for (Index j = 0; j < u.size(); ++j)
        terms_[first + j] = std::abs(subgradient[j]) + h.cancelledSlope(j, u[j]);
    forEachEntry(K, [&](Index i, Index j, double entry) {
        terms_[i] += std::abs(entry * u[j]);
        terms_[first + j] += std::abs(entry * gamma[i]);
    });
    if (const auto* quadratic = h.quadratic())
        terms_.segment(first, u.size()) +=
            quadratic->q().cwiseAbs() + quadratic->P().diagonal().cwiseProduct(u.cwiseAbs());
}

void KktMeter::evaluate(const Iterate& z) {
    const Index rows = problem_.b.size();
    residuals_.resize(toNatural_.size());
    residuals_.head(rows) = -problem_.b;
    terms_.head(rows) = problem_.b.cwiseAbs();
    addBlock(*problem_.f, problem_.A, z.x, z.gamma, units_->R, rows);
    addBlock(*problem_.g, problem_.B, z.y, z.gamma, units_->S, rows + z.x.size());
    residuals_.array() *= toNatural_.array();
    terms_.array() *= toNatural_.array();
}

void KktMeter::raiseSizes(const Iterate& z, Vector& primal, Vector& dual) const {
    const Index rows = z.gamma.size();
    for (Index i = 0; i < terms_.size(); ++i) {
        const int part = units_->partOf[i];
        if (i < rows) {
            primal[part] = std::max(primal[part], terms_[i]);
            continue;
        }
        const double variable = i - rows < z.x.size() ? z.x[i - rows] : z.y[i - rows - z.x.size()];
        primal[part] = std::max(primal[part], std::abs(variable) / toNatural_[i]);
        dual[part] = std::max(dual[part], terms_[i]);
    }
}

KktMeter::Residuals KktMeter::measure(const Iterate& z) {
    if (!std::isfinite(z.x.sum() + z.y.sum() + z.gamma.sum()))
        return {infinity, infinity};
    evaluate(z);
    if (!std::isfinite(terms_.sum()))
        return {infinity, infinity};
    Vector primal = leastSizes_;
    Vector dual = leastSizes_;
    raiseSizes(z, primal, dual);
    // Without a solution x or γ grows for ever, which must not excuse the residual of the other.
    const Vector most =
        (units_->sizeOfData.array() > 0).select(units_->sizeOfData.cwiseMax(leastSizes_), infinity);
    primalSizes_ = primal + shareOfOthers * dual.cwiseMin(most);
    dualSizes_ = dual + shareOfOthers * primal.cwiseMin(most);
    sharedSizes_ = primal.cwiseMax(dual).cwiseMin(most);
    Residuals found;
    for (Index i = 0; i < residuals_.size(); ++i) {
        const bool isRow = i < z.gamma.size();
        double& largest = isRow ? found.primal : found.dual;
        largest = std::max(largest,
                           quotient(residuals_[i], (isRow ? primalSizes_ : dualSizes_)[units_->partOf[i]]));
    }
    return found;
}

// A verified residual times these least terms must still be above round-off.
double KktMeter::strictResidual() const {
    double worst = 0;
    for (Index i = 0; i < residuals_.size(); ++i) {
        const int part = units_->partOf[i];
        const double least =
            1e-2 * (i < problem_.b.size() ? primalSizes_ : dualSizes_)[part] + 1e-2 * sharedSizes_[part];
        worst = std::max(worst, quotient(residuals_[i], terms_[i] + least));
    }
    return worst;
}

// By Fenchel's equality, the gap is the sum of each residual times the variable that goes with it. An entry
// of x or y counts with the size of its part, since it may be zero here and not at the solution.
KktMeter::Gap KktMeter::dualityGap(const Vector& gamma) const {
    Gap gap;
    for (Index i = 0; i < residuals_.size(); ++i) {
        const double residual = std::abs(residuals_[i]);
        if (i < gamma.size() && residual > 1e-14 * terms_[i])
            gap.primal += residual * std::abs(gamma[i]) / toNatural_[i];
        // Far from zero x has few digits left, and a slope that depends on it no more.
        else if (i >= gamma.size() && residual > 1e-6 * terms_[i])
            gap.dual += residual * primalSizes_[units_->partOf[i]];
    }
    return gap;
}

bool KktMeter::isFeasible() const {
    for (Index i = 0; i < problem_.b.size(); ++i) {
        const int part = units_->partOf[i];
        if (!(std::abs(residuals_[i]) <= 1e-9 * sharedSizes_[part] + 1e-13 * primalSizes_[part]))
            return false;
    }
    return true;
}

KktMeter::Sizes KktMeter::sizes() const {
    const Index columns = units_->R.size() + units_->S.size();
    const Vector natural = primalSizes_(units_->partOf.tail(columns));
    const Vector own = natural.cwiseProduct(toNatural_.tail(columns));
    return {own.head(units_->R.size()), own.tail(units_->S.size()),
            own.dot(subgradients_.tail(columns).cwiseAbs()), natural.squaredNorm()};
}

} // namespace admm
