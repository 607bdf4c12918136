#include "tests/app/program.h"

using namespace admm::test;

class SweepCommandTest : public QObject {
    Q_OBJECT

private slots:
    void eachRowIsWhatSolveGives() {
        Program program;
        const Ended ended = program.run(
            "sweep lasso.json --vary theta=1:3:2 --vary H.schedule.value=0.1:10:3:log --csv m.csv");
        QCOMPARE(ended.status, 0);
        VERIFY_CONTAINS(ended.err, "kkt");
        const QStringList rows = QString(program.folder.read("m.csv")).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(rows.size(), 7);
        QCOMPARE(rows[0], "theta,H.schedule.value,status,iterations,objective");
        QVERIFY(rows[1].startsWith("1,0.1,") && rows[2].startsWith("1,1,") && rows[4].startsWith("3,0.1,"));
        for (const QString& row : rows.mid(1)) {
            const QStringList cells = row.split(',');
            const QJsonObject single =
                program
                    .run("solve lasso.json --json --set stop.rule=kkt --set theta=" + cells[0] +
                         " --set H.schedule.value=" + cells[1])
                    .json();
            QCOMPARE(cells[2], single["status"].toString());
            QCOMPARE(cells[3].toInt(), single["iterations"].toInt());
            QVERIFY(cells[4].toDouble() == single["objective"].toDouble());
        }
    }

    void anExplicitRuleWins() {
        Program program;
        const Ended ended = program.run(
            "sweep lasso.json --vary theta=1:1:1 --set stop.rule=none --set stop.iterations=777 --csv m.csv");
        QCOMPARE(ended.err, "");
        VERIFY_CONTAINS(program.folder.read("m.csv"), "1,iteration_limit,777,");
    }

    void badInputLeavesTheOldFile() {
        Program program;
        program.folder.write("m.csv", "old");
        const Ended ended = program.run("sweep lasso.json --vary thta=1:2:3 --csv m.csv");
        QCOMPARE(ended.status, 2);
        VERIFY_CONTAINS(ended.err, "--vary thta");
        QCOMPARE(program.folder.read("m.csv"), "old");
        QCOMPARE(program.run("sweep lasso.json --vary theta=1:2:3 --csv lasso.json").status, 2);
        QCOMPARE(program.run("export lasso.json --vary theta=1:2:3 -o m.svg").status, 2);
    }

    void exportDrawsTheMap() {
        Program program;
        QCOMPARE(program.run("export lasso.json --plot map --vary theta=1:3:5 -o m.svg").status, 0);
        VERIFY_CONTAINS(program.folder.read("m.svg"), "diverged");
    }
};

ADMM_SUITE(SweepCommandTest)
#include "sweep_command_test.moc"
