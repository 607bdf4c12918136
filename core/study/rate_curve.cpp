#include "core/study/rate_curve.h"

#include "core/base/error.h"
#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/run/run.h"
#include "core/study/best_step.h"
#include "core/study/local_rate.h"

namespace admm {
namespace {

/// A power of 1000 near the level. The curve stays in place while the slider moves along it.
double centreOfLevels(double level) {
    return std::pow(1000, std::trunc(std::log10(level) / 3.001));
}

[[noreturn]] void refuseRate(const std::string& reason) {
    throw InputError("", "there is no single rate, as " + markup::toPlain(reason));
}

} // namespace

RateCurve findRateCurve(const Scenario& scenario, const SolvedProblem& problem, const std::string& against,
                        const Progress& progress) {
    if (const std::string reason = whyNoRate(scenario, problem); !reason.empty())
        refuseRate(reason);
    const bool isLevel = against == "beta";
    RateCurve curve{isLevel ? stepMetricOf(scenario) + ".schedule.value" : against,
                    isLevel              ? stepSymbolOf(scenario)
                    : against == "theta" ? "θ"
                                         : "α",
                    isLevel};
    if (!isLevel && !scenario[against].isNumber())
        throw InputError("", scenario.method().kind.title + " has no " + curve.symbol);
    const Scenario alone = scenario.with("pins", Value::list({}));
    const double centre = isLevel ? centreOfLevels(usualLevel(alone, problem)) : 0;
    const bool isSmall = unknownsOfStep(*problem.model) <= searchedWholeSize;
    const int intervals = isSmall ? 120 : 12;
    std::string reason;
    for (int i = 0; i <= intervals; ++i) {
        const double share = double(i) / intervals;
        const Progress here([&](std::string_view, double) { progress.report("Finding the rates", share); });
        RateCurve::Sample& sample = curve.samples.emplace_back();
        sample.value = isLevel ? centre * std::pow(10, 6 * share - 3) : 0.2 + 1.8 * share;
        const Scenario varied =
            isLevel ? withConstantLevel(alone, sample.value) : alone.with(against, sample.value);
        const StepSpectrum spectrum = findSpectrum(varied, problem, here, searchedWholeSize);
        sample.rho = spectrum.rho;
        if (!spectrum.hasRate())
            reason = spectrum.reason;
        else if (!isSmall || i % 5 == 0)
            sample.measured = measureRate(varied, problem, here);
    }
    if (std::ranges::all_of(curve.samples, [](const RateCurve::Sample& at) { return std::isnan(at.rho); }))
        refuseRate(reason);
    return curve;
}

Value rateCurveInputs(const Scenario& scenario, const std::string& against) {
    const Value inputs = scenario.value().without("pins").with("against", against);
    if (against != "beta")
        return inputs.without(against);
    const ScheduleSettings& schedule = scenario.metrics().ofStep().schedule;
    return inputs.without("moves").with(schedule.where,
                                        schedule.isLeftToMethod ? Value() : centreOfLevels(schedule.level));
}

SweepCell predictedCell(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress) {
    const StepSpectrum spectrum = findSpectrum(scenario, problem, progress, searchedWholeSize);
    if (!spectrum.hasRate())
        refuseRate(spectrum.reason);
    Run run(scenario, problem.model, problem.reference, problem.source, Detail::pointwise);
    run.step();
    const double count = spectrum.iterationsFor(scenario.stop().tolerance);
    const double limit = scenario.stop().iterations;
    return {.status = count <= limit            ? Status::converged
                      : spectrum.rho > 1 + 1e-7 ? Status::diverged
                                                : Status::iterationLimit,
            .covered = run.guarantee().brokenAt == 0,
            .iterations = int(std::clamp(count, 1.0, limit))};
}

} // namespace admm
