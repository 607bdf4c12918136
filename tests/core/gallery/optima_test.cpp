#include "core/io/files.h"
#include "tests/support/runs.h"

namespace admm::test {

/// Against scikit-learn and CVXOPT. The scripts beside the files made the values.
class OptimaTest : public QObject {
    Q_OBJECT

private slots:
    void optimum_data() {
        QTest::addColumn<QStringList>("cells");
        for (const char* name : {"optima/fitting.csv", "optima/programs.csv"})
            for (const QString& line :
                 QString(io::readBytes(dataPath(name))).split('\n', Qt::SkipEmptyParts).mid(1))
                QTest::newRow(qPrintable(line.section(',', 0, 1))) << line.split(',');
    }

    void optimum() {
        QFETCH(QStringList, cells);
        Scenario scenario = Scenario::ofKind(cells[0].toStdString());
        for (const QString& field : cells[1].split(' ', Qt::SkipEmptyParts))
            scenario = scenario.with("problem." + field.section('=', 0, 0).toStdString(),
                                     io::parseJson(field.section('=', 1).toStdString(), "test"));
        const RunState run = solved(scenario);
        const double expected = cells[3].toDouble();
        QVERIFY(run.snapshot.reference->isVerified());
        VERIFY_NEAR(run.snapshot.reference->objective, expected, 1e-9 * std::abs(expected));
        QVERIFY(run.snapshot.guarantee.isCertified());
        QCOMPARE(contradiction(run), "");
        if (!cells[1].isEmpty())
            return;
        QCOMPARE(run.snapshot.status, Status::converged);
        QVERIFY(run.trace.size() <= 400);
        VERIFY_NEAR(lastOf(run).objective, expected, 1e-5 * std::abs(expected));
    }

    void theIntersectionLiesInBothSets() {
        const Vector x = solved(Scenario::ofKind("intersection")).snapshot.z.x;
        QVERIFY(std::hypot(x[0] + 1.2, x[1]) <= 1.2 + 1e-9);
        VERIFY_NEAR(x[0], -0.1, 1e-6);
        QCOMPARE(solved(Scenario::ofKind("intersection").with("problem.overlap", -0.01)).snapshot.status,
                 Status::infeasible);
    }
};

ADMM_SUITE(OptimaTest)

} // namespace admm::test

#include "optima_test.moc"
