#include "core/views/plots.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/method/method.h"
#include "core/views/algorithm_plots.h"
#include "core/views/comparison.h"
#include "core/views/curve_plots.h"
#include "core/views/dual_plot.h"
#include "core/views/map.h"
#include "core/views/path_plot.h"
#include "core/views/proof.h"
#include "core/views/race_plot.h"
#include "core/views/rate_plots.h"
#include "core/views/row_weights.h"
#include "core/views/schedule_plot.h"
#include "core/views/subproblem_plot.h"
#include "core/views/worst_plot.h"

namespace admm {
namespace {

/// The picture of the current run. In the plane, each pin of the same problem adds its path of x_k.
Figure solutionFigure(const RunState& run, const PlotOptions& options) {
    const Snapshot& snapshot = run.snapshot;
    Figure figure = substepFigure(snapshot, options.substep);
    if (figure.charts.empty() || !(hasPlane(snapshot) || figure.charts[0].handle) ||
        options.substep != Substep::whole)
        return figure;
    const std::size_t lastShown =
        snapshot.k < run.trace.size() || snapshot.status == Status::running ? snapshot.k : Frame::trailLength;
    std::vector<Series>& series = figure.charts[0].series;
    for (const PinnedRun& pin : options.pinned) {
        const Snapshot& other = pin.run->snapshot;
        if (!other.frame || other.scenario.problem() != snapshot.scenario.problem())
            continue;
        // Dotted, because the first runs have the colours of x, y and γ.
        Series path{legendLabel(pin, options.pinned), pin.ink, Stroke::dotted, Weight::normal, Reach::any};
        for (std::size_t k = 0; k <= lastShown && k < other.frame->trail.size(); ++k)
            path.points.push_back({other.frame->trail[k].x[0], other.frame->trail[k].x[1]});
        series.push_back(std::move(path));
    }
    return figure;
}

PlotKind withWorstCase(WorstMeasure measure, PlotKind plot) {
    plot.worstMeasure = measure;
    plot.figure = [measure, plain = plot.figure](const RunState& run, const PlotOptions& options) {
        Figure figure = plain(run, options);
        addWorstCase(figure, run, measure, options);
        return figure;
    };
    return plot;
}

PlotKind pointwisePlot() {
    return withWorstCase(WorstMeasure::step,
                         {.name = "pointwise",
                          .title = "Pointwise residuals",
                          .help = "The seminorms of each step's residual. Theorem 3.2 (for VM-HPE, 2.2) "
                                  "bounds the best so far by $O(1/√k)$.",
                          .figure = pointwiseFigure,
                          .opensGroup = "The theorems",
                          .standIn = "objective",
                          .rateUse = RateUse::ifCheap});
}

PlotKind ergodicPlot() {
    return withWorstCase(
        WorstMeasure::ergodic,
        {"ergodic", "Ergodic residuals",
         "The seminorms of the mean residual. Theorem 3.3 (for VM-HPE, 2.3) bounds each by $O(1/k)$.",
         ergodicFigure, "", "step"});
}

PlotKind epsilonPlot() {
    return withWorstCase(WorstMeasure::epsilon,
                         {"epsilon", "Ergodic error ε",
                          "How far the mean subgradients are from being subgradients at the mean. Theorem "
                          "3.3 (for VM-HPE, 2.3) bounds the sum by $O(1/k)$.",
                          epsilonFigure, "", "distance"});
}

PlotKind stepPlot() {
    return withWorstCase(WorstMeasure::step,
                         {.name = "step",
                          .title = "Length of the step",
                          .help = "How far each iteration moves, in the method's own metric. On a convex "
                                  "problem it is zero only at a solution.",
                          .figure = stepFigure,
                          .rateUse = RateUse::ifCheap});
}

} // namespace

const std::vector<PlotKind>& plotKinds() {
    static const std::vector<PlotKind> all{
        pointwisePlot(),
        ergodicPlot(),
        epsilonPlot(),
        schedulesPlot(),
        worstPlot(),
        {"solution", "The solution", "The iterate itself, as its problem pictures it.", solutionFigure,
         "The run"},
        algorithmPlot(),
        splittingPlot(),
        subproblemPlot(),
        {"objective", "Objective gap",
         "The distance of $f(x_k) + g(y_k)$ from the optimum. It can lie on either side, since the iterates "
         "are not feasible. An inclusion shows its natural residual.",
         objectiveFigure},
        stepPlot(),
        {"distance", "Distance to the solution",
         "How far $(x_k, y_k)$ is from the solution that the program found.", distanceFigure},
        {"work", "Work",
         "The subproblems solved and gradients taken so far. Inner iterations count, such as those of an "
         "inexact "
         "step.",
         workFigure},
        {"classical", "Classical residuals",
         "The primal and dual residuals of the textbooks, in the Euclidean norm.", classicalFigure},
        {"dual", "Dual function",
         "For a problem with one constraint: the least value of the Lagrangian for each $γ$, with the run's "
         "multipliers on it.",
         dualFigure},
        {"metric", "Change of the metric",
         "How far the metric moves in each step, with the sum $C_S$ and the product $C_P$ that lift the "
         "bounds.",
         metricFigure},
        {"weights", "Weights of the rows",
         "What the active set schedule makes of each row of $H_k$, in the units of its shape.",
         rowWeightsFigure},
        spectrumPlot(),
        activeSetPlot(),
        ratePlot(),
        {"compare", "Iterations to tolerance",
         "For the current run and each pinned one, the iterations that it took beside those that the "
         "pointwise theorem "
         "promises.",
         comparisonFigure, "Many runs"},
        {"map", "Parameter map",
         "The iterations to tolerance for each choice of one parameter or two. Click a cell to load its run.",
         mapFigure},
        racePlot(),
        pathPlot(),
        {"assumption", "Proof 1: Assumption 3.1", "The metric may change by at most a factor of 2 in a step.",
         assumptionFigure, "The proof"},
        {"hpe", "Proof 2: the HPE inequality",
         "Each step's error is a fraction $σ$ of its length, up to an allowance $η$ that it hands on.",
         inequalityFigure},
        {"hpe-paper", "Proof 2 with the paper's σ",
         "The same with the $σ$ of the paper, which takes no account of a falling $H$.",
         paperInequalityFigure},
        {"decrease", "Proof 3: Lemma A.2",
         "The distance to a solution and all the steps so far stay within a fixed budget.", decreaseFigure},
        {"ratios", "Proof 4: the three bounds",
         "Each measured quantity over its bound. The theorems say that it stays below 1.", ratioFigure},
        {"constants", "The constants",
         "$σ$ and the factors of the three bounds. At the golden ratio the pointwise factor and that of $ε$ "
         "grow without end, while the ergodic one stays finite.",
         constantsFigure},
    };
    return all;
}

const PlotKind& plotKind(const std::string& name) {
    std::vector<std::string> names{"all", "proof"};
    for (const PlotKind& kind : plotKinds()) {
        if (kind.name == name)
            return kind;
        names.push_back(kind.name);
    }
    throw InputError("plot", "must be one of " + joined(names) + ", but is " + inQuotes(name));
}

std::vector<std::string> defaultPlots() {
    return {"pointwise", "ergodic", "epsilon", "solution"};
}

std::vector<std::string> defaultPlots(const Scenario& scenario) {
    std::vector<std::string> names = scenario.kind().plots.empty() ? defaultPlots() : scenario.kind().plots;
    for (std::string& name : names)
        if (const std::string& other = plotKind(name).standIn; !other.empty() && !scenario.method().paper)
            name = other;
    return names;
}

std::vector<std::string> proofPlots() {
    return {"assumption", "hpe", "decrease", "ratios", "constants"};
}

std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames) {
    static const Scenario usual;
    return plotsNamed(plotNames, usual);
}

std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames, const Scenario& scenario) {
    std::vector<const PlotKind*> plots;
    for (const std::string& given : plotNames.empty() ? std::vector<std::string>{"all"} : plotNames)
        for (const std::string& name : given == "all"     ? defaultPlots(scenario)
                                       : given == "proof" ? proofPlots()
                                                          : std::vector{given})
            plots.push_back(&plotKind(name));
    return plots;
}

} // namespace admm
