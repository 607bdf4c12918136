#include "core/method/dual_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

class DualAscent : public DualStep {
public:
    explicit DualAscent(const StepSetting& setting)
        : DualStep(setting), f_(problem, true), g_(problem, false),
          ofF_(FreeBlock::dualCurvature(problem, true)), ofG_(FreeBlock::dualCurvature(problem, false)) {}

    int minimize(const Vector& gamma, Vector& x, Vector& y) override {
        const int work = f_.minimize(gamma, x);
        return work + g_.minimize(gamma, y);
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo(
            "Uzawa's theorem (1958) proves convergence, since $f$ and $g$ are strongly convex and $β < "
            "2/L$");
        if (!std::isfinite(ofF_ + ofG_))
            certificate.breach(
                1, std::string("dual ascent needs $f$ and $g$ strongly convex, and that is not known of ") +
                       (std::isfinite(ofF_)   ? "$g$"
                        : std::isfinite(ofG_) ? "$f$"
                                              : "either"));
    }

    double averagedness() const override { return spectrumOfH().greatest * (ofF_ + ofG_) / 2; }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& /*before*/,
                                const Vector& /*gamma*/) override {
        return {freePart(write, StepPart::Moves::x), freePart(write, StepPart::Moves::y),
                multiplierPart(write)};
    }

private:
    FreeBlock f_;
    FreeBlock g_;
    double ofF_;
    double ofG_;
};

StepAdvice adviceForDualAscent(const Problem& problem, double usual) {
    const double ofF = FreeBlock::dualCurvature(problem, true);
    const double ofG = FreeBlock::dualCurvature(problem, false);
    if (std::isfinite(ofF + ofG))
        return dualAdvice(ofF + ofG,
                          "The greatest curvature of the dual function: $‖A‖^2/m_f + ‖B‖^2/m_g$, where "
                          "$m$ is the least curvature of each term.");
    // No step is safe. This one at least does not make the smooth part blow up.
    const double smooth = std::min(ofF, ofG);
    return {smooth > 0 && std::isfinite(smooth) ? 1 / smooth : usual};
}

} // namespace

MethodKind method_kinds::dualAscent() {
    using namespace updates;
    return entryOf(
        {.kind = {"dual_ascent", "Dual ascent",
                  "The gradient method on the dual problem. $x$ and $y$ minimize the plain Lagrangian, each "
                  "on its "
                  "own, so a step may have no minimizer."},
         .stepHelp = "The length of the multiplier step.",
         .updates = {minimizing(x, lagrangianOfX()), minimizing(y, lagrangianOfY()), multiplierStep()},
         .columns = {columnSpec(&Record::primal)},
         .lack = [](const Problem& problem) -> std::string {
             return FreeBlock::isPossible(problem, true) && FreeBlock::isPossible(problem, false)
                        ? ""
                        : "minimizes f and g without a penalty, which has no closed form for this problem";
         },
         .advise = adviceForDualAscent,
         .makeStep = PlainStep::make<DualAscent>});
}

} // namespace admm
