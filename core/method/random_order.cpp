#include "core/linalg/random.h"
#include "core/method/block_order.h"

namespace admm {
namespace {

struct ShuffleFields {
    Fields in;
    int seed = in.integer("seed", "$\"seed\"$", 1, {1, 100}, {0, 1e9}, "Each seed gives other shuffles.");
};

class RandomOrder : public BlockOrder {
public:
    explicit RandomOrder(const StepSetting& setting)
        : BlockOrder(setting), random_(setting.setup.own<ShuffleFields>().seed),
          isRegularSystem_(blocks.isLinearSystem() && blocks.size() == blocks.b.size() &&
                           hasIndependentColumns(problem.A)) {
        memory.keep(random_);
    }

    bool isOneMap() const override { return false; }

private:
    int pass(Vector& x, Vector& gamma, Vector& /*predicted*/) override {
        std::vector<std::size_t> sequence = firstToLast();
        for (Index left = std::ssize(sequence); left > 1; --left)
            std::swap(sequence[left - 1], sequence[random_.below(left)]);
        return passThrough(sequence, x, gamma);
    }

    // A theorem on the mean over all draws promises nothing for the one run on the screen.
    void judge(Certificate& certificate) const override {
        if (blocks.parts.size() == 1)
            certificate.appealTo(oneBlockTheorem);
        else if (isRegularSystem_)
            certificate.disclaim(
                "for this linear system, Sun, Luo and Ye prove only that the mean over all draws converges");
        else
            certificate.disclaim("the theorem of Sun, Luo and Ye on the mean iterate needs a linear system "
                                 "with an invertible matrix");
    }

    Random random_;
    bool isRegularSystem_;
};

} // namespace

MethodKind method_kinds::randomOrder() {
    return entryOf(OrderMethod{
        .kind = {"random", "Random order",
                 "Shuffles the blocks anew in each iteration, so that no fixed order can work against it.",
                 describe<ShuffleFields>()},
        .presetName = "random",
        .updates = {RandomOrder::blockUpdate(", for each $i$ in a random order"),
                    RandomOrder::multiplierUpdate()},
        .makeStep = PlainStep::make<RandomOrder>});
}

} // namespace admm
