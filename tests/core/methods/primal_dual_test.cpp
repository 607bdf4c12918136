#include "core/method/method.h"
#include "core/run/run.h"
#include "tests/core/methods/iterates.h"

namespace admm::test {

/// Symmetric ADMM and PDHG.
class PrimalDualTest : public QObject {
    Q_OBJECT

    static Scenario sample(const std::string& name) {
        return io::loadScenario(dataPath("reference/methods/" + name + ".json"));
    }

    static bool isCovered(const Scenario& scenario) {
        return solved(scenario).snapshot.lastGuarantee.brokenAt == 0;
    }

private slots:
    // From primal_dual.py, beside those files.
    void matchesNumPy() {
        for (const char* name : {"symmetric", "symmetric-proximal", "pdhg", "pdhg-diagonal"})
            QCOMPARE(mismatchWithReference(name), "");
    }

    void withoutTheHalfStepItIsAdmm() {
        const Scenario admm = Scenario()
                                  .with("theta", 1.3)
                                  .with("H.schedule.value", 0.4)
                                  .with("stop.rule", "none")
                                  .with("stop.iterations", 15);
        const RunState plain = solved(admm);
        const RunState symmetric = solved(admm.with("method", "symmetric").with("theta_half", 0));
        QVERIFY((plain.snapshot.z.gamma - symmetric.snapshot.z.gamma).norm() < 1e-9);
        VERIFY_NEAR(lastOf(symmetric).resStep, lastOf(plain).resStep, 1e-9);
    }

    void theTheoremsAreClaimedOnlyWhereTheyHold() {
        const auto at = [](double half, double theta) {
            return sample("symmetric").with("theta_half", half).with("theta", theta);
        };
        QVERIFY(isCovered(at(0.99, 1)) && isCovered(at(0.24, 1.5)) && isCovered(at(-0.4, 0.5)));
        QVERIFY(!isCovered(at(1, 0.5)) && !isCovered(at(0.26, 1.5)) && !isCovered(at(-0.5, 0.5)) &&
                !isCovered(at(0, 1.62)));
        QVERIFY(!isCovered(sample("symmetric-proximal")));
        QVERIFY(isCovered(sample("pdhg")) && !isCovered(sample("pdhg").with("x_weight", 1)));
    }

    void aSlidersLimitIsWhereTheGuaranteeEnds() {
        const Scenario symmetric = sample("symmetric").with("theta_half", -0.3).with("theta", 1.3);
        for (const Scenario& scenario : {symmetric, sample("pdhg")})
            for (const auto& [key, limitIn] : scenario.method().limits) {
                const StepAdvice advice = limitIn(scenario.value());
                for (const double end :
                     {advice.limit, std::isnan(advice.least) ? advice.limit : advice.least})
                    for (const double value : {0.999 * end, 1.001 * end})
                        QCOMPARE(solved(scenario.with(key, value)).snapshot.lastGuarantee.brokenAt == 0,
                                 advice.allows(value));
            }
        QCOMPARE(symmetric.method().limits.size(), 2);
    }

    // A proximal point method never makes a longer step than the one before, in its own metric.
    void theStepsOfPdhgNeverGrow() {
        const RunState run = solved(sample("pdhg-diagonal").with("stop.iterations", 60));
        for (int k = 2; k <= 60; ++k)
            QVERIFY(run.trace.at(k).resStep <= run.trace.at(k - 1).resStep + 1e-13);
    }

    void accelerationReachesTheSameAnswer() {
        for (const char* name : {"symmetric", "pdhg"}) {
            const Scenario plain = sample(name).with("stop.rule", "kkt").with("stop.iterations", 20000);
            const RunState usual = solved(plain);
            QCOMPARE(usual.snapshot.status, Status::converged);
            for (const char* kind : {"halpern", "anderson"}) {
                const RunState run = solved(plain.with("acceleration.kind", kind));
                QVERIFY(run.snapshot.status == Status::converged && run.trace.size() != usual.trace.size());
                QVERIFY((run.snapshot.z.x - usual.snapshot.z.x).norm() < 1e-4);
            }
        }
    }

    void pdhgNeedsMinusTheIdentity() {
        VERIFY_CONTAINS(errorOf([] { solved(Scenario::ofKind("consensus").withMethod("pdhg")); }),
                        "another B than −I");
    }
};

ADMM_SUITE(PrimalDualTest)

} // namespace admm::test

#include "primal_dual_test.moc"
