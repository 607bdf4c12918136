#include "core/base/error.h"
#include "core/data/dataset.h"
#include "core/gallery/kinds.h"
#include "core/gallery/signals/fields.h"
#include "core/gallery/signals/heat_charts.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/problem/matrix_functions.h"

namespace admm {
namespace {

constexpr Index mostGaussianVariables = 500;

struct CovarianceSettings {
    Fields in;
    TableChoice table{.file = dataField(in, "A table of your own. Without one: a generated sample."),
                      .columns = columnsField(in, "The variables. By default, all columns.")};
    Fields generated = withoutData(in);
    int size = generated.integer("size", "variables", 20, {4, 100, true}, {2, mostGaussianVariables},
                                 "The number of variables.");
    int samples = generated.integer("samples", "samples", 400, {10, 10'000, true}, {2, 20'000},
                                    "The number of observations. The fewer, the noisier $C$ is.");
    double lambdaRatio =
        in.number("lambda_ratio", "$λ/λ_{\"max\"}$", 0.2, {1e-2, 2, true}, {1e-6, 1e6},
                  "The weight of the penalty, over the least one that leaves no variables linked.");
    int seed = seedField(generated);
};

struct GaussianSample {
    Matrix X;
    Matrix precision; ///< the true one, for variables of unit variance; empty when unknown
};

/// Each variable depends on the one before it, and about every third on an earlier one too.
GaussianSample chainSample(const CovarianceSettings& spec) {
    const Index n = spec.size;
    const Index count = spec.samples;
    Random random(spec.seed);
    Matrix precision = Matrix::Zero(n, n);
    const auto link = [&](Index i, Index j) {
        precision(i, j) = precision(j, i) = random.uniform() < 0.5 ? -1 : 1;
    };
    for (Index i = 1; i < n; ++i) {
        link(i, i - 1);
        if (i > 1 && random.uniform() < 0.3)
            link(i, random.below(i - 1));
    }
    precision.diagonal().setConstant(0.4 - eigenvalues(precision)[0]);
    const Eigensystem system = eigensystem(precision);
    // The symmetric root does not depend on which eigenvectors were chosen.
    const Matrix root = product(system.vectors * system.values.cwiseSqrt().cwiseInverse().asDiagonal(),
                                system.vectors.transpose());
    const Vector deviations = root.colwise().norm();
    const Matrix draws = random.normals(n, count);
    return {product(root, draws).transpose(), deviations.asDiagonal() * precision * deviations.asDiagonal()};
}

GaussianSample ownSample(const CovarianceSettings& spec, Context& context) {
    Dataset data =
        selectColumns(*context.files().table(*spec.table.file, context.progress), spec.table, context);
    if (data.X.cols() < 2 || data.X.cols() > mostGaussianVariables)
        throw InputError("problem.columns", "needs 2 to 500 columns of numbers that vary, but has " +
                                                std::to_string(data.X.cols()));
    return {std::move(data.X)};
}

double largestOffDiagonal(Matrix square) {
    square.diagonal().setZero();
    return largest(square);
}

/// The diagonal is left blank, since it is never zero and would take all the colour.
Chart linkChart(std::string title, Matrix square, double reach) {
    square.diagonal().setConstant(absent);
    return matrixChart(std::move(title), Eigen::Map<const Vector>(square.data(), square.size()),
                       {square.rows(), square.cols()}, Shading::diverging, {-reach, reach});
}

Model buildInverseCovariance(const CovarianceSettings& spec, Context& context) {
    const bool isOwn = spec.table.file.has_value();
    GaussianSample sample = isOwn ? ownSample(spec, context) : chainSample(spec);
    standardize(sample.X);
    const Matrix C = gramOf(sample.X);
    const Index n = C.rows();
    const double lambda = spec.lambdaRatio * largestOffDiagonal(C);
    Problem problem =
        Problem::split(std::make_shared<const GaussianLoss>(C),
                       std::make_shared<const OffDiagonalL1>(lambda, n), Operator::identity(n * n));
    problem.stepWork = static_cast<double>(n * n * n);
    const double reach = isOwn ? 1 : largestOffDiagonal(sample.precision);
    std::vector<Chart> given{linkChart("correlations $C$", C, largestOffDiagonal(C))};
    if (!isOwn)
        given.push_back(linkChart("true inverse", sample.precision, reach));
    return {std::move(problem), [given, n, reach](const Frame& frame) {
                Figure figure{"Which variables are linked", given};
                figure.charts.push_back(linkChart(
                    "estimate $y_k$", Eigen::Map<const Matrix>(frame.z.y.data(), n, n), 0.6 * reach));
                return figure;
            }};
}

} // namespace

ProblemKind kinds::inverseCovariance() {
    return {
        .kind =
            {"inverse_covariance", "Sparse inverse covariance",
             "A zero in the inverse says that two Gaussian variables are independent given the rest. The "
             "$x$-step keeps $x_k$ positive definite and the $y$-step keeps $y_k$ sparse, and the solution "
             "is both.",
             describe<CovarianceSettings>()},
        .family = "Matrices",
        .formula = "minimize $\"tr\"(Cx) − \"log det \"x + λΣ_{i≠j}|x_{ij}|$",
        .split = "$f = \"tr\"(Cx) − \"log det \"x$, $g = λΣ_{i≠j}|y_{ij}|$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildInverseCovariance),
        .defaults = kktDefaults(1, 1e-6),
        .reads = ProblemKind::Reads::columns,
        .automatic = {.adapts = Adapts::fromData}};
}

} // namespace admm
