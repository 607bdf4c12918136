#include "core/method/dual_step.h"

#include "core/base/error.h"
#include "core/method/updates.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

const ConvexFunction& functionOf(const Problem& problem, bool isX) {
    return isX ? *problem.f : *problem.g;
}

const Operator& operatorOf(const Problem& problem, bool isX) {
    return isX ? problem.A : problem.B;
}

} // namespace

StepPart DualStep::freePart(const PartWriter& write, StepPart::Moves moves) {
    using namespace updates;
    const bool isX = moves == StepPart::Moves::x;
    const Operator& K = operatorOf(write.problem, isX);
    return write.minimization(moves, isX ? minimizing(x, lagrangianOfX()) : minimizing(y, lagrangianOfY()),
                              {write.gammaBefore}, Matrix::Zero(K.columns(), K.columns()),
                              K.transposedTimes(write.gammaBefore.value));
}

StepPart DualStep::multiplierPart(const PartWriter& write) {
    return write.multiplierStep(updates::multiplierStep(), write.problem.A * write.xNow.value,
                                write.gammaBefore);
}

FreeBlock::FreeBlock(const Problem& problem, bool isX)
    : h_(functionOf(problem, isX)), K_(operatorOf(problem, isX)), isX_(isX),
      alwaysExists_(h_.curvature().least > 0), none_{.size = K_.columns()},
      subproblem_(h_.subproblem(none_)) {}

bool FreeBlock::isPossible(const Problem& problem, bool isX) {
    return functionOf(problem, isX).hasSubproblem({.size = operatorOf(problem, isX).columns()});
}

double FreeBlock::dualCurvature(const Problem& problem, bool isX) {
    const Operator& K = operatorOf(problem, isX);
    if (K.isZero())
        return 0;
    const double m = functionOf(problem, isX).curvature().least;
    return m > 0 ? gramSpectrum(K, Operator::identity(K.rows())).greatest / m : infinity;
}

int FreeBlock::minimize(const Vector& gamma, Vector& u) {
    const Vector pull = K_.transposedTimes(gamma);
    subproblem_->solve(pull, u);
    if (alwaysExists_ || !pull.allFinite())
        return subproblem_->work();
    // Without a minimizer, a prox runs off to infinity and a linear solve leaves a residual.
    Vector subgradient(u.size());
    const bool isFinite = u.allFinite() && largest(u) < 1e50;
    if (isFinite)
        h_.nearestSubgradient(u, pull, {}, subgradient);
    if (isFinite && largest(subgradient - pull) <= 1e-6 * std::max(1.0, largest(pull)))
        return subproblem_->work();
    throw NoMinimizer{isX_ ? "the $x$-step has no minimizer: $⟨γ, Ax⟩$ outgrows $f(x)$"
                           : "the $y$-step has no minimizer: $⟨γ, By⟩$ outgrows $g(y)$"};
}

PenalizedBlock::PenalizedBlock(const Problem& problem, const Metric& metric, bool isX)
    : K_(operatorOf(problem, isX)), H_(metric),
      subproblem_(functionOf(problem, isX).subproblem((isX ? H_.x() : H_.y()).Q)) {
    if (!subproblem_)
        throw InputError("H.shape", std::string("the ") + (isX ? "x" : "y") +
                                        "-step has no closed form in this metric; give H the identity shape");
}

std::string PenalizedBlock::lack(const Problem& problem, bool isX) {
    const Operator& K = operatorOf(problem, isX);
    const Operator I = Operator::identity(K.rows());
    if (functionOf(problem, isX)
            .hasSubproblem({.size = K.columns(), .K = &K, .H = &I, .coefficients = {.gram = 1}}))
        return {};
    return std::string("needs a closed form for its ") + (isX ? "x" : "y") +
           "-step, and this problem has one only with a linearized proximal term";
}

int PenalizedBlock::minimize(const Vector& gamma, const Vector& rest, Vector& u) {
    subproblem_->solve(K_.transposedTimes(gamma - H_ * rest), u);
    return subproblem_->work();
}

StepAdvice dualAdvice(double L, std::string meaning) {
    if (L == 0)
        return {};
    return {1 / L, 2 / L, StepAdvice::Side::below, "2/L", {{"$L$", std::move(meaning), L}}};
}

} // namespace admm
