#include "core/data/fit.h"
#include "core/io/scenario_file.h"
#include "core/run/presets.h"
#include "core/typed/typed_problem.h"
#include "core/views/diagnosis.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"

namespace admm::test {

/// Problems in everyday units with default settings, and what is said when a run falls short.
class AnswersTest : public QObject {
    Q_OBJECT

    static Scenario answerCase(const std::string& name) {
        return io::loadScenario(dataPath("cases/answers/" + name));
    }

    static Scenario typedModel(const std::string& model) {
        return Scenario(
            Value().with("format", "admm-lab/1").with("problem.kind", "typed").with("problem.model", model));
    }

    static double variableOf(const RunState& run, const std::string& name) {
        const auto variables = run.snapshot.model->typedResult(run.snapshot.z).variables;
        return std::ranges::find(variables, name, &decltype(variables)::value_type::first)->second[0];
    }

    static inline const std::string years =
        "t = [2015; 2016; 2017; 2018; 2019; 2020; 2021; 2022]\n"
        "d = [101; 104; 105; 109; 110; 114; 115; 119]\nvariable a\nvariable b\n";

private slots:
    /// From closed forms, SciPy, scikit-learn, CVXOPT and CVXPY.
    void filesGiveTheirOptima_data() {
        QTest::addColumn<double>("optimum");
        for (const auto& [file, optimum] :
             std::initializer_list<std::pair<const char*, double>>{{"trend-line.admm", 3.869048},
                                                                   {"trend-qp.json", 3.869048},
                                                                   {"trend-custom.json", 3.869048},
                                                                   {"small-objective.json", -2.286585e-7},
                                                                   {"one-large-variable.admm", 9},
                                                                   {"large-offset.admm", 0.2839286},
                                                                   {"collinear.json", 9.55752e-7},
                                                                   {"diet.admm", 2550},
                                                                   {"plan.admm", 36},
                                                                   {"as-written.admm", 0.5},
                                                                   {"invest.admm", 5},
                                                                   {"houses-lad.json", 5249846.15},
                                                                   {"chain.json", 11.896037},
                                                                   {"large-entries.json", 118285.68}})
            QTest::newRow(file) << optimum;
    }

    void filesGiveTheirOptima() {
        QFETCH(double, optimum);
        const Scenario scenario = answerCase(QTest::currentDataTag());
        for (const bool findsReference : {true, false}) {
            const RunState run = solved(scenario.with("reference", findsReference));
            QCOMPARE(run.snapshot.status, Status::converged);
            VERIFY_NEAR(lastOf(run).objective, optimum, 1.3e-6 * std::abs(optimum));
            QCOMPARE(run.snapshot.guarantee.isCertified(), findsReference);
            QCOMPARE(contradiction(run), "");
            if (findsReference)
                VERIFY_NEAR(optimumOf(run.snapshot), optimum, 3e-7 * std::abs(optimum));
            for (const std::string& note : run.snapshot.notes)
                QVERIFY2(note.find("not unique") == std::string::npos, note.c_str());
        }
    }

    void thePointsAreRightToo() {
        VERIFY_NEAR(variableOf(solved(answerCase("trend-line.admm")), "slope"), 2.488095, 3e-6);
        const auto coefficientsOf = [](const std::string& file) {
            const Snapshot end = solved(answerCase(file)).snapshot;
            return end.model->fit(end.z).coefficients;
        };
        const Vector molar = coefficientsOf("molar.csv");
        VERIFY_NEAR(molar[0], 8.831506e-7, 2e-12);
        VERIFY_NEAR(molar[1], 1.073645e-8, 1e-12);
        VERIFY_NEAR(coefficientsOf("houses-lad.json")[0], 2577, 0.5);
    }

    /// The fits are NumPy's on centred years, and the others have closed forms.
    void hardSmallProblems_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<double>("optimum");
        QTest::addColumn<double>("a");
        const auto add = [](const char* name, const std::string& model, double optimum, double a) {
            QTest::newRow(name) << QString::fromStdString(model) << optimum << a;
        };
        add("a parabola in years", years + "variable c\nmin sum_squares(a*t.^2 + b*t + c - d)", 601.0 / 168,
            1.0 / 24);
        add("a line in seconds since 1970", years + "min sum_squares(a*(1.7e9 + 86400*(t - 2015)) + b - d)",
            325.0 / 84, 209.0 / 84 / 86400);
        add("the same, an hour apart", years + "min sum_squares(a*(1.7e9 + 3600*(t - 2015)) + b - d)",
            325.0 / 84, 209.0 / 84 / 3600);
        add("bounds that stand for none",
            "max 3a + 5b s.t. 0 <= a <= 1e12, 0 <= b <= 1e12, 3a + 2b <= 18, b <= 6", 36, 2);
        add("a large constant", "min abs(a - 101325) + abs(a - 101330) + 3*abs(a - 101340.5) + 1e9", 1e9 + 26,
            101340.5);
        add("a parabola beside a large constant",
            years + "variable c\nmin sum_squares(a*t.^2 + b*t + c - d - 1e5)", 601.0 / 168, 1.0 / 24);
        add("a single feasible point", "min a + v s.t. a^2 + v^2 <= 25, 3a + 4v >= 25", 7, 3);
        add("a flat minimum", "min (a - 1)^4 + (v + 2)^2 + 1", 1, 1);
        add("a square far from zero", "min (x - 1e8)^2 + abs(x - 1e8 - 1) + (a - 3)^2", 0.75, 3);
    }

    void hardSmallProblems() {
        QFETCH(QString, model);
        QFETCH(double, optimum);
        QFETCH(double, a);
        for (const bool findsReference : {true, false}) {
            const RunState run = solved(typedModel(model.toStdString()).with("reference", findsReference));
            QCOMPARE(run.snapshot.status, Status::converged);
            VERIFY_NEAR(lastOf(run).objective, optimum, 1e-6 * optimum);
            VERIFY_NEAR(variableOf(run, "a"), a, 1e-4 * a);
        }
    }

    void aRunMayEndAtAnotherOfManySolutions() {
        const Scenario edge = typedModel("max a + b s.t. a + b <= 10, a >= 0, b >= 0");
        for (const char* rule : {"kkt", "pointwise"})
            for (const double a : {9.0, 5.01}) {
                const RunState run = solved(edge.with("H", Value().with("shape", "identity"))
                                                .with("stop.rule", rule)
                                                .with("start.y", Value::list({10, a, 10 - a})));
                QCOMPARE(run.snapshot.status, Status::converged);
                VERIFY_NEAR(variableOf(run, "a") + variableOf(run, "b"), 10, 1e-5);
                QVERIFY(lastOf(run).distance > 0.01);
            }
    }

    void anOptimumThatIsNotAttainedGivesNoSolution_data() {
        QTest::addColumn<QString>("model");
        QTest::newRow("classes that touch") << "";
        QTest::newRow("classes apart") << "min sum(logistic([2; 1; 1; 2]*w))";
        QTest::newRow("a hyperbola") << "min norm2([u; 1]) - u";
        QTest::newRow("a river") << "min 5*norm2([u; 300]) + 5*(1000 - u)";
        QTest::newRow("a cone") << "min v - u s.t. norm2([u; 1]) <= v";
    }

    void anOptimumThatIsNotAttainedGivesNoSolution() {
        QFETCH(QString, model);
        const Scenario scenario =
            (model.isEmpty() ? answerCase("no-optimum.json") : typedModel(model.toStdString()))
                .with("stop.iterations", 2000);
        VERIFY_CONTAINS(verdictOf(solved(scenario).snapshot).headline.c_str(),
                        "No bounds: the optimum seems not to be attained");
        for (const bool findsReference : {true, false}) {
            const RunState run = solved(scenario.with("reference", findsReference));
            QCOMPARE(run.snapshot.status, Status::iterationLimit);
            QVERIFY(std::isnan(optimumOf(run.snapshot)) && std::isnan(lastOf(run).boundPointwise));
            VERIFY_CONTAINS(diagnosisOf(run).cause.c_str(),
                            QRegularExpression(findsReference ? "not to be attained"
                                                              : "not to be attained|may have none"));
        }
    }

    void noIterationsArePromisedWithoutASolution() {
        const Diagnosis diagnosis =
            diagnosisOf(solved(typedModel("min u s.t. u^2 <= v").with("stop.iterations", 300)));
        VERIFY_CONTAINS(diagnosis.cause.c_str(), "may have none");
        QVERIFY(!diagnosis.remedy);
    }

    void aNarrowContradictionIsFound() {
        for (const char* model : {"min a + b s.t. a + b >= 1000001, a <= 500000, b <= 500000",
                                  "min p s.t. p >= 101325.05, p <= 101325"})
            QCOMPARE(solved(typedModel(model)).snapshot.status, Status::infeasible);
    }

    void smallResidualsAloneAreNoVerdict() {
        const Scenario plain = answerCase("trend-line.admm").with("H", Value().with("shape", "identity"));
        for (const bool findsReference : {true, false}) {
            const RunState run = solved(plain.with("reference", findsReference).with("stop.iterations", 500));
            QCOMPARE(run.snapshot.status, Status::iterationLimit);
            QVERIFY(lastOf(run).objective > 200);
        }
    }

    void aRuleThatIsMetFarAwaySaysHowFar() {
        const RunState run = solved(answerCase("molar.csv").with("stop.rule", "pointwise"));
        QCOMPARE(run.snapshot.status, Status::ruleMet);
        const double error = std::abs(lastOf(run).objective / optimumOf(run.snapshot) - 1);
        QVERIFY(error > 0.01);
        VERIFY_CONTAINS(outcomeOf(run).c_str(),
                        ("Met its rule " + shareText(error) + " from the optimum").c_str());
    }

    void eachRemedyReachesTheAnswer_data() {
        QTest::addColumn<QString>("members");
        const auto add = [](const char* option, const char* members) { QTest::newRow(option) << members; };
        add("--set stop.iterations",
            R"("problem": {"kind": "lasso"}, "stop": {"rule": "kkt", "iterations": 15})");
        add("--set stop.rule=kkt",
            R"("problem": {"kind": "lasso"}, "stop": {"rule": "pointwise", "rho": 50})");
        add("--set theta=1", R"("problem": {"kind": "worst_case"}, "theta": 2, "stop": {"rule": "kkt"})");
        add("--preset automatic",
            R"("problem": {"kind": "typed", "model": "min x^2 + y^2 s.t. 1000x + 1000y = 1000"},
                                     "H": {"shape": "identity"}, "stop": {"rule": "kkt", "iterations": 1000})");
    }

    void eachRemedyReachesTheAnswer() {
        QFETCH(QString, members);
        const RunState run = solved(scenarioOf(members.toStdString()));
        QVERIFY2(fellShort(run.snapshot), nameOf(run.snapshot.status).data());
        const std::optional<Diagnosis::Remedy> remedy = diagnosisOf(run).remedy;
        QVERIFY(remedy);
        VERIFY_CONTAINS(remedy->option.c_str(), QTest::currentDataTag());
        const RunState next = solved(remedy->scenario);
        QCOMPARE(next.snapshot.status, Status::converged);
        QVERIFY(!fellShort(next.snapshot));
    }

    /// By hand with β = 1: x = 10⁴/10002, and then y = 10⁴(1 − x)/10002.
    void aModelWithItsOwnPenaltyRunsAsWritten() {
        const Scenario automatic = answerCase("as-written.admm");
        const Scenario given(automatic.value().with("H", Value().with("schedule.value", 1)));
        const Scenario set = automatic.readyToSet("H.schedule.value").with("H.schedule.value", 1);
        for (const Scenario& scenario : {given, set}) {
            const Iterate z = solved(scenario.with("stop.iterations", 1)).snapshot.z;
            VERIFY_NEAR(z.x[0], 1e4 / 10002, 1e-14);
            VERIFY_NEAR(z.y[0], 1e4 * (2.0 / 10002) / 10002, 1e-14);
        }
    }

    void ownDataBringTheirDefaultsUnlessTheUserChose() {
        const std::string file = dataPath("cases/answers/molar.csv");
        QCOMPARE(Scenario().with("problem.data", file), answerCase("molar.csv"));
        QCOMPARE(Scenario().with("problem.data", file).with("problem.data", Value()), Scenario());
        const Scenario chosen =
            Scenario().with("H.schedule.value", 3).with("stop.iterations", 70).with("problem.data", file);
        QVERIFY(chosen["H.schedule"] == Value().with("kind", "constant").with("value", 3));
        QVERIFY(chosen["stop.iterations"] == 70 && chosen["stop.rule"] == "kkt");
    }

    void theAdaptivePenaltyKeepsTheGuaranteeForALongStep() {
        const RunState run = solved(answerCase("trend-line.admm").with("theta", 1.55));
        QCOMPARE(run.snapshot.status, Status::converged);
        QVERIFY(run.snapshot.guarantee.totals.CS > 1 && run.snapshot.guarantee.isCertified());
        QCOMPARE(contradiction(run), "");
    }
};

ADMM_SUITE(AnswersTest)

} // namespace admm::test

#include "answers_test.moc"
