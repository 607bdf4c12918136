#include "core/views/summary.h"

#include "core/base/error.h"
#include "core/base/paths.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/metric/schedule.h"
#include "core/run/metric_notes.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/run/steering.h"
#include "core/typed/datum_field.h"
#include "core/typed/names.h"
#include "core/typed/tree_math.h"

#include <numbers>

namespace admm {
namespace {

std::string math(double value, int digits = 4) {
    return std::isnan(value) ? "–" : "$" + markup::number(value, digits) + "$";
}

std::string counted(double iterations) {
    if (std::isinf(iterations))
        return "no finite number of iterations";
    if (iterations >= 1e7)
        return math(iterations, 3) + " iterations";
    return std::to_string(static_cast<int>(iterations)) + (iterations == 1 ? " iteration" : " iterations");
}

std::vector<Verdict::Fact> constantsOf(const Guarantee& guarantee, const PaperTheory& paper) {
    const MetricTotals& totals = guarantee.totals;
    const std::string CP = std::isinf(totals.CP) && std::isfinite(totals.logCP)
                               ? "$10^{" + shortText(std::round(totals.logCP / std::numbers::ln10), 9) + "}$"
                               : math(totals.CP);
    return {{paper.sigma.symbol, math(guarantee.sigma), paper.sigma.help},
            {paper.tau.symbol, math(guarantee.tau), paper.tau.help},
            {"$C_S$", math(totals.CS), std::string(columnSpec(&Record::CS).meaning)},
            {"$C_P$", CP, std::string(columnSpec(&Record::CP).meaning)},
            {"$d_0$", math(guarantee.d0),
             "The distance from the start to a solution $z^*$, in the seminorm of $M_0$."}};
}

std::vector<Verdict::Fact> constantsOf(const StepAdvice& advice) {
    std::vector<Verdict::Fact> facts;
    facts.reserve(advice.constants.size());
    for (const NamedConstant& constant : advice.constants)
        facts.push_back({constant.symbol, math(constant.value), constant.help});
    return facts;
}

/// Nothing while no solution is known.
std::vector<Verdict::Fact> solutionFacts(const Snapshot& snapshot) {
    if (!snapshot.reference || !snapshot.reference->isVerified())
        return {};
    const Reference& solution = *snapshot.reference;
    const MethodKind& method = snapshot.scenario.method();
    const bool hasOptimum = method.column(&Record::gap) != nullptr;
    const std::string residual = hasOptimum ? "KKT residual" : method.objectiveName;
    return {{"Solution $z^*$",
             (hasOptimum ? "objective " + math(optimumOf(snapshot), 10) + ", " : "") + residual + " " +
                 math(solution.residual, 2),
             "Found once for the problem. It counts only if its relative " + residual +
                 " is at most $10^{−12}$."}};
}

std::vector<Verdict::Fact> detailsOf(const Snapshot& snapshot) {
    const Guarantee& guarantee = snapshot.guarantee;
    std::vector<Verdict::Fact> details{
        {"Schedules",
         guarantee.summable == Summable::yes  ? "summable, so $C_S$ and $C_P$ stay finite"
         : guarantee.summable == Summable::no ? "not summable, so the bounds need not tend to zero"
                                              : "a formula may or may not be summable",
         "The bounds at $k$ use the changes up to $k$. They are sure to tend to zero only if $Σc_k$ is "
         "finite."}};
    if (snapshot.spanOfH && snapshot.scenario.metrics().H.schedule.kind == ScheduleKind::adaptive)
        details.push_back({"The penalty now", penaltyText("H_k", *snapshot.spanOfH),
                           "Each change doubles $C_P$ at most, and so raises the bounds."});
    for (Verdict::Fact& fact : solutionFacts(snapshot))
        details.push_back(std::move(fact));
    if (const std::optional<Bounds> bounds = guarantee.bounds()) {
        const double rho = snapshot.scenario.stop().rho;
        const double epsilon = snapshot.scenario.stop().epsilon;
        const std::string verb =
            guarantee.isCertified() && guarantee.summable == Summable::yes ? " promises" : " suggests";
        const std::string condition = guarantee.totals.CS > 0 || guarantee.summable != Summable::yes
                                          ? ", if the metric moves no further"
                                          : "";
        const std::string help = "The bound solved for $k$, with the present constants. Runs need far fewer.";
        const std::string forRho = " for $ρ = " + markup::number(rho) + "$";
        details.push_back({"The pointwise theorem" + verb,
                           counted(bounds->pointwiseIterations(rho)) + forRho + condition, help});
        details.push_back({"The ergodic theorem" + verb,
                           counted(bounds->ergodicIterations(rho, epsilon)) + forRho +
                               " and $ε = " + markup::number(epsilon) + "$" + condition,
                           help});
    }
    return details;
}

std::string levelText(const ScheduleSettings& schedule) {
    const auto number = [](double value) { return markup::number(value); };
    const std::string level = number(schedule.level);
    switch (schedule.kind) {
    case ScheduleKind::geometric:
        return "$ from $" + number(schedule.from) + "$ to $" + level + "$ at rate $" + number(schedule.rate) +
               "$";
    case ScheduleKind::oscillating:
        return "$ swinging around $" + level + "$ (swing $" + number(schedule.amplitude) + "$, power $" +
               number(schedule.power) + "$)";
    case ScheduleKind::balancing:
        return "$ balanced from $" + level + "$ (ratio $" + number(schedule.ratio) + "$, factor $" +
               number(schedule.factor) + "$, until $k = " + number(schedule.until) + "$)";
    case ScheduleKind::rule:
        return " =$ " + markup::literal(schedule.expression) + " (from $" + level +
               "$, until $k = " + number(schedule.until) + "$)";
    case ScheduleKind::spectral:
        return "$ spectral from $" + level + "$ (trust $" + number(schedule.correlation) + "$, every $" +
               number(schedule.every) + "$ until $k = " + number(schedule.until) + "$)";
    case ScheduleKind::adaptive:
        return (schedule.byRows ? "$ adapted row by row from $" : "$ adapted from $") + level + "$";
    case ScheduleKind::activeSet:
    case ScheduleKind::margins:
        return (schedule.kind == ScheduleKind::margins ? "$ by margins from $" : "$ row by row from $") +
               level + "$ (every $" + number(schedule.every) + "$ until $k = " + number(schedule.until) +
               "$)";
    case ScheduleKind::formula:
        return " =$ " + markup::literal(schedule.expression);
    case ScheduleKind::steps: {
        std::vector<std::string> steps;
        for (const auto& [k, value] : stepsOf(schedule))
            if (steps.size() <= 6)
                steps.push_back(steps.size() == 6 ? "…"
                                                  : math(value) + " from $k = " + markup::number(k, 7) + "$");
        return " =$ " + joined(steps);
    }
    case ScheduleKind::constant:
        break;
    }
    return " = " + level + "$";
}

std::string metricText(const MetricSettings& metric) {
    const std::string key = keyOf(metric.name);
    if (metric.isZero())
        return "$" + key + " = 0$";
    const std::string index = metric.schedule.kind == ScheduleKind::constant ? "" : "_k";
    const std::string v = levelSymbolOf(metric.name) + index;
    const std::string form = metric.shape == ShapeKind::identity   ? " = " + v + "I$"
                             : metric.shape == ShapeKind::diagonal ? " = " + v + " \"diag\"(w)$"
                             : metric.shape == ShapeKind::matrix   ? " = " + v + "W$"
                             : metric.shape == ShapeKind::natural  ? "$ from the data"
                             : metric.isLinearized()               ? "$ linearized"
                                                                   : "$ equilibrated";
    return "$" + key + index + form + ", $" + v + levelText(metric.schedule);
}

std::string variantText(const Parameter& field, const Value& value) {
    std::vector<std::string> parts{field.label + ": " + kindNamed(field.kinds, value[field.tag], "").title};
    for (const Parameter& inner : fieldsOf(field, value))
        if (value[inner.key].isNumber())
            parts.push_back(inner.label + " " + math(value[inner.key].number()));
    return joined(parts);
}

/// Its θ and metrics, and of its other parameters those that are not at their defaults.
std::vector<std::string> methodTexts(const Scenario& scenario) {
    std::vector<std::string> parts;
    const MethodKind& method = scenario.method();
    for (const Parameter& field : method.kind.fields) {
        const Value& value = scenario[field.key];
        if (const MetricSettings* metric = scenario.metrics().withKey(field.key))
            parts.push_back(method.metricRemark + metricText(*metric));
        else if (!method.limits.contains(field.key) && value == completed(field, nullptr, field.key))
            continue;
        else if (value.isNumber())
            parts.push_back(field.label.substr(0, field.label.rfind('$')) + " = " +
                            markup::number(value.number(), 6) + "$");
        else if (field.type == Parameter::Type::flag)
            parts.push_back("with " + field.label);
        else if (field.type == Parameter::Type::variant)
            parts.push_back(variantText(field, value));
    }
    return parts;
}

std::string modelText(const typed::ModelSettings& problem) {
    try {
        const typed::Syntax syntax = typed::resolve(problem.model, problem.data).syntax;
        std::vector<std::string> lines = typed::modelLines(syntax);
        const std::string objective = lines.front();
        lines.erase(lines.begin());
        return "\\notation{" + objective + (lines.empty() ? "" : " ") + joined(lines) + "}";
    } catch (const InputError&) {
        return markup::literal(problem.model);
    }
}

/// For a run that another theorem than the paper's covers, or would if its conditions held.
Verdict verdictOutsidePaper(const Snapshot& snapshot) {
    const Guarantee& guarantee = snapshot.guarantee;
    Verdict verdict{Verdict::Tone::certified, guarantee.theorem, {}, solutionFacts(snapshot)};
    if (snapshot.advice)
        verdict.constants = constantsOf(*snapshot.advice);
    verdict.details.insert(verdict.details.begin(), {"The paper's bounds", "do not cover this run",
                                                     "They are proved for VM-PADMM as the paper states it."});
    if (guarantee.brokenAt > 0) {
        verdict.tone = Verdict::Tone::broken;
        verdict.headline = "No guarantee: " + guarantee.reason;
    } else if (!snapshot.reference || !snapshot.reference->isVerified()) {
        verdict.tone = snapshot.awaitsReference ? Verdict::Tone::pending : Verdict::Tone::caution;
        verdict.headline = "If the problem has a solution, " + guarantee.theorem;
    }
    return verdict;
}

/// Of the errors that are too large, the one that tells a student most.
std::string shortfallOf(const Snapshot& snapshot) {
    const Accuracy& error = snapshot.accuracy;
    const double tolerance = toleranceOfVerdict(snapshot.scenario);
    if (snapshot.awaitsReference)
        return ", not yet checked";
    if (error.objective > tolerance)
        return " " + shareText(error.objective) + " from the optimum";
    if (error.point > tolerance)
        return " " + shareText(error.point) + " from $z^*$";
    return error.residual > tolerance ? " with a KKT residual of " + math(error.residual, 2) : ", unverified";
}

} // namespace

std::string shareText(double error) {
    return error >= 1e-4 && error < 100 ? shortText(100 * error, error < 0.995 ? 2 : 4) + "%"
                                        : math(error, 2);
}

double optimumOf(const Snapshot& snapshot) {
    if (!snapshot.reference || !snapshot.reference->isVerified())
        return absent;
    return snapshot.reference->hasZeroOptimum && std::abs(snapshot.reference->objective) < 1e-9
               ? 0
               : snapshot.model->inOwnSense(snapshot.reference->objective);
}

Verdict verdictOf(const Snapshot& snapshot) {
    const Guarantee& guarantee = snapshot.guarantee;
    const PaperTheory* paper = snapshot.scenario.method().paper;
    if (!paper || !guarantee.theorem.empty())
        return verdictOutsidePaper(snapshot);
    Verdict verdict{Verdict::Tone::certified, "The theorems apply", constantsOf(guarantee, *paper),
                    detailsOf(snapshot)};
    if (guarantee.brokenAt > 0) {
        verdict.tone = Verdict::Tone::broken;
        verdict.headline = "No guarantee: " + guarantee.reason;
    } else if (!guarantee.isCertified()) {
        verdict.tone = snapshot.awaitsReference ? Verdict::Tone::pending : Verdict::Tone::caution;
        verdict.headline = (snapshot.awaitsReference ? "No bounds yet: " : "No bounds: ") + guarantee.reason;
    } else if (guarantee.summable != Summable::yes) {
        verdict.tone = Verdict::Tone::caution;
        verdict.headline = std::string("The bounds hold so far, but the schedule ") +
                           (guarantee.summable == Summable::no ? "is not summable" : "may not be summable");
    }
    return verdict;
}

std::string outcomeOf(const RunState& run) {
    const std::string after = " after " + counted(run.trace.size());
    const bool mayRest = run.snapshot.model && !run.snapshot.model->restingOutcome.empty();
    switch (run.snapshot.status) {
    case Status::converged:
        return (mayRest ? run.snapshot.model->restingOutcome + " at the optimum" : "Converged") + after;
    case Status::ruleMet:
        if (mayRest)
            return run.snapshot.model->restingOutcome + after;
        return "Met its rule" + shortfallOf(run.snapshot) + "," + after;
    case Status::iterationLimit:
        return "Reached the limit of " + counted(run.trace.size());
    case Status::diverged:
        return "Diverged" + after;
    case Status::infeasible:
        return "Found infeasible" + after;
    case Status::unbounded:
        return "Found unbounded" + after;
    case Status::stopped:
        return "Stopped" + after;
    case Status::running:
        break;
    }
    return run.trace.size() == 0 ? "At the start" : "Unfinished" + after;
}

std::string problemText(const Scenario& scenario) {
    std::vector<std::string> parts;
    for (const Parameter& field : scenario.kind().kind.fields) {
        if (field.isUnusedIn(scenario.problem()))
            continue;
        const Value& value = scenario.problem()[field.key];
        if (isSplittingField("problem." + field.key) && value == field.fallback)
            continue;
        for (const auto& [name, datum] : value.members())
            if (field.type == Parameter::Type::named && datum.isNumber())
                parts.push_back(typed::labelOfName(name) + "$ = $" + math(datum.number(), 4));
        if (field.key == "model")
            parts.push_back(modelText(*typedModelOf(scenario)));
        else if (field.key == "exchanged")
            parts.emplace_back("$x$ and $y$ exchanged");
        else if (value.isNumber() && field.type != Parameter::Type::array)
            parts.push_back(field.label + "$ = $" +
                            math(value.number(), field.type == Parameter::Type::integer ? 10 : 4));
        else if (field.type == Parameter::Type::choice || field.type == Parameter::Type::variant)
            parts.push_back(field.label + ": " +
                            kindNamed(field.kinds, value.isText() ? value : value[field.tag], "").title);
        else if (value.isText())
            parts.push_back(field.label + " " +
                            markup::literal(field.type == Parameter::Type::text ? value.text()
                                                                                : fileNameIn(value.text())));
    }
    return joined(parts);
}

std::string titleOf(const Scenario& scenario) {
    const Preset* preset = matchingPreset(scenario);
    const bool isSteered = scenario.isSteered();
    const MethodKind& method = scenario.method();
    const bool isNamed = preset && !(isSteered && method.variants.front().fixesSchedules);
    return scenario.kind().kind.title + " · " + (isNamed ? preset->title : method.kind.title) +
           (isSteered ? ", steered" : "");
}

std::string captionOf(const RunState& run) {
    const Scenario& scenario = run.snapshot.scenario;
    const Verdict verdict = verdictOf(run.snapshot);
    std::vector<std::string> constants;
    for (const Verdict::Fact& fact : verdict.constants)
        if (fact.value != math(absent))
            constants.push_back(fact.name + "$ = $" + fact.value);
    std::vector<std::string> parameters = methodTexts(run.snapshot.settledScenario());
    if (const std::string problem = problemText(scenario); !problem.empty())
        parameters.insert(parameters.begin(), problem);
    if (const std::size_t count = gesturesOf(scenario).size(); count > 0)
        parameters.push_back("steered " + (count == 1 ? "once" : std::to_string(count) + " times"));
    const std::string shownAt =
        run.snapshot.k < run.trace.size() ? ", shown at $k = " + std::to_string(run.snapshot.k) + "$" : "";
    return joined(parameters, "; ") + ". " + outcomeOf(run) + shownAt + ". " + verdict.headline +
           (constants.empty() ? "." : " (" + joined(constants) + ").");
}

} // namespace admm
