#include "core/gallery/fitting/samples.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/problem/logistic_loss.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct LogisticSettings {
    Fields in;
    TableChoice table = tableFields(in, "569 breast tumours, benign or malignant");
    double lambdaRatio = fitting::lambdaRatioField(in, 0.05);
};

Model buildLogistic(const LogisticSettings& spec, Context& context) {
    using namespace fitting;
    Dataset data = tableOr(":/data/wdbc.csv", spec.table, context, true);
    const TwoClasses classes = twoClassesOf(data, context);
    const Index features = data.X.cols();
    checkDenseSize(features + 1, features + 1, "problem.data");
    const Scaling scaling = toUnitVariance(data.X);
    // The gradient at zero weights and the best intercept. That intercept drops out, as X is centred.
    const double lambdaMax = 0.5 * largest(data.X.transpose() * classes.signs);

    SparseMatrix weightsOfX(features, features + 1);
    for (Index j = 0; j < features; ++j)
        weightsOfX.insert(j, j) = 1;
    weightsOfX.makeCompressed();
    Model model{
        Problem::split(std::make_shared<const LogisticLoss>(classes.signs.asDiagonal() * withOnes(data.X)),
                       Kink::l1(spec.lambdaRatio * lambdaMax), Operator::of(weightsOfX)),
        [names = data.names, features](const Frame& frame) {
            Frame weights = frame;
            weights.z.x.conservativeResize(features);
            Figure figure = coefficientFigure(weights, names);
            figure.title = "Weights";
            figure.charts[0].y.label = "scaled weight";
            return figure;
        }};
    const Fit named{.target = data.targetName,
                    .names = data.names,
                    .predicts = Fit::Predicts::logOdds,
                    .positive = classes.positive};
    model.fit = [named, scaling, features](const Iterate& z) {
        return inDataUnits(named, scaling, z.y, z.x[features]);
    };
    return model;
}

} // namespace

ProblemKind kinds::logistic() {
    return {
        .kind = {"logistic", "Sparse logistic regression",
                 "The $ℓ_1$ penalty picks the few measurements that tell two classes apart. The $x$-step "
                 "has no closed form, so Newton's method solves it to round-off, as the theorems require.",
                 describe<LogisticSettings>()},
        .family = "Classification",
        .formula = "minimize $Σ_i \"log\"(1 + \"exp\"(−s_i(a_i^{\"T\"}w + c))) + λ‖w‖_1$",
        .split = "$x = (w, c)$, $f$ the sum, $g = λ‖y‖_1$\n$A = [I  0]$, $B = −I$, $b = 0$",
        .build = fromSettings(buildLogistic),
        .defaults = fitting::methodDefaults(5),
        .reads = ProblemKind::Reads::table,
        .classifies = true,
        .automatic = {.tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
