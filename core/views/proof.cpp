#include "core/views/proof.h"

#include "core/base/text.h"
#include "core/views/curve.h"

namespace admm {
namespace {

/// left ≤ right at every k.
struct Link {
    std::string title;
    std::string inequality;
    Quantity left;
    Quantity right;
    int failedAt = 0;
};

Rule failureRule(int k) {
    return {static_cast<double>(k), "fails at $k = " + std::to_string(k) + "$", Ink::warning};
}

bool hasValues(const RunState& run, Quantity quantity) {
    return run.trace.size() == 0 || !run.trace.column(quantity)->extent(0, run.trace.size()).empty();
}

Figure nothingToPlot(const std::string& title, const std::string& inequality, const RunState& run) {
    const std::string& reason = run.snapshot.lastGuarantee.reason;
    return {
        title, {}, inequality + "\nThere is nothing to plot" + (reason.empty() ? "." : ": " + reason + ".")};
}

Figure linkFigure(const Link& link, const RunState& run, const PlotOptions& options) {
    if (!hasValues(run, link.left) || !hasValues(run, link.right))
        return nothingToPlot(link.title, link.inequality, run);
    Chart chart = iterationChart("squared seminorm", options.logK);
    chart.series = {seriesOf({"right side", link.right, Ink::strong, Weight::bold}, run.trace),
                    seriesOf({"left side", link.left, Ink::accent}, run.trace)};
    if (run.snapshot.status != Status::diverged)
        chart.roundOff = std::pow(1e-15 * run.snapshot.magnitude, 2);
    if (link.failedAt > 0) {
        const Record record = run.trace.at(link.failedAt);
        chart.rules.push_back(failureRule(link.failedAt));
        chart.series.push_back(
            {.label = "over by $" + markup::number(record.*link.left - record.*link.right) + "$",
             .ink = Ink::warning,
             .stroke = Stroke::rings,
             .points = {{static_cast<double>(link.failedAt), record.*link.left}}});
    }
    return {link.title + (link.failedAt > 0 ? " fails" : ""), {std::move(chart)}, link.inequality};
}

constexpr const char* hpeInequality = "$‖z_k − z̃_k‖^2 + η_k$ $≤ σ‖z_{k−1} − z̃_k‖^2 + η_{k−1}$";

/// Against θ for VM-PADMM, and against σ itself for VM-HPE.
std::vector<Chart> constantCharts(bool isInclusion) {
    const Axis axis{.label = isInclusion ? "$σ$" : "$θ$", .range = Range{0, isInclusion ? 1.05 : 1.75}};
    Chart sigmas{.x = axis,
                 .y = {.label = "$σ_θ$", .range = Range{0.45, 1.05}},
                 .series = {{"$σ_θ$", Ink::strong}, {"if $H$ halves", Ink::accent, Stroke::dashed}}};
    Chart factors{.x = axis,
                  .y = {.label = "factor", .log = true, .range = Range{1, 1e4}},
                  .series = {{"pointwise", Ink::x}, {"ergodic", Ink::y}, {"$ε$", Ink::gamma}}};
    constexpr int count = 160;
    for (int i = 1; i < count; ++i) {
        const double at =
            (isInclusion ? 1 : goldenRatio) * std::pow(std::sin(std::numbers::pi / 2 * i / count), 2);
        const double sigma = isInclusion ? at : sigmaFor(at).value_or(absent);
        const Bounds bounds = Bounds::of(sigma, isInclusion ? 0 : tauFor(at, sigma), {}, 1);
        sigmas.series[0].points.push_back({at, sigma});
        sigmas.series[1].points.push_back({at, sigmaFor(at, 2).value_or(absent)});
        factors.series[0].points.push_back({at, bounds.pointwise});
        factors.series[1].points.push_back({at, bounds.ergodic});
        factors.series[2].points.push_back({at, bounds.epsilon});
    }
    if (isInclusion)
        return {factors};
    sigmas.rules = factors.rules = {{goldenRatio, "$φ$", Ink::warning}};
    return {sigmas, factors};
}

} // namespace

Figure assumptionFigure(const RunState& run, const PlotOptions& options) {
    const int failedAt = run.snapshot.lastGuarantee.failures.assumption;
    Chart chart = iterationChart("change of the metric", options.logK);
    chart.y.log = false;
    chart.series = {seriesOf({"$c_{k−1}$", &Record::c, Ink::accent}, run.trace),
                    {"limit",
                     Ink::bound,
                     Stroke::dashed,
                     Weight::normal,
                     Reach::inside,
                     {{1, 1}, {std::max(10.0, 1.0 * run.trace.size()), 1}}}};
    if (failedAt > 0)
        chart.rules.push_back(failureRule(failedAt));
    const bool isInclusion = run.snapshot.scenario.kind().isInclusion;
    const std::string Q = isInclusion ? "M" : "Q";
    return {std::string("1. Assumption 3.1") + (failedAt > 0 ? " fails" : ""),
            {std::move(chart)},
            "$" + Q + "_k/(1 + c_k) ⪯ " + Q + "_{k+1} ⪯ (1 + c_k)" + Q + "_k$, $c_k ≤ 1$" +
                (isInclusion ? "" : ", $Q = H, R, S$")};
}

Figure inequalityFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure({"2. The HPE inequality", hpeInequality, &Record::hpeLeft, &Record::hpeRight,
                       run.snapshot.lastGuarantee.failures.inequality},
                      run, options);
}

Figure paperInequalityFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure({"2. The inequality with the paper's $σ$", hpeInequality, &Record::paperLeft,
                       &Record::paperRight, run.snapshot.lastGuarantee.failures.paper},
                      run, options);
}

Figure decreaseFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure(
        {"3. Lemma A.2", "$‖z^* − z_k‖^2 + η_k + (1 − σ)Σ_i‖z_{i−1} − z̃_i‖^2$ $≤ C_P(d_0^2 + η_0)$",
         &Record::decreaseLeft, &Record::decreaseRight, run.snapshot.lastGuarantee.failures.decrease},
        run, options);
}

Figure ratioFigure(const RunState& run, const PlotOptions& options) {
    const std::string title = "4. The three bounds";
    const std::string inequalities = "$\"min\"_i‖r_i‖^* ≤ O(1/√k)$, $‖r^a_k‖^* ≤ O(1/k)$, $ε^a_k ≤ O(1/k)$";
    if (!hasValues(run, &Record::sharePointwise))
        return nothingToPlot(title, inequalities, run);
    Chart chart = iterationChart("measured over bound", options.logK);
    chart.series = {seriesOf({"pointwise", &Record::sharePointwise, Ink::x}, run.trace),
                    seriesOf({"ergodic", &Record::shareErgodic, Ink::y}, run.trace),
                    seriesOf({"$ε$", &Record::shareEps, Ink::gamma}, run.trace),
                    {"bound",
                     Ink::bound,
                     Stroke::dashed,
                     Weight::normal,
                     Reach::inside,
                     {{1, 1}, {std::max(10.0, 1.0 * run.trace.size()), 1}}}};
    if (const int brokenAt = run.snapshot.lastGuarantee.brokenAt; brokenAt > 0)
        chart.rules.push_back({static_cast<double>(brokenAt), "guarantee ends", Ink::warning});
    return {title, {std::move(chart)}, inequalities};
}

Figure constantsFigure(const RunState& run, const PlotOptions& /*options*/) {
    static const std::array<std::vector<Chart>, 2> both{constantCharts(false), constantCharts(true)};
    const Scenario& scenario = run.snapshot.scenario;
    const bool isInclusion = scenario.kind().isInclusion;
    Figure figure{"The constants", both[isInclusion ? 1 : 0],
                  isInclusion ? "The bounds need $σ < 1$." : "$σ_θ$ reaches 1 at the golden ratio."};
    const double now = isInclusion ? run.snapshot.guarantee.sigma : scenario["theta"].number();
    for (Chart& chart : figure.charts)
        if (!std::isnan(now))
            chart.rules.push_back({now, "", Ink::bound});
    return figure;
}

} // namespace admm
