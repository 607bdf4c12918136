#include "core/formula/markup.h"
#include "core/formula/symbols.h"
#include "core/method/block_order.h"

namespace admm {
namespace {

struct CorrectionFields {
    Fields in;
    double nu = in.number("correction", "$ν$", 0.9, {0.05, 1.5}, Allowed::positive(),
                          "The share of the predicted move that is made. The theorem needs $ν < 1$.");
};

/// It reports the predicted blocks, since a corrected one may lie where its f_i is infinite.
class BackSubstitution : public BlockOrder {
public:
    explicit BackSubstitution(const StepSetting& setting)
        : BlockOrder(setting), nu_(setting.setup.own<CorrectionFields>().nu) {
        while (dependent_ < blocks.parts.size() && hasIndependentColumns(blocks.parts[dependent_].A))
            ++dependent_;
    }

private:
    int pass(Vector& x, Vector& gamma, Vector& predicted) override {
        predicted = x;
        Vector predictedGamma = gamma;
        int work = passThrough(firstToLast(), predicted, predictedGamma);
        gamma += nu_ * (predictedGamma - gamma);
        BlockSteps& step = steps();
        Vector later = Vector::Zero(gamma.size()); // Σ A_j Δx_j over the blocks after i
        for (std::size_t i = step.count() - 1; i > 0; --i) {
            const Blocks::Part& block = step.part(i);
            Vector change = nu_ * (block.of(predicted) - block.of(x));
            if (i + 1 < step.count()) {
                change -= step.preimage(i, later);
                ++work;
            }
            block.of(x) += change;
            later += block.A * change;
        }
        step.part(0).of(x) = step.part(0).of(predicted);
        return work;
    }

    void judge(Certificate& certificate) const override {
        certificate.appealTo("He, Tao and Yuan (2012) prove convergence, since $ν < 1$");
        if (nu_ >= 1)
            certificate.breach(1, "$ν = " + markup::number(nu_) +
                                      "$ is not below 1, as He, Tao and Yuan (2012) need");
        if (dependent_ < blocks.parts.size())
            certificate.breach(1, "He, Tao and Yuan (2012) need independent columns in $A_{" +
                                      std::to_string(dependent_ + 1) + "}$");
    }

    double nu_;
    std::size_t dependent_ =
        0; ///< the first block whose columns are not independent, or the number of blocks
};

std::vector<formula::Expr> backSubstitutionUpdates() {
    using namespace formula::symbols;
    const Expr nu = scalar("ν"), move = symbol("Δx"), Ai = A.sub("i");
    const Expr later = sumOver(relation(scalar("j"), ">", scalar("i")), A.sub("j") * move.sub("j"));
    return {sentence({words("a cyclic pass predicts $x̃$ and $γ̃$, and "),
                      assign(gamma, gamma + nu * (gamma.accented("tilde") - gamma))}),
            sentence({move.sub("i") == nu * (x.accented("tilde").sub("i") - x.sub("i")) -
                                           inverse(transposed(Ai) * H * Ai) * transposed(Ai) * H * later,
                      words(", for $i = N, …, 2$")})};
}

} // namespace

MethodKind method_kinds::backSubstitution() {
    return entryOf(OrderMethod{
        .kind = {"back_substitution", "Back substitution",
                 "A cyclic pass only predicts. A correction then runs from the last block back, so that each "
                 "block allows for the moves of those after it.",
                 describe<CorrectionFields>()},
        .presetName = "back-substitution",
        .updates = backSubstitutionUpdates(),
        .makeStep = PlainStep::make<BackSubstitution>});
}

} // namespace admm
