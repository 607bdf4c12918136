#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/io/scenario_file.h"
#include "core/linalg/dense.h"
#include "core/linalg/random.h"
#include "core/run/presets.h"
#include "core/run/run.h"
#include "core/run/steering.h"
#include "core/views/plots.h"
#include "tests/support/runs.h"

namespace admm::test {

class HpeTest : public QObject {
    Q_OBJECT

    static Scenario variant(const std::string& kind, const std::string& preset, int iterations) {
        return presetNamed(preset)
            .apply(Scenario::ofKind(kind))
            .with("stop", Value().with("iterations", iterations));
    }

    static Scenario randomTrial(int seed) {
        Random random(seed);
        const char* kinds[]{"rotation", "complementarity", "matrix_game"};
        const char* steps[]{"proximal-point", "extragradient", "chambolle-pock"};
        Scenario scenario = variant(kinds[seed % 3], steps[seed / 3 % 3], 40);
        scenario = seed % 3 == 0 ? scenario.with("problem.damping", random.uniform())
                                 : scenario.with("problem.seed", seed);
        if (seed % 3 == 2)
            scenario = scenario.with("problem.noise", 0.8);
        const Index n = sharedCache()->model(scenario["problem"])->form.inclusion().size();
        const Matrix shape = Matrix::Identity(n, n) + gramOf(random.normals(2, n));
        return scenario.with("M.shape", "matrix")
            .with("M.matrix", rowsOf(shape))
            .with("M.schedule",
                  scheduleAround("geometric", random.uniform(1.2, 3)).with("from", random.uniform(1.5, 4)));
    }

private slots:
    // On the rotation with step t, ‖z‖² changes by 1/(1 + t²), 1 − t² + t⁴ and 1 + t².
    void theRotationFollowsItsClosedForms() {
        const std::pair<const char*, double> factors[]{
            {"proximal-point", 0.8}, {"extragradient", 0.8125}, {"forward", 1.25}};
        for (const auto& [preset, factor] : factors)
            VERIFY_NEAR(solved(variant("rotation", preset, 10)).snapshot.z.x.squaredNorm(),
                        std::pow(factor, 10), 1e-12);
        const RunState run = solved(variant("rotation", "extragradient", 4));
        QCOMPARE(lastOf(run).sigma, 0.25);
        QCOMPARE(lastOf(run).boundPointwise, std::sqrt(2 * 1.25 * 2 / (0.75 * 4))); // d₀² = 2
    }

    void chambollePockIsItsExplicitIteration() {
        Vector z{{1, 0}};
        for (int k = 0; k < 7; ++k) {
            const double u = z[0] - 0.5 * z[1];
            z = Vector{{u, z[1] + 0.5 * (2 * u - z[0])}};
        }
        VERIFY_NEAR((solved(variant("rotation", "chambolle-pock", 7)).snapshot.z.x - z).norm(), 0, 1e-14);
    }

    void theSingularMetricIsStillCovered() {
        for (const char* kind : {"rotation", "matrix_game"}) {
            const RunState run =
                solved(variant(kind, "chambolle-pock-singular", 300).with("stop.rule", "kkt"));
            QCOMPARE(run.snapshot.status, Status::converged);
            QVERIFY(run.snapshot.guarantee.isCertified());
            QCOMPARE(contradiction(run), "");
        }
    }

    void whatIsNoHpeStepHasNoGuarantee() {
        const RunState forward = solved(variant("rotation", "forward", 1000));
        QCOMPARE(forward.snapshot.status, Status::diverged);
        QCOMPARE(forward.snapshot.guarantee.failures.inequality, 1);
        QCOMPARE(forward.snapshot.guarantee.failures.decrease, 1);
        const auto reason = [](const Scenario& scenario) {
            return QString::fromStdString(solved(scenario).snapshot.guarantee.reason);
        };
        VERIFY_CONTAINS(reason(variant("rotation", "extragradient", 5).with("M.schedule.value", 1)),
                        "too long");
        VERIFY_CONTAINS(reason(variant("matrix_game", "chambolle-pock", 5).with("M.schedule.value", 0.9)),
                        "not positive semidefinite");
        VERIFY_CONTAINS(
            reason(variant("rotation", "chambolle-pock-singular", 20).with("M.schedule.kind", "steps")),
            "null space");
    }

    void theSolutionsAreTheKnownOnes() {
        VERIFY_NEAR(
            largest(solved(Scenario::ofKind("matrix_game")).snapshot.z.x - Vector::Constant(6, 1.0 / 3)), 0,
            1e-5);
        const RunState run = solved(Scenario::ofKind("complementarity"));
        const Vector& z = run.snapshot.reference->z.x;
        const Vector w = run.snapshot.model->form.inclusion().field(z);
        for (Index i = 0; i < z.size(); ++i)
            QVERIFY(i % 2 == 0 ? z[i] >= 0.5 && std::abs(w[i]) < 1e-12 : z[i] == 0 && w[i] > 0);
    }

    void residualsLieInTheOperatorAndBoundsHold() {
        for (int seed = 1; seed <= 90; ++seed) {
            const Scenario scenario = randomTrial(seed);
            const RunState whole = solved(scenario);
            QVERIFY2(whole.snapshot.guarantee.isCertified(), whole.snapshot.guarantee.reason.c_str());
            QCOMPARE(contradiction(whole), "");
            if (scenario["step"] == "chambolle_pock")
                continue;
            // r ∈ T(z̃) says that z̃ is the projection of z̃ + r − Fz̃ − q.
            const Inclusion& T = whole.snapshot.model->form.inclusion();
            const Operator shape = operatorFrom(scenario["M.matrix"], "", {});
            for (Run run(scenario, whole.snapshot.model, nullptr); run.k() < 5;) {
                const Vector before = run.engine().iterate().x;
                const double level = run.step().levelH;
                const Iterate z = run.engine().iterate();
                VERIFY_NEAR((z.y - T.C.project(z.y + level * (shape * (before - z.x)) - T.field(z.y))).norm(),
                            0, 1e-10);
            }
        }
    }

    void steeringTowardTheSingularMetricKeepsTheGuarantee() {
        const Scenario scenario = variant("matrix_game", "chambolle-pock", 30);
        const RunState run = solved(steered(scenario, scenario.with("M.schedule.value", 1.05), {3}).value());
        QVERIFY(run.snapshot.guarantee.isCertified());
        QCOMPARE(lastOf(run).levelH, 1.05);
    }

    void eachMethodRefusesTheOthersKeys() {
        VERIFY_CONTAINS(errorOf([] { Scenario::ofKind("rotation").with("theta", 1); }), "theta: unknown key");
        VERIFY_CONTAINS(errorOf([] { Scenario().with("start.z", 1); }), "start.z: unknown key");
    }

    void thePapersSigmaFailsWhenThePenaltyFalls() {
        const RunState run = solved(io::loadScenario(dataPath("reference/falling-penalty.json")));
        QCOMPARE(run.snapshot.guarantee.failures.paper, 5);
        QCOMPARE(run.snapshot.guarantee.failures.inequality, 0);
        VERIFY_NEAR(run.trace.at(5).paperRight - run.trace.at(5).paperLeft, -0.01707, 5e-6);
        QCOMPARE(plotKind("hpe-paper").figure(run, {}).charts.at(0).rules.at(0).at, 5.0);
        QVERIFY(plotKind("hpe").figure(run, {}).charts.at(0).rules.empty());
    }
};

ADMM_SUITE(HpeTest)

} // namespace admm::test

#include "hpe_test.moc"
