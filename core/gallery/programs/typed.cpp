#include "core/base/text.h"
#include "core/figure/outlines.h"
#include "core/formula/notation.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/gallery/plane_picture.h"
#include "core/metric/metric_settings.h"
#include "core/typed/examples.h"
#include "core/typed/model_settings.h"
#include "core/typed/tree_math.h"
#include "core/typed/typed_problem.h"

namespace admm {
namespace {

using TypedResultOf = std::function<typed::Result(const Iterate&)>;

/// None if there are too many to stand along an axis.
std::vector<std::string> entryNames(const typed::Result& result) {
    constexpr std::size_t mostNames = 15;
    std::vector<std::string> names;
    for (const auto& [name, values] : result.variables) {
        if (names.size() + values.size() > mostNames)
            return {};
        for (Index i = 0; i < values.size(); ++i)
            names.push_back("\\notation{$" + typed::nameMath(name) +
                            (values.size() > 1 ? "[" + std::to_string(i + 1) + "]$}" : "$}"));
    }
    return names;
}

Figure variablesFigure(const TypedResultOf& resultOf, const Frame& frame) {
    const typed::Result result = resultOf(frame.z);
    const auto entriesOf = [](const typed::Result& point) {
        Vector all;
        for (const auto& [name, values] : point.variables) {
            all.conservativeResize(all.size() + values.size());
            all.tail(values.size()) = values;
        }
        return all;
    };
    const Vector now = entriesOf(result);
    Chart chart{.x = {.whole = true}, .y = {.label = "value"}, .series = {entriesNow("now", Ink::x, now)}};
    std::vector<std::string> names;
    chart.x.names = entryNames(result);
    for (const auto& variable : result.variables)
        names.push_back(typed::nameMath(variable.first));
    if (chart.x.names.empty())
        chart.x.label = names.size() <= 6 ? "entry of \\notation{$" + joined(names) + "$}" : "entry";
    if (frame.reference)
        chart.series.push_back(entriesSought("solution", entriesOf(resultOf(frame.reference->z))));
    return {"The variables", {std::move(chart)}};
}

/// In ADMM, x moves along one axis and y along the other, so the path is a staircase.
Figure pairFigure(const Problem& problem, const std::vector<std::string>& names, const Frame& frame) {
    const auto pointOf = [](const Iterate& z) { return Point{z.x[0], z.y[0]}; };
    const Point start = pointOf(frame.trail[0]);
    const Point goal = frame.reference ? pointOf(frame.reference->z) : start;
    const double reach = 0.5 + 0.9 * std::min(1e100, std::hypot(goal.x - start.x, goal.y - start.y));
    const Point centre{(start.x + goal.x) / 2, (start.y + goal.y) / 2};
    const PlaneWindow window{{centre.x - reach, centre.x + reach}, {centre.y - reach, centre.y + reach}};
    const PlaneFunction objective = [&](Point p) {
        return problem.f->value(Vector::Constant(1, p.x)) + problem.g->value(Vector::Constant(1, p.y));
    };
    Chart chart{.x = {.label = names[0], .range = window.x},
                .y = {.label = names[1] + markup::byNotation("", " of your model", " of your model"),
                      .range = window.y},
                .equalScales = true};
    if (std::vector<Point> domain = domainOf(objective, window); !domain.empty())
        chart.series.push_back(
            {"domain", Ink::y, Stroke::region, Weight::thin, Reach::any, std::move(domain)});
    chart.series.push_back({"level sets of $f + g$", Ink::data, Stroke::line, Weight::thin, Reach::any,
                            contoursOf(objective, window)});
    Series lines{"constraint", Ink::gamma, Stroke::line, Weight::normal, Reach::any};
    const Matrix A = problem.A.toDense();
    const Matrix B = problem.B.toDense();
    for (Index i = 0; i < std::min<Index>(A.rows(), 20); ++i) {
        const double length = std::hypot(A(i, 0), B(i, 0));
        const Point normal{A(i, 0) / length, B(i, 0) / length};
        const double offset = problem.b[i] / length - normal.x * centre.x - normal.y * centre.y;
        for (const double along : {-6 * reach, 6 * reach, absent})
            lines.points.push_back({centre.x + offset * normal.x - along * normal.y,
                                    centre.y + offset * normal.y + along * normal.x});
    }
    Series path{"iterates", Ink::x, Stroke::path, Weight::normal, Reach::any, {start}};
    const bool alternates = frame.step.alternates;
    for (std::size_t k = 1; k < frame.trail.size() && !alternates; ++k)
        path.points.push_back(pointOf(frame.trail[k]));
    for (std::size_t k = 1; k < frame.trail.size() && alternates; ++k)
        path.points.insert(path.points.end(),
                           {{frame.trail[k].x[0], frame.trail[k - 1].y[0]}, pointOf(frame.trail[k])});
    chart.series.insert(chart.series.end(), {lines, path});
    if (frame.reference)
        chart.series.push_back({.label = "solution", .stroke = Stroke::star, .points = {goal}});
    return {"The path in the plane", {std::move(chart)}};
}

Model buildTyped(const Value& spec, Context& context) {
    typed::TypedProblem built = typed::typedProblemOf(spec, context);
    Model model{built.problem,
                [resultOf = built.result](const Frame& frame) { return variablesFigure(resultOf, frame); }};
    if (built.isPairAsWritten) {
        model.display.picture = [problem = built.problem, resultOf = built.result](const Frame& frame) {
            return pairFigure(problem, entryNames(resultOf(frame.z)), frame);
        };
        model.display.needsTrail = true;
    } else if (fitsPlane(built.problem)) {
        model = planeModel(built.problem);
        model.display.picture = [plane = model.display.picture, resultOf = built.result](const Frame& frame) {
            Figure figure = plane(frame);
            const std::vector<std::string> names = entryNames(resultOf(frame.z));
            if (names.size() == 2 && !figure.charts.empty()) {
                figure.charts[0].x.label = names[0];
                figure.charts[0].y.label = names[1];
            }
            return figure;
        };
    }
    model.maximizes = built.maximizes;
    model.ownObjective = [resultOf = built.result](const Iterate& z) { return resultOf(z).objective; };
    model.typedResult = std::move(built.result);
    model.account = std::make_shared<const typed::Account>(std::move(built.account));
    return model;
}

/// The examples are in units that suit β = 1, wherever their sliders stand.
bool isOwnModel(const Value& spec) {
    const auto example = std::ranges::find_if(
        typed::examples(), [&](const typed::Example& one) { return spec["model"] == one.model; });
    return example == typed::examples().end() ||
           std::ranges::any_of(spec["data"].members(), [&](const Value::Member& datum) {
               return !datum.second.isNumber() && datum.second != example->data[datum.first];
           });
}

std::vector<SplittingKind> typedSplittings() {
    std::vector<SplittingKind> all;
    for (const Kind& kind : typed::splittingKinds())
        all.push_back(
            {.kind = kind,
             .defaults = kind.name == "proximal" ? Value().with("R", linearizedMetric()) : Value()});
    return all;
}

} // namespace

ProblemKind kinds::typed() {
    const typed::Example& first = typed::examples().front();
    return {
        .kind =
            {"typed", "Typed",
             "Type a problem as it stands on the homework sheet. The lab checks that it is convex, splits it "
             "for ADMM, and shows how.",
             describe<typed::ModelSettings>()},
        .family = "Your own",
        .build = buildTyped,
        .defaults = Value().with("stop.rule", "kkt").with("stop.iterations", 5000),
        .example = Value().with("model", first.model).with("data", first.data),
        .plots = {"pointwise", "ergodic", "splitting", "solution"},
        .automatic = {.adapts = Adapts::rowByRow},
        .isOwn = isOwnModel,
        .splittings = typedSplittings(),
        .keepsPenalty = true,
        .isTyped = true};
}

} // namespace admm
