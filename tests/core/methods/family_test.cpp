#include "core/gallery/gallery.h"
#include "core/method/method.h"
#include "core/run/presets.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/core/methods/iterates.h"

namespace admm::test {

class FamilyTest : public QObject {
    Q_OBJECT

    static Scenario referenceScenario(const std::string& name) {
        return io::loadScenario(dataPath("reference/methods/" + name + ".json"));
    }

    static Scenario toKkt(const Scenario& scenario, int limit) {
        return scenario.with("stop.rule", "kkt").with("stop.iterations", limit);
    }

    static bool hasNoBounds(const RunState& run) {
        return std::ranges::all_of(columnSpecs, [&](const ColumnSpec& column) {
            return column.nature != Nature::guaranteed ||
                   run.trace.column(column.quantity)->extent(0, run.trace.size()).empty();
        });
    }

private slots:
    void matchesItsReference_data() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"dual-ascent", "ama", "multipliers", "fista", "douglas-rachford", "relaxed"})
            QTest::newRow(name) << name;
    }

    void matchesItsReference() {
        QFETCH(QString, name);
        QCOMPARE(mismatchWithReference(name.toStdString()), "");
    }

    void aMethodThatClaimsATheoremFindsTheOptimum() {
        int checked = 0;
        for (const char* kind : {"lasso", "elastic_net", "logistic", "plane", "consensus", "huber"})
            for (const MethodKind& method : methods()) {
                const Scenario usual = Scenario::ofKind(kind);
                if (!whyNot(method, usual.kind(), *sharedCache()->model(usual["problem"])).empty())
                    continue;
                const RunState run = solved(toKkt(usual.withMethod(method.kind.name), 100000));
                if (run.snapshot.lastGuarantee.brokenAt > 0)
                    continue;
                ++checked;
                const double optimum = run.snapshot.reference->objective;
                QVERIFY2(run.snapshot.status == Status::converged &&
                             std::abs(lastOf(run).gap) <= 1e-4 * std::max(1.0, std::abs(optimum)),
                         (kind + (" " + method.kind.name)).c_str());
            }
        QCOMPARE(checked, 35);
    }

    // For quadratic terms the dual is quadratic, and the limit 2/L of its gradient method is cautious or
    // exact.
    void dualAscentIsCoveredOnlyBelowItsLimit() {
        const Scenario scenario = scenarioOf(R"("problem": {"kind": "custom", "A": [[1]], "B": [[-1]],
            "f": {"kind": "quadratic", "P": [[1]], "q": [1]}, "g": {"kind": "quadratic", "P": [[4]], "q": [0]}},
            "method": "dual_ascent")");
        VERIFY_NEAR(solved(scenario).snapshot.advice.value().limit, 2 / 1.25, 1e-12);
        const RunState below = solved(scenario.with("H.schedule.value", 1.55));
        QVERIFY(below.snapshot.status == Status::converged && below.snapshot.guarantee.brokenAt == 0);
        const RunState above = solved(scenario.with("H.schedule.value", 1.65));
        QVERIFY(above.snapshot.status == Status::diverged && above.snapshot.guarantee.brokenAt == 1);
    }

    void dualAscentOnTheLassoEndsWithoutAMinimizer() {
        const RunState run = solved(Scenario().withMethod("dual_ascent"));
        QCOMPARE(run.snapshot.status, Status::diverged);
        VERIFY_CONTAINS(QString::fromStdString(verdictOf(run.snapshot).headline),
                        "$y$-step has no minimizer");
        QVERIFY(run.snapshot.z.x.allFinite() && largest(run.snapshot.z.y) < 1e10);
    }

    void fistaKeepsItsBoundAndLosesItWithRestart() {
        const Scenario scenario = Scenario().withMethod("fista");
        const RunState plain = solved(scenario);
        const double start = plain.snapshot.reference->z.y.squaredNorm();
        for (int k = 1; k <= plain.trace.size(); ++k) {
            VERIFY_NEAR(plain.trace.at(k).boundGap, 2 * 4.03 * start / ((k + 1.0) * (k + 1)), 1e-9 * start);
            QVERIFY(plain.trace.at(k).gap <= plain.trace.at(k).boundGap);
        }
        const RunState restarted = solved(scenario.with("restart", true));
        QVERIFY(restarted.snapshot.status == Status::converged &&
                restarted.trace.size() < plain.trace.size());
        QVERIFY(hasNoBounds(restarted) && hasNoBounds(solved(scenario.with("H.schedule.value", 3.9))));
    }

    void innerIterationsCountAsWork() {
        const Scenario scenario = Scenario().withMethod("multipliers");
        const RunState soft = solved(scenario);
        const RunState hard = solved(scenario.with("H.schedule.value", 100));
        QVERIFY(hard.trace.size() < soft.trace.size());
        QVERIFY(lastOf(hard).work / hard.trace.size() > lastOf(soft).work / soft.trace.size());
        QVERIFY(lastOf(soft).work > lastOf(solved(toKkt(Scenario(), 1000))).work);
    }

    void aRelaxedRunIsOutsideThePaperAndMeasuresItsOwnViolation() {
        const RunState run = solved(referenceScenario("relaxed").with("stop.iterations", 4));
        const Problem& problem = run.snapshot.model->problem();
        const Iterate& z = run.snapshot.z;
        VERIFY_NEAR(lastOf(run).primal, (problem.A * z.x + problem.B * z.y - problem.b).norm(), 1e-12);
        QVERIFY(std::isnan(lastOf(run).boundPointwise) && !run.snapshot.guarantee.isCertified());
        const RunState lasso = solved(Scenario().with("alpha", 1.6));
        QVERIFY(lasso.trace.size() < solved(Scenario()).trace.size() &&
                lasso.snapshot.guarantee.brokenAt == 0);
        for (int k = 1; k <= lasso.trace.size(); ++k)
            QVERIFY(lasso.trace.at(k).epsX >= -1e-9 && lasso.trace.at(k).epsY >= -1e-9);
        QCOMPARE(solved(Scenario().with("alpha", 1.6).with("theta", 1.2)).snapshot.guarantee.brokenAt, 1);
        QCOMPARE(solved(Scenario::ofKind("lad").with("alpha", 2)).snapshot.guarantee.brokenAt, 1);
    }

    void andersonCutsSlowRunsThreefold() {
        for (const char* kind : {"total_variation", "linear_program"}) {
            const Scenario slow = presetNamed("standard")
                                      .apply(Scenario::ofKind(kind))
                                      .with("H.schedule.value", 1)
                                      .with("stop.rule", "pointwise")
                                      .with("stop.rho", 1e-8)
                                      .with("stop.iterations", 100000);
            const RunState plain = solved(slow);
            const RunState fast = solved(slow.with("acceleration.kind", "anderson"));
            QVERIFY(plain.snapshot.status == Status::converged && fast.snapshot.status == Status::converged);
            QVERIFY2(3 * fast.trace.size() <= plain.trace.size(), kind);
            VERIFY_NEAR(lastOf(fast).gap, 0, 1e-5);
            QVERIFY(hasNoBounds(fast) && fast.snapshot.guarantee.brokenAt == 1);
        }
    }

    void andersonBreaksNoRunOfTheGallery() {
        for (const ProblemKind& kind : gallery()) {
            const Scenario usual = Scenario::ofKind(kind.kind.name).with("reference", false);
            if (!usual.method().field("acceleration") || solved(usual).snapshot.status != Status::converged)
                continue;
            QVERIFY2(solved(usual.with("acceleration.kind", "anderson")).snapshot.status == Status::converged,
                     kind.kind.name.c_str());
        }
    }

    // Peaceman–Rachford on two lines is a rotation, which never comes to rest by itself.
    void halpernTamesARotation() {
        const Scenario circling = scenarioOf(R"("problem": {"kind": "custom", "f": {"kind": "zero"},
            "g": {"kind": "zero"}, "A": [[1], [0]], "B": [[-0.8], [-0.6]]}, "start": {"gamma": [0, 1]}, "alpha": 2, "H": {})");
        QCOMPARE(solved(circling).snapshot.status, Status::iterationLimit);
        const RunState anchored = solved(circling.with("alpha", 1).with("acceleration.kind", "halpern"));
        QVERIFY(anchored.snapshot.status == Status::converged && anchored.snapshot.guarantee.brokenAt == 0);
        QVERIFY(hasNoBounds(anchored));
        QCOMPARE(solved(circling.with("acceleration.kind", "halpern")).snapshot.status, Status::converged);
    }

    void anAcceleratedRunRewindsBitForBit() {
        for (const char* kind : {"halpern", "anderson"})
            for (const char* method : {"vm_padmm", "douglas_rachford", "ama"}) {
                const Scenario scenario = Scenario()
                                              .withMethod(method)
                                              .with("acceleration.kind", kind)
                                              .with("stop.rule", "none")
                                              .with("stop.iterations", 60);
                Experiment experiment(sharedCache());
                RunState run;
                for (const int k : {60, 35})
                    experiment.show(scenario, k, [&](Update update) { run.apply(std::move(update)); });
                QVERIFY(run.snapshot.z.y == solved(scenario.with("stop.iterations", 35)).snapshot.z.y);
            }
    }

    void inexactStepsCostIterationsAndTheGuarantee() {
        const RunState exact = solved(Scenario());
        const Scenario rough = Scenario().with("inexact.kind", "steps").with("inexact.steps", 1);
        const RunState one = solved(rough);
        QVERIFY(one.snapshot.status == Status::converged && one.trace.size() > exact.trace.size());
        QVERIFY(hasNoBounds(one) && verdictOf(one.snapshot).tone == Verdict::Tone::broken);
        QCOMPARE(lastOf(one).work, 3.0 * one.trace.size());
        // Conjugate gradients are exact after as many steps as there are unknowns.
        const RunState many = solved(rough.with("inexact.steps", 30));
        VERIFY_NEAR(many.trace.at(5).resGamma, exact.trace.at(5).resGamma, 1e-7);
        VERIFY_NEAR(lastOf(solved(Scenario().with("inexact.kind", "tolerance"))).gap, 0, 1e-2);
        VERIFY_CONTAINS(errorOf([] { solved(Scenario::ofKind("logistic").with("inexact.kind", "steps")); }),
                        "inexact.kind: ");
    }

    void eachMethodShowsItsSubstepsInThePlane() {
        int shown = 0;
        for (const MethodKind& method : methods()) {
            const Scenario plane = Scenario::ofKind("plane");
            if (!whyNot(method, plane.kind(), *sharedCache()->model(plane["problem"])).empty())
                continue;
            const RunState run = solved(plane.withMethod(method.kind.name).with("stop.iterations", 1));
            for (const Substep part : {Substep(1), Substep(2), Substep(3)})
                shown += substepFigure(run.snapshot, part).title.starts_with("Iteration 1: ");
        }
        QVERIFY2(shown >= 12, qPrintable(QString::number(shown)));
    }

    void aStepWithoutAMinimizerHasNoSubsteps() {
        const RunState run = solved(Scenario::ofKind("qp").withMethod("dual_ascent"));
        QVERIFY(hasPlane(run.snapshot) && run.snapshot.k > 0 && run.snapshot.frame->step.parts.empty());
        for (const Substep part : {Substep::x, Substep::y, Substep::multiplier}) {
            const Figure figure = substepFigure(run.snapshot, part);
            QCOMPARE(figure.title, run.snapshot.picture.title);
            VERIFY_CONTAINS(figure.note.c_str(), "no sub-steps");
        }
    }
};

ADMM_SUITE(FamilyTest)

} // namespace admm::test

#include "family_test.moc"
