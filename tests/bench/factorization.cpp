#include "core/io/file_source.h"
#include "core/linalg/sparse_ldl.h"
#include "tests/bench/bench.h"
#include "tests/bench/contest.h"
#include "tests/support/programs.h"

#include <Eigen/SparseCholesky>
#ifdef ADMM_WITH_CHOLMOD
#include <Eigen/CholmodSupport>
#endif

#include <cstdio>

namespace admm::bench {
namespace {

/// About what a run does between two changes of its metric, and how often it factorizes.
constexpr int solvesEach = 10;
constexpr int factorizations = 10;

/// The upper triangle of [P + I, Aᵀ; A, −I], which has the pattern of the x-step's system.
SparseMatrix kktOf(const QuadraticProgram& program) {
    const Index n = program.q.size();
    const Index size = n + program.A.rows();
    std::vector<Eigen::Triplet<double, Index>> entries;
    for (Index j = 0; j < size; ++j)
        entries.emplace_back(j, j, j < n ? 1 : -1);
    for (Index j = 0; j < n; ++j) {
        for (SparseMatrix::InnerIterator entry(program.P, j); entry && entry.row() <= j; ++entry)
            entries.emplace_back(entry.row(), j, entry.value());
        for (SparseMatrix::InnerIterator entry(program.A, j); entry; ++entry)
            entries.emplace_back(j, n + entry.row(), entry.value());
    }
    SparseMatrix upper(size, size);
    upper.setFromTriplets(entries.begin(), entries.end());
    return upper;
}

void withOurs(const SparseMatrix& upper, const Vector& v, Vector& u) {
    SparseLdl factors(upper);
    for (int i = 0; i < factorizations; ++i) {
        factors.factor(upper);
        for (int j = 0; j < solvesEach; ++j)
            factors.solve(v, u);
    }
}

template <class Solver>
void withLibrary(const SparseMatrix& upper, const Vector& v, Vector& u) {
    Solver factors;
    factors.analyzePattern(upper);
    for (int i = 0; i < factorizations; ++i) {
        factors.factorize(upper);
        for (int j = 0; j < solvesEach; ++j)
            u = factors.solve(v);
    }
}

template <class Solver>
void compareWith(const std::string& library, const std::vector<test::PublishedProgram>& programs) {
    GeometricMean time;
    for (const test::PublishedProgram& published : programs) {
        const SparseMatrix upper = kktOf(*io::makeFileSource()->program(published.path, {}));
        const Vector v = Vector::Ones(upper.rows());
        Vector ours(v.size());
        Vector theirs(v.size());
        const auto times =
            sideBySide([&] { withOurs(upper, v, ours); }, [&] { withLibrary<Solver>(upper, v, theirs); });
        time.add(times.first / times.second);
        std::printf("  %-10s %9.3f ms; %s %9.3f ms; ratio %.2f; solutions differ by %.0e\n",
                    published.name.c_str(), 1e3 * times.first, library.c_str(), 1e3 * times.second,
                    times.first / times.second, (ours - theirs).norm() / theirs.norm());
    }
    atMost("geometric mean of " + time.count(), time.value(), 1, "× " + library);
}

void measureFactorization() {
    std::vector<test::PublishedProgram> programs = test::publishedPrograms();
    if (programs.empty()) {
        std::puts("  skipped: the Maros–Mészáros programs are not there; see docs/developer/performance.md");
        return;
    }
    for (const std::string name : {"AUG2DC", "CONT-050", "CONT-100"})
        programs.push_back({name, test::sharedPath("qp/large/" + name + ".mat")});
    compareWith<Eigen::SimplicialLDLT<SparseMatrix, Eigen::Upper>>("Eigen", programs);
#ifdef ADMM_WITH_CHOLMOD
    // Its supernodal method needs a positive definite matrix.
    compareWith<Eigen::CholmodSimplicialLDLT<SparseMatrix, Eigen::Upper>>("CHOLMOD", programs);
#endif
}

[[maybe_unused]] const bool factorizationAdded =
    add("ldl", {"our LDLᵀ beside those of Eigen and CHOLMOD", measureFactorization});

} // namespace
} // namespace admm::bench
