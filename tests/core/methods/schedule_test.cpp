#include "core/run/presets.h"
#include "core/views/schedule_plot.h"
#include "tests/core/methods/iterates.h"

namespace admm::test {

/// The schedules `rule` and `spectral`, and the plot of all schedules.
class OwnScheduleTest : public QObject {
    Q_OBJECT

    static Scenario ruled(const char* key, const char* expression) {
        const Value rule =
            Value::object({{"kind", "rule"}, {"value", 2}, {"expression", expression}, {"until", 6}});
        return Scenario()
            .with("stop.rule", "none")
            .with("stop.iterations", 10)
            .with(key, metricValue("identity", rule));
    }

    static QString levelsOf(const Scenario& scenario, Quantity level) {
        const RunState run = solved(scenario);
        QStringList levels;
        for (int k = 1; k <= 8; ++k)
            levels << QString::number(run.trace.at(k).*level);
        return levels.join(' ');
    }

private slots:
    // tests/data/reference/methods/penalty_rules.py made these.
    void matchAnotherImplementation() {
        QCOMPARE(mismatchWithReference("own-rule"), "");
        QCOMPARE(mismatchWithReference("spectral"), "");
    }

    void aRuleStartsAtTwoAndThenStays() {
        QCOMPARE(levelsOf(ruled("H", "previous + k"), &Record::levelH), "2 4 7 11 16 22 22 22");
        QCOMPARE(levelsOf(ruled("S", "k = 3 ? 1/0 : k = 4 ? -1 : k = 5 ? sqrt(-1) : k"), &Record::levelS),
                 "2 2 2 2 2 6 6 6");
        const RunState run = solved(ruled("R", "primal + 2*dual"));
        QCOMPARE(run.trace.at(4).levelR, run.trace.at(3).primal + 2 * run.trace.at(3).dual);
        VERIFY_CONTAINS(errorOf([] { solved(ruled("H", "2*beta")); }),
                        "A rule knows k, previous, primal and dual");
    }

    void afterAMoveARuleWaitsUntilItsValueIsReached() {
        const Value moves = io::parseJson(
            R"([{"k": 3, "metric": "H", "schedule": {"kind": "rule", "value": 4, "expression": "previous + 1"}}])",
            "");
        QCOMPARE(levelsOf(Scenario().with("moves", moves), &Record::levelH), "1 1 2 4 5 6 7 8");
    }

    void theCertificateFollowsWhatARuleDid() {
        const RunState gentle = solved(ruled("H", "1.5*previous"));
        QVERIFY(gentle.snapshot.guarantee.isCertified());
        VERIFY_NEAR(lastOf(gentle).CS, 5 * 0.5, 1e-12);
        QCOMPARE(contradiction(gentle), "");
        QCOMPARE(solved(ruled("H", "k = 4 ? 3*previous : previous")).snapshot.guarantee.brokenAt, 4);
    }

    void spectralMendsABadPenaltyInAnyShape() {
        for (const char* shape : {"identity", "equilibrated", "matrix"}) {
            const Scenario bad =
                Scenario().with("stop.rule", "kkt").with("H.shape", shape).with("H.schedule.value", 1000);
            QCOMPARE(solved(bad).snapshot.status, Status::iterationLimit);
            const RunState run = solved(bad.with("H.schedule.kind", "spectral"));
            QVERIFY(run.snapshot.status == Status::converged && run.trace.size() < 100);
        }
    }

    void otherMethodsRefuseThem() {
        const Value moves = io::parseJson(R"([{"k": 3, "metric": "H", "schedule": {"kind": "rule"}}])", "");
        VERIFY_CONTAINS(errorOf([&] { Scenario().withMethod("fista").with("moves", moves); }),
                        "only VM-PADMM");
    }

    void thePlotMarksEachJump() {
        const Scenario scenario = ruled("S", "k = 3 || k = 5 ? 3*previous : 2*previous");
        const Chart chart = plotKind("schedules").figure(solved(scenario), {}).charts.at(0);
        QVERIFY(chart.series.size() == 3 && chart.series[0].label == "$β_k$" &&
                chart.series[1].label == "$s_k$");
        QCOMPARE(chart.rules.at(0).at, 3);
        const std::vector<Point>& jumps = chart.series[2].points;
        QVERIFY(jumps.size() == 2 && jumps[0].x == 3 && jumps[0].y == 12 && jumps[1].x == 5 &&
                jumps[1].y == 72);
        QVERIFY(
            plotKind("schedules").figure(solved(ruled("S", "2*previous")), {}).charts.at(0).rules.empty());
    }

    void aStrokeRedrawsTheNearestScheduleAndKeepsWhatCameBefore() {
        const Scenario scenario = ruled("S", "previous + 1");
        ScheduleSketch sketch(solved(scenario), {3, 4});
        const Scenario drawn = sketch.drawnTo({6.2, 32}, scenario);
        QCOMPARE(levelsOf(drawn, &Record::levelS), "2 3 4 8 16 32 32 32");
        QVERIFY(drawn["H"] == scenario["H"]);
        // A second stroke, backwards, leaves the steps on both sides of it.
        ScheduleSketch again(solved(drawn), {5, 10});
        QCOMPARE(levelsOf(again.drawnTo({4, 5}, drawn), &Record::levelS), "2 3 4 5 10 32 32 32");
    }
};

ADMM_SUITE(OwnScheduleTest)

} // namespace admm::test

#include "schedule_test.moc"
