#include "core/io/files.h"
#include "core/linalg/cosine_solver.h"
#include "core/linalg/random.h"
#include "core/linalg/singular.h"
#include "core/linalg/sparse_solver.h"
#include "core/theory/kkt.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

using namespace admm;
using namespace admm::test;

class SignalsTest : public QObject {
    Q_OBJECT

    static bool isSolvedDirectly(const Scenario& scenario) {
        const auto model = sharedCache()->model(scenario["problem"], {});
        return KktMeter(model->problem()).measure(model->problem().directSolution({})).worst() <= 1e-9;
    }

private slots:
    void theOptimaAreThoseOfOtherSolvers() {
        const QList<QByteArray> lines =
            io::readBytes(dataPath("optima/signals/optima.csv")).trimmed().split('\n');
        QCOMPARE(lines.size(), 6);
        for (const QByteArray& line : lines.mid(1)) {
            const QList<QByteArray> cells = line.split(',');
            const RunState run =
                solved(Scenario::ofKind(cells[0].toStdString())
                           .with("problem.data", dataPath("optima/signals/" + cells[1].toStdString()))
                           .with("problem." + cells[2].toStdString(), cells[3].toDouble())
                           .with("stop.tolerance", 1e-8)
                           .with("stop.iterations", 20'000));
            const double optimum = cells[4].toDouble();
            QVERIFY2(run.snapshot.reference->isVerified(), line);
            QVERIFY2(run.snapshot.status == Status::converged, line);
            VERIFY_NEAR(run.snapshot.reference->objective, optimum, 1e-8 * optimum);
            VERIFY_NEAR(lastOf(run).objective, optimum, 1e-6 * optimum);
            QCOMPARE(contradiction(run), "");
        }
    }

    void theDirectMethodsMeetTheOptimalityConditions() {
        for (const char* kind : {"total_variation", "trend_filter", "image_denoising"}) {
            const Scenario usual = Scenario::ofKind(kind);
            const char* path =
                usual.value().find("problem.lambda") ? "problem.lambda" : "problem.lambda_ratio";
            for (const int size : {3, 10, 41})
                for (const double noise : {0.0, 0.3})
                    for (const double weight : {0.0, 1e-4, 0.05, 1.0, 2.0})
                        QVERIFY2(
                            isSolvedDirectly(usual.with("problem.size", size)
                                                 .with("problem.noise", noise)
                                                 .with(path, weight)),
                            qPrintable(QString("%1 %2 %3 %4").arg(kind).arg(size).arg(noise).arg(weight)));
        }
        QVERIFY(isSolvedDirectly(Scenario::ofKind("total_variation").with("problem.size", 1'000'000)));
        QVERIFY(isSolvedDirectly(Scenario::ofKind("trend_filter").with("problem.size", 2000)));
    }

    void gridDifferencesAgreeWithTheirMatrix() {
        for (const Grid grid : {Grid{6, 1}, Grid{1, 6}, Grid{5, 8}}) {
            const Operator D = Operator::differences(grid);
            const Vector u = Random(1).normals(D.columns());
            const Vector v = Random(2).normals(D.rows());
            QVERIFY(largest(D * u - D.sparse() * u) < 1e-14);
            QVERIFY(largest(D.transposedTimes(v) - D.sparse().transpose() * v) < 1e-14);
        }
    }

    void theCosineSolverAgreesWithTheSparseOne() {
        const Operator D = Operator::differences({11, 18});
        const Operator H = Operator::identity(D.rows(), 2);
        const Operator R = Operator::identity(D.columns(), 3);
        QuadraticForm Q{.size = D.columns(), .K = &D, .H = &H, .R = &R};
        for (const double p : {1.0, 0.0}) {
            const Operator P = Operator::identity(Q.size, p);
            const auto cosine = makeCosineSolver(p, Q);
            const auto sparse = makeSparseSolver(P, Q);
            for (const Coefficients c : {Coefficients{1, 0, 0}, {40, 0.5, 0}, {-1, 0, 17}}) {
                Q.coefficients = c;
                const Vector v = Q * Random(1).normals(Q.size);
                Vector first(Q.size);
                Vector second(Q.size);
                cosine->solve(v, first);
                sparse->solve(v, second);
                QVERIFY(largest(first - second) < 1e-10 * largest(second));
                QCOMPARE(cosine->isSingular(), sparse->isSingular());
            }
        }
    }

    void smallSingularValuesKeepTheirDigits() {
        const Vector values{{1e-11, 1e-9, 1e-7, 1e-3, 1}};
        const Matrix left = eigensystem(gramOf(Random(1).normals(9, 9))).vectors.leftCols(5);
        const Matrix right = eigensystem(gramOf(Random(2).normals(5, 5))).vectors;
        Vector found = singularSystem(product(left * values.asDiagonal(), right)).values;
        std::sort(found.begin(), found.end());
        QVERIFY(largest(found - values) < 1e-13);
    }

    void aTableFollowsToTheProblemsThatReadOne() {
        const std::string path = dataPath("optima/signals/table.csv");
        const Scenario lasso = Scenario().with("problem.data", path).with("problem.target", "b");
        QVERIFY(lasso.withProblem("trend_filter")["problem.target"] == Value("b"));
        QVERIFY(lasso.withProblem("inverse_covariance")["problem.data"] == Value(path));
        QVERIFY(lasso.withProblem("image_denoising")["problem.data"].isNull());
        QVERIFY(
            lasso.withProblem("trend_filter").with("problem.data", "other.csv")["problem.target"].isNull());
    }

    void dataOfAnUnfitSizeIsRefused() {
        const Scratch scratch;
        const auto refusal = [&](const char* kind, const char* name, const char* bytes) {
            return errorOf(
                [&] { solved(Scenario::ofKind(kind).with("problem.data", scratch.write(name, bytes))); });
        };
        VERIFY_CONTAINS(refusal("trend_filter", "short.csv", "v\n1\n2\n"), "3 to 100000 points");
        VERIFY_CONTAINS(refusal("inverse_covariance", "flat.csv", "a,b\n1,5\n2,5\n"), "but has 1");
        VERIFY_CONTAINS(refusal("robust_pca", "large.mtx",
                                "%%MatrixMarket matrix coordinate real general\n9000 9000 1\n1 1 1\n"),
                        "9000 × 9000");
    }
};

ADMM_SUITE(SignalsTest)
#include "signals_test.moc"
