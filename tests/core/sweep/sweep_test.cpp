#include "core/views/map.h"
#include "tests/support/runs.h"

#include <set>

using namespace admm;
using namespace admm::test;

class SweepTest : public QObject {
    Q_OBJECT

    static Sweep sweepOf(const Scenario& scenario, const std::vector<std::string>& texts) {
        std::vector<SweepAxis> axes(texts.size());
        std::ranges::transform(texts, axes.begin(), parseSweepAxis);
        return {scenario, axes};
    }

    static Figure figureOf(const MapState& map) {
        PlotOptions options;
        options.map = &map;
        return plotKind("map").figure({}, options);
    }

private slots:
    void aCellEqualsItsSingleRun() {
        const Scenario lasso = Scenario().with("stop.iterations", 300);
        std::set<Status> seen;
        for (const Sweep& sweep :
             {sweepOf(lasso, {"theta=0.5:3:6", "H.schedule.value=0.001:100:6:log"}),
              sweepOf(lasso.with("H.schedule.kind", "balancing"),
                      {"H.schedule.until=1:20:3", "problem.lambda_ratio=0.01:0.5:3:log"}),
              sweepOf(Scenario::ofKind("qp").with("stop.iterations", 100), {"theta=1:1.8:2"})}) {
            const SweepResult result = runSweep(sweep, *sharedCache());
            for (int index = 0; index < sweep.size(); ++index) {
                const RunState run = solved(sweep.cellScenario(index));
                const SweepCell& cell = result.cells[index];
                QVERIFY(run.snapshot.scenario["stop.rule"] == "kkt");
                QCOMPARE(cell.status, run.snapshot.status);
                QCOMPARE(cell.iterations, run.trace.size());
                QVERIFY(cell.objective == lastOf(run).objective);
                QCOMPARE(cell.covered, run.snapshot.lastGuarantee.brokenAt == 0);
                seen.insert(cell.status);
            }
        }
        QVERIFY(seen == std::set({Status::converged, Status::iterationLimit, Status::diverged}));
    }

    void goesFromCoarseToFine() {
        QVERIFY(sweepOf({}, {"theta=1:2:9"}).order() == std::vector({0, 8, 4, 2, 6, 1, 3, 5, 7}));
        QVERIFY(sweepOf({}, {"theta=1:2:3", "H.schedule.value=1:2:3"}).order() ==
                std::vector({0, 2, 6, 8, 1, 3, 4, 5, 7}));
        // Each problem's cells follow one another.
        QVERIFY(sweepOf({}, {"theta=1:2:3", "problem.lambda_ratio=0.1:0.3:3"}).order() ==
                std::vector({0, 6, 3, 2, 8, 5, 1, 7, 4}));
    }

    void spacesAndRoundsItsValues() {
        const Sweep sweep = sweepOf({}, {"theta=0.1:0.5:5", "stop.iterations=1:10:3:log"});
        QVERIFY(sweep.cellScenario(sweep.cellAt(2, 1))["theta"] == 0.3);
        QVERIFY(sweep.cellScenario(sweep.cellAt(2, 1))["stop.iterations"] == 3);
        QVERIFY(sweep.isSweepOf(Scenario().with("theta", 1.5)));
        QVERIFY(!sweep.isSweepOf(Scenario().with("H.schedule.value", 2)));
    }

    void findsThePenaltyInEverySchedule() {
        for (const auto& [kind, path] : {std::pair("constant", "H.schedule.value"),
                                         {"geometric", "H.schedule.to"},
                                         {"steps", "H.schedule.at.0.1"},
                                         {"formula", "problem.lambda_ratio"}}) {
            const Scenario scenario = Scenario().with("H.schedule.kind", kind);
            const Sweep sweep(scenario, defaultAxes(scenario));
            QCOMPARE(sweep.axes()[0].path, "theta");
            QCOMPARE(sweep.axes()[1].path, path);
            QVERIFY(sweep.cellScenario(sweep.cellAt(0, 0))[path] == 1e-3);
        }
    }

    void refusesBadAxesAtOnce() {
        for (const auto& [text, part] : {std::pair("thta=1:2:3", "theta"),
                                         {"theta=0:2:3", "theta: "},
                                         {"theta=1:2", "PATH=FROM:TO:COUNT"},
                                         {"theta=1:x:3", "TO must be a number"},
                                         {"theta=1:2:2.5", "whole number"},
                                         {"stop.rho=0:1:3:log", "above 0"},
                                         {"H.shape=1:2:3", "not a number"}})
            VERIFY_CONTAINS(errorOf([text = text] { sweepOf({}, {text}); }), part);
        VERIFY_CONTAINS(errorOf([] { sweepOf({}, {"theta=1:2:2", "theta=1:2:2"}); }), "twice");
        VERIFY_CONTAINS(errorOf([] { sweepOf({}, {"theta=1:2:501", "stop.rho=1:2:500"}); }), "250000");
    }

    void aRefusedCellIsNotFatal() {
        const Scenario steps = Scenario().with("H.schedule.kind", "steps");
        const SweepResult result = runSweep(sweepOf(steps, {"H.schedule.at.1.1=-1:1:2"}), *sharedCache());
        QVERIFY(result.cells[0].refused);
        VERIFY_CONTAINS(result.refusal.c_str(), "above 0");
        QCOMPARE(result.cells[1].status, Status::converged);
        VERIFY_CONTAINS(
            errorOf([&] { runSweep(sweepOf(steps, {"H.schedule.at.1.1=-2:-1:2"}), *sharedCache()); }),
            "above 0");
    }

    void cancelsInsideALongRun() {
        const Scenario endless = Scenario().with("stop.rule", "none").with("stop.iterations", 1'000'000);
        const Sweep sweep(endless.with("H.schedule.kind", "oscillating"), {{"theta", 0.5, 1, 4}},
                          Sweep::Rule::given);
        int done = -1;
        const Progress cancel([](std::string_view, double) { throw Cancelled(); });
        QCOMPARE(errorOf([&] {
                     runSweep(sweep, *sharedCache(), cancel,
                              {.sink = [&](const SweepResult& part) { done = part.done; }});
                 }),
                 "cancelled");
        QCOMPARE(done, 0);
    }

    void theFigurePutsEachCellWhereAClickFindsIt() {
        MapState map =
            computeMap({}, *sharedCache(), {{"theta", 3, 1, 3}, {"H.schedule.value", 0.1, 10, 3, true}});
        const Chart chart = figureOf(map).charts.at(0);
        const int cell = cellUnder(*map.sweep, {1.2, 8}).value_or(-1);
        QCOMPARE(cell, map.sweep->cellAt(2, 2));
        QCOMPARE(chart.heatMap->values[0], map.result.cells[cell].iterations);
        QVERIFY(!cellUnder(*map.sweep, {1, 100}));
        // Of θ = 1, 2 and 3, only the first is below the golden ratio.
        for (const Point& corner : chart.series.front().points)
            QVERIFY(std::isnan(corner.x) || corner.x == 0.5 || corner.x == 1.5);

        map.result.cells[map.sweep->cellAt(2, 1)] = {};
        const SharedValues shades = figureOf(map).charts.at(0).heatMap->values;
        QCOMPARE(shades[3], shades[6]);
        QVERIFY(figureOf({}).charts.empty());
    }
};

ADMM_SUITE(SweepTest)
#include "sweep_test.moc"
