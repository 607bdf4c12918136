#include "core/method/composite.h"

#include "core/base/error.h"
#include "core/linalg/dense.h"

namespace admm {

std::string lackOfEqualBlocks(const Problem& problem) {
    const auto isMultiple = [](const Operator& K) { return K.form() == Operator::Form::identity; };
    const bool areEqual = isMultiple(problem.A) && isMultiple(problem.B) &&
                          std::abs(problem.A.scale()) == 1 && problem.B.scale() == -problem.A.scale() &&
                          problem.b.isZero(0);
    return areEqual ? "" : "needs the constraint x − y = 0, and this problem has another";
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

std::vector<StepPart> gradientParts(const PartWriter& write, const PartWriter::Named& from,
                                    const Vector& gradient) {
    using Moves = StepPart::Moves;
    const std::string& w = from.first;
    const PartWriter::Named u{"u_k", from.second - leastSquares(write.H, gradient)};
    const std::string sign = write.problem.A.scale() < 0 ? "−" : "";
    return {
        write.along(write.part(Moves::point, "the gradient step", "$u_k = " + w + " − H^{−1}∇f(" + w + ")$",
                               {from, {"∇f(" + w + ")", gradient}}, u),
                    {from, u}),
        write.along(write.minimization(Moves::y, R"($y_k = "argmin"$ $g(y) + ½‖y − u_k‖^2_H$)", {u}, write.H,
                                       write.H.lazyProduct(u.second)),
                    {u, {"", write.now.y}}),
        write.part(Moves::multiplier, "the multiplier", "$x_k = y_k$ and $γ_k = " + sign + "∇f(y_k)$",
                   {{"y_k", write.now.y}}, {"γ_k", write.now.gamma})};
}

} // namespace admm
