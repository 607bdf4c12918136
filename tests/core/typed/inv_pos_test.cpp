#include "core/base/text.h"
#include "core/problem/atom.h"
#include "core/problem/function_list.h"
#include "core/problem/quadratic.h"
#include "core/run/run.h"
#include "tests/core/typed/models.h"

namespace admm::test {

class InvPosTest : public QObject {
    Q_OBJECT

private slots:
    // With c = (1, 4, 9), the roots add up to 6.
    void theOptimumIsTheClosedForm_data() {
        QTest::addColumn<double>("optimum");
        const std::pair<const char*, double> models[]{
            {"min inv_pos(x) + 4x", 4},
            {"min 1e6*inv_pos(x) + 1e-6*x", 2},
            {"min 1e-6*inv_pos(x) + 1e6*x", 2},
            {"max -inv_pos(2x - 1) - 8x", -8},
            {"min inv_pos(x) + inv_pos(1 - x)", 4},
            {"min inv_pos(x) + 4*abs(x - 2)", 0.5},
            {"min inv_pos(x) s.t. x <= 4", 0.25},
            {"min 2*inv_pos(x) + y^2 s.t. x - y = 0", 3},
            {"min x s.t. inv_pos(x) <= 2", 0.5},
            {"min sum(x) s.t. inv_pos(x) <= [1; 2; 4]", 1.75},
            {"min x + 4t s.t. inv_pos(x) <= t", 4},
            {"c = [1; 4; 9]\nmin sum(inv_pos(x)) + c'*x", 12},
            {"c = [1; 4; 9]\nmin c'*inv_pos(x) s.t. sum(x) = 1", 36},
            {"c = [1; 4; 9]\nmin c'*x s.t. sum(inv_pos(x)) <= 2", 18},
            {"min sum(cp.inv_pos([1 1; 1 -1]*x)) + [2 0]*x", 4},
            {"min inv_pos(min(x, y)) + x + 3y", 4},
            {"min x + 3y s.t. inv_pos(min(x, y)) <= 2", 2},
            {"min inv_pos(x)^2 + 2x", 3},
            {"min inv_pos(4 - x^2) + inv_pos(4)", 0.5},
            {"min y s.t. inv_pos(x) <= y, x <= 1e7", 1e-7},
            {"min x s.t. inv_pos(x) <= y, y <= 1e-6", 1e6},
            {"min max(inv_pos(x), 4x)", 2}};
        for (const auto& [model, optimum] : models)
            QTest::newRow(model) << optimum;
    }

    void theOptimumIsTheClosedForm() {
        QFETCH(double, optimum);
        const Scenario scenario = typedScenario(QTest::currentDataTag());
        const RunState run = solved(scenario);
        QCOMPARE(nameOf(run.snapshot.status), nameOf(Status::converged));
        VERIFY_NEAR(typedResultOf(run).objective, optimum, 1e-4 * std::abs(optimum));
        QVERIFY2(run.snapshot.guarantee.isCertified(), run.snapshot.guarantee.reason.c_str());
        QCOMPARE(contradiction(run), "");
        for (const char* splitting : {"auto", "separate", "proximal"}) {
            const Value spec = scenario.with("problem.splitting", splitting)["problem"];
            const auto reference = sharedCache()->reference(spec);
            QVERIFY2(reference->isVerified(), splitting);
            VERIFY_NEAR(sharedCache()->model(spec)->typedResult(reference->z).objective, optimum,
                        1e-7 * std::abs(optimum));
        }
    }

    // The splitting `proximal` has one step length for t and x, so only the usual one is free of their units.
    void aBudgetIsSharedInAnyUnits() {
        for (const double budget : {1e-3, 1.0, 7e5})
            for (const auto& [model, optimum] : {std::pair("min max(c.*inv_pos(x)) s.t.", 14 / budget),
                                                 {"min t s.t. c'*inv_pos(x) <= t,", 36 / budget}}) {
                const RunState run = solved(typedScenario("c = [1; 4; 9]\n" + std::string(model) +
                                                          " sum(x) <= " + exactText(budget)));
                QCOMPARE(nameOf(run.snapshot.status), nameOf(Status::converged));
                VERIFY_NEAR(typedResultOf(run).objective, optimum, 1e-4 * optimum);
            }
    }

    void whatTheRulesCannotProveIsRefused() {
        for (const auto& [model, cause] : {std::pair("min inv_pos(max(x, y))", "need a concave argument"),
                                           {"max inv_pos(x)", "is convex"},
                                           {"min x s.t. inv_pos(x) <= 0", "no point meets"},
                                           {"min x + 1/x", "write inv_pos(e)"},
                                           {"min x + x^-1", "write inv_pos(e)"},
                                           {"min x s.t. inv_pos(x) >= 2", "is not concave"},
                                           {"min x^2 + inv_pos(0)", "outside the domain"}})
            VERIFY_CONTAINS(errorOf([text = model] { solved(typedScenario(text)); }), cause);
    }

    void theDomainCountsInAVerdict() {
        for (const auto& [model, status] :
             {std::pair("min inv_pos(x) s.t. x <= -1", Status::infeasible),
              {"min inv_pos(x - 1) + inv_pos(-x)", Status::infeasible},
              {"min x s.t. inv_pos(x) + inv_pos(y) <= 1, x + y <= 3", Status::infeasible},
              {"min inv_pos(x) - x", Status::unbounded}})
            QCOMPARE(nameOf(solved(typedScenario(model)).snapshot.status), nameOf(status));
    }

    void anInfimumThatIsNotAttainedIsNoSolution() {
        for (const char* model : {"min inv_pos(x)", "min inv_pos(x) s.t. x <= 0",
                                  "min y s.t. inv_pos(x) <= y", "min y s.t. inv_pos(x) <= y, x >= 1"}) {
            const Scenario scenario = typedScenario(model).with("stop.iterations", 300);
            QVERIFY2(solved(scenario).snapshot.status != Status::converged, model);
            QVERIFY2(!sharedCache()->reference(scenario["problem"])->isVerified(), model);
        }
    }

    void farOutNoPointIsTakenForASolution() {
        for (const char* model :
             {"min t s.t. 0.001*inv_pos(x) <= t", "min t + y s.t. inv_pos(x) <= t, y >= 1000"})
            QCOMPARE(nameOf(solved(typedScenario(model)).snapshot.status), nameOf(Status::iterationLimit));
    }

    /// u = 2 solves u²(u − v) = step for these, and the equation scales.
    void theProxKeepsItsDigitsAtAnyScale() {
        const std::shared_ptr<const Atom> atom = namedFunction("inv_pos", 1);
        for (const double v : {-1e15, -3.0, 0.0, 1.0, 2 - 0x1p-40})
            for (const double scale : {1e-90, 1.0, 1e90})
                VERIFY_NEAR(atom->ofEntry()->entryProx(4 * (2 - v) * std::pow(scale, 3), v * scale) / scale,
                            2, 2e-15);
    }

    /// x²(x + q) = 1 for x = ½ and q = 3½, and for x = 2 and q = −1¾.
    void aProgramCanUseIt() {
        const Operator I = Operator::identity(2);
        Run run(Scenario(),
                Problem::split(Quadratic::of(I, Vector{{3.5, -1.75}}), namedFunction("inv_pos", 2), I));
        while (run.status() == Status::running)
            run.step();
        QCOMPARE(nameOf(run.status()), nameOf(Status::converged));
        QVERIFY(run.guarantee().isCertified());
        const Vector solution{{0.5, 2}};
        VERIFY_NEAR(largest(run.engine().iterate().y - solution), 0, 1e-5);
    }
};

ADMM_SUITE(InvPosTest)

} // namespace admm::test

#include "inv_pos_test.moc"
