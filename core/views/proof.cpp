#include "core/views/proof.h"

#include "core/formula/markup.h"
#include "core/method/method.h"
#include "core/theory/constants.h"
#include "core/views/curve.h"
#include "core/views/curve_plots.h"

#include <map>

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

const PaperTheory* paperOf(const RunState& run) {
    return run.snapshot.scenario.method().paper;
}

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

/// Both sides where the link first fails, or else at the iteration that is shown.
std::string sidesOf(const Link& link, const RunState& run) {
    const int k = link.failedAt > 0 ? link.failedAt : std::min(run.snapshot.k, run.trace.size());
    const Record record = k > 0 ? run.trace.at(k) : Record();
    const double left = record.*link.left;
    const double right = record.*link.right;
    if (std::isnan(left) || std::isnan(right))
        return "All seminorms are in $M_k$.";
    if (left == 0 && right == 0)
        return "The step is exact, so both sides are 0.";
    const bool isRoundOff = link.failedAt == 0 && left > right;
    return "At $k = " + std::to_string(k) + "$: $" + markup::number(left) +
           (isRoundOff     ? " ≈ "
            : left > right ? " > "
                           : " ≤ ") +
           markup::number(right) + "$" + (isRoundOff ? " (round-off)" : "");
}

/// Why a link's curves end, unless that is its own failure.
void markEnd(Chart& chart, const RunState& run, int failedAt) {
    if (const int brokenAt = run.snapshot.lastGuarantee.brokenAt; brokenAt > 0 && failedAt == 0)
        chart.rules.push_back({static_cast<double>(brokenAt), "guarantee ends", Ink::warning});
}

/// The three bounds with the factors that they have at the iteration shown, then those factors' formulas.
std::string boundsText(const Snapshot& snapshot, const std::string& formulas) {
    const Guarantee& now = snapshot.guarantee;
    const auto inequalities = [](const std::string& a, const std::string& b, const std::string& c) {
        return "$\"min\"_i‖r_i‖^* ≤ " + a + "\u2009d_0/√k$,  $‖r^a_k‖^* ≤ " + b + "\u2009d_0/k$,  $ε^a_k ≤ " +
               c + "\u2009d_0^2/k$";
    };
    if (now.brokenAt > 0 || std::isnan(now.sigma))
        return inequalities("κ_1", "κ_2", "κ_3") + "\nThe factors are " + formulas + ".";
    const Bounds factors = Bounds::of(now.sigma, now.tau, now.totals, 1);
    return inequalities(markup::number(factors.pointwise, 3), markup::number(factors.ergodic, 3),
                        markup::number(factors.epsilon, 3)) +
           "\nThe factors are " + formulas + ".";
}

Figure linkFigure(const Link& link, const RunState& run, const PlotOptions& options) {
    if (!paperOf(run))
        return unmeasuredFigure(link.title, run);
    if (!hasValues(run, link.left) || !hasValues(run, link.right))
        return nothingToPlot(link.title, link.inequality, run);
    Chart chart = iterationChart({"squared seminorm"}, options.logK);
    chart.series = {columnSeries(columnSpec(link.right), run.trace),
                    columnSeries(columnSpec(link.left), run.trace)};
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
    markEnd(chart, run, link.failedAt);
    return {link.title + (link.failedAt > 0 ? " fails" : ""),
            {std::move(chart)},
            link.inequality + "\n" + sidesOf(link, run)};
}

/// Under this, each of the three ratios is noise at every k.
double ratioRoundOff(const RunState& run) {
    const auto greatest = [&](Quantity bound) {
        return run.trace.column(bound)->extent(0, run.trace.size()).high;
    };
    if (run.trace.size() == 0)
        return 0;
    const double size = run.snapshot.magnitude;
    const double level =
        1e-15 * std::min({size / greatest(&Record::boundPointwise), size / greatest(&Record::boundErgodic),
                          size * size / greatest(&Record::boundEps)});
    return std::isfinite(level) ? std::max(0.0, level) : 0;
}

constexpr const char* hpeInequality = "$‖z_k − z̃_k‖^2 + η_k$ $≤ σ‖z_{k−1} − z̃_k‖^2 + η_{k−1}$";

std::vector<Chart> constantCharts(const PaperTheory& paper) {
    const Axis axis{.label = paper.parameter, .range = Range{0, paper.correctsSigma() ? 1.75 : 1.05}};
    Chart sigmas{.x = axis,
                 .y = {.label = "$σ_θ$", .range = Range{0.45, 1.05}},
                 .series = {{"$σ_θ$", Ink::strong}, {"if $H$ halves", Ink::accent, Stroke::dashed}}};
    Chart factors{.x = axis,
                  .y = {.label = "factor if $C_P = 1$", .log = true, .range = Range{1, 1e4}},
                  .series = {{"pointwise", Ink::x}, {"ergodic", Ink::y}, {"$ε$", Ink::gamma}}};
    constexpr int count = 160;
    for (int i = 1; i < count; ++i) {
        const double at = paper.parameterLimit * std::pow(std::sin(std::numbers::pi / 2 * i / count), 2);
        const double sigma = paper.sigmaAt(at, 1);
        const Bounds bounds = Bounds::of(sigma, paper.tauAt(at, sigma), {}, 1);
        sigmas.series[0].points.push_back({at, sigma});
        sigmas.series[1].points.push_back({at, paper.sigmaAt(at, 2)});
        factors.series[0].points.push_back({at, bounds.pointwise});
        factors.series[1].points.push_back({at, bounds.ergodic});
        factors.series[2].points.push_back({at, bounds.epsilon});
    }
    if (!paper.correctsSigma())
        return {factors};
    sigmas.rules = factors.rules = {{goldenRatio, "$φ$", Ink::warning}};
    return {sigmas, factors};
}

} // namespace

Figure assumptionFigure(const RunState& run, const PlotOptions& options) {
    const PaperTheory* paper = paperOf(run);
    if (!paper)
        return unmeasuredFigure("1. The change of the metric", run);
    const int failedAt = run.snapshot.lastGuarantee.failures.assumption;
    Chart chart = iterationChart({"change"}, options.logK);
    chart.y.log = false;
    chart.series = {columnSeries(columnSpec(&Record::c), run.trace),
                    {"limit",
                     Ink::bound,
                     Stroke::dashed,
                     Weight::normal,
                     Reach::inside,
                     {{1, 1}, {std::max(10.0, 1.0 * run.trace.size()), 1}}}};
    if (failedAt > 0)
        chart.rules.push_back(failureRule(failedAt));
    const std::string& Q = paper->metric;
    return {"1. " + paper->assumption + (failedAt > 0 ? " fails" : ""),
            {std::move(chart)},
            "$" + Q + "_k/(1 + c_k) ⪯ " + Q + "_{k+1}$ $⪯ (1 + c_k)" + Q + "_k$\nwith $c_k ≤ 1$" +
                paper->assumptionRemark};
}

Figure inequalityFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure({"2. HPE inequality", hpeInequality, &Record::hpeLeft, &Record::hpeRight,
                       run.snapshot.lastGuarantee.failures.inequality},
                      run, options);
}

Figure paperInequalityFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure({"2. The paper's $σ$", hpeInequality, &Record::paperLeft, &Record::paperRight,
                       run.snapshot.lastGuarantee.failures.paper},
                      run, options);
}

Figure decreaseFigure(const RunState& run, const PlotOptions& options) {
    return linkFigure(
        {"3. Lemma A.2", "$‖z^* − z_k‖^2 + η_k + (1 − σ)Σ_i‖z_{i−1} − z̃_i‖^2$ $≤ C_P(d_0^2 + η_0)$",
         &Record::decreaseLeft, &Record::decreaseRight, run.snapshot.lastGuarantee.failures.decrease},
        run, options);
}

Figure ratioFigure(const RunState& run, const PlotOptions& options) {
    const PaperTheory* paper = paperOf(run);
    if (!paper)
        return unmeasuredFigure("4. The three bounds", run);
    const std::string title = "4. The bounds of Theorems " + paper->theorems;
    const std::string inequalities = boundsText(run.snapshot, paper->factors);
    if (!hasValues(run, &Record::sharePointwise))
        return nothingToPlot(title, inequalities, run);
    Chart chart = iterationChart({"measured over bound"}, options.logK);
    chart.series = {columnSeries(columnSpec(&Record::sharePointwise), run.trace),
                    columnSeries(columnSpec(&Record::shareErgodic), run.trace),
                    columnSeries(columnSpec(&Record::shareEps), run.trace),
                    {"bound",
                     Ink::bound,
                     Stroke::dashed,
                     Weight::normal,
                     Reach::inside,
                     {{1, 1}, {std::max(10.0, 1.0 * run.trace.size()), 1}}}};
    chart.roundOff = ratioRoundOff(run);
    markEnd(chart, run, 0);
    // An ε that is only noise would squeeze the other curves against the bound.
    const bool isNoise =
        run.trace.size() > 1 && run.trace.column(&Record::shareEps)->extent(0, run.trace.size()).high < 1e-14;
    if (isNoise)
        chart.series.erase(chart.series.begin() + 2);
    return {title, {std::move(chart)}, inequalities + (isNoise ? " Here $ε$ is 0 but for round-off." : "")};
}

Figure constantsFigure(const RunState& run, const PlotOptions& /*options*/) {
    static const std::map<const PaperTheory*, std::vector<Chart>> charts = [] {
        std::map<const PaperTheory*, std::vector<Chart>> all;
        for (const MethodKind& method : methods())
            if (method.paper && !all.contains(method.paper))
                all[method.paper] = constantCharts(*method.paper);
        return all;
    }();
    const PaperTheory* paper = paperOf(run);
    if (!paper)
        return unmeasuredFigure("The constants", run);
    Figure figure{"The constants", charts.at(paper), paper->limitRemark};
    const double now =
        paper->isOfTheta ? run.snapshot.scenario.settings().theta : run.snapshot.guarantee.sigma;
    for (Chart& chart : figure.charts) {
        if (std::isnan(now))
            break;
        chart.x.range->high = std::max(chart.x.range->high, 1.05 * now);
        chart.rules.push_back({now, "this run", Ink::bound});
    }
    return figure;
}

} // namespace admm
