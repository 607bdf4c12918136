#include "core/step/block_steps.h"

#include "core/base/error.h"
#include "core/problem/quadratic.h"

namespace admm {

BlockSteps::BlockSteps(const Blocks& blocks, Operator shape, double linearization)
    : blocks_(blocks), shape_(std::move(shape)), steps_(blocks.parts.size()) {
    for (std::size_t i = 0; i < count(); ++i) {
        const Operator& A = part(i).A;
        Step& step = steps_[i];
        step.Q = {.size = A.columns()};
        if (linearization > 0) {
            // A block outside the constraint still needs a term that is positive definite.
            const double norm = A.isZero() ? 1 : gramSpectrum(A, shape_).greatest;
            step.shift = linearization * static_cast<double>(count()) * norm;
        } else {
            step.Q.K = &A;
            step.Q.H = &shape_;
        }
        step.zero = Quadratic::zero(A.columns());
    }
    penalty_.Q = {.size = shape_.rows(), .R = &shape_};
    penalty_.zero = Quadratic::zero(shape_.rows());
    setLevel(1);
    penalty_.inverse = penalty_.zero->subproblem(penalty_.Q);
    for (std::size_t i = 0; i < count(); ++i) {
        steps_[i].minimizer = part(i).f->subproblem(steps_[i].Q);
        if (!steps_[i].minimizer)
            throw InputError(
                "problem.blocks." + std::to_string(i) + ".f",
                "the step of this block has no closed form, since the prox of f cannot take "
                "its AᵀHA. Choose the order jacobi, whose proximal term makes that a multiple of I");
    }
}

void BlockSteps::setLevel(double beta) {
    beta_ = beta;
    for (Step& step : steps_)
        step.Q.coefficients = {.gram = step.Q.K ? beta : 0, .shift = beta * step.shift};
    penalty_.Q.coefficients = {.proximal = beta};
}

Vector BlockSteps::violation(const Vector& x) const {
    Vector sum = -blocks_.b;
    for (const Blocks::Part& block : blocks_.parts)
        sum += block.A * block.of(x);
    return sum;
}

// The subproblem is argmin f_i(u) + ½uᵀQu − vᵀu, with v = Qx_i + A_iᵀ(γ − H·violation).
Vector BlockSteps::minimize(std::size_t i, Vector& x, const Vector& gamma, const Vector& violation) {
    const Blocks::Part& block = part(i);
    const Vector before = block.of(x);
    Vector u = before;
    steps_[i].minimizer->solve(steps_[i].Q * before + block.A.transposedTimes(gamma - timesH(violation)), u);
    block.of(x) = u;
    return block.A * (u - before);
}

Vector BlockSteps::preimage(std::size_t i, const Vector& image) {
    Step& step = steps_[i];
    if (!step.inverse)
        step.inverse = step.zero->subproblem(step.Q);
    Vector u = Vector::Zero(step.Q.size);
    step.inverse->solve(part(i).A.transposedTimes(timesH(image)), u);
    return u;
}

bool BlockSteps::hasManyMinimizers() const {
    return std::ranges::any_of(steps_, [](const Step& step) {
        return step.minimizer->minimizers() == Subproblem::Minimizers::many;
    });
}

Vector BlockSteps::inMetric(const Vector& v) {
    Vector result(v.size());
    for (std::size_t i = 0; i < count(); ++i)
        part(i).of(result) = steps_[i].Q * part(i).of(v);
    Vector scaled = Vector::Zero(shape_.rows());
    penalty_.inverse->solve(v.tail(shape_.rows()), scaled);
    result.tail(shape_.rows()) = scaled;
    return result;
}

} // namespace admm
