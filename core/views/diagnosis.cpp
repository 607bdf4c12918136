#include "core/views/diagnosis.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/views/summary.h"

#include <numbers>

namespace admm {
namespace {

using Remedy = Diagnosis::Remedy;

constexpr std::string_view roundOffAdvice =
    "Round-off does that when columns of the data are nearly alike, or when the numbers differ only in their "
    "last digits. Subtracting a typical value from each column then helps.";

Remedy remedyOf(const Scenario& scenario, const std::string& label, const std::string& path,
                const Value& value) {
    return {label, "--set " + path + "=" + (value.isText() ? value.text() : exactText(value.number())),
            scenario.with(path, value)};
}

std::string standingText(const RunState& run) {
    const Accuracy& error = run.snapshot.accuracy;
    const double objective = run.trace.at(run.trace.size()).objective;
    std::string text;
    if (const double optimum = optimumOf(run.snapshot);
        !std::isnan(optimum + objective) && !run.snapshot.model->isInclusion())
        text = "The objective is $" + markup::number(objective, 7) + "$, and the optimum is $" +
               markup::number(optimum, 7) + "$. ";
    if (error.isVerified())
        text += "The point is off by " + shareText(error.point) + ". ";
    return text + "The optimality conditions are off by " + shareText(error.residual) + ".";
}

/// In all, if the steps go on shrinking as in the last third of the run. Infinite if they did not shrink.
double iterationsNeeded(const RunState& run) {
    const int k = run.trace.size();
    const int earlier = std::max(1, k - k / 3);
    const double gain = std::log(run.trace.at(earlier).resStep / run.trace.at(k).resStep);
    const Scenario& scenario = run.snapshot.scenario;
    const double left = std::log(scenario.stop().rule == StopRule::pointwise
                                     ? run.trace.at(k).resStep / scenario.stop().rho
                                     : run.snapshot.accuracy.worst() / toleranceOfVerdict(scenario));
    if (scenario.stop().rule == StopRule::ergodic) // the means fall as 1/k
        return k * std::max(run.trace.at(k).ergLargest / scenario.stop().rho,
                            run.trace.at(k).epsSum / scenario.stop().epsilon);
    return gain > 0.05 && std::isfinite(gain + left) ? k + (k - earlier) * std::max(1.0, left) / gain
                                                     : infinity;
}

Diagnosis moreIterations(const Snapshot& snapshot, double needed) {
    const Scenario& scenario = snapshot.scenario;
    const std::string doubt =
        snapshot.accuracy.isVerified() ? "" : " But no solution is known, and the problem may have none.";
    const double unit = std::pow(10, std::floor(std::log10(2 * needed)));
    const double limit = std::min<double>(limits::iterations, std::ceil(2 * needed / unit) * unit);
    return {.cause = "The run is still making progress. At its present rate it would need about $" +
                     markup::number(shortNumber(needed, 2), 7) + "$ iterations." + doubt,
            .remedy =
                remedyOf(scenario, "Raise the limit to " + shortText(limit, 7), "stop.iterations", limit)};
}

Diagnosis diagnosisOfLimit(const RunState& run) {
    const Snapshot& snapshot = run.snapshot;
    const Scenario& scenario = snapshot.scenario;
    const Accuracy& error = snapshot.accuracy;
    if (error.runsOff)
        return {.cause = "The objective keeps improving as the point moves ever further out, so the optimum "
                         "seems not to be attained. A bound on the variables, or a small penalty on their "
                         "size, gives the problem a solution."};
    if (!snapshot.model->beyondTheory.empty())
        return {.cause = "No theorem covers it: " + snapshot.model->beyondTheory + "."};
    if (scenario.stop().rule != StopRule::kkt && error.isWithin(toleranceOfVerdict(scenario)))
        return {
            .cause =
                "The answer is right, but the stop rule is not met. Its tolerances are in the units of the "
                "data, and the ergodic residuals fall only as $1/k$.",
            .remedy = remedyOf(scenario, "Stop at the right answer", "stop.rule", "kkt")};
    if (snapshot.reference && !error.isVerified())
        return {.cause = "No solution could be verified, so the problem may have none. It may be infeasible, "
                         "or its objective may improve for ever as the point moves out. Otherwise round-off "
                         "hides the solution. " +
                         std::string(roundOffAdvice)};
    const double needed = iterationsNeeded(run);
    if (needed <= std::min(5.0 * run.trace.size(), 1.0 * limits::iterations))
        return moreIterations(snapshot, needed);
    const bool isAdmm = scenario.method().paper == &PaperTheory::ofAdmm();
    if (isAdmm && scenario.settings().theta >= std::numbers::phi)
        return {.cause = "With $θ$ above the golden ratio, ADMM need not converge.",
                .remedy = remedyOf(scenario, "Set $θ = 1$", "theta", 1)};
    if (const Preset& automatic = presetNamed("automatic");
        scenario.kind().form == FormKind::twoBlocks &&
        scenario.metrics().H.schedule.kind != ScheduleKind::adaptive)
        return {
            .cause =
                isAdmm
                    ? "The steps gain too little. That is usual when the penalty $H$ does not suit the units "
                      "of the data, or when the rows need different penalties."
                    : "The steps of this method gain too little on this problem.",
            .remedy = Remedy{isAdmm ? "Let the lab choose $H$" : "Use ADMM, and let the lab choose $H$",
                             "--preset automatic", automatic.apply(scenario)}};
    if (needed <= limits::iterations)
        return moreIterations(snapshot, needed);
    if (snapshot.lastGuarantee.brokenAt > 0)
        return {.cause = "The run has no guarantee: " + snapshot.lastGuarantee.reason + "."};
    const std::string stall = "The run has stalled. " + std::string(roundOffAdvice);
    if (!error.isVerified())
        return {.cause = "No solution could be verified, and the problem may have none. " + stall};
    const double reached = std::pow(10, std::ceil(std::log10(2 * error.worst())));
    if (reached > 1e-2 || scenario.stop().rule != StopRule::kkt)
        return {.cause = stall};
    return {.cause = stall,
            .remedy = remedyOf(scenario, "Accept an error of $" + markup::number(reached) + "$",
                               "stop.tolerance", reached)};
}

Diagnosis diagnosisOfRule(const Snapshot& snapshot) {
    if (!snapshot.model->restingOutcome.empty())
        return {.cause = "No theorem covers it: " + snapshot.model->beyondTheory + "."};
    return {.cause = "This rule asks only for small residuals in the run's own metric. How far from the "
                     "answer that is "
                     "depends on the penalty and on the units of the data.",
            .remedy = remedyOf(snapshot.scenario, "Stop only at the right answer", "stop.rule", "kkt")};
}

} // namespace

bool fellShort(const Snapshot& snapshot) {
    return !snapshot.awaitsReference && !std::isnan(snapshot.accuracy.residual) &&
           (snapshot.status == Status::ruleMet ||
            (snapshot.status == Status::iterationLimit && snapshot.scenario.stop().rule != StopRule::none));
}

Diagnosis diagnosisOf(const RunState& run) {
    Diagnosis diagnosis =
        run.snapshot.status == Status::ruleMet ? diagnosisOfRule(run.snapshot) : diagnosisOfLimit(run);
    diagnosis.standing = standingText(run);
    return diagnosis;
}

} // namespace admm
