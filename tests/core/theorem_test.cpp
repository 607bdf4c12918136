#include "core/data/arrays.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/run/run.h"
#include "tests/support/runs.h"

namespace admm::test {
namespace {

/// A random problem with its method, and the same in dense matrices for checks that share no code with it.
struct Trial {
    Random random;
    Value fields;
    Matrix A, B, H, R, S, P;
    Vector b, q;
    std::string g;
    double theta = 1;

    explicit Trial(int seed) : random(seed) {
        const Index m = 2 + random.below(4);
        A = random.normals(m, 1 + random.below(6));
        const bool general = random.below(2) == 0;
        B = general ? random.normals(m, m + random.below(2)) : Matrix(-Matrix::Identity(m, m));
        b = random.normals(m);
        P = gramOf(random.normals(A.cols() + 1, A.cols()));
        q = 3 * random.normals(A.cols());
        g = random.below(2) == 0 || general ? "l1" : "box";
        if (g == "box") // so that it is feasible
            b = A * random.normals(A.cols());
        theta = random.uniform(0.05, 1.61);
        fields = scenarioOf(R"("problem": {"kind": "custom"}, "stop": {"iterations": 40})").value();
        fields = fields.with("theta", theta)
                     .with("problem.A", rowsOf(A))
                     .with("problem.B", rowsOf(B))
                     .with("problem.b", valueOf(b));
        fields = fields.with("problem.f.P", rowsOf(P)).with("problem.f.q", valueOf(q));
        if (g == "box")
            fields = fields.with("problem.g", Value::object({{"kind", "box"}, {"lower", -1}, {"upper", 1}}));
        fields = fields.with("start.x", valueOf(random.normals(A.cols())))
                     .with("start.gamma", valueOf(random.normals(m)));
        H = choose("H", m, general ? 1 + random.below(3) : 1 + random.below(2));
        R = choose("R", A.cols(), random.below(5));
        S = choose("S", B.cols(), general ? 4 : random.below(3));
    }

    Value schedule(bool mayAdapt) {
        const double level = std::exp(random.normal());
        switch (random.below(mayAdapt ? 5 : 4)) {
        case 0:
            return constantSchedule(level);
        case 1:
            return scheduleAround("geometric", level).with("from", level * std::exp(random.uniform(-2, 2)));
        case 2:
            return scheduleAround("oscillating", level)
                .with("amplitude", 0.25)
                .with("power", random.uniform(0.5, 2));
        case 3:
            return scheduleAround("steps", level).with("at.1.1", level * random.uniform(0.5, 2));
        default:
            return scheduleAround("balancing", level).with("ratio", 3).with("factor", 1.5);
        }
    }

    /// The shape's matrix, which is empty for the linearized one. R and S come out singular.
    Matrix choose(const std::string& key, Index size, Index shape) {
        const char* names[]{"zero", "identity", "diagonal", "matrix", "linearized"};
        Value metric = Value().with("shape", names[shape]);
        Matrix base = shape == 4 ? Matrix() : Matrix(Matrix::Identity(size, size) * (shape == 0 ? 0 : 1));
        if (shape == 2) {
            for (Index i = 0; i < size; ++i)
                base(i, i) = key != "H" && i == 1 ? 0 : random.uniform(0.3, 3);
            metric = metric.with("weights", valueOf(base.diagonal()));
        } else if (shape == 3) {
            base = gramOf(random.normals(key == "H" ? size + 2 : std::max<Index>(1, size - 1), size));
            metric = metric.with("matrix", rowsOf(base));
        }
        fields = fields.with(key, shape == 0 ? metric : metric.with("schedule", schedule(key == "H")));
        return base;
    }

    static Matrix proximal(const Matrix& base, double level, const Matrix& K, const Matrix& Hk) {
        if (base.size() > 0)
            return std::isnan(level) ? Matrix(0 * base) : Matrix(level * base);
        const Matrix gram = product(K.transpose(), product(Hk, K));
        return (1 + level) * eigenvalues(gram).maxCoeff() * Matrix::Identity(K.cols(), K.cols()) - gram;
    }

    /// How far ξ is from ∂g(y).
    double offSubdifferential(const Vector& y, const Vector& xi) const {
        double worst = 0;
        for (Index i = 0; i < y.size(); ++i) {
            const double low = g == "l1" ? (y[i] > 0 ? 1 : -1) : (y[i] == -1 ? -infinity : 0);
            const double high = g == "l1" ? (y[i] < 0 ? -1 : 1) : (y[i] == 1 ? infinity : 0);
            worst = std::max({worst, low - xi[i], xi[i] - high});
        }
        return worst;
    }
};

} // namespace

class TheoremTest : public QObject {
    Q_OBJECT

private slots:
    void residualsLieInTheOperator() {
        for (int seed = 1; seed <= 40; ++seed) {
            const Trial t(seed);
            const Scenario scenario(t.fields);
            Run run(scenario, sharedCache()->model(scenario["problem"]), nullptr);
            while (run.k() < 15) {
                const Iterate before = run.engine().iterate();
                const Record record = run.step();
                const auto [x, y, gamma] = run.engine().iterate();
                const Matrix H = record.levelH * t.H;
                const Matrix My =
                    Trial::proximal(t.S, record.levelS, t.B, H) + product(t.B.transpose(), product(H, t.B));
                const Vector tilde = before.gamma - H * Vector(t.A * x + t.B * before.y - t.b);
                const Vector rx = Trial::proximal(t.R, record.levelR, t.A, H) * Vector(before.x - x);
                const Vector ry = My * Vector(before.y - y);
                const Vector rGamma = t.A * x + t.B * y - t.b;
                VERIFY_NEAR((rx - (t.P * x + t.q - t.A.transpose() * tilde)).norm(), 0, 1e-8);
                VERIFY_NEAR(t.offSubdifferential(y, ry + t.B.transpose() * tilde), 0, 1e-8);
                VERIFY_NEAR((before.gamma - gamma - t.theta * H * rGamma).norm(), 0, 1e-8);
                VERIFY_NEAR(record.resX * record.resX, rx.dot(before.x - x), 1e-8);
                VERIFY_NEAR(record.resY * record.resY, ry.dot(before.y - y), 1e-8);
                VERIFY_NEAR(record.resGamma * record.resGamma, rGamma.dot(before.gamma - gamma), 1e-8);
            }
        }
    }

    void boundsHoldWhereverTheyAreClaimed() {
        int certified = 0;
        for (int seed = 1; seed <= 400; ++seed) {
            const RunState run = solved(Scenario(Trial(seed).fields));
            const QString found = contradiction(run);
            QVERIFY2(found.isEmpty(), qPrintable(found + QString(" with seed %1").arg(seed)));
            QVERIFY(run.snapshot.reference->isVerified());
            certified += run.snapshot.guarantee.isCertified() ? 1 : 0;
        }
        QVERIFY2(certified >= 300, qPrintable(QString::number(certified)));
    }
};

ADMM_SUITE(TheoremTest)

} // namespace admm::test

#include "theorem_test.moc"
