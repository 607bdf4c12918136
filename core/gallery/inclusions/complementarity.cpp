#include "core/gallery/inclusions/inclusion_kind.h"
#include "core/gallery/kinds.h"
#include "core/gallery/pictures.h"
#include "core/linalg/random.h"

namespace admm {
namespace {

struct ComplementaritySettings {
    Fields in;
    double symmetry = in.number("symmetry", "symmetry", 0.4, {0, 1}, {0, 1},
                                "At 0, $F$ is skew and only turns. At 1 it is the gradient of a quadratic.");
    int size = in.integer("size", "size", 10, {2, 40, true}, {2, 100}, "The entries of $z$.");
    int seed = seedField(in);
};

Figure complementarityFigure(const Inclusion& inclusion, const Frame& frame) {
    Chart chart{.x = {.label = "entry", .whole = true},
                .y = {.label = "value"},
                .series = {entriesNow("$z_k$", Ink::x, frame.z.x),
                           entriesNow("$−(Fz_k + q)$", Ink::y, -inclusion.field(frame.z.x))}};
    if (frame.reference)
        chart.series.push_back(entriesSought("solution", frame.reference->z.x));
    return {"Complementarity", {std::move(chart)}, "In the end each entry has one bar, never two."};
}

Model buildComplementarity(const ComplementaritySettings& spec, Context& /*context*/) {
    const Index n = spec.size;
    Random random(spec.seed);
    const Matrix twist = random.normals(n, n);
    const double share = spec.symmetry;
    const Matrix F =
        (1 - share) * (twist - twist.transpose()) + share / std::sqrt(n) * gramOf(random.normals(2 * n, n));
    // A solution is planted: z* at the odd entries, and Fz* + q at the even ones.
    Vector z = Vector::Zero(n);
    Vector w = Vector::Zero(n);
    for (Index i = 0; i < n; ++i)
        (i % 2 == 0 ? z[i] : w[i]) = random.uniform(0.5, 2);
    return inclusionModel({F, std::sqrt(n) * w - F.lazyProduct(z), {true}, Vector::Zero(n), n / 2},
                          complementarityFigure);
}

} // namespace

ProblemKind kinds::complementarity() {
    return inclusionKind(
        {"complementarity", "Linear complementarity",
         "Optimality conditions without an objective: $F$ is monotone but not symmetric. The bounds hold all "
         "the same, since they use nothing but monotonicity.",
         describe<ComplementaritySettings>()},
        "$z ≥ 0$, $Fz + q ≥ 0$, $z^{\"T\"}(Fz + q) = 0$",
        "$T(z) = Fz + q + N_C(z)$\n$C = \\{z ≥ 0\\}$, $‖F‖ = 1$", fromSettings(buildComplementarity),
        "extragradient");
}

} // namespace admm
