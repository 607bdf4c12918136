#include "core/gallery/signals/noisy_signal.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/dataset.h"
#include "core/formula/markup.h"
#include "core/gallery/signals/fields.h"
#include "core/linalg/random.h"
#include "core/linalg/sparse.h"

#include <numeric>

namespace admm {
namespace {

struct SignalSettings {
    Fields in;
    SignalRecipe recipe;
    TableChoice table{dataField(in, "A table of your own. Without one: a generated signal."),
                      targetField(in, "The column that holds the signal. By default, the last one.")};
    Fields generated = withoutData(in);
    int size =
        generated.integer("size", "points", recipe.points, {20, recipe.mostPoints / 50.0, true},
                          {recipe.order + 1.0, double(recipe.mostPoints)}, "The length of the signal.");
    double noise =
        generated.number("noise", "noise", 0.3, {0, 1}, {0, 1e6}, "The standard deviation of the noise.");
    double lambdaRatio =
        in.number("lambda_ratio", "$λ/λ_{\"max\"}$", recipe.lambdaRatio, {1e-4, 2, true}, {0, 1e6},
                  "The weight of the penalty, over the least one that makes every entry of $Dx$ zero.");
    int seed = seedField(generated);
};

/// The entries at 1, 2, … Of a long signal, only the least and the greatest of each short stretch.
std::vector<Point> signalPoints(const Vector& values) {
    constexpr Index stretches = 2000;
    const Index length = (values.size() + stretches - 1) / stretches;
    std::vector<Point> points;
    points.reserve(2 * stretches);
    for (Index first = 0; first < values.size(); first += length) {
        const double* begin = values.data() + first;
        const auto [least, greatest] =
            std::minmax_element(begin, begin + std::min(length, values.size() - first));
        const auto add = [&](const double* at) { points.push_back({double(at - values.data() + 1), *at}); };
        add(std::min(least, greatest));
        if (least != greatest)
            add(std::max(least, greatest));
    }
    return points;
}

/// The least λ that makes Dx zero. Then x is the polynomial fit, and γ is its residual summed `order` times.
double flatteningWeight(const Vector& s, int order) {
    Vector residual = s.array() - s.mean();
    if (order == 2) {
        const Vector slope = Vector::LinSpaced(s.size(), -1, 1).normalized();
        residual -= slope.dot(residual) * slope;
    }
    for (int pass = 0; pass < order; ++pass)
        std::partial_sum(residual.begin(), residual.end(), residual.begin());
    return largest(residual);
}

Operator lineDifferences(Index points, int order) {
    Operator D = Operator::differences({points, 1});
    if (order == 1)
        return D;
    return Operator::of(productOfSparse(Operator::differences({points - 1, 1}).sparse(), D.sparse()));
}

Dataset ownSignal(const SignalRecipe& recipe, const TableChoice& table, Context& context) {
    Dataset data = selectTarget(*context.files().table(*table.file, context.progress), table, context);
    if (data.target.size() <= recipe.order || data.target.size() > recipe.mostPoints)
        throw InputError("problem.data", "the signal must have " + std::to_string(recipe.order + 1) + " to " +
                                             std::to_string(recipe.mostPoints) + " points, but column " +
                                             inQuotes(data.targetName) + " has " +
                                             std::to_string(data.target.size()));
    return data;
}

} // namespace

std::vector<Parameter> signalFields(const SignalRecipe& recipe) {
    return Fields::describedBy([&](const Fields& in) { static_cast<void>(SignalSettings{in, recipe}); });
}

Model signalModel(const SignalRecipe& recipe, const Value& problem, Context& context) {
    const SignalSettings spec{Fields(problem), recipe};
    Chart chart{.x = {.label = "point", .whole = true}, .y = {.label = "value"}};
    Vector s;
    Vector truth;
    if (spec.table.file) {
        Dataset data = ownSignal(recipe, spec.table, context);
        s = std::move(data.target);
        chart.y.label = markup::literal(data.targetName);
    } else {
        const int n = spec.size;
        truth.resize(n);
        for (int i = 0; i < n; ++i)
            truth[i] = recipe.truth((i + 0.5) / n);
        s = truth + spec.noise * Random(spec.seed).normals(n);
    }
    chart.series.push_back({"noisy", Ink::data, Stroke::dots, Weight::thin, Reach::inside, signalPoints(s)});
    if (truth.size() > 0)
        chart.series.push_back(
            {"true", Ink::strong, Stroke::dashed, Weight::thin, Reach::inside, signalPoints(truth)});
    const double lambda = spec.lambdaRatio * flatteningWeight(s, recipe.order);
    return {denoisingProblem(s, lineDifferences(s.size(), recipe.order), lambda, recipe.method),
            [chart](const Frame& frame) {
                Figure figure{"The recovered signal", {chart}};
                figure.charts[0].series.push_back(
                    {"$x_k$", Ink::x, Stroke::line, Weight::bold, Reach::inside, signalPoints(frame.z.x)});
                return figure;
            }};
}

} // namespace admm
