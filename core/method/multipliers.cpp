#include "core/method/dual_step.h"
#include "core/method/joint_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

formula::Expr jointUpdate() {
    using namespace updates;
    return tuple({x[k], y[k]}) == argmin(tuple({x, y}), f(x) + g(y) - inner(gamma[k - 1], A * x + B * y) +
                                                            square(A * x + B * y - b, H));
}

/// The proximal point method on the dual problem.
class Multipliers : public DualStep {
public:
    explicit Multipliers(const StepSetting& setting)
        : DualStep(setting), joint_(JointStep::make(problem, metric)) {}

    int minimize(const Vector& gamma, Vector& x, Vector& y) override { return joint_->minimize(gamma, x, y); }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("Rockafellar (1976) proves convergence for every $β$");
    }

    void watch(int k, Certificate& certificate) const override {
        if (const int inner = joint_->cutOffAfter())
            certificate.breach(k, "a joint step was cut off after " + std::to_string(inner) +
                                      " inner iterations, and the theorem needs its minimizer");
    }

    double averagedness() const override { return 0.5; }

    /// Each block of the joint minimizer is the best reply to the other.
    std::vector<StepPart> parts(const PartWriter& write, const Vector& /*before*/,
                                const Vector& /*after*/) override {
        StepPart x = write.augmented(StepPart::Moves::x, jointUpdate(), {write.gammaBefore},
                                     problem.B * write.yNow.value);
        StepPart y = write.augmented(StepPart::Moves::y, jointUpdate(), {write.gammaBefore},
                                     problem.A * write.xNow.value);
        x.title = "the joint step, as $x$ sees it";
        y.title = "the joint step, as $y$ sees it";
        return {x, y, multiplierPart(write)};
    }

private:
    std::unique_ptr<JointStep> joint_;
};

} // namespace

MethodKind method_kinds::multipliers() {
    MethodKind method = entryOf(
        {.kind = {"multipliers", "Method of multipliers",
                  "$x$ and $y$ minimize the augmented Lagrangian together. It needs few iterations, but each "
                  "is a "
                  "problem of its own. That cost is the reason for ADMM."},
         .stepHelp = "The penalty. A larger one takes fewer iterations, and makes each of them harder.",
         .updates = {jointUpdate(), updates::multiplierStep()},
         .columns = {columnSpec(&Record::primal)},
         .lack =
             [](const Problem& problem) {
                 const std::string ofX = PenalizedBlock::lack(problem, true);
                 return ofX.empty() ? PenalizedBlock::lack(problem, false) : ofX;
             },
         .makeStep = PlainStep::make<Multipliers>});
    method.iteratesWithinStep = true;
    return method;
}

} // namespace admm
