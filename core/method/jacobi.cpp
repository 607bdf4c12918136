#include "core/formula/markup.h"
#include "core/formula/symbols.h"
#include "core/method/block_order.h"

namespace admm {
namespace {

struct JacobiFields {
    Fields in;
    double tau = in.number(
        "tau", "$τ$", 1.01, {0.3, 3}, Allowed::positive(),
        "The weight of the proximal terms. A larger one gives shorter steps, and the theorem needs $τ > 1$.");
};

class Jacobi : public BlockOrder {
public:
    explicit Jacobi(const StepSetting& setting) : Jacobi(setting, setting.setup.own<JacobiFields>().tau) {}

private:
    Jacobi(const StepSetting& setting, double tau) : BlockOrder(setting, tau), tau_(tau) {}

    int pass(Vector& x, Vector& gamma, Vector& /*predicted*/) override {
        BlockSteps& step = steps();
        const Vector violation = step.violation(x);
        for (std::size_t i = 0; i < step.count(); ++i)
            step.minimize(i, x, gamma, violation);
        gamma -= step.timesH(step.violation(x));
        return static_cast<int>(step.count());
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("Deng, Lai, Peng and Yin (2017) prove convergence, since $τ > 1$");
        if (tau_ <= 1)
            certificate.breach(1, "$τ = " + markup::number(tau_) +
                                      "$ is not above 1, as Deng, Lai, Peng and Yin (2017) need");
    }

    double tau_;
};

} // namespace

MethodKind method_kinds::jacobiOrder() {
    using namespace formula::symbols;
    const Expr P = symbol("P").sub("i"), gram = transposed(A.sub("i")) * H * A.sub("i");
    return entryOf(OrderMethod{
        .kind =
            {"jacobi", "Jacobi (all at once)",
             "Every block moves from the same old iterate, so all could work in parallel. A proximal term "
             "keeps their moves from adding up to too much.",
             describe<JacobiFields>()},
        .presetName = "jacobi",
        .updates = {Jacobi::blockUpdate(", with the other blocks at their old values",
                                        half * squaredNorm(symbol("Δx").sub("i"), P)),
                    P == tau * scalar("N") * norm(gram) * I - gram, Jacobi::multiplierUpdate()},
        .makeStep = PlainStep::make<Jacobi>});
}

} // namespace admm
