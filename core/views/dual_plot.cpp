#include "core/views/dual_plot.h"

#include "core/formula/markup.h"
#include "core/method/dual_step.h"

#include <cmath>

namespace admm {
namespace {

/// d(γ), the least value of the Lagrangian. It is absent where that is −∞.
class DualFunction {
public:
    explicit DualFunction(const Problem& problem)
        : problem_(problem), f_(problem, true), g_(problem, false), z_(Iterate::zero(problem)) {}

    Point at(double gamma) {
        z_.gamma[0] = gamma;
        try {
            f_.minimize(z_.gamma, z_.x);
            g_.minimize(z_.gamma, z_.y);
        } catch (const NoMinimizer&) {
            z_ = Iterate::zero(problem_);
            return {absent, absent};
        }
        const Vector violation = problem_.A * z_.x + problem_.B * z_.y - problem_.b;
        return {gamma, problem_.f->value(z_.x) + problem_.g->value(z_.y) - gamma * violation[0]};
    }

private:
    const Problem& problem_;
    FreeBlock f_;
    FreeBlock g_;
    Iterate z_;
};

bool hasDualGraph(const Model* model) {
    constexpr Index mostEntries = 100;
    if (!model || model->form.kind() != FormKind::twoBlocks || model->problem().b.size() != 1)
        return false;
    const Problem& problem = model->problem();
    return problem.A.columns() + problem.B.columns() <= mostEntries && FreeBlock::isPossible(problem, true) &&
           FreeBlock::isPossible(problem, false);
}

} // namespace

Figure dualFigure(const RunState& run, const PlotOptions& /*options*/) {
    const Snapshot& snapshot = run.snapshot;
    const std::string title = "The dual function";
    if (!hasDualGraph(snapshot.model.get()) || snapshot.z.gamma.size() != 1)
        return {
            title,
            {},
            "This graph needs a small problem with a single constraint, whose Lagrangian can be minimized "
            "in closed form.\nThe lesson on the Lagrangian has one."};
    DualFunction dual(snapshot.model->problem());
    const bool isSolved = snapshot.reference && snapshot.reference->isVerified();
    const double centre = isSolved ? snapshot.reference->z.gamma[0] : 0;
    const double reach = std::abs(centre) > 1e-6 ? 1.5 * std::abs(centre) : 2;
    Series graph{"$d(γ)$", Ink::strong};
    constexpr int samples = 60;
    for (int i = -samples; i <= samples; ++i)
        graph.points.push_back(dual.at(centre + reach * i / samples));
    const bool hasGaps = std::ranges::any_of(graph.points, [](Point p) { return std::isnan(p.y); });
    Chart chart{.x = {.label = markup::byNotation("multiplier $γ$", "minus the multiplier, $−y$",
                                                  "minus the multiplier, $−ρu$"),
                      .range = Range{centre - reach, centre + reach}},
                .y = {.label = "least value of the Lagrangian"},
                .series = {std::move(graph)}};
    Series path{"$γ_k$", Ink::gamma, Stroke::path, Weight::normal, Reach::any};
    constexpr std::size_t longestPath = 200;
    for (std::size_t k = 0; snapshot.frame && k < std::min(longestPath, snapshot.frame->trail.size()); ++k)
        path.points.push_back(dual.at(snapshot.frame->trail[k].gamma[0]));
    const Point now = dual.at(snapshot.z.gamma[0]);
    chart.series.push_back(std::move(path));
    chart.series.push_back({"$γ_k$", Ink::gamma, Stroke::rings, Weight::bold, Reach::any, {now}});
    if (isSolved) {
        chart.series.push_back({.label = "$γ^*$", .stroke = Stroke::star, .points = {dual.at(centre)}});
        chart.rules.push_back({snapshot.reference->objective,
                               snapshot.model->maximizes ? "minus the maximum" : "optimum $p^*$", Ink::bound,
                               false});
    }
    const auto shown = [](double value) { return markup::number(std::abs(value) < 1e-13 ? 0 : value); };
    return {title,
            {std::move(chart)},
            "$γ_{" + std::to_string(snapshot.k) + "} = " + shown(snapshot.z.gamma[0]) +
                "$, where $d = " + (std::isnan(now.y) ? "−∞" : shown(now.y)) + "$." +
                (hasGaps ? " Where there is no graph, $d = −∞$." : "")};
}

} // namespace admm
