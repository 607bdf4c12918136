#include "core/gallery/beyond/cycle.h"
#include "core/method/method.h"
#include "core/views/plots.h"
#include "core/views/summary.h"
#include "tests/support/runs.h"

#include <QRegularExpression>

namespace admm::test {

/// The numbers are those that tests/data/optima/beyond.py prints, with NumPy 1.24.2.
class NonconvexTest : public QObject {
    Q_OBJECT

    static Scenario from(const char* kind, double beta, int start) {
        return Scenario::ofKind(kind).with("H.schedule.value", beta).with("problem.start", start);
    }
    static double misfitOf(const RunState& run) {
        return run.snapshot.model->problem().f->value(run.snapshot.z.y);
    }
    static QString noteOf(const RunState& run) { return QString::fromStdString(run.snapshot.picture.note); }

private slots:
    void enumerationFindsTheTrueOptimum() {
        for (const auto& [kind, optimum] :
             {std::pair("cardinality", 0.47893756080334), {"boolean", 0.51519451175719}}) {
            const RunState run = solved(Scenario::ofKind(kind));
            const Reference& best = *run.snapshot.reference;
            QVERIFY(best.isVerified());
            VERIFY_NEAR(best.objective, optimum, 1e-12);
            QCOMPARE(run.snapshot.model->problem().g->value(best.z.y), 0);
        }
        VERIFY_CONTAINS(noteOf(solved(Scenario::ofKind("cardinality"))),
                        "0.565$. Trying all $1820$ subsets gives $0.4789$");
    }

    void theStartAndThePenaltyDecideTheEnd_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<double>("beta");
        QTest::addColumn<int>("start");
        QTest::addColumn<double>("misfit");
        QTest::addColumn<int>("period");
        const auto add = [](const char* kind, double beta, int start, double misfit, int period) {
            QTest::addRow("%s %g %d", kind, beta, start) << kind << beta << start << misfit << period;
        };
        add("cardinality", 1, 0, 1.48202250, 1);
        add("cardinality", 1, 1, 0.56503942, 1);
        add("cardinality", 1, 3, 0.47893756, 1);
        add("cardinality", 0.5, 1, 0.47893756, 1);
        add("cardinality", 0.5, 2, 1.05690608, 3);
        add("cardinality", 0.3, 0, 0.68160483, 9);
        add("boolean", 1, 0, 0.51519451, 1);
        add("boolean", 1, 2, 1.69438575, 1);
        add("boolean", 2, 2, 6.06767052, 1);
        add("boolean", 0.5, 1, 2.06308361, 7);
        add("boolean", 0.5, 2, 0.51519451, 10);
    }

    void theStartAndThePenaltyDecideTheEnd() {
        QFETCH(QString, kind);
        QFETCH(double, beta);
        QFETCH(int, start);
        QFETCH(double, misfit);
        QFETCH(int, period);
        const RunState run = solved(from(qPrintable(kind), beta, start));
        VERIFY_NEAR(misfitOf(run), misfit, 1e-7);
        const bool isBest = std::abs(misfit - run.snapshot.reference->objective) < 1e-7;
        QCOMPARE(run.snapshot.status, period > 1 ? Status::iterationLimit
                                      : isBest   ? Status::converged
                                                 : Status::ruleMet);
        QCOMPARE(noteOf(run).contains("period"), period > 1);
        QVERIFY(period == 1 || noteOf(run).contains(QString("cycles with period %1.").arg(period)));
    }

    void aSwingThatFadesIsNoCycle() {
        const auto periodOf = [](double factor, double drift) {
            std::vector<Iterate> trail(200);
            for (int k = 0; k < 200; ++k)
                trail[k] = {Vector::Ones(1), Vector::Ones(1),
                            Vector::Constant(1, std::pow(factor, k) + drift * k)};
            return periodAtEnd(trail);
        };
        QCOMPARE(periodOf(-1, 0), 2);
        QCOMPARE(periodOf(-0.999, 0), 0);
        QCOMPARE(periodOf(-1, 1e-3), 0);
        QCOMPARE(periodOf(1, 0), 0);
    }

    void noRunIsCalledOptimalOrGivenABound() {
        static const QRegularExpression claim("optimal|converged|many solutions|theorems apply",
                                              QRegularExpression::CaseInsensitiveOption);
        int runs = 0;
        for (const char* kind : {"cardinality", "boolean"})
            for (const MethodKind& method : methods())
                for (const int start : {1, 3}) {
                    const Scenario usual = from(kind, 1, start);
                    if (!whyNot(method, usual.kind(), *sharedCache()->model(usual["problem"])).empty())
                        continue;
                    const RunState run = solved(usual.withMethod(method.kind.name));
                    ++runs;
                    std::string words = captionOf(run) + run.snapshot.guarantee.reason;
                    for (const PlotKind* plot :
                         plotsNamed({"all", "objective", "step", "distance"}, run.snapshot.scenario))
                        words += plot->figure(run, {}).note;
                    for (const std::string& note : run.snapshot.notes)
                        words += note;
                    QVERIFY2(!QString::fromStdString(words).contains(claim), words.c_str());
                    QCOMPARE(verdictOf(run.snapshot).tone, Verdict::Tone::broken);
                    for (const ColumnSpec& column : columnSpecs)
                        QVERIFY(column.nature != Nature::guaranteed ||
                                run.trace.column(column.quantity)->extent(0, run.trace.size()).empty());
                }
        QVERIFY(runs >= 8);
        QVERIFY(outcomeOf(solved(Scenario::ofKind("boolean"))).starts_with("Came to rest"));
    }

    // Each of its iterates meets the KKT conditions of the set of signs.
    void aGradientMethodRestsOnlyWhenItStandsStill() {
        const RunState run = solved(from("boolean", 1, 0).withMethod("proximal_gradient"));
        QVERIFY(hasMetRule(run.snapshot.status) && run.trace.size() > 1 && lastOf(run).resStep == 0);
    }

    void aLargeCaseClaimsNoOptimum() {
        for (const Scenario& large :
             {Scenario::ofKind("boolean"), Scenario::ofKind("cardinality").with("problem.nonzeros", 8)}) {
            const RunState run = solved(large.with("problem.unknowns", 40));
            QVERIFY(!run.snapshot.reference->isVerified());
            VERIFY_CONTAINS(noteOf(run), "too many to try");
        }
    }

    void theProjectionWeighsTheEntries() {
        const auto model = sharedCache()->model(Scenario::ofKind("cardinality")
                                                    .with("problem.unknowns", 3)
                                                    .with("problem.nonzeros", 1)["problem"]);
        Vector u(3);
        // The points v/w are 3, 2 and 0.5, and dropping them costs 4.5, 8 and 2.5.
        dynamic_cast<const ProxFunction&>(*model->problem().g)
            .prox(Vector{{3, 8, 10}}, Vector{{1, 4, 20}}, u);
        QVERIFY(u == 2 * Vector::Unit(3, 1));
    }
};

ADMM_SUITE(NonconvexTest)

} // namespace admm::test

#include "nonconvex_test.moc"
