#include "core/base/error.h"
#include "core/formula/markup.h"
#include "core/gallery/kinds.h"
#include "core/gallery/signals/fields.h"
#include "core/gallery/signals/heat_charts.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/problem/matrix_functions.h"

#include <numbers>

namespace admm {
namespace {

constexpr Index mostPcaSide = 500;
constexpr Index mostPcaEntries = 4'000'000;

struct PcaSettings {
    Fields in;
    std::optional<std::string> file =
        dataField(in, "A matrix of your own, in a Matrix Market, NumPy, MATLAB or text file.");
    Fields generated = withoutData(in);
    int size = generated.integer("size", "side", 40, {10, 100, true}, {2, mostPcaSide},
                                 "The number of rows and of columns.");
    int rank = generated.integer("rank", "rank", 2, {1, 10}, {1, mostPcaSide},
                                 "The rank of the matrix before the errors.");
    double outliers = generated.number("outliers", "outliers", 0.08, {0, 0.5}, {0, 1},
                                       "The share of entries with a gross error.");
    double noise = generated.number("noise", "noise", 0, {0, 0.5}, {0, 1e6},
                                    "The standard deviation of the noise on every entry.");
    double lambdaScale =
        in.number("lambda_scale", "$λ√n$", 1, {0.1, 10, true}, {1e-6, 1e6},
                  "The weight of the sparse part, times the root of the longer side. Theory suggests 1.");
    int seed = seedField(generated);
};

Matrix ownPcaMatrix(const std::string& path, Context& context) {
    const auto data = context.files().matrix(path, context.progress);
    Matrix M = std::visit(
        [&](const auto& held) {
            if (std::min(held.rows(), held.cols()) > mostPcaSide ||
                held.rows() * held.cols() > mostPcaEntries)
                throw InputError(path, "the matrix is " + std::to_string(held.rows()) + " × " +
                                           std::to_string(held.cols()) +
                                           ", and robust PCA takes at most 4 million entries, with at most "
                                           "500 on the shorter side");
            return Matrix(held);
        },
        *data);
    if (M.size() == 0)
        throw InputError(path, "the matrix has no entries");
    if (!M.allFinite() || largest(M) > 1e50)
        throw InputError(path, "the matrix has an entry that is infinite or past 1e50");
    return M;
}

/// A sum of products of waves, whose low rank shows as a pattern, with some entries far off.
Matrix corruptedWaves(const PcaSettings& spec) {
    const int n = spec.size;
    const int rank = spec.rank;
    Random random(spec.seed);
    const auto waves = [&] {
        Matrix factor(n, rank);
        for (int j = 0; j < rank; ++j) {
            const double phase = random.uniform();
            for (int i = 0; i < n; ++i)
                factor(i, j) = std::cos(2 * std::numbers::pi * ((j + 1) * (i + 0.5) / n + phase));
        }
        return factor;
    };
    const Matrix left = waves();
    Matrix M = 2 / std::sqrt(rank) * product(left, waves().transpose());
    const double share = spec.outliers;
    for (Index i = 0; i < M.size(); ++i) {
        // Each entry draws as many numbers whatever the share, so that its slider only adds outliers.
        const bool isOutlier = random.uniform() < share;
        const double offset = random.uniform(-2, 2);
        M(i) += isOutlier ? offset + std::copysign(2.0, offset) : 0;
    }
    return M + spec.noise * random.normals(n, n);
}

Model buildRobustPca(const PcaSettings& spec, Context& context) {
    const bool isOwn = spec.file.has_value();
    const Matrix M = isOwn ? ownPcaMatrix(*spec.file, context) : corruptedWaves(spec);
    const Grid shape{M.rows(), M.cols()};
    const Vector b = Eigen::Map<const Vector>(M.data(), M.size());
    const double typical = b.isZero(0) ? 1 : b.cwiseAbs().mean();
    const double weight = isOwn ? typical : 1;
    if (isOwn)
        context.notes.push_back(
            "$f$ and $g$ are multiplied by $" + markup::number(weight) +
            "$, the mean size of an entry. That keeps the solution, and lets one $β$ suit any units.");
    const double lambda = spec.lambdaScale / std::sqrt(std::max(M.rows(), M.cols()));
    const Operator I = Operator::identity(b.size());
    const double reach = std::min(3 * typical, std::max(typical, largest(b)));
    return {Problem{.f = std::make_shared<const NuclearNorm>(weight, M.rows(), M.cols()),
                    .g = Kink::l1(weight * lambda),
                    .A = I,
                    .B = I,
                    .b = b,
                    .stepWork = static_cast<double>(M.size() * std::min(M.rows(), M.cols()))},
            [b, shape, shaded = Range{-reach, reach}](const Frame& frame) {
                Figure figure{"Low rank plus sparse"};
                figure.charts.push_back(matrixChart("given $M$", b, shape, Shading::diverging, shaded));
                figure.charts.push_back(
                    matrixChart("low rank $x_k$", frame.z.x, shape, Shading::diverging, shaded));
                figure.charts.push_back(
                    matrixChart("sparse $y_k$", frame.z.y, shape, Shading::diverging, shaded));
                return figure;
            }};
}

} // namespace

ProblemKind kinds::robustPca() {
    return {
        .kind = {"robust_pca", "Robust PCA",
                 "A matrix is taken apart into one of low rank and a few gross errors, often exactly. Both "
                 "steps are soft thresholds, one of the singular values and one of the entries.",
                 describe<PcaSettings>()},
        .family = "Matrices",
        .formula = "minimize $‖x‖_* + λ‖y‖_1$ subject to $x + y = M$",
        .split = "$f = ‖x‖_*$ (nuclear norm), $g = λ‖y‖_1$\n$A = I$, $B = I$, $b = M$",
        .build = fromSettings(buildRobustPca),
        .defaults = kktDefaults(1, 1e-6),
        .reads = ProblemKind::Reads::matrix,
        .automatic = {.adapts = Adapts::fromData, .iterations = 2000}};
}

} // namespace admm
