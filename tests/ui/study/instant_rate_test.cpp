#include "core/io/file_source.h"
#include "core/run/experiment.h"
#include "tests/support/suite.h"
#include "ui/worker/instant_rate.h"

namespace admm::test {

class InstantRateTest : public QObject {
    Q_OBJECT

private slots:
    void eachSnapshotGetsTheRateOfItsOwnRun() {
        const auto source = io::makeFileSource();
        ProblemCache cache(source);
        ui::InstantRate instant;
        const Scenario lasso;
        const Scenario longStep = lasso.with("theta", 1.3);
        const Scenario shortStep = lasso.with("theta", 0.6);
        const Scenario plane = Scenario::ofKind("plane");
        // The third run is not the one that was prepared, as when a request is cancelled.
        for (const auto& [prepared, run] : std::vector<std::pair<Scenario, Scenario>>{
                 {lasso, lasso}, {longStep, longStep}, {lasso, shortStep}, {plane, plane}}) {
            instant.prepare(prepared, source);
            Snapshot snapshot = solve(run, cache).run.snapshot;
            instant.addTo(snapshot, source);
            const LocalRate expected = findLocalRate(run, {snapshot.model, snapshot.reference, source.get()});
            QVERIFY(snapshot.rate && expected.spectrum.hasRate());
            QCOMPARE(snapshot.rate->spectrum.rho, expected.spectrum.rho);
            QCOMPARE(snapshot.rate->from, expected.from);
        }
    }
};

ADMM_SUITE(InstantRateTest)

} // namespace admm::test

#include "instant_rate_test.moc"
