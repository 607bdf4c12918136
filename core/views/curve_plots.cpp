#include "core/views/curve_plots.h"

#include "core/formula/markup.h"
#include "core/gallery/splitting.h"
#include "core/method/method.h"
#include "core/run/steering.h"
#include "core/views/comparison.h"
#include "core/views/curve.h"
#include "core/views/rate_plots.h"
#include "core/views/summary.h"

#include <cctype>

namespace admm {
namespace {

/// Columns of the trace against k, on a logarithmic axis. It draws those that the run's method fills.
struct CurvePlot {
    std::string title;
    AxisWords axis;
    std::vector<Quantity> columns; ///< measured ones first, and then any number of bounds
    /// The size of the terms whose cancellation leaves round-off in the curves, given that of the iterate.
    double (*noise)(const RunState&, double) = nullptr;
    /// What stands for a whole run among others. By default, the first column.
    Quantity lead = nullptr;
    bool showsPrediction = false;
    std::vector<Quantity> switchedOff; ///< at first, to keep the plot calm
};

std::vector<ColumnSpec> columnsIn(const CurvePlot& plot, const RunState& run, bool measured) {
    std::vector<ColumnSpec> columns;
    const MethodKind& method = run.snapshot.scenario.method();
    for (const Quantity quantity : plot.columns)
        if (const ColumnSpec* column = method.column(quantity);
            column && (column->nature == Nature::measured) == measured)
            columns.push_back(*column);
    return columns;
}

void addBounds(Chart& chart, const CurvePlot& plot, const RunState& run,
               const std::vector<PinnedRun>& pinned) {
    const bool isOverlay = !pinned.empty();
    const Snapshot& snapshot = run.snapshot;
    const std::vector<ColumnSpec> bounds = columnsIn(plot, run, false);
    if (bounds.empty() || run.trace.size() == 0 || hasNoSolution(snapshot.status))
        return;
    for (const ColumnSpec& column : bounds) {
        // Among several runs, one bound is enough.
        if (run.trace.column(column.quantity)->extent(0, run.trace.size()).empty() ||
            (isOverlay && column.quantity != bounds.front().quantity))
            continue;
        Series& bound = chart.series.emplace_back(columnSeries(column, run.trace));
        bound.label += isOverlay ? " for " + currentLabel(run, pinned) : "";
        bound.startsOff = std::ranges::count(plot.switchedOff, column.quantity) > 0;
    }
    if (snapshot.lastGuarantee.brokenAt > 1)
        chart.rules.push_back(
            {static_cast<double>(snapshot.lastGuarantee.brokenAt), "guarantee ends", Ink::warning});
}

void addCurves(Chart& chart, const std::vector<ColumnSpec>& curves, const RunState& run,
               const RunState* ghost) {
    for (const ColumnSpec& column : curves) {
        if (ghost) {
            Series& faint = chart.series.emplace_back(columnSeries(column, ghost->trace));
            faint.weight = Weight::ghost;
            faint.reach = run.trace.size() > 0 ? Reach::any : Reach::inside;
        }
        chart.series.push_back(columnSeries(column, run.trace));
    }
    if (ghost && !curves.empty())
        chart.footnote = "faint: the previous run, which has its own bounds";
}

void addOverlay(Chart& chart, Quantity lead, const RunState& run, const std::vector<PinnedRun>& pinned) {
    const ColumnSpec* own = run.snapshot.scenario.method().column(lead);
    chart.y.label = own ? own->label : columnSpec(lead).label;
    chart.y.shortLabel.clear();
    chart.namesAllOrNone = true;
    if (own)
        chart.series.push_back(
            seriesOf({currentLabel(run, pinned).c_str(), lead, Ink::strong, Weight::bold}, run.trace));
    for (const PinnedRun& pin : pinned)
        if (pin.run->snapshot.scenario.method().column(lead))
            chart.series.push_back(
                seriesOf({legendLabel(pin, pinned).c_str(), lead, pin.ink}, pin.run->trace));
}

/// A run of another problem, or of another splitting of it, is no comparison.
const RunState* ghostFor(const RunState& run, const PlotOptions& options) {
    const auto formOf = [](const Scenario& scenario) {
        const auto typedModel = typedModelOf(scenario);
        return std::tuple(&scenario.kind(), typedModel ? typedModel->model : "",
                          splittingIn(scenario.kind(), scenario.problem()), isExchanged(scenario.problem()));
    };
    return options.ghost && formOf(options.ghost->snapshot.scenario) == formOf(run.snapshot.scenario)
               ? options.ghost
               : nullptr;
}

Figure curveFigure(const CurvePlot& plot, const RunState& run, const PlotOptions& options) {
    Chart chart = iterationChart(plot.axis, options.logK);
    if (options.pinned.empty())
        addCurves(chart, columnsIn(plot, run, true), run, ghostFor(run, options));
    else
        addOverlay(chart, plot.lead ? plot.lead : plot.columns[0], run, options.pinned);
    if (chart.series.empty())
        return unmeasuredFigure(plot.title, run);
    for (const Gesture& gesture : gesturesOf(run.snapshot.scenario))
        if (gesture.k <= run.trace.size() + 1)
            chart.rules.push_back({static_cast<double>(gesture.k), "$" + gesture.metric + "$", Ink::accent});
    addBounds(chart, plot, run, options.pinned);
    if (plot.showsPrediction && options.pinned.empty())
        addPrediction(chart, run);
    // The iterates of a run that blows up say nothing about the round-off in its first iterations.
    if (plot.noise && run.trace.size() > 0) {
        const double first = run.trace.at(1).resStep;
        const bool hasGrown = !(run.trace.at(run.trace.size()).resStep < first);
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
    const Scenario& scenario = run.snapshot.scenario;
    const bool isDegenerate = options.pinned.empty() && scenario.method().field(keyOf(MetricName::R)) &&
                              scenario.metrics().R.isZero();
    if (isDegenerate)
        std::erase_if(plot.columns, [](Quantity quantity) {
            return quantity == &Record::resX || quantity == &Record::ergX;
        });
    Figure figure = curveFigure(plot, run, options);
    if (isDegenerate)
        figure.remarks.emplace_back("$R = 0$, so the metric is degenerate and the $x$ block is zero.");
    return figure;
}

std::string remarkOn(const std::string& plot, const RunState& run) {
    const Model* model = run.snapshot.model.get();
    return model && model->display.plotRemarks.contains(plot) ? model->display.plotRemarks.at(plot) : "";
}

bool knowsSolution(const RunState& run) {
    return run.snapshot.reference && run.snapshot.reference->isVerified();
}

} // namespace

Figure unmeasuredFigure(const std::string& title, const RunState& run) {
    return {title,
            {},
            "This plot belongs to the paper's analysis, which does not cover " +
                run.snapshot.scenario.method().kind.title +
                ".\nThe objective gap, the length of the step and the distance to the solution serve every "
                "method."};
}

Figure pointwiseFigure(const RunState& run, const PlotOptions& options) {
    return blockFigure({.title = "Pointwise residuals",
                        .axis = {"dual seminorm", "residual"},
                        .columns = {&Record::resBest, &Record::resX, &Record::resY, &Record::resGamma,
                                    &Record::boundPointwise, &Record::boundSharp, &Record::boundLinear},
                        .noise = iterateMagnitude,
                        .showsPrediction = true,
                        .switchedOff = {&Record::boundLinear}},
                       run, options);
}

Figure ergodicFigure(const RunState& run, const PlotOptions& options) {
    return blockFigure({"Ergodic residuals",
                        {"dual seminorm of the mean", "mean residual"},
                        {&Record::ergX, &Record::ergY, &Record::ergGamma, &Record::boundErgodic},
                        iterateMagnitude,
                        &Record::ergLargest},
                       run, options);
}

Figure epsilonFigure(const RunState& run, const PlotOptions& options) {
    Figure figure = curveFigure({"Ergodic error $ε_k$",
                                 {"error of the mean", "$ε_k$"},
                                 {&Record::epsSum, &Record::epsX, &Record::epsY, &Record::boundEps},
                                 squaredMagnitude},
                                run, options);
    if (std::string remark = remarkOn("epsilon", run); !remark.empty())
        figure.note = std::move(remark);
    return figure;
}

Figure objectiveFigure(const RunState& run, const PlotOptions& options) {
    // Without a gap, the column holds a residual that vanishes at a solution.
    if (const MethodKind& method = run.snapshot.scenario.method(); !method.column(&Record::objectiveGap)) {
        std::string title = method.objectiveName;
        title.front() = char(std::toupper(title.front()));
        return curveFigure({title, {"Euclidean norm", "norm"}, {&Record::objective}}, run, options);
    }
    if (!knowsSolution(run)) {
        Figure figure = curveFigure({"Objective", {"value"}, {&Record::objective}}, run, options);
        figure.charts[0].y.log = false;
        figure.note = "No optimum is known, so there is no gap to show.";
        return figure;
    }
    Figure figure =
        curveFigure({"Objective gap",
                     {"gap"},
                     {&Record::objectiveGap, &Record::boundGap},
                     [](const RunState& of, double) { return std::abs(of.snapshot.reference->objective); }},
                    run, options);
    figure.note = "The optimum is $p^* = " + markup::number(optimumOf(run.snapshot), 10) + "$.";
    return figure;
}

Figure classicalFigure(const RunState& run, const PlotOptions& options) {
    return curveFigure({"Classical residuals",
                        {"Euclidean norm", "norm"},
                        {&Record::primal, &Record::dual},
                        [](const RunState& of, double) {
                            const bool isSolved = knowsSolution(of);
                            const Iterate& z = isSolved ? of.snapshot.reference->z : of.snapshot.z;
                            return of.snapshot.status == Status::diverged
                                       ? 0
                                       : 4 * std::hypot(z.x.norm(), z.y.norm());
                        }},
                       run, options);
}

Figure metricFigure(const RunState& run, const PlotOptions& options) {
    Figure figure = curveFigure(
        {"Change of the metric", {"value"}, {&Record::c, &Record::CS, &Record::CP}, nullptr, &Record::CP},
        run, options);
    if (!options.pinned.empty() || figure.charts.empty())
        return figure;
    if (run.trace.size() > 0 && run.trace.at(run.trace.size()).CS == 0)
        figure.note = "The metric stands still: $c_k = 0$, $C_S = 0$ and $C_P = 1$.";
    else
        figure.charts[0].rules.push_back({1, "limit $c_k ≤ 1$", Ink::warning, false});
    return figure;
}

Figure stepFigure(const RunState& run, const PlotOptions& options) {
    Figure figure = curveFigure({.title = "Length of the step",
                                 .axis = {"norm in the method's metric", "step"},
                                 .columns = {&Record::resStep, &Record::boundSharp, &Record::boundLinear},
                                 .noise = iterateMagnitude,
                                 .showsPrediction = true},
                                run, options);
    figure.note = remarkOn("step", run);
    return figure;
}

Figure workFigure(const RunState& run, const PlotOptions& options) {
    Figure figure =
        curveFigure({"Work", {"subproblems and gradients", "work"}, {&Record::work}}, run, options);
    if (const int k = run.trace.size(); k > 0 && options.pinned.empty())
        figure.note =
            "An iteration took $" + markup::number(run.trace.at(k).work / k, 3) + "$ of them on average.";
    return figure;
}

Figure distanceFigure(const RunState& run, const PlotOptions& options) {
    const std::string title = "Distance to the solution";
    if (!knowsSolution(run))
        return {title, {}, "No solution is known, so there is no distance to show."};
    Figure figure = curveFigure({title,
                                 {"Euclidean norm", "norm"},
                                 {&Record::distance},
                                 [](const RunState& of, double) {
                                     const Iterate& z = of.snapshot.reference->z;
                                     return std::hypot(z.x.norm(), z.y.norm());
                                 }},
                                run, options);
    if (run.snapshot.status ==
            (run.snapshot.model->restingOutcome.empty() ? Status::converged : Status::ruleMet) &&
        run.trace.size() > 1 && run.trace.at(run.trace.size()).distance > 0.01 * run.trace.at(1).distance)
        figure.note = run.snapshot.model->restingOutcome.empty()
                          ? "If there are many solutions, the run may end at another than the one that the "
                            "program found."
                          : "The run came to rest at another point than the true optimum.";
    return figure;
}

} // namespace admm
