#include "core/method/dual_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

formula::Expr amaUpdateOfY() {
    using namespace updates;
    return minimizing(y, lagrangianOfY() + square(A * x[k] + B * y - b, H));
}

/// Tseng's alternating minimization algorithm, which is proximal gradient on the dual problem.
class Ama : public DualStep {
public:
    explicit Ama(const StepSetting& setting)
        : DualStep(setting), f_(problem, true), g_(problem, metric, false),
          L_(FreeBlock::dualCurvature(problem, true)) {}

    int minimize(const Vector& gamma, Vector& x, Vector& y) override {
        const int work = f_.minimize(gamma, x);
        return work + g_.minimize(gamma, problem.A * x - problem.b, y);
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("Tseng (1991) proves convergence, since $f$ is strongly convex and $β < 2/L$");
    }

    double averagedness() const override {
        const SpectrumBounds H = spectrumOfH();
        return H.greatest * L_ < 2 ? 2 / (4 - H.greatest * L_) : absent;
    }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& /*before*/,
                                const Vector& /*gamma*/) override {
        return {freePart(write, StepPart::Moves::x),
                write.augmented(StepPart::Moves::y, amaUpdateOfY(), {write.xNow, write.gammaBefore},
                                problem.A * write.xNow.value),
                multiplierPart(write)};
    }

private:
    FreeBlock f_;
    PenalizedBlock g_;
    double L_;
};

} // namespace

MethodKind method_kinds::ama() {
    using namespace updates;
    return entryOf({.kind = {"ama", "Alternating minimization",
                             "Halfway from dual ascent to ADMM: only the $y$-step has the penalty. It is "
                             "proximal gradient on "
                             "the dual problem."},
                    .stepHelp = "The penalty of the $y$-step, and the length of the multiplier step.",
                    .updates = {minimizing(x, lagrangianOfX()), amaUpdateOfY(), multiplierStep()},
                    .columns = {columnSpec(&Record::primal)},
                    .lack = [](const Problem& problem) -> std::string {
                        return problem.f->curvature().least > 0 && FreeBlock::isPossible(problem, true)
                                   ? PenalizedBlock::lack(problem, false)
                                   : "needs a strongly convex f, and this f is not known to be";
                    },
                    .advise =
                        [](const Problem& problem, double /*usual*/) {
                            return dualAdvice(
                                FreeBlock::dualCurvature(problem, true),
                                "The greatest curvature of the smooth part of the dual function: $‖A‖^2/m$, "
                                "where $m$ is the least curvature of $f$.");
                        },
                    .makeStep = PlainStep::make<Ama>});
}

} // namespace admm
