#include "core/method/composite.h"

#include "core/base/error.h"
#include "core/linalg/dense.h"
#include "core/method/updates.h"

namespace admm {

std::string lackOfEqualBlocks(const Problem& problem) {
    return problem.hasEqualBlocks() ? "" : "needs the constraint x − y = 0, and this problem has another";
}

std::string lackOfSmoothPart(const Problem& problem) {
    const std::string lack = lackOfEqualBlocks(problem);
    return !lack.empty() || std::isfinite(problem.f->curvature().greatest)
               ? lack
               : "needs a smooth f, whose gradient is Lipschitz continuous, and this f is not";
}

MetricProx::MetricProx(const ConvexFunction& h, const BlockMetric& block, const char* name)
    : subproblem_(h.subproblem(block.Q)) {
    if (!subproblem_)
        throw InputError("H.shape", std::string("the prox of ") + name +
                                        " has no closed form in this metric; give H the identity shape");
}

int MetricProx::minimize(const Vector& v, Vector& u) {
    subproblem_->solve(v, u);
    return subproblem_->work();
}

const Vector& Gradient::operator()(const Vector& u) {
    if (at_.size() != u.size() || at_ != u) {
        at_ = u;
        gradient_.resize(u.size());
        f_.nearestSubgradient(u, u, {}, gradient_); // a smooth function has only one
    }
    return gradient_;
}

StepAdvice gradientAdvice(const Problem& problem, double share, StepAdvice::Side side, std::string symbol) {
    const double L = problem.f->curvature().greatest;
    return {L > 0 ? L : 1,
            share * L,
            side,
            std::move(symbol),
            {{"$L$", "The greatest curvature of $f$: the Lipschitz constant of its gradient.", L}}};
}

formula::Expr proximalGradientUpdate(const formula::Expr& from) {
    using namespace updates;
    return minimizing(y, g(y) + inner(gradient(f, from), y) + square(y - from, H));
}

std::vector<StepPart> gradientParts(const PartWriter& write, const PartWriter::Named& from,
                                    const Vector& slope) {
    using namespace updates;
    using Moves = StepPart::Moves;
    const Expr w = from.name;
    const PartWriter::Named u{symbol("u")[k], from.value - leastSquares(write.H, slope)};
    const Expr multiplier = write.problem.A.scale() < 0 ? -gradient(f, y[k]) : gradient(f, y[k]);
    return {
        write.along(write.part(Moves::point, "the gradient step", u.name == w - inverse(H) * gradient(f, w),
                               {from, {gradient(f, w), slope}}, u),
                    {from, u}),
        write.along(write.minimization(Moves::y, minimizing(y, g(y) + square(y - u.name, H)), {u}, write.H,
                                       write.H.lazyProduct(u.value)),
                    {u, {0, write.yNow.value}}),
        write.part(Moves::multiplier, "the multiplier",
                   sentence({x[k] == y[k], words(" and "), gamma[k] == multiplier}), {write.yNow},
                   write.gammaNow)};
}

} // namespace admm
