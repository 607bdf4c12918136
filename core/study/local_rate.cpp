#include "core/study/local_rate.h"

#include "core/method/method.h"
#include "core/run/run.h"

namespace admm {
namespace {

constexpr double roundOffShare = 1e-11;

/// A run to its end, with the last iteration at which its metric moved.
struct Replay {
    Replay(const Scenario& scenario, const SolvedProblem& problem)
        : run(scenario, problem.model, problem.reference, problem.source, Detail::pointwise) {}

    void finish(const Progress& progress, const std::function<void(const Record&)>& observe) {
        while (run.status() == Status::running) {
            progress.report("Finding the local rate", 0);
            observe(run.step());
            if (run.engine().metricMoved())
                lastMove = run.k();
        }
    }

    StepSpectrum spectrum(const Reference& solution, const Progress& progress, Index wholeUpTo) {
        constexpr int stillSteps = 3;
        if (lastMove > 1 && lastMove > run.k() - stillSteps)
            return {.reason = "the metric is still changing when the run ends"};
        return spectrumAtSolution(run, solution, progress, wholeUpTo);
    }

    Run run;
    int lastMove = 0;
};

} // namespace

bool hasConstantMetric(const Scenario& scenario) {
    return !scenario.isSteered() &&
           std::ranges::all_of(scenario.metrics().all(), [](const MetricSettings* metric) {
               return metric->schedule.kind == ScheduleKind::constant;
           });
}

Index unknownsOfStep(const Model& model) {
    const Problem& problem = model.problem();
    return model.isInclusion() ? model.form.inclusion().size()
                               : problem.A.columns() + problem.B.columns() + problem.b.size();
}

RateCost costOfRate(const Scenario& scenario, const Model& model) {
    const auto unknowns = double(unknownsOfStep(model));
    const double run = (unknowns + 20) * scenario.stop().iterations;
    // A subproblem that is solved by iterations takes far longer than its size suggests.
    const bool isDirect = model.problem().stepWork == 0 && model.form.otherEntries() < 10'000 &&
                          !scenario.method().iteratesWithinStep;
    return isDirect && unknowns <= 40 && run <= 1e5     ? RateCost::instant
           : isDirect && unknowns <= 2000 && run <= 1e7 ? RateCost::slight
                                                        : RateCost::high;
}

double LocalRate::iterationsTo(double tolerance) const {
    return predictsCurve() ? from + spectrum.iterationsFor(tolerance / lengthThere) : absent;
}

double measuredFactor(const std::vector<double>& lengths) {
    const double floor = lengths.empty() ? 0 : roundOffShare * lengths.front();
    const auto end =
        std::ranges::find_if(lengths, [&](double length) { return !(length > floor) || std::isinf(length); });
    const Index count = (end - lengths.begin()) / 2;
    if (count < 4)
        return absent;
    const Eigen::ArrayXd logs = Eigen::Map<const Eigen::ArrayXd>(&*(end - count), count).log();
    const Eigen::ArrayXd centred =
        Eigen::ArrayXd::LinSpaced(count, 0, double(count - 1)) - 0.5 * double(count - 1);
    return std::exp((centred * logs).sum() / centred.square().sum());
}

double measureRate(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress) {
    Run run(scenario.with("stop.rule", "none"), problem.model, problem.reference, problem.source,
            Detail::pointwise);
    std::vector<double> lengths;
    while (run.status() == Status::running &&
           (run.k() < 2 || lengths.back() > roundOffShare * lengths.front())) {
        progress.report("Measuring the rate", 0);
        lengths.push_back(run.step().resStep);
    }
    return measuredFactor(lengths);
}

StepSpectrum findSpectrum(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress,
                          Index wholeUpTo) {
    if (std::string reason = whyNoRate(scenario, problem); !reason.empty())
        return {.reason = std::move(reason)};
    Replay replay(scenario, problem);
    if (!hasConstantMetric(scenario))
        replay.finish(progress, [](const Record&) {});
    return replay.spectrum(*problem.reference, progress, wholeUpTo);
}

LocalRate findLocalRate(const Scenario& scenario, const SolvedProblem& problem, const Progress& progress) {
    Replay replay(scenario, problem);
    ActiveSetWatcher watcher(problem.model->problem());
    std::vector<double> lengths;
    replay.finish(progress, [&](const Record& record) {
        lengths.push_back(record.resStep);
        if (watcher.isWatching())
            watcher.observe(record.k, replay.run.engine().iterate());
    });
    const bool isSolved = problem.reference && problem.reference->isVerified();
    LocalRate rate{.spectrum = {.reason = whyNoRate(scenario, problem)},
                   .active = watcher.history(hasMetRule(replay.run.status()),
                                             isSolved ? &problem.reference->z : nullptr),
                   .measured = measuredFactor(lengths)};
    const int last = replay.run.k();
    // Without an active set nothing tells when the run has become linear, and its middle must do.
    const int linear = !watcher.isWatching()    ? last / 2
                       : rate.active.hasSettled ? rate.active.lastChange + 1
                                                : last;
    // A nonconvex run may come to rest at another point than z*, where ρ says nothing.
    if (const int from = std::max({2, linear, replay.lastMove + 1});
        from < last && problem.model->restingOutcome.empty()) {
        rate.from = from;
        rate.lengthThere = lengths[from - 1];
    }
    if (rate.spectrum.hasRate())
        rate.spectrum = replay.spectrum(*problem.reference, progress, wholeSpectrumSize);
    return rate;
}

} // namespace admm
