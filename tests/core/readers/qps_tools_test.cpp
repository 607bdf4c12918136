#include "core/io/files.h"
#include "core/io/readers/qp_reader.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

/// Files as modelling tools write them, from the file to the optimum.
class QpsToolsTest : public QObject {
    Q_OBJECT

    static RunState solvedFile(const std::string& path) {
        return solved(Scenario::ofKind("qp").with("problem.data", path).with("stop.tolerance", 1e-9));
    }

    static QString notesOf(const RunState& run) {
        QString notes;
        for (const std::string& note : run.snapshot.notes)
            notes += QString::fromStdString(note) + "\n";
        return notes;
    }

private slots:
    void optimaAreTheTools_data() {
        QTest::addColumn<bool>("maximizes");
        QTest::addColumn<double>("optimum");
        for (const QByteArray& line :
             io::readBytes(dataPath("programs/tools/optima.csv")).trimmed().split('\n').mid(1)) {
            const QByteArrayList cells = line.split(',');
            QTest::newRow(cells[0].constData()) << (cells[1] == "max") << cells[2].toDouble();
        }
    }

    void optimaAreTheTools() {
        QFETCH(bool, maximizes);
        QFETCH(double, optimum);
        const std::string file = QTest::currentDataTag();
        RunState run = solvedFile(dataPath("programs/tools/" + file));
        const Scratch scratch;
        if (file.starts_with("glpk")) {
            // Its files hold no sense, so do as the note says.
            VERIFY_CONTAINS(notesOf(run), "add the line OBJSENSE MAX above ROWS");
            QByteArray text = io::readBytes(dataPath("programs/tools/" + file));
            if (maximizes)
                run = solvedFile(scratch.write("max.mps", text.replace("\nROWS", "\nOBJSENSE MAX\nROWS")));
        }
        QCOMPARE(run.snapshot.status, Status::converged);
        QCOMPARE(notesOf(run).contains("The file maximizes"), maximizes);
        VERIFY_NEAR(lastOf(run).objective, optimum, 1e-6);
    }

    void smallProgramsHaveTheirClosedForms_data() {
        QTest::addColumn<double>("optimum");
        QTest::addColumn<QList<double>>("x");
        QTest::addColumn<QString>("note");
        QTest::newRow("no-constraints.qps") << -4.0 << QList<double>{2} << "has no constraints";
        QTest::newRow("pulp-maximize.mps") << 37.0 << QList<double>{4, 5} << "The file maximizes";
        QTest::newRow("after-endata.qps") << -4.5 << QList<double>{0, 1} << "";
        QTest::newRow("pyomo.mps") << 10.0 << QList<double>{0, 2, 1, -1} << "last in x: \"z\"";
        QTest::newRow("glpk.mps") << 5.0 << QList<double>{0, 1} << "GLPK does not write whether";
    }

    void smallProgramsHaveTheirClosedForms() {
        QFETCH(double, optimum);
        QFETCH(QList<double>, x);
        QFETCH(QString, note);
        const RunState run = solvedFile(dataPath("programs/") + QTest::currentDataTag());
        QCOMPARE(run.snapshot.status, Status::converged);
        VERIFY_NEAR(lastOf(run).objective, optimum, 1e-6);
        for (int j = 0; j < x.size(); ++j)
            VERIFY_NEAR(run.snapshot.z.x[j], x[j], 1e-6);
        VERIFY_CONTAINS(notesOf(run), note);
        QCOMPARE(contradiction(run), "");
    }

    void aLinearProgramWithNoConstraintsIsUnbounded() {
        const Scratch scratch;
        const RunState run = solvedFile(
            scratch.write("p.mps", "ROWS\n N cost\nCOLUMNS\n x cost 1\nBOUNDS\n FR B x\nENDATA\n"));
        QCOMPARE(run.snapshot.status, Status::unbounded);
    }
};

ADMM_SUITE(QpsToolsTest)

} // namespace admm::test

#include "qps_tools_test.moc"
