#include "tests/support/runs.h"
#include "ui/worker/solver.h"

#include <QSemaphore>
#include <QThread>

namespace admm::test {

class SolverTest : public QObject {
    Q_OBJECT

    /// Reading a table blocks without a report, as a factorization does.
    struct StuckSource : DataSource {
        std::shared_ptr<const Table> table(const std::string& path, const Progress&) override {
            if (path == "/stuck.csv") {
                entered.release();
                gate.acquire();
            }
            return files->table(path, {});
        }
        std::shared_ptr<const MatrixData> matrix(const std::string&, const Progress&) override { return {}; }
        std::shared_ptr<const QuadraticProgram> program(const std::string&, const Progress&) override {
            return {};
        }
        std::shared_ptr<const Image> image(const std::string&, bool, const Progress&) override { return {}; }

        std::shared_ptr<DataSource> files = io::makeFileSource();
        QSemaphore entered;
        QSemaphore gate;
    };

    static Scenario plain() { return Scenario().with("reference", false).with("stop.rule", "none"); }

private slots:
    void aStuckJobHoldsUpNothing() {
        const auto source = std::make_shared<StuckSource>();
        RunState run;
        ui::Solver solver(source);
        QSemaphoreReleaser release(source->gate);
        connect(&solver, &ui::Solver::delivered,
                [&](int, ui::Delivery& delivery) { run = std::move(delivery.run); });
        solver.request(plain().with("problem.data", "/stuck.csv"), Experiment::end);
        QVERIFY(source->entered.tryAcquire(1, 30'000));
        solver.cancel();
        QTRY_VERIFY(!solver.isSolving());
        solver.request(plain(), Experiment::end);
        QTRY_VERIFY(!solver.isSolving());
        source->gate.release();
        QTest::qWait(50);
        QVERIFY(run.snapshot.scenario == plain());
        QVERIFY(identical(run.trace, solved(plain()).trace));
    }

    void cancellingLosesNoRecords() {
        const Scenario scenario = plain().with("stop.iterations", 100'000);
        RunState run;
        ui::Solver solver(io::makeFileSource());
        connect(&solver, &ui::Solver::delivered,
                [&](int, ui::Delivery& delivery) { run = std::move(delivery.run); });
        for (int k = 1000; k < 100'000; k += 1000) {
            solver.request(scenario, k);
            QThread::usleep(k / 50);
            solver.cancel();
        }
        solver.request(scenario, Experiment::end);
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isSolving(), 60'000);
        QVERIFY(identical(run.trace, solved(scenario).trace));
    }
};

ADMM_SUITE(SolverTest)

} // namespace admm::test

#include "solver_test.moc"
