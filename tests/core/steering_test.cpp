#include "core/formula/markup.h"
#include "core/io/scenario_file.h"
#include "core/run/presets.h"
#include "core/run/steering.h"
#include "core/views/comparison.h"
#include "tests/support/runs.h"

namespace admm::test {

class SteeringTest : public QObject {
    Q_OBJECT

    static Scenario moved(const Scenario& scenario, Steering steering, const std::string& path,
                          double value) {
        return steered(scenario, inForceAfter(scenario, steering.k).with(path, value), steering).value();
    }

    static QStringList labelsOf(const Scenario& scenario) {
        QStringList labels;
        for (const std::string& label : pinLabels(scenario))
            labels << QString::fromStdString(markup::toPlain(label));
        return labels;
    }

private slots:
    void aLargeMoveIsSpreadAndLeavesTheAnswer() {
        const RunState plain = solved({});
        const RunState run = solved(moved({}, {5}, "H.schedule.value", 10));
        const double levels[]{1, 2, 4, 8, 10, 10};
        for (int k = 5; k <= 10; ++k)
            QCOMPARE(run.trace.at(k).levelH, levels[k - 5]);
        QCOMPARE(lastOf(run).CS, 3.25);
        QCOMPARE(lastOf(run).CP, 10.0);
        QVERIFY(run.snapshot.guarantee.isCertified());
        VERIFY_NEAR(run.trace.at(9).boundPointwise / plain.trace.at(9).boundPointwise, std::sqrt(308.0 / 38),
                    1e-12);
        QCOMPARE(contradiction(run), "");
        VERIFY_NEAR((run.snapshot.z.y - plain.snapshot.z.y).norm(), 0, 1e-4);
    }

    void withoutSpreadingTheGuaranteeEnds() {
        QCOMPARE(solved(moved({}, {5, false}, "H.schedule.value", 10)).snapshot.guarantee.brokenAt, 6);
    }

    void spreadingKeepsTheGuaranteeInHardCases() {
        const Scenario linearized = presetNamed("linearized").apply({});
        const Scenario both =
            moved(moved(linearized, {3}, "H.schedule.value", 30), {3}, "R.schedule.value", 5);
        const Scenario falling = moved(Scenario().with("theta", 1.6), {3}, "H.schedule.value", 0.3);
        for (const Scenario& scenario : {both, falling}) {
            const RunState run = solved(scenario);
            QVERIFY2(run.snapshot.guarantee.isCertified(), run.snapshot.guarantee.reason.c_str());
            QCOMPARE(lastOf(run).levelH, inForceAfter(scenario, 10)["H.schedule.value"].number());
            QCOMPARE(contradiction(run), "");
        }
    }

    void onlySchedulesCanBeSteered() {
        QVERIFY(!steered({}, Scenario().with("theta", 1.2), {5}));
        QVERIFY(!steered({}, Scenario().with("R.shape", "identity"), {5}));
        QVERIFY(!steered({}, Scenario().with("H.shape", "diagonal"), {5}));
    }

    void aSteeredRunSavedAndReopenedIsIdentical() {
        Experiment experiment(sharedCache());
        RunState live;
        int leastKept = 0;
        const auto show = [&](const Scenario& scenario, int k) {
            leastKept = std::numeric_limits<int>::max();
            experiment.show(scenario, k, [&](Update update) {
                leastKept = std::min(leastKept, update.kept);
                live.apply(std::move(update));
            });
        };
        Scenario scenario = presetNamed("proximal").apply({}).with("stop", Value().with("iterations", 300));
        sharedCache()->reference(scenario["problem"]);
        const std::tuple<int, const char*, double> moves[]{{10, "H.schedule.value", 7},
                                                           {12, "S.schedule.value", 0.01},
                                                           {200, "H.schedule.value", 0.2},
                                                           {70, "R.schedule.value", 9}};
        for (const auto& [k, path, value] : moves) {
            show(scenario, k);
            scenario = moved(scenario, {k}, path, value);
            show(scenario, k + 5);
            QCOMPARE(leastKept, k);
        }
        show(scenario, Experiment::end);
        QCOMPARE(scenario["moves"].items().size(), 3U); // going back to 70 recorded over the move at 200
        QVERIFY(identical(live.trace,
                          solved(io::parseScenario(io::scenarioText(scenario, "/s.json"), "/s.json")).trace));
    }

    void pinsAreLabelledByWhatDiffers() {
        Scenario scenario = pinned(pinned({}).with("H.schedule.value", 5));
        QCOMPARE(labelsOf(scenario), (QStringList{"β = 1", "β = 5"}));
        scenario = pinned(scenario.with("theta", 1.3));
        QCOMPARE(labelsOf(scenario)[2], "θ = 1.3, β = 5");
        QCOMPARE(labelsOf(scenario.with("pins.0.name", "<b>$x"))[0], "<b>$x");
        QCOMPARE(withPins(restored(scenario, 0), {}), Scenario());
        QCOMPARE(io::parseScenario(io::scenarioText(scenario, "/s.json"), "/s.json"), scenario);
    }

    void allPresetsFitInThePins() {
        const Scenario scenario = withPresetsPinned({});
        QCOMPARE(labelsOf(scenario)[1], "Linearized (Uzawa)");
        VERIFY_CONTAINS(errorOf([&] { pinned(scenario.with("theta", 0.7)); }), "at most 8");
        VERIFY_CONTAINS(errorOf([&] { scenario.with("pins.2.scenario.theta", -1); }),
                        "pins.2.scenario.theta: must be above 0");
    }

    void theRaceSetsMeasuredBesidePromised() {
        const RunState run = solved({});
        const Race race = raceOf(run);
        QCOMPARE(race.pointwise, run.trace.size());
        VERIFY_NEAR(race.pointwisePromised, 38 * std::pow(779.5936143802 / 1e-6, 2), 1e11);
        QVERIFY(std::isnan(race.ergodic));
        QVERIFY(std::isnan(raceOf(solved(Scenario().with("theta", 1.7))).pointwisePromised));
    }
};

ADMM_SUITE(SteeringTest)

} // namespace admm::test

#include "steering_test.moc"
