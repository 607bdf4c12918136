#include "core/linalg/elimination.h"
#include "core/linalg/kernels.h"
#include "core/linalg/linear_solver.h"
#include "core/linalg/random.h"
#include "core/linalg/sparse_ldl.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"
#include "core/step/vm_padmm.h"
#include "tests/support/suite.h"

namespace admm::test {

class LinearSolverTest : public QObject {
    Q_OBJECT

    static SparseMatrix differences(Index size) {
        SparseMatrix D(size - 1, size);
        D.reserve(Eigen::VectorXi::Constant(size, 2));
        for (Index i = 0; i + 1 < size; ++i) {
            D.insert(i, i) = -1;
            D.insert(i, i + 1) = 1;
        }
        return D;
    }

private slots:
    // Each pair of forms leads to another solver. Some systems are singular.
    void solvesEveryStructureWithLeastNorm() {
        constexpr Index n = 60;
        Random random(1);
        const SparseMatrix D = differences(n);
        Matrix withLongRow = D;
        withLongRow.row(0).setOnes();
        const std::vector<std::shared_ptr<const Hessian>> hessians{
            std::make_shared<const Hessian>(Operator::identity(n, 0)),
            std::make_shared<const Hessian>(Operator::diagonal(random.normals(n).cwiseAbs())),
            std::make_shared<const Hessian>(Operator::of(SparseMatrix(D.transpose() * D))),
            Hessian::ofData(random.normals(2 * n, n)), Hessian::ofData(random.normals(n / 3, n))};
        const std::vector<Operator> operators{
            Operator::identity(n), Operator::of(D), Operator::of(SparseMatrix(withLongRow.sparseView())),
            Operator::of(random.normals(n / 6, n)), Operator::of(random.normals(2 * n, n))};
        for (const auto& P : hessians) {
            for (const Operator& K : operators) {
                const Operator H = Operator::identity(K.rows());
                QuadraticForm Q{.size = n, .K = &K, .H = &H};
                const auto solver = LinearSolver::make(*P, Q);
                for (const double beta : {1.0, 0.05}) {
                    Q.coefficients.gram = beta;
                    const Matrix total = P->toDense() + beta * gramOf(K.toDense());
                    const Vector expected = total * random.normals(n); // in the range, and so of least norm
                    Vector u(n);
                    solver->solve(total * expected, u);
                    VERIFY_NEAR((u - expected).norm(), 0, 1e-9 * expected.norm());
                }
            }
        }
    }

    // Each of many samples touches a few of 30 features, which is ordered without minimum degree.
    void aFitToManySamplesLeavesOnlyItsFeaturesDense() {
        constexpr int features = 30;
        constexpr int size = features + 500;
        Random random(3);
        Matrix system = Matrix::Identity(size, size);
        for (int sample = features; sample < size; ++sample) {
            system(sample, sample) = -1;
            for (int entry = 0; entry < 6; ++entry)
                system(random.below(features), sample) = random.normal();
        }
        const SparseMatrix upper = system.sparseView();
        const Elimination plan(upper, Ordering::hubsLast);
        QVERIFY(plan.rows.size() <= std::size_t(upper.nonZeros()) && plan.head >= size - features - 8);
        SparseLdl factors(upper, Ordering::hubsLast);
        QVERIFY(factors.factor(upper));
        const Vector expected = random.normals(size);
        Vector u = upper.selfadjointView<Eigen::Upper>() * expected;
        factors.solveInPlace(u);
        VERIFY_NEAR((u - expected).norm(), 0, 1e-12 * expected.norm());
    }

    void aSparseProductWithStretchesOfADiagonalIsTheDenseOne() {
        Random random(4);
        Matrix dense = Matrix::Zero(150, 150);
        dense.block(5, 20, 40, 40).diagonal() = random.normals(40);
        dense.block(45, 0, 3, 10) = random.normals(3, 10);
        dense.block(70, 70, 80, 80).diagonal() = random.normals(80);
        const Operator K = Operator::of(dense);
        QVERIFY(K.form() == Operator::Form::sparse);
        const Vector v = random.normals(150);
        VERIFY_NEAR((K * v - dense * v).norm(), 0, 1e-14);
        VERIFY_NEAR((K.transposedTimes(v) - dense.transpose() * v).norm(), 0, 1e-14);
        VERIFY_NEAR(K.quadratic(v), v.dot(dense * v), 1e-13);
    }

    void theVectorizedExponentialIsThatOfTheLibrary() {
        const Vector powers = Vector::LinSpaced(10'007, -700, 700);
        Vector found = powers;
        kernels::exponentiate(found);
        for (Index i = 0; i < powers.size(); ++i)
            VERIFY_NEAR(found[i] / std::exp(powers[i]), 1, 5e-16);
    }

    // A dense matrix of this size would take 320 GB.
    void aSparseProblemIsFactoredOnceWhileTheMetricStandsStill() {
        constexpr Index n = 200'000;
        const Problem problem = Problem::split(Quadratic::of(Operator::identity(n), Random(2).normals(n)),
                                               Kink::l1(1), Operator::of(differences(n)));
        Metric metric(problem, {Shape::scaled(Operator::identity(n - 1))}, {});
        VmPadmm method(problem, metric, 1, Iterate::zero(problem));
        for (int k = 0; k < 5; ++k)
            method.step();
        QCOMPARE(method.factorizations(), 1);
        metric.moveTo({.H = 2});
        method.step();
        method.step();
        QCOMPARE(method.factorizations(), 2);
    }
};

ADMM_SUITE(LinearSolverTest)

} // namespace admm::test

#include "linear_solver_test.moc"
