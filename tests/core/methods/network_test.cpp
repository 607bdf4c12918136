#include "core/formula/markup.h"
#include "core/gallery/beyond/graph.h"
#include "core/linalg/dense.h"
#include "tests/support/runs.h"

#include <numbers>

namespace admm::test {

class NetworkTest : public QObject {
    Q_OBJECT

    static double gapOf(const Graph& graph) { return eigenvalues(graph.laplacian())[1]; }
    static double gapOfPath(int nodes) { return 2 - 2 * std::cos(std::numbers::pi / nodes); }
    static Scenario on(const char* graph, int nodes) {
        return Scenario::ofKind("network").with("problem.graph", graph).with("problem.nodes", nodes);
    }

private slots:
    void theGapsAreThoseOfTheClosedForms() {
        for (const int nodes : {3, 8, 41}) {
            VERIFY_NEAR(gapOf(Graph::ring(nodes)), 2 - 2 * std::cos(2 * std::numbers::pi / nodes), 1e-12);
            VERIFY_NEAR(gapOf(Graph::star(nodes)), 1, 1e-12);
        }
        VERIFY_NEAR(gapOf(Graph::ring(2)), 2, 1e-12);
        VERIFY_NEAR(gapOf(Graph::grid(25)), gapOfPath(5), 1e-12);
        VERIFY_NEAR(gapOf(Graph::grid(12)), gapOfPath(4), 1e-12);
        const std::string note = solved(on("grid", 25)).snapshot.picture.note;
        VERIFY_CONTAINS(QString::fromStdString(note),
                        ("λ_2 = " + markup::number(gapOfPath(5)) + "$").c_str());
    }

    void everyGraphIsConnected() {
        for (int nodes = 2; nodes <= 60; ++nodes) {
            Random random(nodes);
            // No connected graph has a smaller gap than a path.
            for (const Graph& graph : {Graph::scattered(nodes, random), Graph::grid(nodes)})
                QVERIFY(graph.nodes() == nodes && gapOf(graph) >= gapOfPath(nodes) - 1e-12);
        }
    }

    void theNodesAgreeOnTheMeanWithinThePapersBounds() {
        for (const char* graph : {"ring", "star", "grid", "random"}) {
            const RunState run = solved(on(graph, 14));
            const Vector readings = run.snapshot.model->start.x;
            QCOMPARE(run.snapshot.status, Status::converged);
            QVERIFY((run.snapshot.z.x.array() - readings.mean()).abs().maxCoeff() < 1e-5);
            VERIFY_NEAR(run.snapshot.reference->objective,
                        0.5 * (readings.array() - readings.mean()).square().sum(), 1e-10);
            // From γ = 0 the run ends at the least multiplier, so d₀ is as small as it can be.
            QVERIFY((run.snapshot.z.gamma - run.snapshot.reference->z.gamma).norm() < 1e-4);
            QVERIFY(run.snapshot.guarantee.isCertified() && !std::isnan(lastOf(run).boundPointwise));
            QCOMPARE(contradiction(run), "");
        }
    }

    void newsTravelsOneEdgeInAnIteration() {
        const auto afterFour = [](double first) {
            Value::List y(20, 0);
            y[0] = first;
            return solved(on("ring", 20).with("start.y", Value::list(y)).with("stop.iterations", 4))
                .snapshot.z.x;
        };
        // Edge 0 joins the nodes 0 and 1, which hear of it at k = 1.
        const Vector change = afterFour(1) - afterFour(0);
        QVERIFY(change[4] != 0 && change[17] != 0 && change.segment(5, 12).isZero(0));
    }

    void aSmallerGapTakesLonger() {
        const auto iterations = [](const char* graph) { return solved(on(graph, 36)).trace.size(); };
        QVERIFY(iterations("ring") > 2 * iterations("grid") && iterations("grid") > iterations("star"));
    }
};

ADMM_SUITE(NetworkTest)

} // namespace admm::test

#include "network_test.moc"
