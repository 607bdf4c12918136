#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/run/presets.h"
#include "core/views/comparison.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"

namespace admm::test {

class OutcomeTest : public QObject {
    Q_OBJECT

    static QString headline(const RunState& run) {
        return QString::fromStdString(markup::toPlain(verdictOf(run.snapshot).headline));
    }

    static bool drawsBound(const RunState& run) {
        const std::vector<Series> series = plotKind("pointwise").figure(run, {}).charts[0].series;
        return std::any_of(series.begin(), series.end(),
                           [](const Series& s) { return s.reach == Reach::bound; });
    }

private slots:
    void longStepDiverges() {
        const RunState run = solved(Scenario().with("theta", 2.5));
        QCOMPARE(run.snapshot.status, Status::diverged);
        VERIFY_CONTAINS(headline(run), "golden ratio");
        QVERIFY(!drawsBound(run));
    }

    void aVanishingPenaltyOnlyMeetsItsRule() {
        const RunState run = solved(
            Scenario().with("H.schedule", Value::object({{"kind", "formula"}, {"expression", "0.6^k"}})));
        QVERIFY(run.trace.at(run.trace.size()).primal > 1);
        QCOMPARE(run.snapshot.status, Status::ruleMet);
        VERIFY_CONTAINS(outcomeOf(run).c_str(), "% from the optimum");
        QCOMPARE(solved(Scenario()).snapshot.status, Status::converged);
    }

    void endlessChangeIsPromisedNothing() {
        const Scenario swinging = Scenario().with("H.schedule.kind", "oscillating");
        QVERIFY(std::isnan(raceOf(solved(swinging.with("H.schedule.power", 0))).pointwisePromised));
        QVERIFY(std::isfinite(raceOf(solved(swinging.with("H.schedule.power", 2))).pointwisePromised));
    }

    void noGuaranteeIsNotDivergence() {
        const RunState run = solved(Scenario().with("theta", 1.7));
        QCOMPARE(run.snapshot.status, Status::converged);
        QCOMPARE(run.snapshot.guarantee.brokenAt, 1);
    }

    void roundOffInAnExactFitFailsNoLinkOfTheProof() {
        const Scenario twoPoints = Scenario::ofKind("huber")
                                       .with("problem.data", dataPath("tables/german.csv"))
                                       .with("problem.target", "n");
        const RunState run =
            solved(twoPoints.with("theta", 1.6).with("H.schedule.value", 0.631).with("stop.rule", "none"));
        const Guarantee& guarantee = run.snapshot.guarantee;
        QVERIFY(guarantee.d0 < 1e-12 && guarantee.isCertified());
        QCOMPARE(guarantee.failures.decrease, 0);
    }

    void boundsEndWhereTheMetricJumps() {
        const RunState run = solved(scenarioOf(R"("problem": {"kind": "lasso"},
            "R": {"schedule": {"kind": "steps", "at": [[0, 1], [7, 3]]}})"));
        VERIFY_CONTAINS(headline(run), "R changed by a factor of 3 at k = 7");
        QVERIFY(drawsBound(run));
        QVERIFY(run.trace.at(6).boundPointwise > 0 && std::isnan(run.trace.at(7).boundPointwise));
        QCOMPARE(run.snapshot.status, Status::converged);
    }

    void balancingSurvivesAZeroDualResidual() {
        const RunState run = solved(scenarioOf(R"("problem": {"kind": "lasso", "lambda_ratio": 1.5},
            "H": {"schedule": {"kind": "balancing", "until": 5000}}, "stop": {"iterations": 5000})"));
        QCOMPARE(run.snapshot.status, Status::iterationLimit);
        QCOMPARE(lastOf(run).dual, 0.0);
        QVERIFY(std::isfinite(lastOf(run).levelH) && std::isfinite(lastOf(run).resGamma));
        QCOMPARE(largest(run.snapshot.z.y), 0.0);
    }

    void eachRuleStopsAtItsFirstChance() {
        const Scenario lasso =
            Scenario().with("stop.rho", 0.5).with("stop.epsilon", 1000).with("stop.iterations", 100'000);
        const RunState pointwise = solved(lasso);
        QVERIFY(lastOf(pointwise).resBest <= 0.5 &&
                pointwise.trace.at(pointwise.trace.size() - 1).resBest > 0.5);
        const RunState ergodic = solved(lasso.with("stop.rule", "ergodic"));
        const auto worst = [&](int k) {
            return std::max(ergodic.trace.at(k).ergY, ergodic.trace.at(k).ergGamma);
        };
        QVERIFY(worst(ergodic.trace.size()) <= 0.5 && worst(ergodic.trace.size() - 1) > 0.5);
    }

    void noMetricFlattersTheKktRule() {
        const Scenario tiny = Scenario().with("H.schedule.value", 1e-14).with("stop.rho", 1e-3);
        QCOMPARE(solved(tiny).snapshot.status, Status::ruleMet);
        QCOMPARE(solved(tiny.with("stop.rule", "kkt")).snapshot.status, Status::iterationLimit);
        VERIFY_NEAR(solved(Scenario().with("stop.rule", "kkt")).snapshot.z.y[2], 510.505, 5e-3);
    }

    void withoutASolution_data() {
        QTest::addColumn<QString>("program");
        QTest::addColumn<Status>("status");
        QTest::newRow("infeasible") << R"("q": [1], "A": [[1], [1]], "l": [null, 1e-4], "u": [0, null])"
                                    << Status::infeasible;
        QTest::newRow("unbounded") << R"("q": [-1], "A": [[1]], "l": [0])" << Status::unbounded;
        QTest::newRow("free variable") << R"("q": [1, -1], "A": [[1, 0]], "l": [0])" << Status::unbounded;
    }

    void withoutASolution() {
        QFETCH(QString, program);
        QFETCH(Status, status);
        const Scenario scenario = scenarioOf(R"("problem": {"kind": "qp", )" + program.toStdString() + "}");
        const Scenario lenient = scenario.with("stop.rule", "pointwise").with("stop.rho", 1e-2);
        for (const Scenario& variant : {scenario, lenient, scenario.with("reference", false)}) {
            const RunState run = solved(variant);
            QCOMPARE(run.snapshot.status, status);
            VERIFY_CONTAINS(headline(run), "the theorems assume that a solution exists");
            QVERIFY(!drawsBound(run));
        }
    }

    void withoutAReferenceThereAreNoBounds() {
        const RunState run = solved(Scenario().with("reference", false));
        QVERIFY(!run.snapshot.guarantee.isCertified() && !drawsBound(run));
        VERIFY_CONTAINS(headline(run), "switched off");
    }

    void everyPresetSolvesTheLasso() {
        for (const Preset& preset : presets(Scenario())) {
            const Scenario scenario = preset.apply({});
            QCOMPARE(matchingPreset(scenario), &preset);
            const RunState run = solved(scenario);
            QVERIFY2(run.snapshot.guarantee.isCertified(), preset.name.c_str());
            VERIFY_NEAR(lastOf(run).objective, 798767.0447, 1e-2);
            QCOMPARE(contradiction(run), "");
        }
    }

    void aMissingClosedFormIsOfferedItsFix() {
        const Scenario scenario = Scenario::ofKind("custom").with("problem.f.kind", "l1");
        try {
            solved(scenario);
            QFAIL("the x-subproblem has no closed form");
        } catch (const NoClosedForm& error) {
            QCOMPARE(solved(withClosedForm(scenario, error)).snapshot.status, Status::converged);
        }
    }
};

ADMM_SUITE(OutcomeTest)

} // namespace admm::test

#include "outcome_test.moc"
