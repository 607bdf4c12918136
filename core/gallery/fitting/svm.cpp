#include "core/formula/markup.h"
#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct SvmSettings {
    Fields in;
    TableChoice table = tableFields(in, "two clouds of random points");
    Fields generated = withoutData(in);
    int rows =
        fitting::countField(generated, "rows", "points", 60, {4, 500, true}, "The number of points in all.");
    int features = fitting::countField(generated, "features", "features", 2, {1, 50},
                                       "The dimension. With two, the picture shows the plane.");
    double separation = generated.number("separation", "separation", 3, {0, 8}, {0, 1e6},
                                         "The distance between the centres, in standard deviations.");
    int seed = seedField(generated);
    double cost =
        in.number("cost", "cost $C$", 1, {0.01, 100, true}, {.least = 0, .most = 1e12, .leastExcluded = true},
                  "The price of intruding. The higher, the narrower the margin.");
};

/// Two Gaussian clouds whose centres lie on the diagonal. The rows belong to them in turn.
Dataset generateClouds(const SvmSettings& spec, const Context& context) {
    Random random(spec.seed);
    Dataset data{fitting::normalMatrix(random, spec.rows, spec.features, context)};
    const double offset = 0.5 * spec.separation / std::sqrt(spec.features);
    data.target.resize(data.X.rows());
    for (Index i = 0; i < data.X.rows(); ++i)
        data.target[i] = i % 2 == 0 ? 1 : -1;
    data.X.colwise() += offset * data.target;
    return data;
}

class BoundaryPicture {
public:
    BoundaryPicture(const Dataset& data, const TwoClasses& classes)
        : rows_(fitting::shownRows(data.X.rows())), points_(data.X(rows_, Eigen::seqN(0, data.X.cols()))),
          note_(fitting::shownNote(data.X.rows())) {
        const auto axis = [&](int j, const char* otherwise) {
            return Axis{data.names.empty() ? otherwise : markup::literal(data.names[j]) + ", standardized"};
        };
        background_ = {
            .x = axis(0, "first feature"),
            .y = axis(1, "second feature"),
            .series = {{markup::literal(classes.negative), Ink::data, Stroke::dots},
                       {markup::literal(classes.positive), Ink::strong, Stroke::crosses, Weight::thin}}};
        for (const Index row : rows_)
            background_.series[classes.signs[row] > 0 ? 1 : 0].points.push_back(
                {data.X(row, 0), data.X(row, 1)});
    }

    Figure operator()(const Frame& frame) const {
        Series support{"$y_k ≥ 0$", Ink::y, Stroke::rings, Weight::thin};
        for (Index i = 0; i < points_.rows() && frame.k > 0; ++i)
            if (frame.z.y[rows_[i]] >= 0)
                support.points.push_back({points_(i, 0), points_(i, 1)});
        Chart chart = background_;
        chart.series.push_back({"boundary of $x_k$", Ink::x, Stroke::line, Weight::bold, Reach::any,
                                levelLines(frame.z.x, {0})});
        chart.series.push_back(
            {"margins", Ink::x, Stroke::dashed, Weight::thin, Reach::any, levelLines(frame.z.x, {-1, 1})});
        chart.series.push_back(std::move(support));
        return {"The boundary and its margins", {std::move(chart)}, note_};
    }

private:
    /// Where wᵀa + c takes these values, far enough out to cross any view of the points.
    std::vector<Point> levelLines(const Vector& x, std::initializer_list<double> levels) const {
        const double length = std::hypot(x[0], x[1]);
        std::vector<Point> points;
        if (!(length > 0 && std::isfinite(length)))
            return points;
        const Point normal{x[0] / length, x[1] / length};
        const double reach = 20 * largest(points_);
        for (const double level : levels) {
            const double distance = (level - x[2]) / length;
            for (const double along : {-reach, reach, absent})
                points.push_back(
                    {distance * normal.x - along * normal.y, distance * normal.y + along * normal.x});
        }
        return points;
    }

    std::vector<Index> rows_;
    Matrix points_;
    std::string note_;
    Chart background_;
};

Figure svmWeightFigure(const Frame& frame, const std::vector<std::string>& names) {
    const Index features = frame.z.x.size() - 1;
    Chart chart{.x = {.label = names.empty() ? "feature" : "", .whole = true}, .y = {.label = "weight"}};
    for (const std::string& name : names)
        chart.x.names.push_back(markup::literal(name));
    chart.series.push_back(entriesNow("$x_k$", Ink::x, frame.z.x.head(features)));
    if (frame.reference)
        chart.series.push_back(entriesSought("solution", frame.reference->z.x.head(features)));
    return {"Weights", {std::move(chart)}};
}

Model buildSvm(const SvmSettings& spec, Context& context) {
    const bool isOwn = spec.table.file.has_value();
    Dataset data = isOwn ? fitting::tableOf(spec.table, context, true) : generateClouds(spec, context);
    const TwoClasses classes = isOwn ? twoClassesOf(data, context) : TwoClasses{data.target, "−1", "+1"};
    const Scaling scaling = isOwn ? fitting::toUnitVariance(data.X) : Scaling();
    const Index rows = data.X.rows();
    const Index features = data.X.cols();
    Vector penalized = Vector::Ones(features + 1);
    penalized[features] = 0;
    Model model{Problem{Quadratic::of(Operator::diagonal(penalized), Vector::Zero(features + 1)),
                        std::make_shared<const Kink>(0, spec.cost),
                        Operator::of(Matrix(classes.signs.asDiagonal() * fitting::withOnes(data.X))),
                        Operator::identity(rows), Vector::Ones(rows)}};
    if (features == 2)
        model.display.picture = BoundaryPicture(data, classes);
    else
        model.display.picture = [names = data.names](const Frame& frame) {
            return svmWeightFigure(frame, names);
        };
    if (isOwn) {
        const Fit named{.target = data.targetName,
                        .names = data.names,
                        .predicts = Fit::Predicts::side,
                        .positive = classes.positive};
        model.fit = [named, scaling, features](const Iterate& z) {
            return inDataUnits(named, scaling, z.x.head(features), z.x[features]);
        };
    }
    return model;
}

} // namespace

ProblemKind kinds::svm() {
    using namespace fitting;
    return {
        .kind = {"svm", "Support vector machine",
                 "The widest margin between two classes, at a cost for each point that intrudes on it. The "
                 "multipliers are the dual variables, and only the support vectors keep one above zero.",
                 describe<SvmSettings>()},
        .family = "Classification",
        .formula = "minimize $½‖w‖^2 + CΣ_i \"max\"(0, 1 − s_i(a_i^{\"T\"}w + c))$",
        .split = "$x = (w, c)$, $f = ½‖w‖^2$, $g = CΣ_i \"max\"(0, y_i)$\n"
                 "$A$ has rows $s_i(a_i, 1)$, $B = I$, $b = 1$",
        .build = fromSettings(buildSvm),
        .defaults = piecewiseLinearDefaults(0.1, 1e-5),
        .reads = ProblemKind::Reads::table,
        .classifies = true,
        .automatic = {.adapts = Adapts::rowByRow, .tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
