#include "core/gallery/fitting/sparse_data.h"
#include "core/gallery/kinds.h"
#include "core/metric/metric_settings.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

/// The usual splitting keeps only XᵀX and Xᵀw, so the others read the table again.
struct LassoData {
    LassoData(const Problem& usual, const Value& spec, Context& context) {
        fitting::SparseData data = fitting::lassoTable(tableFields(Fields(spec)), context);
        lambda = usual.g->value(Vector::Unit(data.X.cols(), 0));
        X = std::move(data.X);
        w = std::move(data.target);
    }

    Matrix X;
    Vector w;
    double lambda = 0;
};

Splitting splitAtResidual(const Problem& usual, const Value& spec, Context& context) {
    LassoData data(usual, spec, context);
    const Operator X = Operator::of(std::move(data.X));
    const Vector w = data.w;
    return {
        Problem::split(usual.g, Quadratic::of(Operator::identity(w.size()), Vector::Zero(w.size())), X, w),
        [X](const Iterate& z) {
            return Iterate{z.x, z.x, -X.transposedTimes(z.gamma)};
        },
        [X, w](const Iterate& z) {
            const Vector residual = X * z.y - w;
            return Iterate{z.y, residual, -residual};
        },
        Splitting::Variable::none, Splitting::Variable::x};
}

Splitting splitTheDual(const Problem& usual, const Value& spec, Context& context) {
    const LassoData data(usual, spec, context);
    const Index n = data.X.cols();
    const double lambda = data.lambda;
    const Vector w = data.w;
    const Operator A = Operator::of(Matrix(-data.X.transpose()));
    const Vector bound = Vector::Constant(n, lambda);
    return {{Quadratic::of(Operator::identity(w.size()), -w), std::make_shared<const Box>(-bound, bound), A,
             Operator::identity(n), Vector::Zero(n)},
            [lambda](const Iterate& z) {
                // Inside the box a multiplier is zero, but for round-off.
                const Vector coefficients = (z.y.array().abs() < lambda).select(0, z.gamma);
                return Iterate{coefficients, coefficients, -z.y};
            },
            [A, w, lambda](const Iterate& z) {
                const Vector inside = (-z.gamma).cwiseMax(-lambda).cwiseMin(lambda);
                return Iterate{w + A.transposedTimes(z.y),
                               (z.y.array() == 0).select(inside, lambda * z.y.cwiseSign()), z.y};
            },
            Splitting::Variable::none,
            Splitting::Variable::gamma};
}

} // namespace

std::vector<SplittingKind> kinds::lassoSplittings() {
    return {
        {.kind = {"copy", "Copy: x − y = 0", "$x$ fits the data, and its copy $y$ is sparse."},
         .cost = "a solve with $X^{\"T\"}X + βI$ and a soft threshold"},
        {.kind = {"residual", "Residual: Xx − y = w",
                  "$y$ is the residual. An exact $x$-step would be a lasso itself, so it is linearized."},
         .split = "$f = λ‖x‖_1$, $g = ½‖y‖^2$\n$A = X$, $B = −I$, $b = w$",
         .cost = "products with $X$ and $X^{\"T\"}$, and no linear system",
         .defaults = fitting::methodDefaults(0.3).with("R", linearizedMetric()),
         .make = splitAtResidual},
        {.kind =
             {"dual", "Dual: y − Xᵀx = 0",
              "The dual problem, whose optimum is minus that of the lasso. $x$ tends to the residual $w − "
              "Xγ$, and the multiplier $γ$ to the coefficients."},
         .split =
             "its dual: $f = ½‖x‖^2 − w^{\"T\"}x$, $g$ asks $‖y‖_∞ ≤ λ$\n$A = −X^{\"T\"}$, $B = I$, $b = 0$",
         .cost = "a solve with $I + βXX^{\"T\"}$ and a projection on a box",
         .make = splitTheDual}};
}

} // namespace admm
