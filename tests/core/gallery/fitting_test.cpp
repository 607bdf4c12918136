#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/problem/affine_set.h"
#include "core/problem/huber.h"
#include "core/problem/logistic_loss.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

class FittingTest : public QObject {
    Q_OBJECT

    Scenario onTable(const std::string& kind, const QByteArray& table) {
        const std::string path = scratch_.write(QString("table%1.csv").arg(++tables_), table);
        return Scenario::ofKind(kind).with("problem.data", path);
    }

    static QString notesOf(const RunState& run) {
        return QString::fromStdString(markup::toPlain(joined(run.snapshot.notes, " ")));
    }

    static QString refusalOf(const Scenario& scenario) {
        return errorOf([&] { solved(scenario); });
    }

    /// A multiple of I, a diagonal, and a dense matrix.
    static std::vector<Operator> metrics(Index size, Random& random) {
        return {Operator::identity(size, 0.3), Operator::diagonal((2 * random.normals(size)).array().exp()),
                Operator::of(gramOf(random.normals(size + 2, size)))};
    }

    static QuadraticForm formOf(const Operator& R) {
        return {.size = R.rows(), .R = &R, .coefficients = {.proximal = 1}};
    }

    Scratch scratch_;
    int tables_ = 0;

private slots:
    void huberProxIsStationary() {
        Random random(1);
        const Vector v = 3 * random.normals(200);
        const Vector w = random.normals(200).array().exp();
        Vector u(200);
        Huber(0.7).prox(v, w, u);
        QVERIFY((u.array().abs() < 0.7).any() && (u.array().abs() > 0.7).any());
        VERIFY_NEAR(largest(u.cwiseMax(-0.7).cwiseMin(0.7) + w.cwiseProduct(u) - v), 0, 1e-14);
    }

    void affineStepIsOptimalInAnyMetric() {
        Random random(2);
        const Matrix X = product(random.normals(7, 4), random.normals(4, 9));
        const Vector w = X * random.normals(9);
        const auto set = AffineSet::of(X, w);
        QCOMPARE(set->V().cols(), 4);
        QVERIFY(!AffineSet::of(X, w + 1e-6 * random.normals(7)));
        for (const Operator& R : metrics(9, random)) {
            QuadraticForm Q = formOf(R);
            const auto subproblem = set->subproblem(Q);
            for (const double shift : {0.0, 5.0}) {
                Q.coefficients.shift = shift;
                const Vector v = random.normals(9);
                Vector u = Vector::Zero(9);
                subproblem->solve(v, u);
                const Vector pull = v - Q * u;
                VERIFY_NEAR(largest(X * u - w), 0, 1e-12);
                VERIFY_NEAR(largest(X.transpose() * leastSquares(X.transpose(), pull) - pull), 0, 1e-11);
                QCOMPARE(set->value(u), 0.0);
                QCOMPARE(set->value(u + 1e-6 * X.row(0).transpose()), infinity);
            }
        }
    }

    void newtonReachesRoundOffFromAnyStart() {
        Random random(3);
        const Matrix Z = random.normals(80, 6);
        const LogisticLoss loss(Z);
        std::vector<Operator> all = metrics(6, random);
        all.push_back(Operator::identity(6, 0));
        for (const Operator& R : all) {
            const QuadraticForm Q = formOf(R);
            for (const double start : {0.0, 3.0, 1e4}) {
                const Vector v = Q * (5 * random.normals(6));
                Vector u = start * random.normals(6);
                loss.subproblem(Q)->solve(v, u);
                const Vector misses = (1 + (Z * u).array().exp()).inverse();
                VERIFY_NEAR(largest(Q * u - v - Z.transpose() * misses), 0, 1e-14 * (80 + largest(v)));
            }
        }
    }

    void newtonDependsOnlyOnItsInputs() {
        Random random(4);
        const LogisticLoss loss(random.normals(80, 6));
        const Operator R = metrics(6, random)[2];
        QuadraticForm Q = formOf(R);
        const auto used = loss.subproblem(Q);
        Vector v = random.normals(6);
        Vector u = Vector::Zero(6);
        constexpr int solves = 60;
        for (int k = 0; k < solves; ++k) {
            Q.coefficients.shift = k < 30 ? 0 : 1e-6;
            v += std::pow(0.5, k) * random.normals(6);
            Vector fresh = u;
            loss.subproblem(Q)->solve(v, fresh);
            used->solve(v, u);
            QVERIFY(u == fresh);
        }
        QVERIFY(used->factorizations() < solves / 2);
    }

    void rankDeficientLadReachesZero() {
        const Scenario scenario = onTable("lad", "a,b,w\n1,1,1\n2,2,2\n3,3,3\n");
        for (const bool intercept : {true, false}) {
            const RunState run = solved(scenario.with("problem.intercept", intercept));
            QCOMPARE(run.snapshot.status, Status::converged);
            VERIFY_NEAR(lastOf(run).objective, 0, 1e-12);
            QVERIFY(run.snapshot.z.x.allFinite() && run.snapshot.z.gamma.allFinite());
            VERIFY_CONTAINS(notesOf(run), "The minimizer is not unique");
        }
    }

    void basisPursuitExplainsItsEquations() {
        const RunState run = solved(onTable("basis_pursuit", "a,b,c,w\n1,2,4,8\n2,4,8,16\n"));
        VERIFY_NEAR(largest(run.snapshot.reference->z.y - Vector{{0, 0, 2}}), 0, 1e-12);
        VERIFY_CONTAINS(notesOf(run), "have rank 1");
        VERIFY_CONTAINS(refusalOf(onTable("basis_pursuit", "a,b,c,w\n1,2,4,8\n2,4,8,17\n")),
                        "problem.data: the 2 equations in 3 unknowns contradict each other");
        VERIFY_CONTAINS(
            refusalOf(Scenario::ofKind("basis_pursuit").with("problem.rows", 70).with("problem.noise", 0.1)),
            "Set the noise to 0");
    }

    void anyTwoValuesAreClasses() {
        for (const char* kind : {"logistic", "svm"}) {
            const RunState words = solved(onTable(kind, "a,b,t\n1,5,yes\n2,3,no\n3,4,yes\n4,1,no\n5,4,no\n"));
            const RunState numbers = solved(onTable(kind, "a,b,t\n1,5,7\n2,3,2\n3,4,7\n4,1,2\n5,4,2\n"));
            QVERIFY(words.snapshot.z.x == numbers.snapshot.z.x && words.snapshot.z.x[1] > 0);
            VERIFY_CONTAINS(notesOf(words), "\"yes\" counts as +1");
            VERIFY_CONTAINS(refusalOf(onTable(kind, "a,t\n1,cat\n2,dog\n3,owl\n")),
                            R"(must hold two classes, but holds "cat", "dog", "owl")");
            VERIFY_CONTAINS(refusalOf(onTable(kind, "a,t\n1,4\n2,4\n")), "holds only 4");
        }
    }

    void aTableRetiresTheGenerator() {
        const Scenario generated = Scenario::ofKind("huber");
        VERIFY_CONTAINS(captionOf(solved(generated)).c_str(), "seed");
        const QString caption =
            captionOf(solved(generated.with("problem.data", ":/data/diabetes.csv"))).c_str();
        QVERIFY2(caption.contains("threshold") && !caption.contains("seed"), qPrintable(caption));
    }

    void absurdSizesAreRefused() {
        for (const auto& [kind, width] : {std::pair{"elastic_net", "unknowns"},
                                          {"group_lasso", "groups"},
                                          {"basis_pursuit", "unknowns"},
                                          {"lad", "features"},
                                          {"svm", "features"},
                                          {"consensus", "agents"}})
            VERIFY_CONTAINS(
                refusalOf(
                    Scenario::ofKind(kind).with("problem.rows", 1e6).with(joinPath("problem", width), 1000)),
                "the limit is 50 million entries");
    }
};

ADMM_SUITE(FittingTest)

} // namespace admm::test

#include "fitting_test.moc"
