#include "core/method/block_order.h"

namespace admm {
namespace {

class Cyclic : public BlockOrder {
public:
    explicit Cyclic(const StepSetting& setting) : BlockOrder(setting) {}

private:
    int pass(Vector& x, Vector& gamma, Vector& /*predicted*/) override {
        return passThrough(firstToLast(), x, gamma);
    }

    void judge(Certificate& certificate) const override {
        if (blocks.parts.size() == 1)
            certificate.appealTo(oneBlockTheorem);
        else if (blocks.parts.size() == 2)
            certificate.appealTo("Boyd et al. (2011) prove convergence, since two blocks in turn are ADMM");
        else
            certificate.disclaim(
                "with more than two blocks the cyclic order can diverge (Chen, He, Ye and Yuan, 2016)");
    }
};

} // namespace

MethodKind method_kinds::cyclicOrder() {
    return entryOf(OrderMethod{
        .kind = {"cyclic", "Cyclic order",
                 "Minimizes over each block in turn, and then moves the multiplier. With two blocks this is "
                 "ADMM, and with three it can diverge."},
        .presetName = "cyclic",
        .updates = {Cyclic::blockUpdate(", for $i = 1, …, N$"), Cyclic::multiplierUpdate()},
        .makeStep = PlainStep::make<Cyclic>});
}

} // namespace admm
