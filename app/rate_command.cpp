#include "app/solving.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/io/file_source.h"
#include "core/io/json.h"
#include "core/study/best_step.h"
#include "core/views/rate_text.h"

namespace admm::app {
namespace {

struct RateReport {
    RunState run;
    BestStep best{.reason = "the search was switched off"};
    BestStep bestWithAlpha{.reason = "it was not sought"};
};

Value numberOrNull(double number) {
    return std::isfinite(number) ? Value(number) : Value();
}

Value rateValue(const RateReport& report) {
    const LocalRate& rate = *report.run.snapshot.rate;
    const IterationCounts counts = countsOf(report.run);
    Value::List eigenvalues;
    for (const std::complex<double> lambda : rate.spectrum.eigenvalues)
        eigenvalues.push_back(Value::list({lambda.real(), lambda.imag()}));
    const BestStep& both = report.bestWithAlpha;
    const Value value = Value::object(
        {{"rate", numberOrNull(rate.spectrum.rho)},
         {"eigenvalues", Value::list(std::move(eigenvalues))},
         {"whole_spectrum", rate.spectrum.isWhole},
         {"period", numberOrNull(rate.spectrum.period())},
         {"measured_rate", numberOrNull(rate.measured)},
         {"active_set_settles", rate.active.hasSettled ? Value(rate.active.lastChange) : Value()},
         {"iterations", Value::object({{"promised", numberOrNull(counts.promised)},
                                       {"predicted", numberOrNull(counts.predicted)},
                                       {"taken", numberOrNull(counts.taken)}})},
         {"best_beta", numberOrNull(report.best.level)},
         {"best_rate", numberOrNull(report.best.rho)},
         {"best_with_alpha",
          both.isFound() ? Value::object({{"beta", both.level}, {"alpha", both.alpha}, {"rate", both.rho}})
                         : Value()}});
    return rate.spectrum.hasRate() ? value : value.with("reason", markup::toPlain(rate.spectrum.reason));
}

std::string eigenvaluesText(const StepSpectrum& spectrum) {
    constexpr std::size_t mostShown = 6;
    std::vector<std::string> texts;
    for (const std::complex<double> lambda : spectrum.eigenvalues)
        if (lambda.imag() >= 0 && texts.size() < mostShown)
            texts.push_back(shortText(lambda.real(), 6) +
                            (lambda.imag() > 0 ? " ± " + shortText(lambda.imag(), 6) + "i" : ""));
    return "Leading eigenvalues: " + joined(texts) + ".";
}

std::string rateText(const RateReport& report) {
    const Snapshot& snapshot = report.run.snapshot;
    const LocalRate& rate = *snapshot.rate;
    std::vector<std::string> lines{titleOf(snapshot.scenario), describe(rate.spectrum)};
    if (!rate.spectrum.eigenvalues.empty())
        lines.push_back(eigenvaluesText(rate.spectrum));
    if (!std::isnan(rate.measured))
        lines.push_back("Measured: in the later half of the run, each step was $" +
                        rateNumber(rate.measured) + "$ times as long as the last.");
    if (!rate.active.stages.empty())
        lines.push_back(describe(rate.active));
    if (const auto counts = countsFact(report.run))
        lines.push_back(counts->name + ": " + counts->value + ".");
    if (report.best.isFound())
        lines.push_back(describe(report.best, snapshot.scenario));
    if (const BestStep& both = report.bestWithAlpha; both.isFound())
        lines.push_back("With $α$ too it is $" + rateNumber(both.rho) + "$, at $β = " +
                        markup::number(both.level) + "$ and $α = " + markup::number(both.alpha) + "$.");
    return markup::toPlain(joined(lines, "\n")) + "\n";
}

void runRate(const Arguments& arguments) {
    const Scenario scenario = scenarioFrom(arguments);
    ProblemCache cache(io::makeFileSource());
    RateReport report{solveInTerminal(scenario, arguments.operand, Detail::pointwise, &cache).run};
    const auto giveUp = [] { throw std::runtime_error("stopped, so no rate was found"); };
    Snapshot& snapshot = report.run.snapshot;
    if (!snapshot.model || Interruption::requested())
        giveUp();
    {
        const Interruption interruption;
        ProgressLine line;
        const Progress progress = line.progress(giveUp);
        const SolvedProblem problem{snapshot.model, snapshot.reference, cache.source()};
        snapshot.rate = std::make_shared<const LocalRate>(findLocalRate(scenario, problem, progress));
        if (!arguments.has("no-search"))
            report.best = findBestStep(scenario, problem, false, progress);
        if (report.best.isFound() && canSearchAlpha(scenario))
            report.bestWithAlpha = findBestStep(scenario, problem, true, progress);
    }
    print(arguments.has("json") ? io::jsonText(rateValue(report)) + "\n" : rateText(report));
}

} // namespace

Command rateCommand() {
    return {"rate", "FILE",
            "Predicts the rate at which the run ends, and finds the penalty with the least rate.",
            withScenarioOptions({
                {"json", "", "print the result as one JSON object"},
                {"no-search", "", "leave out the search for the penalty, which is slow on a large problem"},
            }),
            runRate};
}

} // namespace admm::app
