#include "core/views/proof.h"

#include "core/base/markup.h"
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
std::string boundsText(const Snapshot& snapshot) {
    const Guarantee& now = snapshot.guarantee;
    const auto inequalities = [](const std::string& a, const std::string& b, const std::string& c) {
        return "$\"min\"_i‖r_i‖^* ≤ " + a + "\u2009d_0/√k$,  $‖r^a_k‖^* ≤ " + b + "\u2009d_0/k$,  $ε^a_k ≤ " +
               c + "\u2009d_0^2/k$";
    };
    const std::string formulas = snapshot.scenario.kind().isInclusion
                                     ? "$√[2(1 + σ)C_P/(1 − σ)]$, $E$ and $Ê$"
                                     : "$√[2(1 + σ)C_P(1 + τ)/(1 − σ) + 2τ]$, $E√(1 + τ)$ and $Ê(1 + τ)$";
    if (now.brokenAt > 0 || std::isnan(now.sigma))
        return inequalities("κ_1", "κ_2", "κ_3") + "\nThe factors are " + formulas + ".";
    const Bounds factors = Bounds::of(now.sigma, now.tau, now.totals, 1);
    return inequalities(markup::number(factors.pointwise, 3), markup::number(factors.ergodic, 3),
                        markup::number(factors.epsilon, 3)) +
           "\nThe factors are " + formulas + ".";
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

/// Against θ for VM-PADMM, and against σ itself for VM-HPE.
std::vector<Chart> constantCharts(bool isInclusion) {
    const Axis axis{.label = isInclusion ? "$σ$" : "$θ$", .range = Range{0, isInclusion ? 1.05 : 1.75}};
    Chart sigmas{.x = axis,
                 .y = {.label = "$σ_θ$", .range = Range{0.45, 1.05}},
                 .series = {{"$σ_θ$", Ink::strong}, {"if $H$ halves", Ink::accent, Stroke::dashed}}};
    Chart factors{.x = axis,
                  .y = {.label = "factor if $C_P = 1$", .log = true, .range = Range{1, 1e4}},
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
    Chart chart = iterationChart("change", options.logK);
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
    return {std::string(isInclusion ? "1. Change of $M$" : "1. Assumption 3.1") +
                (failedAt > 0 ? " fails" : ""),
            {std::move(chart)},
            "$" + Q + "_k/(1 + c_k) ⪯ " + Q + "_{k+1}$ $⪯ (1 + c_k)" + Q + "_k$\nwith $c_k ≤ 1$" +
                (isInclusion ? " (Assumption 2.1 allows more)" : ", for $Q = H, R, S$")};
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
    const std::string title = run.snapshot.scenario.kind().isInclusion
                                  ? "4. The bounds of Theorems 2.2 and 2.3"
                                  : "4. The bounds of Theorems 3.2 and 3.3";
    const std::string inequalities = boundsText(run.snapshot);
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
    static const std::array<std::vector<Chart>, 2> both{constantCharts(false), constantCharts(true)};
    const Scenario& scenario = run.snapshot.scenario;
    const bool isInclusion = scenario.kind().isInclusion;
    Figure figure{"The constants", both[isInclusion ? 1 : 0],
                  isInclusion ? "The bounds need $σ < 1$." : "$σ_θ$ reaches 1 at the golden ratio."};
    const double now = isInclusion ? run.snapshot.guarantee.sigma : scenario["theta"].number();
    for (Chart& chart : figure.charts) {
        if (std::isnan(now))
            break;
        chart.x.range->high = std::max(chart.x.range->high, 1.05 * now);
        chart.rules.push_back({now, "this run", Ink::bound});
    }
    return figure;
}

} // namespace admm
