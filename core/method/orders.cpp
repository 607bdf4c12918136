#include "core/formula/markup.h"
#include "core/linalg/sparse.h"
#include "core/linalg/spectrum.h"
#include "core/method/block_order.h"

#include <numeric>

namespace admm {
namespace {

constexpr const char* blockUpdate = R"($x_i ← "argmin"$ $f_i(x_i) − ⟨γ, A_ix_i⟩$ $+ ½‖Σ_j A_jx_j − b‖^2_H$)";
constexpr const char* blockMultiplierUpdate = "$γ ← γ − H(Σ_j A_jx_j − b)$";

std::vector<std::size_t> firstToLast(const BlockSteps& steps) {
    std::vector<std::size_t> sequence(steps.count());
    std::iota(sequence.begin(), sequence.end(), 0);
    return sequence;
}

/// Each block sees those before it in `sequence` at their new values.
int passThrough(const std::vector<std::size_t>& sequence, BlockSteps& steps, Vector& x, Vector& gamma) {
    Vector violation = steps.violation(x);
    for (const std::size_t i : sequence)
        violation += steps.minimize(i, x, gamma, violation);
    gamma -= steps.timesH(violation);
    return static_cast<int>(sequence.size());
}

int advanceCyclic(BlockSteps& steps, BlockState& z, double /*parameter*/) {
    return passThrough(firstToLast(steps), steps, z.x, z.gamma);
}

int advanceRandom(BlockSteps& steps, BlockState& z, double /*seed*/) {
    std::vector<std::size_t> sequence = firstToLast(steps);
    for (Index left = std::ssize(sequence); left > 1; --left)
        std::swap(sequence[left - 1], sequence[z.random.below(left)]);
    return passThrough(sequence, steps, z.x, z.gamma);
}

int advanceWithBackSubstitution(BlockSteps& steps, BlockState& z, double nu) {
    z.predicted = z.x;
    Vector gamma = z.gamma;
    int work = passThrough(firstToLast(steps), steps, z.predicted, gamma);
    z.gamma += nu * (gamma - z.gamma);
    Vector later = Vector::Zero(gamma.size()); // Σ A_j Δx_j over the blocks after i
    for (std::size_t i = steps.count() - 1; i > 0; --i) {
        const Blocks::Part& block = steps.part(i);
        Vector change = nu * (block.of(z.predicted) - block.of(z.x));
        if (i + 1 < steps.count()) {
            change -= steps.preimage(i, later);
            ++work;
        }
        block.of(z.x) += change;
        later += block.A * change;
    }
    steps.part(0).of(z.x) = steps.part(0).of(z.predicted);
    return work;
}

int advanceJacobi(BlockSteps& steps, BlockState& z, double /*tau*/) {
    const Vector violation = steps.violation(z.x);
    for (std::size_t i = 0; i < steps.count(); ++i)
        steps.minimize(i, z.x, z.gamma, violation);
    z.gamma -= steps.timesH(steps.violation(z.x));
    return static_cast<int>(steps.count());
}

void judgeCyclic(const Blocks& blocks, double /*parameter*/, Certificate& certificate) {
    if (blocks.parts.size() == 1)
        certificate.appealTo("Rockafellar (1976) proves convergence, since one block gives the method of "
                             "multipliers");
    else if (blocks.parts.size() == 2)
        certificate.appealTo("Boyd et al. (2011) prove convergence, since two blocks in turn are ADMM");
    else
        certificate.disclaim("with more than two blocks the cyclic order can diverge (Chen, He, Ye and Yuan, "
                             "2016)");
}

bool hasIndependentColumns(const Operator& A) {
    if (A.columns() > A.rows())
        return false;
    const SparseMatrix entries = A.toSparse();
    const SparseMatrix gram = productOfSparse(entries.transpose(), entries);
    return definitenessOf(Operator::of(gram)) == Definiteness::positive;
}

bool isRegularSystem(const Blocks& blocks) {
    return blocks.isLinearSystem() && blocks.size() == blocks.b.size() &&
           hasIndependentColumns(blocks.asOneBlock().A);
}

// A theorem on the mean over all draws promises nothing for the one run on the screen.
void judgeRandom(const Blocks& blocks, double seed, Certificate& certificate) {
    if (blocks.parts.size() == 1)
        judgeCyclic(blocks, seed, certificate);
    else if (isRegularSystem(blocks))
        certificate.disclaim(
            "for this linear system, Sun, Luo and Ye prove only that the mean over all draws "
            "converges");
    else
        certificate.disclaim(
            "the theorem of Sun, Luo and Ye on the mean iterate needs a linear system with an "
            "invertible matrix");
}

void judgeBackSubstitution(const Blocks& blocks, double nu, Certificate& certificate) {
    certificate.appealTo("He, Tao and Yuan (2012) prove convergence, since $ν < 1$");
    if (nu >= 1)
        certificate.breach(1, "$ν = " + markup::number(nu) +
                                  "$ is not below 1, as He, Tao and Yuan (2012) need");
    for (std::size_t i = 0; i < blocks.parts.size(); ++i)
        if (!hasIndependentColumns(blocks.parts[i].A))
            certificate.breach(1, "He, Tao and Yuan (2012) need independent columns in $A_{" +
                                      std::to_string(i + 1) + "}$");
}

void judgeJacobi(const Blocks& /*blocks*/, double tau, Certificate& certificate) {
    certificate.appealTo("Deng, Lai, Peng and Yin (2017) prove convergence, since $τ > 1$");
    if (tau <= 1)
        certificate.breach(1, "$τ = " + markup::number(tau) +
                                  "$ is not above 1, as Deng, Lai, Peng and Yin (2017) need");
}

} // namespace

MethodKind method_kinds::cyclicOrder() {
    return entryOf(BlockOrder{
        .kind = {"cyclic", "Cyclic order",
                 "Minimizes over each block in turn, and then moves the multiplier. With two blocks this is "
                 "ADMM, and with three it can diverge."},
        .presetName = "cyclic",
        .updates = {std::string(blockUpdate) + ", for $i = 1, …, N$", blockMultiplierUpdate},
        .advance = advanceCyclic,
        .judge = judgeCyclic});
}

MethodKind method_kinds::randomOrder() {
    return entryOf(BlockOrder{
        .kind = {"random",
                 "Random order",
                 "Shuffles the blocks anew in each iteration, so that no fixed order can work against it.",
                 {integerField("seed", "$\"seed\"$", 1, {1, 100}, {0, 1e9},
                               "Each seed gives other shuffles.")}},
        .presetName = "random",
        .updates = {std::string(blockUpdate) + ", for each $i$ in a random order", blockMultiplierUpdate},
        .advance = advanceRandom,
        .judge = judgeRandom,
        .isRandom = true});
}

MethodKind method_kinds::backSubstitution() {
    return entryOf(BlockOrder{
        .kind = {"back_substitution",
                 "Back substitution",
                 "A cyclic pass only predicts. A correction then runs from the last block back, so that each "
                 "block allows for the moves of those after it.",
                 {numberField("correction", "$ν$", 0.9, {0.05, 1.5}, Allowed::positive(),
                              "The share of the predicted move that is made. The theorem needs $ν < 1$.")}},
        .presetName = "back-substitution",
        .updates =
            {"a cyclic pass predicts $x̃$ and $γ̃$, and $γ ← γ + ν(γ̃ − γ)$",
             R"($Δx_i = ν(x̃_i − x_i)$ $− (A_i^{"T"}HA_i)^{−1}A_i^{"T"}H Σ_{j>i} A_jΔx_j$, for $i = N, …, 2$)"},
        .advance = advanceWithBackSubstitution,
        .judge = judgeBackSubstitution});
}

MethodKind method_kinds::jacobiOrder() {
    return entryOf(BlockOrder{
        .kind =
            {"jacobi",
             "Jacobi (all at once)",
             "Every block moves from the same old iterate, so all could work in parallel. A proximal term "
             "keeps their moves from adding up to too much.",
             {numberField("tau", "$τ$", 1.01, {0.3, 3}, Allowed::positive(),
                          "The weight of the proximal terms. A larger one gives shorter steps, and the "
                          "theorem needs $τ > 1$.")}},
        .presetName = "jacobi",
        .updates = {std::string(blockUpdate) +
                        R"( $+ ½‖Δx_i‖^2_{P_i}$, with the other blocks at their old values)",
                    R"($P_i = τN‖A_i^{"T"}HA_i‖ I − A_i^{"T"}HA_i$)", blockMultiplierUpdate},
        .advance = advanceJacobi,
        .judge = judgeJacobi,
        .isLinearized = true});
}

} // namespace admm
