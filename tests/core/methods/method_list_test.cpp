#include "core/base/error.h"
#include "core/base/text.h"
#include "core/gallery/gallery.h"
#include "core/method/method.h"
#include "core/run/pins.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/run/sweep_runner.h"
#include "core/views/comparison.h"
#include "core/views/summary.h"
#include "tests/core/methods/iterates.h"

namespace admm::test {

/// What holds for every entry of the list of methods.
class MethodListTest : public QObject {
    Q_OBJECT

    static void addMethods() {
        QTest::addColumn<QString>("name");
        for (const MethodKind& method : methods())
            QTest::newRow(method.kind.name.c_str()) << QString::fromStdString(method.kind.name);
    }

    /// This row's method, on each problem that it can take.
    static std::vector<Scenario> runsOfMethod(int iterations) {
        QFETCH(QString, name);
        const MethodKind& method = methodKind(name.toStdString());
        std::vector<Scenario> runs;
        for (const ProblemKind& problem : gallery()) {
            const Scenario usual = Scenario::ofKind(problem.kind.name);
            if (whyNot(method, problem).empty() &&
                whyNot(method, problem, *sharedCache()->model(usual["problem"])).empty())
                runs.push_back(usual.withMethod(method.kind.name).with("stop.iterations", iterations));
        }
        return runs;
    }

private slots:
    void fillsTheColumnsThatItStates_data() { addMethods(); }

    void fillsTheColumnsThatItStates() {
        const std::vector<Scenario> runs = runsOfMethod(12);
        QVERIFY(!runs.empty());
        for (const Scenario& scenario : runs) {
            const RunState run = solved(scenario);
            const MethodKind& method = scenario.method();
            if (run.snapshot.status == Status::diverged)
                continue;
            for (const TraceColumn& column : fileColumns) {
                const bool isFilled = !std::isnan(lastOf(run).*column.quantity);
                const bool isStated = method.column(column.quantity) != nullptr;
                const bool needsGuarantee = columnSpec(column.quantity).nature == Nature::guaranteed ||
                                            column.name == "sigma" || column.name == "hpe_slack";
                // VM-HPE has always written zeros for the blocks that it lacks.
                const bool isOldZero = method.paper && !isStated && column.name != "gap" && !needsGuarantee;
                const bool isOfZero = (column.name == "level_R" && scenario.metrics().R.isZero()) ||
                                      (column.name == "level_S" && scenario.metrics().S.isZero());
                QVERIFY2(isOfZero ? !isFilled
                                  : isFilled == isStated || (needsGuarantee && !isFilled) || isOldZero,
                         qPrintable(QString::fromStdString(scenario.kind().kind.name + ": " +
                                                           std::string(column.name))));
            }
            QVERIFY(lastOf(run).work >= run.trace.size());
            QVERIFY(method.paper || !run.snapshot.guarantee.isCertified());
            QVERIFY(!captionOf(run).empty() && !verdictOf(run.snapshot).headline.empty());
            for (const PlotKind& plot : plotKinds())
                QVERIFY(!plot.figure(run, {}).title.empty());
            for (const PlotKind* plot : plotsNamed({}, scenario))
                QVERIFY2(plot->rateUse == RateUse::always || !plot->figure(run, {}).page.empty() ||
                             !plot->figure(run, {}).charts.empty(),
                         plot->name.c_str());
        }
    }

    void repeatsItselfFromACheckpoint_data() { addMethods(); }

    void repeatsItselfFromACheckpoint() {
        for (const Scenario& given : runsOfMethod(20)) {
            const Scenario scenario = given.with("stop.rule", "none");
            Run run(scenario, sharedCache()->model(scenario["problem"]), nullptr);
            const auto runOn = [&](int k) {
                Record last;
                while (run.k() < k && run.status() == Status::running)
                    last = run.step();
                return std::pair(run.engine().iterate().x, last.work);
            };
            runOn(7);
            const Run::Checkpoint checkpoint = run.save();
            const auto first = runOn(20);
            run.restore(checkpoint);
            QVERIFY2(run.status() == Status::diverged || runOn(20) == first,
                     scenario.kind().kind.name.c_str());
        }
    }

    void aMethodIsChosenByName() {
        const Scenario gradient = Scenario().with("method", "proximal_gradient");
        QVERIFY(gradient == scenarioOf(R"("problem": {"kind": "lasso"}, "method": "proximal_gradient")"));
        QVERIFY(!gradient.value().find("theta") && gradient["H.schedule.value"].isNull());
        QVERIFY(gradient.with("method", "vm_padmm") == Scenario());
        QVERIFY(presetNamed("standard").apply(gradient) == Scenario());
        // A penalty that the user set goes along, unless the method is chosen afresh.
        const Scenario own = Scenario().with("H.schedule.value", 7);
        QVERIFY(own.with("method", "proximal_gradient")["H.schedule.value"] == Value(7));
        QVERIFY(own.withMethod("proximal_gradient") == gradient);
        // A saved file in which only the method was edited.
        QCOMPARE(Scenario(own.value().with("method", "proximal_gradient")).method().kind.name,
                 "proximal_gradient");
        VERIFY_CONTAINS(errorOf([&] { gradient.with("theta", 1.5); }),
                        "theta: Proximal gradient has no such parameter");
        VERIFY_CONTAINS(errorOf([&] { gradient.with("stop.rule", "ergodic"); }), "no ergodic residuals");
        VERIFY_CONTAINS(errorOf([] { Scenario().with("method", "newton"); }),
                        "method: must be one of vm_padmm");
    }

    void anInclusionTakesItsStepUnderEitherKey() {
        const Scenario rotation = Scenario::ofKind("rotation");
        QVERIFY(rotation.with("method", "forward") == rotation.with("step", "forward"));
        QVERIFY(scenarioOf(R"("problem": {"kind": "rotation"}, "method": "forward")")["step"] == "forward");
        VERIFY_CONTAINS(
            errorOf([] {
                scenarioOf(
                    R"("problem": {"kind": "rotation"}, "method": "forward", "step": "extragradient")");
            }),
            "give only one");
        VERIFY_CONTAINS(errorOf([&] { rotation.with("method", "vm_padmm"); }), "another form than rotation");
        VERIFY_CONTAINS(errorOf([] { Scenario().with("method", "forward"); }), "another form than lasso");
    }

    void aProblemThatDoesNotFitIsRefusedWithTheReason() {
        const auto refusal = [](const char* kind) {
            return errorOf([&] { solved(Scenario::ofKind(kind).withMethod("proximal_gradient")); });
        };
        VERIFY_CONTAINS(refusal("total_variation"),
                        "method: Proximal gradient needs the constraint x − y = 0");
        VERIFY_CONTAINS(refusal("basis_pursuit"), "needs a smooth f");
    }

    void proximalGradientMatchesItsReference() { QCOMPARE(mismatchWithReference("proximal-gradient"), ""); }

    // NumPy: the largest eigenvalue of XᵀX for the standardized diabetes table is 4.02421075.
    void proximalGradientStatesOnlyWhatHolds() {
        const Scenario scenario = Scenario().withMethod("proximal_gradient");
        const RunState usual = solved(scenario);
        QCOMPARE(usual.snapshot.status, Status::converged);
        VERIFY_NEAR(usual.snapshot.advice.value().limit, 4.02421075 / 2, 1e-7);
        QCOMPARE(usual.snapshot.advice.value().suggested, 4.03);
        const double start = usual.snapshot.reference->z.y.squaredNorm();
        for (int k = 1; k <= usual.trace.size(); ++k) {
            VERIFY_NEAR(usual.trace.at(k).boundGap, 4.03 * start / (2 * k), 1e-9 * start);
            QVERIFY(usual.trace.at(k).gap <= usual.trace.at(k).boundGap);
        }
        const RunState bold = solved(scenario.with("H.schedule.value", 2.5));
        QVERIFY(bold.snapshot.status == Status::converged && bold.snapshot.guarantee.brokenAt == 0);
        QVERIFY(std::isnan(lastOf(bold).boundGap));
        const RunState rash = solved(scenario.with("H.schedule.value", 1));
        QVERIFY(rash.snapshot.status != Status::converged &&
                verdictOf(rash.snapshot).tone == Verdict::Tone::broken);
        const RunState moving = solved(
            scenario.with("H.schedule", Value().with("kind", "geometric").with("from", 9).with("to", 5)));
        QCOMPARE(moving.snapshot.guarantee.brokenAt, 2);
        QVERIFY(!std::isnan(moving.trace.at(1).boundGap) && std::isnan(moving.trace.at(2).boundGap));
    }

    void anotherMethodCanBePinnedAndSwept() {
        const Scenario both = pinned(Scenario().withMethod("proximal_gradient")).withMethod("vm_padmm");
        QCOMPARE(pinLabels(both).at(0), "Proximal gradient");
        const Scenario gradient = both.pins().at(0).scenario;
        QCOMPARE(defaultAxes(gradient).at(0).path, "H.schedule.value");
        const SweepResult result = runSweep(Sweep(gradient, {{"H.schedule.value", 1, 5, 2}}), *sharedCache());
        QVERIFY(!result.cells[0].covered && result.cells[0].status != Status::converged);
        QVERIFY(result.cells[1].covered && result.cells[1].status == Status::converged);
    }

    // The instance of Gu and Yang for n = 10, on which the bound is attained at k = 11.
    void theSharpBoundHoldsAndIsAttained() {
        const RunState run =
            solved(scenarioOf(R"("problem": {"kind": "custom", "f": {"kind": "zero"}, "g": {"kind": "zero"},
            "A": [[1], [0]], "B": [[-0.9486832980505138], [-0.31622776601683794]]},
            "start": {"gamma": [0, 1]}, "stop": {"rule": "none", "iterations": 40})"));
        QVERIFY(std::isnan(run.trace.at(1).boundSharp));
        VERIFY_NEAR(std::pow(run.trace.at(11).resStep, 2), 0.0387420489, 1e-10);
        VERIFY_NEAR(run.trace.at(11).boundSharp, run.trace.at(11).resStep, 1e-9);
        for (int k = 2; k <= 40; ++k)
            QVERIFY(run.trace.at(k).resStep <= run.trace.at(k).boundSharp + 1e-9);
        QVERIFY(std::isnan(lastOf(solved(Scenario().with("theta", 1.2))).boundSharp));
        QVERIFY(std::isnan(lastOf(solved(Scenario().with("H.schedule.kind", "geometric"))).boundSharp));
    }

    // The first release ticked columns of text in its preview, saved their names, and left them out.
    void aFitFromTheFirstReleaseKeepsItsResult() {
        const Scenario withSoil = io::loadScenario(dataPath("tables/course/category.csv"))
                                      .with("problem.columns", Value::list({"rain", "sun", "depth", "soil"}));
        VERIFY_NEAR(lastOf(solved(withSoil)).objective, 86.007601, 1e-5);
        const Value saved =
            withSoil.value().without("method").with("problem", withSoil["problem"].without("use_text"));
        const RunState old = solved(Scenario(saved));
        VERIFY_NEAR(lastOf(old).objective, lastOf(solved(withSoil.with("problem.columns", {}))).objective,
                    1e-9);
        VERIFY_CONTAINS(QString::fromStdString(joined(old.snapshot.notes)), "to true");
        QVERIFY(Scenario(old.snapshot.scenario.value()) == old.snapshot.scenario);
    }
};

ADMM_SUITE(MethodListTest)

} // namespace admm::test

#include "method_list_test.moc"
