#include "core/run/presets.h"
#include "tests/support/runs.h"

#include <random>

namespace admm::test {

class ExperimentTest : public QObject {
    Q_OBJECT

    struct Viewer {
        std::shared_ptr<ProblemCache> cache = std::make_shared<ProblemCache>(io::makeFileSource());
        Experiment experiment{cache};
        RunState run;

        /// As the window does it, with z* found between two requests if that takes long.
        void show(const Scenario& scenario, int k, const Progress& progress = {}) {
            experiment.show(
                scenario, k, [this](Update update) { run.apply(std::move(update)); }, progress);
            if (run.snapshot.awaitsReference) {
                cache->reference(scenario["problem"]);
                show(scenario, k);
            }
        }
    };

    static Scenario varying() {
        return presetNamed("variable-metric")
            .apply({})
            .with("H.schedule.kind", "balancing")
            .with("H.schedule.ratio", 1.5)
            .with("stop", Value().with("iterations", 20'000));
    }

private slots:
    void recordsAppendedTogetherAreThoseAppendedSingly() {
        Trace singly;
        Trace together;
        std::mt19937 random(1);
        for (const int count : {0, 1, 31, 70, 2000, 5}) {
            std::vector<Record> records(count);
            for (Record& record : records) {
                for (const Quantity quantity : quantities)
                    record.*quantity = double(random()) - 1e9;
                singly.append(record);
            }
            together.appendAll(records);
        }
        QCOMPARE(together.size(), 2107);
        for (const Quantity quantity : quantities) {
            const Column& expected = *singly.column(quantity);
            const Column& actual = *together.column(quantity);
            Extent extent;
            for (std::size_t i = 0; i < expected.size(); ++i) {
                extent.add(expected[i]);
                QVERIFY(actual[i] == expected[i] && actual.extent(0, i + 1).high == extent.high);
            }
        }
    }

    void steppingGivesTheSameTraceAsSolving() {
        Viewer viewer;
        for (const int k : {0, 1, 2, 50, 7, 51, Experiment::end})
            viewer.show(varying(), k);
        QVERIFY(identical(viewer.run.trace, solved(varying()).trace));
    }

    void rewindingGivesTheSameIterateAsRunning() {
        Viewer rewound;
        rewound.show(varying(), Experiment::end);
        for (const int k : {19'999, 3, 129, 0, 40}) {
            Viewer direct;
            direct.show(varying(), k);
            rewound.show(varying(), k);
            QCOMPARE(rewound.run.snapshot.k, k);
            QCOMPARE(rewound.run.trace.size(), 20'000);
            QVERIFY(rewound.run.snapshot.z.x == direct.run.snapshot.z.x);
            QVERIFY(rewound.run.snapshot.z.gamma == direct.run.snapshot.z.gamma);
            QVERIFY(rewound.run.snapshot.guarantee.totals.CP == direct.run.snapshot.guarantee.totals.CP);
        }
    }

    void aCancelledRunGoesOn() {
        Viewer viewer;
        viewer.show(varying(), 1);
        int reports = 0;
        const Progress impatient([&](std::string_view, double) {
            if (++reports > 5)
                throw Cancelled();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, viewer.show(varying(), Experiment::end, impatient));
        viewer.show(varying(), Experiment::end);
        QVERIFY(identical(viewer.run.trace, solved(varying()).trace));
    }

    void badInputLeavesTheRunWhole() {
        Viewer viewer;
        viewer.show({}, 10);
        const Scenario bad =
            Scenario().with("H.schedule.kind", "formula").with("H.schedule.expression", "20 - k");
        VERIFY_CONTAINS(errorOf([&] { viewer.show(bad, 10); }), "H.schedule.expression: gives 0 at k = 20");
        viewer.show({}, Experiment::end);
        QVERIFY(identical(viewer.run.trace, solved({}).trace));
    }

    void aRunTooLargeForCheckpointsStartsOver() {
        const Scenario large = Scenario::ofKind("image_denoising")
                                   .with("problem.size", 320)
                                   .with("reference", false)
                                   .with("stop.iterations", 4);
        Viewer viewer;
        viewer.show(large, 2);
        const Vector second = viewer.run.snapshot.z.x;
        viewer.show(large, 3);
        viewer.show(large, 2);
        QVERIFY(viewer.run.snapshot.z.x == second && viewer.run.trace.size() == 3);
        const Scenario bad = large.with("H.schedule.kind", "formula").with("H.schedule.expression", "3 - k");
        VERIFY_CONTAINS(errorOf([&] { viewer.show(bad, 2); }), "H.schedule.expression");
        viewer.show(large, Experiment::end);
        QVERIFY(identical(viewer.run.trace, solved(large).trace));
    }

    void aPrefixAndItsColumnGrowApart() {
        for (const std::size_t size : {0, 5, 1024, 2100}) {
            Column whole;
            for (int i = 0; i < 2500; ++i)
                whole.append(i);
            Column first = whole.prefix(size);
            for (int i = 0; i < 1500; ++i) {
                first.append(-1);
                whole.append(2500 + i);
            }
            for (std::size_t i = 0; i < size + 1500; ++i)
                QVERIFY(whole[i] == double(i) && first[i] == (i < size ? double(i) : -1));
            QCOMPARE(first.extent(0, first.size()).high, double(size) - 1);
            QCOMPARE(whole.extent(0, whole.size()).low, 0.0);
        }
    }

    void anExtentIsThatOfItsNumbers() {
        std::mt19937 random(7);
        Column column;
        for (int round = 0; round < 40; ++round) {
            column = column.prefix(random() % (column.size() + 1));
            for (auto count = 1 + random() % 3000; count > 0; --count)
                column.append(random() % 50 == 0 ? absent
                                                 : (double(random() % 100'000) - 20'000) / (round + 1));
            for (const std::size_t begin : {std::size_t{0}, std::size_t{random() % column.size()}}) {
                Extent expected;
                for (std::size_t i = begin; i < column.size(); ++i)
                    expected.add(column[i]);
                const Extent found = column.extent(begin, column.size());
                QVERIFY(found.low == expected.low && found.high == expected.high &&
                        found.leastPositive == expected.leastPositive);
            }
        }
    }

    void aSolveCanBeStopped() {
        int asked = 0;
        const Solved stopped =
            solve(varying().with("reference", false), *sharedCache(), {}, [&] { return ++asked > 3; });
        QCOMPARE(stopped.run.snapshot.status, Status::stopped);
        QVERIFY(stopped.run.trace.size() > 0 && stopped.run.trace.size() < 20'000);
    }
};

ADMM_SUITE(ExperimentTest)

} // namespace admm::test

#include "experiment_test.moc"
