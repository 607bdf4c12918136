#include "core/views/curve_plots.h"

#include "core/base/markup.h"
#include "core/run/steering.h"
#include "core/views/comparison.h"
#include "core/views/curve.h"

namespace admm {
namespace {

/// Quantities of the trace against k, on a logarithmic axis.
struct CurvePlot {
    std::string title;
    std::string axis;
    std::vector<Curve> curves;
    Quantity bound = nullptr;
    const char* rate = "";
    /// The size of the terms whose cancellation leaves round-off in the curves, given that of the iterate.
    double (*noise)(const RunState&, double) = nullptr;
    /// What stands for a whole run among others. By default, the first curve.
    Curve lead{};
};

void addBound(Chart& chart, const CurvePlot& plot, const RunState& run) {
    const Snapshot& snapshot = run.snapshot;
    if (run.trace.size() == 0 || hasNoSolution(snapshot.status))
        return;
    if (!std::isnan(run.trace.at(1).*plot.bound)) {
        Series bound = seriesOf({"", plot.bound, Ink::bound}, run.trace);
        bound.label = std::string(snapshot.guarantee.estimated ? "estimated bound" : "bound") + " $O(" +
                      plot.rate + ")$";
        bound.stroke = Stroke::dashed;
        bound.reach = Reach::bound;
        chart.series.push_back(std::move(bound));
    }
    if (snapshot.lastGuarantee.brokenAt > 1)
        chart.rules.push_back(
            {static_cast<double>(snapshot.lastGuarantee.brokenAt), "guarantee ends", Ink::warning});
}

void addCurves(Chart& chart, const CurvePlot& plot, const RunState& run, const RunState* ghost) {
    for (const Curve& curve : plot.curves) {
        if (ghost) {
            chart.series.push_back(
                seriesOf({curve.label, curve.quantity, curve.ink, Weight::ghost}, ghost->trace));
            chart.series.back().reach = run.trace.size() > 0 ? Reach::any : Reach::inside;
        }
        chart.series.push_back(seriesOf(curve, run.trace));
    }
}

void addOverlay(Chart& chart, const Curve& lead, const RunState& run, const std::vector<PinnedRun>& pinned) {
    chart.y.label = lead.label;
    chart.series.push_back(seriesOf({"current", lead.quantity, Ink::strong, Weight::bold}, run.trace));
    for (const PinnedRun& pin : pinned)
        chart.series.push_back(
            seriesOf({legendLabel(pin, pinned).c_str(), lead.quantity, pin.ink}, pin.run->trace));
}

Figure curveFigure(const CurvePlot& plot, const RunState& run, const PlotOptions& options) {
    Chart chart = iterationChart(plot.axis, options.logK);
    if (options.pinned.empty())
        addCurves(chart, plot, run, options.ghost);
    else
        addOverlay(chart, plot.lead.quantity ? plot.lead : plot.curves[0], run, options.pinned);
    for (const Gesture& gesture : gesturesOf(run.snapshot.scenario))
        if (gesture.k <= run.trace.size() + 1)
            chart.rules.push_back({static_cast<double>(gesture.k), "$" + gesture.metric + "$", Ink::accent});
    if (plot.bound)
        addBound(chart, plot, run);
    if (!options.pinned.empty() && chart.series.back().reach == Reach::bound)
        chart.series.back().label.insert(0, "current ");
    // The iterates of a run that blows up say nothing about the round-off in its first iterations.
    if (plot.noise && run.trace.size() > 0) {
        const double first = run.trace.at(1).resBest;
        const bool hasGrown =
            !(std::max(run.trace.at(run.trace.size()).resX, run.trace.at(run.trace.size()).resGamma) < first);
        // Nor does their size in a metric that has drifted far from the one in which the curves began.
        const bool hasDrifted = run.snapshot.guarantee.totals.CP > 1e6;
        const double magnitude = std::min(run.snapshot.magnitude, hasDrifted ? 1e3 * first : infinity);
        chart.roundOff = 1e-15 * plot.noise(run, hasGrown ? first : magnitude);
    }
    return {plot.title, {std::move(chart)}};
}

double iterateMagnitude(const RunState& /*run*/, double magnitude) {
    return magnitude;
}

double squaredMagnitude(const RunState& /*run*/, double magnitude) {
    return magnitude * magnitude;
}

/// With R = 0 the x block is no curve, and the figure says why.
Figure blockFigure(CurvePlot plot, const RunState& run, const PlotOptions& options) {
    const bool isDegenerate = options.pinned.empty() && run.snapshot.scenario["R.shape"] == "zero";
    if (isDegenerate)
        std::erase_if(plot.curves, [](const Curve& curve) { return curve.ink == Ink::x; });
    if (run.snapshot.scenario.kind().isInclusion) {
        std::erase_if(plot.curves,
                      [](const Curve& curve) { return curve.ink == Ink::y || curve.ink == Ink::gamma; });
        plot.curves.back().label = plot.bound == &Record::boundPointwise ? "$r_k$" : "mean of the $r_k$";
    }
    Figure figure = curveFigure(plot, run, options);
    if (isDegenerate)
        figure.note = "$R = 0$, so the metric is degenerate and the $x$ block is zero.";
    return figure;
}

} // namespace

Figure pointwiseFigure(const RunState& run, const PlotOptions& options) {
    return blockFigure({"Pointwise residuals",
                        "dual seminorm",
                        {{"best so far", &Record::resBest, Ink::strong, Weight::bold},
                         {"$x$", &Record::resX, Ink::x},
                         {"$y$", &Record::resY, Ink::y},
                         {"$γ$", &Record::resGamma, Ink::gamma}},
                        &Record::boundPointwise,
                        "1/√k",
                        iterateMagnitude},
                       run, options);
}

Figure ergodicFigure(const RunState& run, const PlotOptions& options) {
    return blockFigure({"Ergodic residuals",
                        "dual seminorm of the mean",
                        {{"$x$", &Record::ergX, Ink::x},
                         {"$y$", &Record::ergY, Ink::y},
                         {"$γ$", &Record::ergGamma, Ink::gamma}},
                        &Record::boundErgodic,
                        "1/k",
                        iterateMagnitude,
                        {"largest seminorm", &Record::ergLargest}},
                       run, options);
}

Figure epsilonFigure(const RunState& run, const PlotOptions& options) {
    if (const std::shared_ptr<const Model>& model = run.snapshot.model; model && model->inclusion) {
        Figure figure = curveFigure({"Ergodic error $ε_k$",
                                     "error of the mean",
                                     {{"$ε$", &Record::epsSum, Ink::x}},
                                     &Record::boundEps,
                                     "1/k",
                                     squaredMagnitude},
                                    run, options);
        if (!model->inclusion->C.isNonNegative &&
            largest(model->inclusion->F + model->inclusion->F.transpose()) == 0)
            figure.note = "$F$ is skew, so $ε$ is zero but for round-off.";
        return figure;
    }
    return curveFigure({"Ergodic error $ε_k$",
                        "error of the mean",
                        {{"$ε_x + ε_y$", &Record::epsSum, Ink::strong, Weight::bold},
                         {"$ε_x$", &Record::epsX, Ink::x},
                         {"$ε_y$", &Record::epsY, Ink::y}},
                        &Record::boundEps,
                        "1/k",
                        squaredMagnitude},
                       run, options);
}

Figure objectiveFigure(const RunState& run, const PlotOptions& options) {
    if (run.snapshot.scenario.kind().isInclusion)
        return curveFigure({"Natural residual",
                            "Euclidean norm",
                            {{"$‖z_k − P_C(z_k − Fz_k − q)‖$", &Record::objective, Ink::accent}}},
                           run, options);
    const std::shared_ptr<const Reference>& reference = run.snapshot.reference;
    if (reference && reference->isUsable()) {
        Figure figure = curveFigure(
            {.title = "Objective gap",
             .axis = "gap",
             .curves = {{"$|f(x_k) + g(y_k) − p^*|$", &Record::objectiveGap, Ink::accent}},
             .noise = [](const RunState& of, double) { return std::abs(of.snapshot.reference->objective); }},
            run, options);
        const bool isExact = reference->quality == Reference::Quality::exact;
        figure.note = "The optimum is $p^* " +
                      (isExact ? "= " + markup::number(reference->objective, 10)
                               : "≈ " + markup::number(reference->objective)) +
                      "$.";
        return figure;
    }
    Figure figure = curveFigure(
        {"Objective", "value", {{"$f(x_k) + g(y_k)$", &Record::objective, Ink::accent}}}, run, options);
    figure.charts[0].y.log = false;
    figure.note = "No optimum is known, so there is no gap to show.";
    return figure;
}

Figure classicalFigure(const RunState& run, const PlotOptions& options) {
    if (run.snapshot.scenario.kind().isInclusion)
        return curveFigure(
            {"Classical residuals",
             "Euclidean norm",
             {{"$‖z_{k−1} − z_k‖$", &Record::primal, Ink::gamma}, {"$‖r_k‖$", &Record::dual, Ink::y}}},
            run, options);
    return curveFigure({"Classical residuals",
                        "Euclidean norm",
                        {{"primal $‖Ax_k + By_k − b‖$", &Record::primal, Ink::gamma},
                         {"dual $‖A^{\"T\"}H_kBΔy_k‖$", &Record::dual, Ink::y}}},
                       run, options);
}

Figure metricFigure(const RunState& run, const PlotOptions& options) {
    Figure figure = curveFigure({"Change of the metric",
                                 "value",
                                 {{"$c_{k−1}$", &Record::c, Ink::accent},
                                  {"$C_S$", &Record::CS, Ink::good},
                                  {"$C_P$", &Record::CP, Ink::strong}},
                                 nullptr,
                                 "",
                                 nullptr,
                                 {"$C_P$", &Record::CP}},
                                run, options);
    if (!options.pinned.empty())
        return figure;
    if (run.trace.size() > 0 && run.trace.at(run.trace.size()).CS == 0)
        figure.note = "The metric stands still: $c_k = 0$, $C_S = 0$ and $C_P = 1$.";
    else
        figure.charts[0].rules.push_back({1, "limit $c_k ≤ 1$", Ink::warning, false});
    return figure;
}

} // namespace admm
