#include "core/views/subproblem_plot.h"

namespace admm {
namespace {

Chart subproblemChart(const Snapshot& snapshot, const StepPart& part) {
    const bool isX = part.moves == StepPart::Moves::x;
    const Frame& frame = *snapshot.frame;
    const ConvexFunction& h = isX ? *snapshot.model->problem().f : *snapshot.model->problem().g;
    const auto entryOf = [isX](const Iterate& z) { return (isX ? z.x : z.y)[0]; };
    const double now = entryOf(frame.z);
    const double Q = part.Q(0, 0);
    const double v = part.v[0];
    // One range serves the whole run, unless the minimizer leaves it.
    const double goal = frame.reference ? entryOf(frame.reference->z) : 0;
    const double reach =
        std::clamp(std::max({1.0, 1.25 * std::abs(goal), 1.2 * std::abs(now - goal)}), 1.0, 1e100);
    const auto own = [&](double u) { return h.value(Vector::Constant(1, u)); };
    const auto rest = [&](double u) { return Q > 0 ? 0.5 * Q * std::pow(u - v / Q, 2) : -v * u; };
    Series ofH{isX ? "$f$" : "$g$", isX ? Ink::x : Ink::y, Stroke::line, Weight::normal, Reach::any};
    Series spring{"price and penalty", Ink::gamma, Stroke::dashed, Weight::normal, Reach::any};
    Series sum{"their sum", Ink::strong, Stroke::line, Weight::bold, Reach::any};
    Range heights{std::min(0.0, own(now)), own(now) + rest(now)};
    constexpr int samples = 100;
    for (int i = -samples; i <= samples; ++i) {
        const double u = goal + reach * i / samples;
        const double value = std::isfinite(own(u)) ? own(u) : absent;
        ofH.points.push_back({u, value});
        spring.points.push_back({u, rest(u)});
        sum.points.push_back({u, value + rest(u)});
        heights.low = std::fmin(heights.low, std::fmin(value, rest(u)));
        if (std::abs(u - now) < 0.6 * reach)
            heights.high = std::fmax(heights.high, value + rest(u));
    }
    const double margin = 0.06 * (heights.high - heights.low) + 1e-9;
    Chart chart{.title = part.title,
                .x = {.label = isX ? "$x$" : "$y$", .range = Range{goal - reach, goal + reach}},
                .series = {ofH,
                           spring,
                           sum,
                           {"minimizer",
                            Ink::accent,
                            Stroke::rings,
                            Weight::bold,
                            Reach::any,
                            {{now, own(now) + rest(now)}}}}};
    if (std::isfinite(margin))
        chart.y.range = Range{heights.low - margin, heights.high + margin};
    return chart;
}

Figure subproblemFigure(const RunState& run, const PlotOptions& options) {
    const Snapshot& snapshot = run.snapshot;
    if (!snapshot.model || !snapshot.model->showsSteps() || snapshot.z.x.size() != 1 ||
        snapshot.z.y.size() != 1)
        return {"The subproblems",
                {},
                "This needs an $x$ and a $y$ of one entry each, such as the typed example “Homework in x and "
                "y”."};
    Figure figure{"The subproblems at $k = " + std::to_string(snapshot.k) + "$"};
    const std::vector<StepPart>& parts = snapshot.frame->step.parts;
    for (std::size_t i = 0; i < parts.size(); ++i)
        if (parts[i].Q.size() == 1 && (options.substep == Substep::whole || i < std::size_t(options.substep)))
            figure.charts.push_back(subproblemChart(snapshot, parts[i]));
    figure.note = figure.charts.empty()
                      ? "Step forward to see what is minimized."
                      : "The price and the penalty add up to one parabola. Its constant is left out.";
    return figure;
}

} // namespace

PlotKind subproblemPlot() {
    return {"subproblems", "The subproblems",
            "For a problem in one variable: the graph of what each step minimizes, with its minimizer.",
            subproblemFigure};
}

} // namespace admm
