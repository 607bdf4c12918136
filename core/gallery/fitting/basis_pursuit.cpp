#include "core/base/error.h"
#include "core/gallery/fitting/sparse_data.h"
#include "core/gallery/kinds.h"
#include "core/problem/affine_set.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

struct BasisPursuitSettings {
    Fields in;
    TableChoice table = tableFields(in, "random equations with a sparse solution");
    fitting::SparseRecipe generated = fitting::sparseRecipeFields(withoutData(in), 30, 0, 300, 1000);
};

Model buildBasisPursuit(const BasisPursuitSettings& spec, Context& context) {
    using namespace fitting;
    const bool isOwn = spec.table.file.has_value();
    const SparseData data = isOwn ? SparseData{tableOf(spec.table, context, false, false)}
                                  : generateSparse(spec.generated, 1, context);
    const std::string equations = std::to_string(data.X.rows()) + " equations";
    const auto f = AffineSet::of(data.X, data.target, context.progress);
    if (!f)
        throw InputError(
            isOwn ? "problem.data" : "problem.noise",
            "the " + equations + " in " + std::to_string(data.X.cols()) +
                " unknowns contradict each other, and basis pursuit needs an exact solution of Xx = w. " +
                (isOwn ? "The lasso fits such data"
                       : "Set the noise to 0, or take no more rows than unknowns"));
    const Index rank = f->V().cols();
    if (rank == data.X.cols())
        context.tell({"The " + equations + " have only one solution, so the norm has nothing to choose."});
    else if (rank < data.X.rows())
        context.tell(
            {"The " + equations + " have rank " + std::to_string(rank) + ": some follow from the others."});
    Model model{Problem::split(f, Kink::l1(1), Operator::identity(data.X.cols())), coefficientPicture(data)};
    if (isOwn)
        model.fit = [named = Fit{.target = data.targetName, .names = data.names, .hasIntercept = false}](
                        const Iterate& z) { return inDataUnits(named, Scaling::none(z.y.size()), z.y, 0); };
    return model;
}

} // namespace

ProblemKind kinds::basisPursuit() {
    using namespace fitting;
    return {
        .kind =
            {"basis_pursuit", "Basis pursuit",
             "Among all solutions of too few equations, the one of least $ℓ_1$ norm is often exactly "
             "the sparse truth. Here $x_k$ always solves the equations and $y_k$ is sparse, until they meet.",
             describe<BasisPursuitSettings>()},
        .family = "Sparse regression",
        .formula = "minimize $‖x‖_1$ subject to $Xx = w$",
        .split = "$f$ the indicator of $Xx = w$, $g = ‖y‖_1$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildBasisPursuit),
        .defaults = methodDefaults(1),
        .reads = ProblemKind::Reads::table,
        .automatic = {.adapts = Adapts::rowByRow, .tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
