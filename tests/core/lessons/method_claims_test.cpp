#include "core/views/map.h"
#include "core/views/summary.h"
#include "tests/core/lessons/claims.h"

namespace admm::test {

/// The lessons on the iteration, β and θ.
class MethodClaims : public QObject {
    Q_OBJECT

private slots:
    void oneIteration() {
        const Taught split("one-iteration", 1);
        for (const double size : {1.0, 0.5, 0.1})
            VERIFY_NEAR(split.tried("problem.size", size).snapshot.reference->z.x.cwiseAbs().maxCoeff(), size,
                        1e-8);

        const Taught xStep("one-iteration", 2);
        const auto stretch = [](const Scenario& of) {
            return (iterateAt(of, 3).x - iterateAt(of, 2).y).norm();
        };
        QVERIFY(iterateAt(xStep.step.scenario, *xStep.step.k).x[0] > 1.2);
        QVERIFY(stretch(xStep.changed(betaPath, 100)) < 0.5 * stretch(xStep.step.scenario));

        const Taught yStep("one-iteration", 3);
        const Iterate third = iterateAt(yStep.step.scenario, 3);
        const Vector shifted = third.x - iterateAt(yStep.step.scenario, 2).gamma / 3;
        QVERIFY((third.y - shifted.cwiseMin(1).cwiseMax(-1)).norm() < 1e-12);
        QVERIFY((third.x - third.y).norm() > 0.2);
        VERIFY_NEAR(iterateAt(yStep.changed("problem.g", "disc"), 3).y.norm(), 1, 1e-12);

        const Taught price("one-iteration", 4);
        const Vector gamma = iterateAt(price.step.scenario, 3).gamma;
        QVERIFY(gamma[0] < iterateAt(price.step.scenario, 2).gamma[0] && gamma[0] < 0);
        QVERIFY(iterateAt(price.changed("theta", 0.5), 3).gamma.norm() < gamma.norm());

        const Taught repeat("one-iteration", 5);
        VERIFY_QUOTED(repeat, repeat.run);
        QVERIFY(std::max(lastOf(repeat.run).primal, lastOf(repeat.run).dual) < 1e-5);
        const Vector across{{-std::sqrt(0.75), 0.5}};
        const Vector offset = repeat.run.snapshot.z.x - Vector{{2, 1.2}};
        QVERIFY((offset + 5 * across.dot(offset) * across - repeat.run.snapshot.z.gamma).norm() < 1e-4);
        for (int angle = -90; angle <= 90; angle += 30) {
            const RunState turned = repeat.tried("problem.angle", angle);
            QVERIFY(distanceToSolution(turned) < 1e-4 && lastOf(turned).primal < 1e-4);
        }
    }

    void penalty() {
        const Taught small("penalty", 1);
        VERIFY_QUOTED(small, small.run);
        QVERIFY((iterateAt(small.step.scenario, 2).x - Vector{{2, 1.2}}).norm() < 0.3);
        QVERIFY(always(
            small.run, [](const Record& r) { return r.primal > 50 * r.dual; }, 3));
        VERIFY_NEAR(countRatio(small.tried(betaPath, 0.05), small.run), 2, 0.2);

        const Taught large("penalty", 2);
        VERIFY_QUOTED(large, large.run);
        QVERIFY(always(
            large.run, [](const Record& r) { return r.primal < 0.05 && r.dual > 10 * r.primal; }, 3));
        VERIFY_NEAR(countRatio(large.run, large.tried(betaPath, 50)), 2, 0.2);

        const Taught between("penalty", 3);
        VERIFY_QUOTED(between, between.run);
        for (const RunState& run : {solved(between.step.scenario), between.pin(0), between.pin(1)})
            QVERIFY(isCertified(run) && distanceToSolution(run) < 1e-4);
        for (const double beta : logSpaced(1, 5, 30))
            QVERIFY(countOf(between.tried(betaPath, beta)) <= 45);

        const Taught theory("penalty", 4);
        const auto promise = [](const RunState& run) { return raceOf(run).pointwisePromised; };
        const Iterate& solution = theory.run.snapshot.reference->z;
        VERIFY_NEAR(std::pow(theory.run.snapshot.guarantee.d0, 2),
                    3 * (Vector{{-2, 1.8}} - solution.y).squaredNorm() + solution.gamma.squaredNorm() / 3,
                    1e-8);
        QVERIFY(promise(theory.run) > 1e4 * theory.run.trace.size());
        VERIFY_CONTAINS(outcomeOf(theory.run).c_str(), "Met its rule 0.77% from the optimum");
        VERIFY_CONTAINS(theory.step.text.c_str(), "0.77% from the optimum");
        QVERIFY(promise(theory.run) < std::min(promise(theory.pin(0)), promise(theory.pin(1))));
        for (const double beta : {0.7, 0.9})
            QVERIFY(promise(theory.tried(betaPath, 0.8)) < promise(theory.tried(betaPath, beta)));
    }

    void goldenRatio() {
        const Taught longer("golden-ratio", 1);
        VERIFY_QUOTED(longer, longer.run);
        VERIFY_QUOTED(longer, longer.pin(0));
        VERIFY_QUOTED(longer, longer.pin(1));
        for (int tenths = 5; tenths < 16; ++tenths)
            QVERIFY(countOf(longer.tried("theta", (tenths + 1) / 10.0)) <
                    countOf(longer.tried("theta", tenths / 10.0)));

        const Taught why("golden-ratio", 2);
        const auto factor = [](const RunState& run) {
            return run.trace.at(1).boundPointwise / run.snapshot.guarantee.d0;
        };
        VERIFY_NEAR(factor(why.tried("theta", 1)), 6.2, 0.05);
        VERIFY_NEAR(factor(why.run), 45, 0.5);
        QVERIFY(isCertified(why.tried("theta", 1.618)));
        QVERIFY(hasNoBound(why.tried("theta", 1.619)));

        const Taught beyond("golden-ratio", 3);
        VERIFY_QUOTED(beyond, beyond.run);
        QVERIFY(hasNoBound(beyond.run));
        QVERIFY(countOf(beyond.run) < countOf(beyond.pin(1)));
        const RunState nearTwo = beyond.tried("theta", 1.95);
        QVERIFY(converges(nearTwo) && countOf(nearTwo) > countOf(beyond.pin(0)));

        const Taught far("golden-ratio", 4);
        QCOMPARE(far.run.snapshot.status, Status::diverged);
        const auto growth = [&](int k) {
            return far.run.trace.at(k + 20).resGamma / far.run.trace.at(k).resGamma;
        };
        QVERIFY(growth(100) > 10);
        VERIFY_NEAR(growth(150) / growth(100), 1, 0.05);
        const RunState edge = far.tried("theta", 2);
        QCOMPARE(edge.snapshot.status, Status::iterationLimit);
        VERIFY_NEAR(lastOf(edge).resGamma / edge.trace.at(500).resGamma, 1, 0.05);

        const Taught whole("golden-ratio", 5);
        const MapState map = computeMap(whole.step.scenario, *sharedCache());
        int convergedBeyond = 0;
        for (int i = 0; i < map.sweep->size(); ++i) {
            const double theta = map.sweep->valueOn(0, i);
            const SweepCell& cell = map.result.cells[i];
            QCOMPARE(cell.covered, theta < admm::goldenRatio);
            QVERIFY(theta <= 2 || cell.status != Status::converged);
            convergedBeyond += !cell.covered && cell.status == Status::converged ? 1 : 0;
        }
        QVERIFY(convergedBeyond > 0);
        const RunState tuned = whole.tried(betaPath, 1);
        VERIFY_NEAR(countOf(tuned), 30, 3);
        QVERIFY(countRatio(whole.tried("theta", 1.618), tuned) > 3);
    }
};

ADMM_SUITE(MethodClaims)

} // namespace admm::test

#include "method_claims_test.moc"
