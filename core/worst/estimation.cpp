#include "core/worst/estimation.h"

#include "core/linalg/dense.h"
#include "core/worst/semidefinite.h"

#include <array>

namespace admm {
namespace {

/// The matrix M for which ⟨a, b⟩ = ⟨M, G⟩, where a and b are coefficients of the vectors whose Gram matrix is
/// G.
Matrix pairing(const Vector& a, const Vector& b) {
    return (a.lazyProduct(b.transpose()) + b.lazyProduct(a.transpose())) / 2;
}

Matrix squared(const Vector& a) {
    return pairing(a, a);
}

/// The points at which the method asks f or g for a subgradient. Point 0 is the solution, where all is zero.
struct Samples {
    std::vector<Vector> points;
    std::vector<Vector> subgradients;
};

/// A run on no problem in particular: each vector is a combination of y_0, γ_0, …, γ_k, x_1, …, x_k and, with
/// an R, x_0. In this basis few coefficients are not zero. The factors give each member about the length 1.
struct SymbolicRun {
    std::vector<Vector> x, y, gamma;
    std::array<Samples, 2> samples; ///< of f and of g
    Index size;

    explicit SymbolicRun(const ScalarMethod& method)
        : size(2 * method.k() + (method.levels[0].R > 0 ? 3 : 2)) {
        const Vector zero = Vector::Zero(size);
        Index used = 0;
        const auto fresh = [&](double weight) {
            return Vector(Vector::Unit(size, used++) / std::sqrt(weight));
        };
        samples.fill({{zero}, {zero}});
        for (int i = 0; i <= method.k(); ++i) {
            const auto [beta, r, s] = method.levels[i];
            x.push_back(i > 0 || r > 0 ? fresh(beta + r) : zero);
            gamma.push_back(fresh(1 / (method.theta * beta)));
            y.push_back(i == 0 ? fresh(beta + s) : x[i] + (gamma[i] - gamma[i - 1]) / (method.theta * beta));
            if (i == 0)
                continue;
            samples[0].points.push_back(x[i]);
            samples[0].subgradients.emplace_back(gamma[i - 1] - beta * (x[i] - y[i - 1]) -
                                                 r * (x[i] - x[i - 1]));
            samples[1].points.push_back(y[i]);
            samples[1].subgradients.emplace_back(beta * (x[i] - y[i]) - gamma[i - 1] - s * (y[i] - y[i - 1]));
        }
    }
};

/// The three blocks of M_i, each with the vectors that it weighs.
std::array<std::pair<double, const std::vector<Vector>*>, 3> blocksAt(int i, const ScalarMethod& method,
                                                                      const SymbolicRun& run) {
    const auto [beta, r, s] = method.levels[i];
    return {{{r, &run.x}, {beta + s, &run.y}, {1 / (method.theta * beta), &run.gamma}}};
}

Matrix squaredDistanceOfStart(const ScalarMethod& method, const SymbolicRun& run) {
    Matrix sum = Matrix::Zero(run.size, run.size);
    for (const auto& [weight, u] : blocksAt(0, method, run))
        sum += weight * squared(u->front());
    return sum;
}

/// The measure is the largest of these, or its root.
std::vector<Matrix> objectivesOf(WorstMeasure measure, const ScalarMethod& method, const SymbolicRun& run) {
    const int k = method.k();
    Matrix sum = Matrix::Zero(run.size, run.size);
    if (measure == WorstMeasure::step) {
        for (const auto& [weight, u] : blocksAt(k, method, run))
            sum += weight * squared((*u)[k] - (*u)[k - 1]);
        return {sum};
    }
    if (measure == WorstMeasure::epsilon) {
        for (const auto& [points, subgradients] : run.samples) {
            Vector mean = Vector::Zero(run.size);
            for (int i = 1; i <= k; ++i)
                mean += points[i] / k;
            for (int i = 1; i <= k; ++i)
                sum += pairing(subgradients[i], points[i] - mean) / k;
        }
        return {sum};
    }
    std::vector<Matrix> squares;
    for (std::size_t block = 0; block < 3; ++block) {
        Vector mean = Vector::Zero(run.size);
        for (int i = 1; i <= k; ++i) {
            const auto [weight, u] = blocksAt(i, method, run)[block];
            mean += weight * ((*u)[i - 1] - (*u)[i]) / k;
        }
        if (const double last = blocksAt(k, method, run)[block].first; last > 0)
            squares.emplace_back(squared(mean) / last);
    }
    return squares;
}

/// Numbers further apart would leave the program no digits, or overflow in it.
bool isWithinReach(const ScalarMethod& method) {
    const auto fits = [](double number) { return number >= 1e-15 && number <= 1e15; };
    return fits(method.theta) && std::ranges::all_of(method.levels, [&](const Levels& levels) {
               return fits(levels.H) && (levels.R == 0 || fits(levels.R)) &&
                      (levels.S == 0 || fits(levels.S));
           });
}

/// d₀ ≤ 1, and convexity: h_i ≥ h_j + ⟨u_j, x_i − x_j⟩ for each two points. With j the solution that is h_i ≥
/// 0.
SemidefiniteProgram constraintsOf(const ScalarMethod& method, const SymbolicRun& run) {
    const int k = method.k();
    SemidefiniteProgram program{.numbers = 2 * Index{k}};
    program.inequalities.push_back({.matrix = squaredDistanceOfStart(method, run).sparseView(), .bound = 1});
    Index first = 0;
    for (const auto& [points, subgradients] : run.samples) {
        for (int j = 1; j <= k; ++j)
            for (int i = 0; i <= k; ++i)
                if (i != j)
                    program.inequalities.push_back(
                        {pairing(subgradients[j], points[i] - points[j]).sparseView(), first + j - 1,
                         i == 0 ? -1 : first + i - 1});
        first += k;
    }
    return program;
}

/// The solver's tolerance is absolute below 1, and its range ends at about a million. So the objective is
/// divided by a guess of its maximum, which a run that grows corrects.
std::optional<SemidefiniteSolution> maximumOf(const Matrix& objective, double guess,
                                              SemidefiniteProgram& program, const Progress& progress) {
    for (int attempt = 0; attempt < 3; ++attempt) {
        program.objective = objective / guess;
        std::optional<SemidefiniteSolution> found = maximize(program, progress);
        if (found && std::abs(found->gap) <= 2e-4 * found->upperBound) {
            found->upperBound *= guess;
            return found;
        }
        guess *= found ? found->upperBound : 1e5;
    }
    return std::nullopt;
}

/// Its columns are vectors with the Gram matrix G, in as few dimensions as will do, and the longest first.
Matrix factorOf(const Matrix& G) {
    const Eigensystem system = eigensystem(G);
    const Index rank = std::max<Index>(2, (system.values.array() > 1e-6 * system.values.maxCoeff()).count());
    Matrix factor(rank, G.rows());
    for (Index i = 0; i < rank; ++i) {
        const Index place = G.rows() - 1 - i;
        factor.row(i) = std::sqrt(std::max(0.0, system.values[place])) * system.vectors.col(place);
    }
    return factor;
}

/// The tangent planes at the samples, where the function has these `values`. Plane 0 is that of the solution.
Planes planesThrough(const Samples& samples, const Vector& values, const Matrix& factor) {
    Planes planes{Matrix::Zero(values.size() + 1, factor.rows()), Vector::Zero(values.size() + 1)};
    for (Index j = 1; j <= values.size(); ++j) {
        const Vector slope = factor.lazyProduct(samples.subgradients[j]);
        planes.slopes.row(j) = slope;
        planes.heights[j] = std::min(0.0, values[j - 1] - slope.dot(factor.lazyProduct(samples.points[j])));
    }
    return planes;
}

} // namespace

std::optional<WorstCase> worstCase(const ScalarMethod& method, WorstMeasure measure,
                                   const Progress& progress) {
    if (!isWithinReach(method))
        return std::nullopt;
    const SymbolicRun run(method);
    SemidefiniteProgram program = constraintsOf(method, run);
    const int k = method.k();
    std::optional<SemidefiniteSolution> worst;
    for (const Matrix& objective : objectivesOf(measure, method, run)) {
        // At k = 1 the mean is the iterate, and so ε is zero.
        if (objective.isZero(0))
            return WorstCase{};
        auto found =
            maximumOf(objective, measure == WorstMeasure::ergodic ? 1.0 / k / k : 0.2 / k, program, progress);
        if (!found)
            return std::nullopt;
        if (!worst || found->upperBound > worst->upperBound)
            worst = std::move(found);
    }
    const Matrix factor = factorOf(worst->G);
    return WorstCase{
        measure == WorstMeasure::epsilon ? worst->upperBound : std::sqrt(worst->upperBound),
        planesThrough(run.samples[0], worst->f.head(k), factor),
        planesThrough(run.samples[1], worst->f.tail(k), factor),
        {factor.lazyProduct(run.x[0]), factor.lazyProduct(run.y[0]), factor.lazyProduct(run.gamma[0])}};
}

} // namespace admm
