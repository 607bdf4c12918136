#include "core/gallery/fitting/sparse_data.h"
#include "core/gallery/kinds.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct ElasticNetSettings {
    Fields in;
    TableChoice table = tableFields(in, "random data with a few true coefficients");
    fitting::SparseRecipe generated = fitting::sparseRecipeFields(withoutData(in), 40, 0.05, 1500, 5000);
    double lambdaRatio = fitting::lambdaRatioField(in, 0.05);
    double ridge = in.number("ridge", "ridge $μ$", 0.02, {0, 1}, {0, 1e12},
                             "The weight of the squared norm. Zero gives the lasso.");
};

Model buildElasticNet(const ElasticNetSettings& spec, Context& context) {
    using namespace fitting;
    const SparseData data = spec.table.file ? centredTable(tableOf(spec.table, context))
                                            : generateSparse(spec.generated, 1, context);
    const auto f = Quadratic::leastSquares(data.X, data.target);
    const double lambda = spec.lambdaRatio * largest(f->q());
    Model model{Problem::split(f, std::make_shared<const Kink>(-lambda, lambda, spec.ridge),
                               Operator::identity(data.X.cols())),
                coefficientPicture(data)};
    model.fit = data.fit;
    return model;
}

} // namespace

ProblemKind kinds::elasticNet() {
    using namespace fitting;
    return {.kind = {"elastic_net", "Elastic net",
                     "The $ℓ_1$ penalty finds a few true coefficients among more unknowns than there are "
                     "observations. The ridge term makes $g$ strongly convex, which shrinks them further and "
                     "makes the solution unique.",
                     describe<ElasticNetSettings>()},
            .family = "Sparse regression",
            .formula = "minimize $½‖Xx − w‖^2 + λ‖x‖_1 + ½μ‖x‖^2$",
            .split = "$f = ½‖Xx − w‖^2$, $g = λ‖y‖_1 + ½μ‖y‖^2$\n$A = I$, $B = −I$, $b = 0$",
            .build = fromSettings(buildElasticNet),
            .defaults = methodDefaults(1),
            .reads = ProblemKind::Reads::table,
            .automatic = {.tolerance = fitting::toleranceOfFit},
            .pathKey = lambdaRatioKey};
}

} // namespace admm
