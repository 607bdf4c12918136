#include "core/gallery/fitting/sparse_data.h"
#include "core/gallery/kinds.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct LassoSettings {
    Fields in;
    TableChoice table = tableFields(in, "442 patients with diabetes");
    double lambdaRatio = fitting::lambdaRatioField(in, 0.1, true); // zero is plain least squares
};

Model buildLasso(const LassoSettings& spec, Context& context) {
    using namespace fitting;
    const SparseData data = lassoTable(spec.table, context);
    const auto f = Quadratic::leastSquares(data.X, data.target);
    const double lambda = spec.lambdaRatio * largest(f->q());
    Model model{Problem::split(f, Kink::l1(lambda), Operator::identity(data.X.cols())),
                coefficientPicture(data)};
    model.fit = data.fit;
    return model;
}

} // namespace

ProblemKind kinds::lasso() {
    return {.kind = {"lasso", "Lasso",
                     "Least squares with an $ℓ_1$ penalty, which sets coefficients to exactly zero. The "
                     "split turns it into a ridge regression and a soft threshold, and only $y_k$ is sparse "
                     "on the way.",
                     describe<LassoSettings>()},
            .family = "Sparse regression",
            .formula = "minimize $½‖Xx − w‖^2 + λ‖x‖_1$",
            .split = "$f = ½‖Xx − w‖^2$, $g = λ‖y‖_1$\n$A = I$, $B = −I$, $b = 0$",
            .build = fromSettings(buildLasso),
            .reads = ProblemKind::Reads::table,
            .automatic = {.tolerance = fitting::toleranceOfFit},
            .splittings = lassoSplittings(),
            .pathKey = fitting::lambdaRatioKey};
}

} // namespace admm
