#include "core/run/judge.h"

#include "core/problem/quadratic.h"

namespace admm {

namespace {

/// Only where that is cheap to see: f is a sum of squares of single entries, and x fixes y.
bool isKnownUnique(const Problem& problem) {
    const auto* f = problem.f->quadratic();
    return f && f->P().stored().isDiagonal() && (f->P().diagonal().array() > 0).all() &&
           problem.B.form() == Operator::Form::identity && !problem.B.isZero();
}

} // namespace

Judge::Judge(const Task& task, std::shared_ptr<const Reference> reference, LazyUnits units, Iterate start)
    : task_(task), reference_(std::move(reference)), units_(std::move(units)), start_(std::move(start)) {}

KktMeter& Judge::meter() {
    if (!meter_)
        meter_.emplace(task_.problem(), units_.get()).startFrom(std::exchange(start_, {}));
    return *meter_;
}

bool Judge::isDue(const State& state, int k, double step) {
    const int since = k - state.lookedAt;
    return since > state.lookedAt / 100 && (step <= state.dueStep || since > 10 + state.lookedAt / 8);
}

void Judge::look(State& state, int k, double step, const Iterate& z, double tolerance, bool isLast,
                 const Progress& progress) {
    Accuracy& accuracy = state.accuracy;
    if (task_.isInclusion()) {
        accuracy = accuracyOfInclusion(z, tolerance, progress);
    } else {
        accuracy = {meter().measure(z).worst()};
        if (const Target* target = targetOf(state))
            compare(accuracy, z, *target);
        if (accuracy.residual <= tolerance && !accuracy.isWithin(tolerance) && !awaitsReference_ &&
            (doubts(state, k, tolerance) || isLast))
            searchAgain(state, k, z, progress);
        accuracy.runsOff = state.runsOff || (reference_ && reference_->runsOff);
    }
    // Errors fall about as fast as the steps do. Among many solutions, only the residual is sure to fall.
    constexpr double leeway = 4;
    const double error =
        accuracy.residual > tolerance ? accuracy.residual : std::min(accuracy.worst(), 40 * tolerance);
    state.lookedAt = k;
    // For a large problem, a few iterations too many cost less than a look after each.
    const bool isLarge = z.x.size() + z.y.size() > 20'000;
    state.dueStep = isLarge ? 0 : error > leeway * tolerance ? step * leeway * tolerance / error : infinity;
}

// An inclusion is generated with F of norm 1, so it has no units. A game can have many solutions.
Accuracy Judge::accuracyOfInclusion(const Iterate& z, double tolerance, const Progress& progress) {
    const double residual = task_.form.inclusion().relativeResidual(z.x);
    if (!task_.form.inclusion().C.simplices.empty())
        return {residual, residual};
    if (!reference_ && !awaitsReference_ && residual <= tolerance)
        reference_ = std::make_shared<const Reference>(task_.findSolution(progress));
    if (!reference_ || !reference_->isVerified())
        return {residual};
    return {residual, largest(z.x - reference_->z.x) / std::max(1.0, largest(reference_->z.x))};
}

const Target* Judge::targetOf(const State& state) {
    if (state.nearby)
        return state.nearby.get();
    if (!ofReference_ && reference_ && reference_->isVerified())
        ofReference_.emplace(reference_, task_.problem(), meter());
    return ofReference_ ? &*ofReference_ : nullptr;
}

void Judge::compare(Accuracy& accuracy, const Iterate& z, const Target& target) const {
    accuracy.point = target.errorOfPoint(z);
    accuracy.objective =
        target.errorOfObjective(task_.problem().f->value(z.x) + task_.problem().g->value(z.y));

    if (task_.ownObjective && accuracy.residual < 1e-2)
        accuracy.objective =
            std::fmax(accuracy.objective, target.errorOfObjective(task_.inOwnSense(task_.ownObjective(z))));
}

// A run that heads for the known solution gets closer to it as its residual falls.
bool Judge::doubts(State& state, int k, double tolerance) {
    const Accuracy& now = state.accuracy;
    const bool isFirst = state.doubtedAt == 0;
    if (!isFirst && now.residual > 0.1 * state.atLastDoubt.residual && k < 1.5 * state.doubtedAt)
        return false;
    const double before = isFirst ? 2000 * tolerance : state.atLastDoubt.worst();
    state.atLastDoubt = now;
    state.doubtedAt = k;
    return !now.isVerified() || now.worst() > 0.5 * before;
}

Reference Judge::search(const State& state, int k, const Iterate& z, const Progress& progress) {
    if (!reference_ && !state.hasSearched && task_.hasOwnSearch())
        return task_.findSolution(progress);
    // On a set that is not convex, a point that meets the optimality conditions need not be the best.
    if (!task_.restingOutcome.empty() || (reference_ && hasNoSolution(reference_->status)))
        return {};
    Reference found = findReferenceNear(task_.problem(), meter(), z, 500 + 2 * k, progress);
    const bool isOpen = !found.isVerified() && !found.runsOff && !reference_ && !state.hasSearched;
    return isOpen ? findReference(task_.problem(), progress) : found;
}

// Once a run is known to run off, it only gets so far out that round-off hides this.
void Judge::searchAgain(State& state, int k, const Iterate& z, const Progress& progress) {
    if (state.runsOff || (reference_ && reference_->runsOff) ||
        (state.accuracy.isVerified() && isKnownUnique(task_.problem())))
        return;
    Reference found = search(state, k, z, progress);
    state.hasSearched = true;
    state.runsOff = found.runsOff;
    if (found.isVerified()) {
        state.nearby = std::make_shared<const Target>(std::make_shared<const Reference>(std::move(found)),
                                                      task_.problem(), meter());
        compare(state.accuracy, z, *state.nearby);
    }
    state.atLastDoubt = state.accuracy;
}

} // namespace admm
