#include "core/run/run.h"

#include "core/base/error.h"
#include "core/method/method.h"
#include "core/theory/no_solution.h"

namespace admm {
namespace {

constexpr double divergentGrowth = 1e12;
/// A proof that there is no solution costs about one iteration to check.
constexpr int proofInterval = 20;

const Problem& checked(const Problem& problem) {
    if (!problem.f || !problem.g)
        throw InputError("problem", "needs both f and g");
    if (problem.A.rows() != problem.b.size() || problem.B.rows() != problem.b.size())
        throw InputError("problem", "A, B and b must have the same number of rows");
    return problem;
}

std::unique_ptr<Engine> startEngine(const Scenario& scenario, const Task& task, const Reference* reference,
                                    const LazyUnits& units, Detail detail, DataSource* source) {
    const MethodKind& method = scenario.method();
    if (const std::string reason = whyNot(method, scenario.kind(), task); !reason.empty())
        throw InputError(method.key(), reason);
    return std::make_unique<Engine>(method,
                                    RunSetup{scenario.value(),
                                             scenario.settings(),
                                             task,
                                             reference && reference->isVerified() ? reference : nullptr,
                                             detail,
                                             {source},
                                             units,
                                             Metrics(scenario.kind().defaults).H.schedule.level});
}

/// The largest of the three seminorms, or for a method without them, the length of its step. Infinite after
/// an overflow.
double residualOf(const Record& record, bool hasBlocks) {
    if (!std::isfinite(hasBlocks ? record.resX + record.resY + record.resGamma : record.resStep))
        return infinity;
    return hasBlocks ? std::max({record.resX, record.resY, record.resGamma}) : record.resStep;
}

} // namespace

double toleranceOfVerdict(const Scenario& scenario) {
    return (scenario.stop().rule == StopRule::kkt ? 1 : 100) * scenario.stop().tolerance;
}

Run::Run(const Scenario& scenario, std::shared_ptr<const Task> task,
         std::shared_ptr<const Reference> reference, DataSource* source, Detail detail)
    : task_(std::move(task)), reference_(std::move(reference)),
      measuresBlocks_(scenario.method().column(&Record::resBest) != nullptr),
      measuresGap_(scenario.method().column(&Record::gap) != nullptr), rule_(scenario.settings().stop.rule),
      limit_(scenario.stop().iterations), rho_(scenario.stop().rho), epsilon_(scenario.stop().epsilon),
      tolerance_(toleranceOfVerdict(scenario)),
      units_(task_->problem(), reference_ ? reference_->units : nullptr),
      engine_(startEngine(scenario, *task_, reference_.get(), units_,
                          rule_ == StopRule::ergodic ? std::max(Detail::full, detail) : detail, source)),
      judge_(*task_, reference_, units_, engine_->iterate()), now_{Certificate(firstGuarantee(
                                                                  scenario.settings().seeksReference))} {
    if (!task_->beyondTheory.empty())
        now_.certificate.disclaim(task_->beyondTheory);
    if (reference_ && hasNoSolution(reference_->status))
        now_.certificate.breach(1, explainNoSolution(reference_->status));
    engine_->begin(now_.certificate);
}

Run::Run(const Scenario& scenario, const Problem& problem)
    : Run(scenario, std::make_shared<const Task>(Task{checked(problem)}),
          scenario.settings().seeksReference
              ? std::make_shared<const Reference>(findReference(checked(problem)))
              : nullptr) {}

Guarantee Run::firstGuarantee(bool seeksReference) const {
    Guarantee guarantee{.summable = engine_->step().summable()};
    if (!reference_) {
        guarantee.reason = seeksReference
                               ? "the search for a solution $z^*$ has not ended"
                               : "the search for a solution $z^*$ is switched off, so $d_0$ is unknown";
    } else if (!reference_->isVerified()) {
        guarantee.reason =
            reference_->runsOff
                ? "the optimum seems not to be attained, and the theorems need a solution $z^*$"
                : "no solution $z^*$ could be verified, so $d_0$ is unknown";
    } else {
        guarantee.d0 = engine_->step().distanceTo(reference_->z);
    }
    return guarantee;
}

const Record& Run::step(const Progress& progress) {
    Record& record = now_.last;
    const double best = record.resBest;
    const double workBefore = record.k == 0 ? 0 : record.work;
    record = {record.k + 1};
    engine_->advance(record, now_.certificate);
    record.work += workBefore;
    const double residual = residualOf(record, measuresBlocks_);
    if (measuresBlocks_)
        record.resBest = record.k == 1 ? residual : std::min(best, residual);
    if (reference_ && measuresGap_) {
        record.gap = record.objective - reference_->objective;
        record.objectiveGap = std::abs(record.gap);
    }
    record.objective = task_->inOwnSense(record.objective);
    if (now_.firstResidual == 0)
        now_.firstResidual = residual;

    now_.status = statusAfter(residual, progress);
    if (hasNoSolution(now_.status))
        now_.certificate.breach(record.k, explainNoSolution(now_.status));
    else if (std::isinf(residual))
        now_.certificate.breach(record.k, "the numbers overflowed at $k = " + std::to_string(record.k) + "$");
    if (hasNoSolution(now_.status) || (now_.status == Status::diverged && !now_.certificate.holds()))
        dropBounds(record);
    // From a start that is a solution the bounds are zero, and round-off would look as if it broke them.
    const auto share = [&](double measured, double bound) {
        const bool isRoundOff =
            measured > bound && guarantee().d0 <= 1e-14 * std::max(1.0, largest(task_->problem().b));
        return isRoundOff ? absent : measured / bound;
    };
    record.sharePointwise = share(record.resBest, record.boundPointwise);
    record.shareErgodic = share(record.ergLargest, record.boundErgodic);
    record.shareEps = share(record.epsSum, record.boundEps);
    return record;
}

Status Run::statusByRule(double residual, const Progress& progress) {
    const Record& record = now_.last;
    const bool isLast = k() >= limit_;
    const bool meetsPaper =
        rule_ == StopRule::pointwise
            ? residual <= rho_
            : rule_ == StopRule::ergodic && record.ergLargest <= rho_ && record.epsSum <= epsilon_;
    // Every point of a discrete set meets the KKT conditions, so there the run must also stand still.
    const bool mayRest = !task_->restingOutcome.empty();
    const bool triesKkt = rule_ == StopRule::kkt && (!mayRest || residual <= tolerance_);
    if (!isLast && !meetsPaper && !(triesKkt && Judge::isDue(now_.judged, k(), residual)))
        return Status::running;
    const double tolerance = meetsPaper || triesKkt ? tolerance_ : 0;
    judge_.look(now_.judged, k(), residual, engine_->iterate(), tolerance, isLast || meetsPaper, progress);
    if ((meetsPaper || triesKkt) && accuracy().isWithin(tolerance))
        return Status::converged;
    const bool meetsKkt =
        triesKkt && (mayRest || judge_.awaitsReference()) && accuracy().residual <= tolerance;
    return meetsPaper || meetsKkt ? Status::ruleMet : isLast ? Status::iterationLimit : Status::running;
}

Status Run::statusAfter(double residual, const Progress& progress) {
    if (std::isinf(residual) || (residual > 0 && residual >= divergentGrowth * now_.firstResidual))
        return Status::diverged;
    const Status byRule = statusByRule(residual, progress);
    const bool ends = byRule != Status::running;
    if (byRule == Status::converged || task_->isInclusion() || (reference_ && reference_->isVerified()))
        return byRule;
    if (ends && reference_ && hasNoSolution(reference_->status))
        return reference_->status;
    const Status proven =
        ends || k() % proofInterval == 0 ? engine_->step().provenStatus(judge_.meter()) : Status::running;
    return hasNoSolution(proven) ? proven : byRule;
}

void Run::restore(const Checkpoint& checkpoint) {
    now_ = checkpoint.position;
    engine_->restore(checkpoint.engine);
}

} // namespace admm
