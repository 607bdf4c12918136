#include "core/data/arrays.h"
#include "core/data/fit.h"
#include "core/io/files.h"
#include "core/linalg/random.h"
#include "core/typed/typed_problem.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

/// The same problems in other units give the same answer, or no verdict. In everyday units they give the
/// answer.
class UnitsTest : public QObject {
    Q_OBJECT

    struct Spread {
        const char* name;
        double leastPower; ///< of ten, of a unit
        double mostPower;
        double offset; ///< the largest, in the plain units
        bool mustAnswer;
    };
    static constexpr std::array spreads{Spread{"everyday", -3, 5, 2000, true},
                                        Spread{"from 1e-9 to 1e9", -9, 9, 10, true},
                                        Spread{"far from zero", -1, 1, 1e8, false}};

    /// The user's x is columns ∘ (plain x + offsets), and their objective is cost·(the plain one + constant).
    struct Units {
        Vector columns;
        Vector offsets;
        Vector rows;
        double fit;
        double cost;
        double constant;

        Units(const Spread& spread, Random& random) : columns(4), offsets(4), rows(9) {
            const auto unit = [&] {
                return std::pow(10, random.uniform(spread.leastPower, spread.mostPower));
            };
            std::ranges::generate(columns, unit);
            std::ranges::generate(rows, unit);
            std::ranges::generate(offsets,
                                  [&] { return random.below(2) * random.uniform(0, spread.offset); });
            fit = unit();
            cost = unit();
            constant = random.below(2) * random.uniform(0, spread.offset);
        }

        Matrix on(const Matrix& K) const { return K * columns.cwiseInverse().asDiagonal(); }
    };

    /// From CVXPY with Clarabel; see units.py.
    static const Value& plain() {
        static const Value stored =
            io::parseJson(io::readBytes(dataPath("optima/units.json")).toStdString(), "units.json");
        return stored;
    }

    static Vector vectorOf(const Value& list) {
        Vector entries(list.items().size());
        std::ranges::transform(list.items(), entries.begin(), &Value::number);
        return entries;
    }

    static Matrix matrixOf(const Value& rows) {
        Matrix matrix(rows.items().size(), rows["0"].items().size());
        for (Index i = 0; i < matrix.rows(); ++i)
            matrix.row(i) = vectorOf(rows.items()[i]);
        return matrix;
    }

    static Value dataIn(const Units& u) {
        const Matrix A = matrixOf(plain()["A"]);
        const Matrix G = matrixOf(plain()["G"]);
        const Vector q = vectorOf(plain()["q"]);
        const Matrix Y = vectorOf(plain()["s"]).asDiagonal() * A;
        const Vector h = vectorOf(plain()["h"]) + G * u.offsets;
        return Value::object({{"A", rowsOf(u.fit * u.on(A))},
                              {"b", valueOf(u.fit * (vectorOf(plain()["b"]) + A * u.offsets))},
                              {"G", rowsOf(u.rows.asDiagonal() * u.on(G))},
                              {"h", valueOf(u.rows.cwiseProduct(h))},
                              {"K", rowsOf(u.on(G))},
                              {"ko", valueOf(G * u.offsets)},
                              {"kh", valueOf(h)},
                              {"Y", rowsOf(u.on(Y))},
                              {"mo", valueOf(Y * u.offsets)},
                              {"q", valueOf(u.cost * q.cwiseQuotient(u.columns))},
                              {"qo", u.cost * q.dot(u.offsets)},
                              {"p", valueOf(q)},
                              {"w", valueOf(u.columns.cwiseInverse())},
                              {"o", valueOf(u.offsets)},
                              {"lo", valueOf(u.columns.cwiseProduct(u.offsets))},
                              {"up", valueOf(u.columns.array() * (u.offsets.array() + 2))},
                              {"total", u.offsets.sum() + 2},
                              {"f", u.fit},
                              {"c", u.cost},
                              {"k", u.cost * u.constant}});
    }

    static Value typedProblem(const std::string& model, const Units& units) {
        return Value::object(
            {{"kind", "typed"}, {"model", "minimize k + " + model}, {"data", dataIn(units)}});
    }

    /// The family `linear`, or with the squares `quadratic`, as the problem `qp` or `custom`.
    static Value programProblem(const Units& u, bool hasSquares, bool isCustom) {
        const Value data = dataIn(u);
        const Matrix X = matrixOf(data["A"]) * std::sqrt(u.cost) / u.fit;
        const Vector w = vectorOf(data["b"]) * std::sqrt(u.cost) / u.fit;
        Matrix A(14, 4);
        A << matrixOf(data["G"]), Matrix::Identity(4, 4), vectorOf(data["w"]).transpose();
        Vector lower(14);
        Vector upper(14);
        lower << Vector::Constant(9, -infinity), vectorOf(data["lo"]), data["total"].number();
        upper << vectorOf(data["h"]), vectorOf(data["up"]), data["total"].number();
        const Value f =
            hasSquares ? Value::object({{"P", rowsOf(2 * X.transpose() * X)},
                                        {"q", valueOf(-2 * X.transpose() * w)},
                                        {"r", w.squaredNorm() + data["k"].number()}})
                       : Value::object(
                             {{"P", 0}, {"q", data["q"]}, {"r", data["k"].number() - data["qo"].number()}});
        if (!isCustom)
            return f.with("kind", "qp")
                .with("A", rowsOf(A))
                .with("l", valueOf(lower))
                .with("u", valueOf(upper));
        const Value box =
            Value::object({{"kind", "box"}, {"lower", valueOf(lower)}, {"upper", valueOf(upper)}});
        return Value::object(
            {{"kind", "custom"}, {"f", f.with("kind", "quadratic")}, {"g", box}, {"A", rowsOf(A)}});
    }

    static Scenario scenarioWith(const Value& problem, const Spread& spread, bool findsReference) {
        const Scenario scenario(
            Value::object({{"format", "admm-lab/1"}, {"problem", problem}, {"reference", findsReference}}));
        return spread.mustAnswer ? scenario : scenario.with("stop.iterations", 1000);
    }

    /// Empty if the run says nothing false about this family's problem, and answers where it must.
    static QString faultOf(const RunState& run, const std::string& family, const Units& units,
                           const Spread& spread) {
        const Snapshot& end = run.snapshot;
        const double optimum = plain()[family]["optimum"].number() + units.constant;
        // Rounding the shifted data moves the optimum itself.
        const double allowed = 2e-6 * std::abs(optimum) + 1e-8 + 1e-13 * spread.offset;
        if (end.reference && end.reference->isVerified() &&
            !(std::abs(end.reference->objective / units.cost - optimum) <= allowed))
            return "z* is wrong";
        if (end.status != Status::converged)
            return end.status == Status::iterationLimit && !spread.mustAnswer ? ""
                                                                              : nameOf(end.status).data();
        const Vector x =
            end.model->typedResult ? end.model->typedResult(end.z).variables.at(0).second : end.z.x;
        const Vector sought = vectorOf(plain()[family]["x"]) + units.offsets;
        // CVXPY's point is right to about 1e-6 where the problem is curved.
        const Vector error = (x.cwiseQuotient(units.columns) - sought).cwiseAbs() - 1e-4 * sought.cwiseAbs();
        if (!(error.maxCoeff() <= 2e-5 + 1e-5 * largest(units.offsets) * (units.constant > 0 ? 1 : 0.01)))
            return QString("the point is off by %1").arg(error.maxCoeff());
        const double excess = lastOf(run).objective / units.cost - optimum;
        return std::abs(excess) <= allowed ? "" : QString("the objective is off by %1").arg(excess);
    }

    template <class Check>
    static void inAllUnits(const Check& faultIn) {
        Random random(qstrlen(QTest::currentDataTag()));
        for (const Spread& spread : spreads)
            for (int trial = 0; trial < (spread.mustAnswer ? 6 : 2); ++trial)
                if (const QString fault = faultIn(Units(spread, random), spread, trial % 2 == 0);
                    !fault.isEmpty())
                    QFAIL(qPrintable(QString("%1, trial %2: %3").arg(spread.name).arg(trial).arg(fault)));
    }

    static constexpr const char* polytope = " subject to G*x <= h, lo <= x <= up, w'*x = total";

private slots:
    void typedModels_data() {
        QTest::addColumn<QString>("model");
        const auto add = [](const char* family, const QString& model) { QTest::newRow(family) << model; };
        add("linear", QString("q'*x - qo") + polytope);
        add("quadratic", QString("c/f^2*sum_squares(A*x - b)") + polytope);
        add("squares", "c/f^2*sum_squares(A*x - b)");
        add("lasso", "c/f^2*sum_squares(A*x - b) + 6*c*norm1(w.*x - o)");
        add("deviations", "c/f*norm1(A*x - b)");
        add("deviations as written", "c/f*norm1(y) subject to A*x - y = b");
        add("huber", "c/f^2*sum(huber(A*x - b, 0.5*f))");
        add("chebyshev", "c/f*norm_inf(A*x - b)");
        add("root", "c/f*norm2(A*x - b) + 0.3*c*norm1(w.*x - o)");
        add("ellipsoid", "q'*x - qo subject to sum_squares(A*x - b) <= 100*f^2");
        add("cone", "q'*x - qo subject to norm2(A*x - b) <= 10*f, x >= lo");
        add("logistic", "c*sum(logistic(mo - Y*x)) + c*sum_squares(w.*x - o)");
        add("hinge", "c*sum(pos(1 + mo - Y*x)) + c*sum_squares(w.*x - o)");
        add("nested", "c*sum_squares(w.*x - o - p) subject to abs(K*x - ko) + square(K*x - ko) <= 1");
        add("maximum", "c*max(K*x - kh) + c*sum_squares(w.*x - o)");
    }

    void typedModels() {
        QFETCH(QString, model);
        const std::string family = QString(QTest::currentDataTag()).section(' ', 0, 0).toStdString();
        inAllUnits([&](const Units& units, const Spread& spread, bool findsReference) {
            const Scenario scenario =
                scenarioWith(typedProblem(model.toStdString(), units), spread, findsReference);
            return faultOf(solved(scenario), family, units, spread);
        });
    }

    void programs_data() {
        QTest::addColumn<bool>("hasSquares");
        QTest::addColumn<bool>("isCustom");
        QTest::newRow("linear qp") << false << false;
        QTest::newRow("quadratic qp") << true << false;
        QTest::newRow("linear custom") << false << true;
        QTest::newRow("quadratic custom") << true << true;
    }

    void programs() {
        QFETCH(bool, hasSquares);
        QFETCH(bool, isCustom);
        inAllUnits([&](Units units, const Spread& spread, bool findsReference) {
            if (hasSquares) // multiplied out, the data themselves would lose the answer
                units.offsets = units.offsets.cwiseMin(100);
            const Value problem = programProblem(units, hasSquares, isCustom);
            return faultOf(solved(scenarioWith(problem, spread, findsReference)),
                           hasSquares ? "quadratic" : "linear", units, spread);
        });
    }

    void problemsWithoutSolution_data() {
        QTest::addColumn<QString>("model");
        QTest::newRow("infeasible") << QString("q'*x") + polytope + ", w'*x >= total + 1";
        QTest::newRow("unbounded") << "c*abs(w(1)*x(1) - o(1)) - c*w'*x subject to x >= lo";
    }

    void problemsWithoutSolution() {
        QFETCH(QString, model);
        inAllUnits([&](const Units& units, const Spread& spread, bool findsReference) -> QString {
            const Snapshot end =
                solved(scenarioWith(typedProblem(model.toStdString(), units), spread, findsReference))
                    .snapshot;
            const bool isSilent = !spread.mustAnswer && end.status == Status::iterationLimit;
            if (end.guarantee.isCertified())
                return "the theorems are said to apply";
            return isSilent || nameOf(end.status) == QTest::currentDataTag() ? "" : nameOf(end.status).data();
        });
    }

    /// A penalty of the user's own may be far off, but then the verdict must say so.
    void aFixedPenaltyGivesNoFalseVerdict_data() {
        QTest::addColumn<QString>("rule");
        QTest::newRow("kkt") << "kkt";
        QTest::newRow("pointwise") << "pointwise";
    }

    void aFixedPenaltyGivesNoFalseVerdict() {
        QFETCH(QString, rule);
        int fellShort = 0;
        inAllUnits([&](const Units& units, Spread spread, bool findsReference) {
            spread.mustAnswer = false;
            const Value problem = typedProblem("c/f^2*sum_squares(A*x - b) + 6*c*norm1(w.*x - o)", units);
            const RunState run = solved(scenarioWith(problem, spread, findsReference)
                                            .with("H", Value().with("shape", "identity"))
                                            .with("stop.rule", rule.toStdString())
                                            .with("stop.tolerance", rule == "kkt" ? 1e-6 : 1e-8));
            fellShort += run.snapshot.status == Status::converged ? 0 : 1;
            return run.snapshot.status == Status::ruleMet ? QString() : faultOf(run, "lasso", units, spread);
        });
        QVERIFY(fellShort >= 6);
    }

    /// The fits in plain units are checked against other solvers elsewhere.
    void tables_data() {
        QTest::addColumn<double>("power"); // of the target's unit, in the objective
        for (const char* kind :
             {"lasso", "elastic_net", "group_lasso", "huber", "total_variation", "trend_filter"})
            QTest::newRow(kind) << 2.0;
        QTest::newRow("lad") << 1.0;
        for (const char* kind : {"svm", "logistic", "inverse_covariance"})
            QTest::newRow(kind) << 0.0;
    }

    void tables() {
        QFETCH(double, power);
        const std::string kind = QTest::currentDataTag();
        const bool classifies = kind == "svm" || kind == "logistic";
        const Scratch folder;
        int files = 0;
        const auto problemIn = [&](const Units& u) {
            const Matrix X =
                (matrixOf(plain()["A"]).rowwise() + u.offsets.transpose()) * u.columns.asDiagonal();
            const Vector target = classifies ? vectorOf(plain()["s"])
                                             : Vector(u.fit * (vectorOf(plain()["b"]).array() + u.constant));
            QByteArray text = "a,b,c,d,target\n";
            for (Index i = 0; i < X.rows(); ++i) {
                for (const double entry : X.row(i))
                    text += QByteArray::number(entry, 'e', 16) + ",";
                text += QByteArray::number(target[i], 'e', 16) + "\n";
            }
            const Value problem =
                Value().with("kind", kind).with("data", folder.write(QString("%1.csv").arg(++files), text));
            return kind == "huber" ? problem.with("threshold", 0.5 * u.fit) : problem;
        };
        Random unused(1);
        const RunState usual =
            solved(scenarioWith(problemIn(Units({"", 0, 0, 0}, unused)), spreads[0], true));
        QCOMPARE(usual.snapshot.status, Status::converged);
        inAllUnits([&](const Units& units, const Spread& spread, bool findsReference) -> QString {
            const RunState run = solved(scenarioWith(problemIn(units), spread, findsReference));
            const Snapshot& end = run.snapshot;
            if (end.status != Status::converged)
                return end.status == Status::iterationLimit && !spread.mustAnswer ? ""
                                                                                  : nameOf(end.status).data();
            const double objective = lastOf(run).objective / std::pow(units.fit, power);
            if (std::abs(objective / usual.snapshot.reference->objective - 1) > 2e-6)
                return QString("the objective is off by %1")
                    .arg(objective - usual.snapshot.reference->objective);
            if (!end.model->fit)
                return {};
            const Vector sought = usual.snapshot.model->fit(usual.snapshot.reference->z).coefficients;
            const Vector found =
                end.model->fit(end.z).coefficients.cwiseProduct(units.columns) / (classifies ? 1 : units.fit);
            return largest(found - sought) <= 1e-4 * largest(sought) ? "" : "the coefficients are wrong";
        });
    }
};

ADMM_SUITE(UnitsTest)

} // namespace admm::test

#include "units_test.moc"
