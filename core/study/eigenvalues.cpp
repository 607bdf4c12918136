#include "core/study/eigenvalues.h"

#include "core/linalg/random.h"

#include <Eigen/Eigenvalues>
#include <Spectra/GenEigsSolver.h>

namespace admm {
namespace {

constexpr const char* notFound = "the search for the eigenvalues of the step did not converge";

/// J, with the names that Spectra asks for.
struct SpectraProduct {
    using Scalar = double;

    StepJacobian& J;

    Index rows() const { return J.size(); }
    Index cols() const { return J.size(); }
    void perform_op(const double* in, double* out) const { // NOLINT(readability-identifier-naming)
        Eigen::Map<Vector>(out, J.size()) = J * Vector(Eigen::Map<const Vector>(in, J.size()));
    }
};

} // namespace

Eigenvalues allEigenvalues(StepJacobian& J) {
    Matrix whole(J.size(), J.size());
    for (Index j = 0; j < J.size(); ++j)
        whole.col(j) = J * Vector::Unit(J.size(), j);
    Eigen::EigenSolver<Matrix> solver;
    // Many eigenvalues coincide, which slows the QR iteration.
    solver.setMaxIterations(300 * J.size()).compute(whole, false);
    if (solver.info() != Eigen::Success)
        throw NoSingleRate{notFound};
    return {solver.eigenvalues().begin(), solver.eigenvalues().end()};
}

Eigenvalues leadingEigenvalues(StepJacobian& J) {
    constexpr Index wanted = 6;
    constexpr Index mostStored = 20'000'000;
    const Index vectors = std::min({Index{80}, J.size(), mostStored / J.size()});
    if (vectors < 40)
        throw NoSingleRate{"the problem is too large to search for the eigenvalues of its step"};
    // (I − J)v has no part along the set of solutions, where the eigenvalue is 1.
    const Vector v = Random(1).normals(J.size());
    const Vector start = v - J * v;
    if (start.norm() <= 1e-8 * v.norm())
        return {1};
    SpectraProduct product{J};
    Spectra::GenEigsSolver<SpectraProduct> solver(product, wanted, vectors);
    const Index restarts = std::clamp<Index>(2'000'000'000 / (J.size() * vectors * vectors), 5, 60);
    try {
        solver.init(start.data());
        solver.compute(Spectra::SortRule::LargestMagn, restarts, 1e-6);
    } catch (const std::runtime_error&) {
        throw NoSingleRate{notFound};
    }
    if (solver.info() != Spectra::CompInfo::Successful)
        throw NoSingleRate{notFound};
    const Eigen::VectorXcd found = solver.eigenvalues();
    return {found.begin(), found.end()};
}

} // namespace admm
