#include "core/method/composite.h"
#include "core/method/plain_step.h"
#include "core/method/updates.h"

namespace admm {
namespace {

/// Its state is y.
class ProximalGradient : public PlainStep {
public:
    explicit ProximalGradient(const StepSetting& setting)
        : PlainStep(setting), gradient_(*problem.f), g_(*problem.g, metric.y(), "g"),
          L_(problem.f->curvature().greatest) {}

    Vector stateAt(const Iterate& z) override { return z.y; }

    int move(Vector& y, Iterate& z) override {
        const int work = 1 + g_.minimize(metric * y - gradient_(y), z.y);
        y = z.y;
        return work;
    }

    void report(Iterate& z) override {
        z.x = z.y;
        z.gamma = problem.A * gradient_(z.y);
    }

    Vector inMetric(const Vector& v) override { return metric * v; }

    void adopt(const Vector& y, Iterate& z) override { z.x = z.y = y; }

    // Combettes and Yamada (2015), for a prox after a gradient step.
    double averagedness() const override {
        const SpectrumBounds H = spectrumOfH();
        return 2 * H.least > L_ ? 2 / (4 - L_ / H.least) : absent;
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo(hasBound() ? "Beck and Teboulle (2009) bound the gap by $O(1/k)$, since $β ≥ L$"
                                        : "Combettes and Wajs (2005) prove convergence, since $β > L/2$");
    }

    double gapFactor(int k) const override { return hasBound() ? 0.5 / k : absent; }

    std::vector<StepPart> parts(const PartWriter& write, const Vector& y, const Vector& /*state*/) override {
        return gradientParts(write, {write.yBefore.name, y}, gradient_(y));
    }

private:
    bool hasBound() const { return spectrumOfH().least >= L_ * (1 - 1e-12); }

    Gradient gradient_;
    MetricProx g_;
    double L_;
};

} // namespace

MethodKind method_kinds::proximalGradient() {
    ColumnSpec bound = columnSpec(&Record::boundGap);
    bound.label = "bound $O(1/k)$";
    return entryOf(
        {.kind = {"proximal_gradient", "Proximal gradient",
                  "A gradient step on the smooth $f$, and then the prox of $g$. It solves no linear "
                  "system, but its step is limited by the curvature of $f$."},
         .stepHelp = "The gradient step has the length $1/β$.",
         .updates = {proximalGradientUpdate(updates::y[updates::k - 1])},
         .columns = {bound},
         .lack = lackOfSmoothPart,
         .advise =
             [](const Problem& problem, double /*usual*/) {
                 return gradientAdvice(problem, 0.5, StepAdvice::Side::above, "L/2");
             },
         .makeStep = PlainStep::make<ProximalGradient>});
}

} // namespace admm
