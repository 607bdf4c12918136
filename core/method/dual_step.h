#pragma once

#include "core/method/plain_step.h"
#include "core/metric/inverse_h.h"

/// For the ancestors of ADMM, which climb the dual function: each finds x and y for the present γ, and then
/// makes the multiplier step.
namespace admm {

/// Its state is γ.
class DualStep : public PlainStep {
public:
    explicit DualStep(const StepSetting& setting) : PlainStep(setting), inverseH_(metric) {}

    Vector stateAt(const Iterate& z) override { return z.gamma; }
    void adopt(const Vector& gamma, Iterate& z) override { z.gamma = gamma; }
    Vector inMetric(const Vector& v) override { return inverseH_ * v; }

    int move(Vector& gamma, Iterate& z) final {
        const int work = minimize(gamma, z.x, z.y);
        gamma -= metric * (problem.A * z.x + problem.B * z.y - problem.b);
        z.gamma = gamma;
        return work;
    }

protected:
    /// x and y come in as the last ones. Returns the work.
    virtual int minimize(const Vector& gamma, Vector& x, Vector& y) = 0;

    /// Two parts of an iteration: a block that minimizes without a penalty, and the multiplier.
    static StepPart freePart(const PartWriter& write, StepPart::Moves moves);

    static StepPart multiplierPart(const PartWriter& write);

private:
    InverseH inverseH_;
};

/// u = argmin h(u) − ⟨γ, Ku⟩, which need not exist.
class FreeBlock {
public:
    /// For x or for y. The problem must outlive it.
    FreeBlock(const Problem& problem, bool isX);

    /// Whether the program can minimize h without a quadratic term.
    static bool isPossible(const Problem& problem, bool isX);
    /// ‖K‖²/m, for the modulus m of strong convexity of h. Infinite if there is none.
    static double dualCurvature(const Problem& problem, bool isX);

    /// Returns the work. Throws NoMinimizer.
    int minimize(const Vector& gamma, Vector& u);

private:
    const ConvexFunction& h_;
    const Operator& K_;
    bool isX_;
    bool alwaysExists_;
    QuadraticForm none_;
    std::unique_ptr<Subproblem> subproblem_;
};

/// u = argmin h(u) − ⟨γ, Ku⟩ + ½‖Ku + rest‖²_H.
class PenalizedBlock {
public:
    /// Throws an InputError if it has no closed form in this metric.
    PenalizedBlock(const Problem& problem, const Metric& metric, bool isX);

    /// Plain text: why it has no closed form even for H = βI. Empty if it has.
    static std::string lack(const Problem& problem, bool isX);

    /// Returns the work.
    int minimize(const Vector& gamma, const Vector& rest, Vector& u);

private:
    const Operator& K_;
    const Metric& H_;
    std::unique_ptr<Subproblem> subproblem_;
};

/// Suggests β = 1/L below the limit 2/L, where `meaning` says in markup what L is.
StepAdvice dualAdvice(double L, std::string meaning);

} // namespace admm
