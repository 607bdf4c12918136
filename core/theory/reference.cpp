#include "core/theory/reference.h"

#include "core/linalg/kernels.h"
#include "core/metric/secant_rule.h"
#include "core/problem/quadratic.h"
#include "core/step/vm_padmm.h"
#include "core/theory/no_solution.h"
#include "core/theory/polish.h"

#include <algorithm>

namespace admm {
namespace {

/// The search goes on past "verified", so that the objective gap is right down to round-off.
constexpr double soughtResidual = 1e-14;
constexpr double nearlySolved = 1e-9;
/// Of the duality gap over the objective.
constexpr double verifiedGap = 1e-9;
constexpr std::string_view searchStage = "Finding the solution z*";

/// The operations in one step of ADMM.
double workOfStep(const Problem& problem) {
    return problem.stepWork + static_cast<double>(problem.A.storedEntries() + problem.B.storedEntries() +
                                                  10 * (problem.A.columns() + problem.b.size()));
}

/// The least that a term such as 1/u under a bound adds to the objective, of those whose bound has a
/// multiplier.
double leastFadingTerm(const ConvexFunction& h, const Vector& u, const Vector& v, const Vector& weights) {
    const Vector natural = v.cwiseAbs().cwiseQuotient(weights.cwiseSqrt());
    double least = infinity;
    const Scales scales = h.scales(u.size());
    for (const auto& [argument, bound, factor, degree, shift] : scales.powers)
        if (natural[bound] > 1e-9 * largest(natural))
            least = std::min(least,
                             std::abs(v[bound]) * factor * std::pow(std::abs(u[argument] + shift), degree));
    return least;
}

/// Keeps the best of the points that it is shown, and improves them by Newton's method where it can.
class Candidates {
public:
    Candidates(const Problem& problem, KktMeter& meter, const Progress& progress)
        : problem_(problem), meter_(meter), progress_(progress), best_{.units = meter.units()} {}

    const Reference& best() const { return best_; }
    /// Whether Newton's method has ended at a verified point, which ADMM will not improve.
    bool isSettled() const { return isPolished_ && best_.isVerified(); }

    void consider(const Iterate& z) { keepIfBetter(Reference::at(z, problem_, meter_)); }

    /// Where the optimum is not attained, points far out meet the optimality conditions to any tolerance. But
    /// Newton's steps from there do not shrink, and so a point is verified only once they do.
    void polish(const Iterate& z) {
        constexpr int mostSteps = 60;
        constexpr int stepsThatRunOff = 4;
        constexpr double shortStep = 1e-5;
        constexpr double mostWork = 3e6;
        if (workOfStep(problem_) > mostWork)
            return;
        Reference now = Reference::at(z, problem_, meter_);
        double length = infinity;
        for (int step = 0, steady = 0; step < mostSteps; ++step) {
            progress_.report(searchStage, 0);
            std::optional<Iterate> next = polished(problem_, *meter_.units(), now.z);
            hasNewton_ = hasNewton_ || next;
            Reference better = next ? Reference::at(std::move(*next), problem_, meter_) : Reference();
            if (!(better.residual < std::max(now.residual, soughtResidual)))
                break;
            const double before = std::exchange(length, relativeMove(now.z, better.z));
            const bool isOnRightPieces =
                better.residual <= nearlySolved || better.residual < 0.5 * now.residual;
            now = std::move(better);
            steady =
                now.residual <= nearlySolved && length > shortStep && length > 0.8 * before ? steady + 1 : 0;
            if (steady == stepsThatRunOff) {
                best_ = {.runsOff = true, .units = meter_.units()};
                return;
            }
            const bool hasArrived =
                length <= shortStep &&
                (step == 0 ? now.isVerified()
                           : now.residual <= soughtResidual && (length < 1e-3 * before || length < 1e-10));
            if (hasArrived || !isOnRightPieces)
                break;
        }
        if (std::isfinite(length) && keepIfBetter(std::move(now)))
            isPolished_ = true;
    }

    /// The result of a search that has ended.
    Reference finish() {
        if (best_.residual <= nearlySolved && !isSettled())
            polish(Iterate(best_.z));
        if (!hasNewton_ && best_.residual <= nearlySolved && liesFarOut(best_.z))
            best_ = {.runsOff = true, .units = meter_.units()};
        return best_;
    }

private:
    bool keepIfBetter(Reference found) {
        if (!(found.residual < best_.residual) && !(found.isVerified() && found.residual <= soughtResidual))
            return false;
        best_ = std::move(found);
        isPolished_ = false;
        return true;
    }

    /// The sign of an optimum that is not attained, where there is no Newton step to tell: the point is far
    /// beyond the data, and the slopes times the point dwarf both the data and the objective, in which they
    /// cancel. Where the slopes fade instead, as those of 1/x do, the point is further out still.
    bool liesFarOut(const Iterate& z) const {
        const NaturalUnits& units = *meter_.units();
        const Vector& data = units.sizeOfData;
        const auto riseOf = [](const ConvexFunction& h, const Vector& u) {
            const double atZero = h.value(Vector::Zero(u.size()));
            return h.value(u) - (std::isfinite(atZero) ? atZero : 0);
        };
        const double terms = problem_.A.transposedTimes(z.gamma).cwiseAbs().dot(z.x.cwiseAbs()) +
                             problem_.B.transposedTimes(z.gamma).cwiseAbs().dot(z.y.cwiseAbs());
        const double rise = riseOf(*problem_.f, z.x) + riseOf(*problem_.g, z.y);
        const double squaredLength = units.R.dot(z.x.cwiseAbs2()) + units.S.dot(z.y.cwiseAbs2());
        return !data.isZero(0) && squaredLength > 1e4 * data.squaredNorm() &&
               (terms > 1e3 * (data.squaredNorm() + std::abs(rise)) ||
                squaredLength > 1e12 * data.squaredNorm());
    }

    /// For a `to` that was measured last.
    double relativeMove(const Iterate& from, const Iterate& to) const {
        const KktMeter::Sizes sizes = meter_.sizes();
        const auto of = [](const Vector& move, const Vector& size) {
            return largest((move.array() == 0).select(0, move.cwiseQuotient(size)));
        };
        return std::max(of(to.x - from.x, sizes.x), of(to.y - from.y, sizes.y));
    }

    const Problem& problem_;
    KktMeter& meter_;
    const Progress& progress_;
    Reference best_;
    bool isPolished_ = false;
    bool hasNewton_ = false;
};

/// In natural units with no proximal terms, except where a subproblem needs linearizing.
Shapes searchShapes(const Problem& problem, const NaturalUnits& units) {
    Shapes shapes{Shape::scaled(Operator::diagonal(units.H))};
    const Metric trial(problem, shapes, {});
    if (!problem.f->hasSubproblem(trial.x().Q))
        shapes.R = {Shape::Form::linearized};
    if (!problem.g->hasSubproblem(trial.y().Q))
        shapes.S = {Shape::Form::linearized};
    return shapes;
}

/// ADMM with the schedule `adaptive`.
class ReferenceSearch {
public:
    ReferenceSearch(const Problem& problem, KktMeter& meter, const Shapes& shapes, const Iterate& start,
                    const Progress& progress)
        : problem_(problem), meter_(meter), progress_(progress), metric_(problem, shapes, {1, 0.01, 0.01}),
          method_(problem, metric_, 1, start),
          secants_({}, problem, shapes.rowWise ? meter.units()->groupOfRow : Eigen::VectorXi()),
          weights_(Vector::Ones(shapes.rowWise ? problem.b.size() : 0)),
          candidates_(problem, meter, progress) {}

    Reference run(int budget) {
        const int reportEvery = workOfStep(problem_) > 1000 ? 1 : 10;
        int nextCheck = 10;
        for (int k = 1; k <= budget; ++k) {
            if (secants_.isDue(k))
                adapt();
            method_.step();
            if (k % reportEvery == 0)
                progress_.report(searchStage, static_cast<double>(k) / budget);
            if (k < nextCheck && k < budget)
                continue;
            nextCheck = k + std::max(10, k / 10);
            if (const Status status = detectNoSolution(problem_, method_, meter_); hasNoSolution(status))
                return {.status = status, .units = meter_.units()};
            if (isOver(k))
                break;
        }
        Reference found = candidates_.finish();
        found.isOneOfMany = method_.meets(Subproblem::Minimizers::many);
        return found;
    }

private:
    void adapt() {
        const VmPadmm::State& now = method_.state();
        Levels levels = metric_.levels();
        if (!secants_.weighsRows()) {
            levels.H *= secants_.factorOfLevel(seen_, metric_, now.x.u, now.y.u, now.gamma);
            if (levels.H > 1e-15 && levels.H < 1e15)
                metric_.moveTo(levels);
        } else if (secants_.update(weights_, seen_, metric_, now.y.u, now.gamma)) {
            metric_.moveTo(levels, &weights_);
        }
    }

    bool isOver(int k) {
        if (method_.meets(Subproblem::Minimizers::none))
            return false;
        const Reference& best = candidates_.best();
        const Iterate z = method_.iterate();
        candidates_.consider(z);
        if (k >= nextPolish_ && best.residual > soughtResidual) {
            nextPolish_ = 2 * k;
            candidates_.polish(z);
        }
        if (best.residual < 0.5 * residualAtGain_) {
            lastGain_ = k;
            residualAtGain_ = best.residual;
        }
        return best.runsOff || best.residual <= soughtResidual || candidates_.isSettled() ||
               (best.isVerified() && k > 1.3 * lastGain_ + 20);
    }

    const Problem& problem_;
    KktMeter& meter_;
    const Progress& progress_;
    Metric metric_;
    VmPadmm method_;
    SecantRule secants_;
    SecantRule::State seen_;
    Vector weights_; ///< of the rows, unless the level adapts
    Candidates candidates_;
    int nextPolish_ = 20;
    int lastGain_ = 0; ///< the last iteration that halved the residual
    double residualAtGain_ = infinity;
};

/// With one level for H and row by row in turn, until one settles the matter.
Reference searchFrom(const Problem& problem, KktMeter& meter, const Iterate& start, int iterations,
                     const Progress& progress) {
    struct Attempt {
        bool byRows;
        int iterations;
    };
    const int affordable = static_cast<int>(std::clamp(2e9 / workOfStep(problem), 300.0, 200'000.0));
    const int adapting = 2 * SecantRule::Timing().until;
    std::vector<Attempt> plan{{false, affordable}};
    Shapes shapes = searchShapes(problem, *meter.units());
    const bool isLinearized = shapes.R.form != Shape::Form::zero || shapes.S.form != Shape::Form::zero;
    if (!isLinearized && problem.b.size() > 0 && meter.units()->groupOfRow.maxCoeff() > 0)
        plan = {{true, adapting}, {false, adapting}};
    // Where y copies x, one level needs no new factorization, and is often enough.
    if (plan.size() > 1 && problem.A.isDiagonal())
        plan.insert(plan.begin(), {false, 200});
    Reference best{.units = meter.units()};
    for (const Attempt& attempt : plan) {
        shapes.rowWise = shapes.keepsTies = attempt.byRows;
        Reference found =
            ReferenceSearch(problem, meter, shapes, best.residual <= nearlySolved ? best.z : start, progress)
                .run(std::min({attempt.iterations, affordable, iterations}));
        if (found.isVerified() || hasNoSolution(found.status) || found.runsOff)
            return found;
        if (found.residual < best.residual)
            best = std::move(found);
    }
    return best;
}

} // namespace

Reference Reference::at(Iterate z, const Problem& problem, KktMeter& meter) {
    const double noise = 10 * meter.measure(z).worst();
    if (std::isinf(noise))
        return {.units = meter.units()};
    Reference found{.objective = problem.f->value(z.x) + problem.g->value(z.y), .units = meter.units()};
    if (std::isfinite(found.objective))
        found.residual = meter.strictResidual();
    if (found.residual <= verifiedResidual) {
        const KktMeter::Sizes sizes = meter.sizes();
        const KktMeter::Gap gap = meter.dualityGap(z.gamma);
        const double size = std::abs(found.objective);
        found.noiseOfObjective = roundOff * (sizes.slopes + roundOff * sizes.curvature) +
                                 problem.f->roundOffOfValue(z.x) + problem.g->roundOffOfValue(z.y);
        found.hasZeroOptimum =
            size <= 10 * (found.noiseOfObjective + gap.primal + noise * noise * sizes.curvature);
        // The residuals are only as telling as the natural units, but the gap has none.
        if (!found.hasZeroOptimum)
            found.residual = std::max(found.residual, verifiedResidual * (gap.primal + gap.dual) /
                                                          (verifiedGap * size + 10 * found.noiseOfObjective));
        // Far out, such a term and its slope are as nothing beside the rest, though the term could still
        // fall.
        if (gap.dual > 0 &&
            gap.dual > 1e-3 * std::min(leastFadingTerm(*problem.f, z.x, problem.A.transposedTimes(z.gamma),
                                                       found.units->R),
                                       leastFadingTerm(*problem.g, z.y, problem.B.transposedTimes(z.gamma),
                                                       found.units->S)))
            found.residual = std::max(found.residual, nearlySolved);
    }
    if (found.residual <= verifiedResidual)
        found.status = Status::converged;
    else
        found.objective = absent;
    found.z = std::move(z);
    return found;
}

double Reference::distanceTo(const Vector& x, const Vector& y) const {
    return std::sqrt(kernels::squaredDistance(x, z.x) +
                     (z.y.size() > 0 ? kernels::squaredDistance(y, z.y) : 0));
}

Reference findReference(const Problem& problem, const Progress& progress) {
    KktMeter meter(problem);
    if (problem.directSolution)
        if (Reference direct = Reference::at(problem.directSolution(progress), problem, meter);
            direct.isVerified())
            return direct;
    return searchFrom(problem, meter, Iterate::zero(problem), std::numeric_limits<int>::max(), progress);
}

Reference findReferenceNear(const Problem& problem, KktMeter& meter, const Iterate& z, int iterations,
                            const Progress& progress) {
    Candidates candidates(problem, meter, progress);
    candidates.consider(z);
    candidates.polish(z);
    const Reference& best = candidates.best();
    return best.runsOff || candidates.isSettled() || best.residual <= soughtResidual
               ? candidates.finish()
               : searchFrom(problem, meter, z, iterations, progress);
}

} // namespace admm
