#include "core/io/files.h"
#include "core/io/scenario_file.h"
#include "core/theory/constants.h"
#include "tests/support/runs.h"

#include <QDir>

#include <span>

namespace admm::test {

/// Against an independent dense NumPy implementation, scikit-learn and closed forms.
class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void matchesTrace_data() {
        QTest::addColumn<QString>("name");
        const QStringList traces = QDir(QString::fromStdString(dataPath("reference"))).entryList({"*.csv"});
        QCOMPARE(traces.size(), 10);
        for (const QString& file : traces)
            QTest::newRow(qPrintable(file)) << file.chopped(4);
    }

    void matchesTrace() {
        QFETCH(QString, name);
        const std::string stem = dataPath("reference/" + name.toStdString());
        const RunState run = solved(io::loadScenario(stem + ".json"));
        QList<QList<QByteArray>> rows;
        for (const QByteArray& line : io::readBytes(stem + ".csv").trimmed().split('\n'))
            rows.push_back(line.trimmed().split(','));
        const QList<QByteArray> header = rows.takeFirst();
        QCOMPARE(run.trace.size(), rows.size());
        constexpr std::size_t paperColumns = 20;
        QCOMPARE(header.size(), paperColumns + 1);
        for (const TraceColumn& column : std::span(fileColumns).first(paperColumns)) {
            const qsizetype j = header.indexOf(QByteArray(column.name.data(), column.name.size()));
            if (name == "falling-penalty" && column.name == "eps_y") {
                // Here y stays positive, so its subgradient is constant and ε_y is exactly 0. The file's
                // column holds nothing but its own round-off, below 2e-17.
                const Extent extent = run.trace.column(column.quantity)->extent(0, rows.size());
                VERIFY_NEAR(std::max(-extent.low, extent.high), 0, 1e-15);
                continue;
            }
            double greatest = 0;
            for (const QList<QByteArray>& row : rows)
                greatest = std::max(greatest, std::abs(row[j].toDouble()));
            for (int k = 1; k <= rows.size(); ++k) {
                const double actual = run.trace.at(k).*column.quantity;
                const QByteArray& cell = rows[k - 1][j];
                const double expected = cell.toDouble();
                const bool matches = cell.isEmpty() ? std::isnan(actual)
                                                    : std::abs(actual - expected) <=
                                                          1e-6 * std::abs(expected) + 1e-9 * greatest;
                QVERIFY2(matches, qPrintable(QString("%1 at k = %2 is %3, not %4")
                                                 .arg(header[j])
                                                 .arg(k)
                                                 .arg(actual, 0, 'g', 12)
                                                 .arg(cell)));
            }
        }
        const Value summary = io::parseJson(io::readBytes(stem + ".summary.json").toStdString(), "summary");
        VERIFY_NEAR(run.snapshot.guarantee.d0, summary["d0"].number(), 1e-8 * summary["d0"].number());
    }

    // scikit-learn 1.2.1: Lasso(alpha=λ/442, fit_intercept=False, tol=1e-14) on the standardized table.
    void defaultLassoAgreesWithScikitLearn() {
        const RunState run = solved({});
        QCOMPARE(run.snapshot.status, Status::converged);
        QVERIFY(run.snapshot.guarantee.isCertified());
        VERIFY_NEAR(lastOf(run).objective, 798767.0447, 1e-3);
        VERIFY_NEAR(run.snapshot.reference->objective, 798767.0447, 1e-4);
        const double expected[]{0, -63.751, 510.505, 227.761, 0, 0, -161.423, 0, 449.027, 0};
        for (int i = 0; i < 10; ++i)
            VERIFY_NEAR(run.snapshot.z.y[i], expected[i], expected[i] == 0 ? 0 : 5e-4);
    }

    void constantsOfTheTheorems_data() {
        QTest::addColumn<double>("theta");
        QTest::addColumn<QList<double>>("expected"); // σ, σ for s = 2, τ, and the three factors
        QTest::newRow("0.5") << 0.5 << QList{0.6791287847, 0.6951941016, 4.053221709,
                                             7.809850692,  4.495874424,  61.81621417};
        QTest::newRow("1") << 1.0 << QList{0.5, 0.5, 4.0, std::sqrt(38), std::sqrt(20), 50.0};
        QTest::newRow("1.4") << 1.4 << QList{0.5797525814, 0.7153385504, 11.04056084,
                                             10.61152653,  6.939902258,  129.5456127};
        QTest::newRow("1.6") << 1.6
                             << QList{0.9487268906, 0.0, 24.48752224, 44.56874958, 10.09703367, 1147.111853};
    }

    void constantsOfTheTheorems() {
        QFETCH(double, theta);
        QFETCH(QList<double>, expected);
        const double sigma = sigmaFor(theta).value_or(0);
        const double tau = tauFor(theta, sigma);
        const Bounds bounds = Bounds::of(sigma, tau, {}, 1);
        const double actual[]{
            sigma, sigmaFor(theta, 2).value_or(0), tau, bounds.pointwise, bounds.ergodic, bounds.epsilon};
        for (int i = 0; i < 6; ++i)
            VERIFY_NEAR(actual[i], expected[i], 1e-9 * expected[i]);
    }

    void promisedIterationsSolveTheBounds() {
        const Bounds bounds = Bounds::of(0.5, 4, {}, 2); // 2√38/√k, 2√20/k and 200/k
        QCOMPARE(bounds.pointwiseIterations(0.3), 1689.0);
        QCOMPARE(bounds.ergodicIterations(0.01, 1), 895.0);
        QCOMPARE(bounds.ergodicIterations(1, 0.3), 667.0);
        QVERIFY(sigmaFor(1.618).has_value());
        QVERIFY(!sigmaFor(1.6181).has_value());
    }
};

ADMM_SUITE(ReferenceTest)

} // namespace admm::test

#include "reference_test.moc"
