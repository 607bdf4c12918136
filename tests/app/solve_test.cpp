#include "tests/app/program.h"
#include "tests/support/hardship.h"

#ifdef Q_OS_UNIX
#include <sys/stat.h>
#endif

#include <csignal>

using namespace admm::test;

constexpr auto soundProblem = R"({"format": "admm-lab/1", "problem": {"kind": "custom",
    "f": {"kind": "quadratic", "P": [[1, 0], [0, 1]], "q": [1, 1]}, "g": {"kind": "l1", "weight": 1},
    "A": [[1, 0], [0, 1]], "B": [[-1, 0], [0, -1]], "b": [0, 0]}})";

class SolveTest : public QObject {
    Q_OBJECT

private slots:
    void printsTheLassoOfScikitLearn() {
        const Ended ended = Program().run("solve lasso.json --json --set stop.iterations=5000 --set "
                                          "stop.rule=kkt --set stop.tolerance=1e-10");
        QCOMPARE(ended.err, "");
        QCOMPARE(ended.status, 0);
        const QJsonObject result = ended.json();
        QCOMPARE(result["status"], "converged");
        VERIFY_NEAR(result["objective"].toDouble(), 798767.0447, 1e-4);
        VERIFY_NEAR(result["reference_objective"].toDouble(), 798767.0447, 1e-4);
        const std::array coefficients{0., -63.751, 510.505, 227.761, 0., 0., -161.423, 0., 449.027, 0.};
        for (const char* key : {"x", "y"})
            for (int i = 0; i < 10; ++i)
                VERIFY_NEAR(result[key][i].toDouble(-1), coefficients[i], 1e-3);
        QCOMPARE(result["gamma"].toArray().size(), 10);
        QVERIFY(result["certified"].toBool() && result["reason"].isNull() && result["d0"].toDouble() > 0);
        QCOMPARE(result["seconds"].toObject().keys(), QStringList({"iterate", "reference", "setup"}));
    }

    void summarizesAndWritesTheTrace() {
        Program program;
        const Ended ended = program.run("solve lasso.json --csv t.csv --set stop.iterations=7");
        QCOMPARE(ended.status, 0);
        VERIFY_CONTAINS(ended.out, "7 iterations");
        QVERIFY(!ended.out.contains('$'));
        QCOMPARE(program.folder.read("t.csv").count('\n'), 8);
    }

    void aMaximumKeepsItsSign() {
        Program program;
        program.folder.write("a.admm", "maximize 3a subject to a <= 4");
        program.folder.write("a.mps", "NAME\nOBJSENSE MAX\nROWS\n N gain\n L most\nCOLUMNS\n a gain 3 most "
                                      "1\nRHS\n r most 4\nENDATA\n");
        for (const QString file : {"a.admm", "a.mps"}) {
            const QJsonObject result = program.run("solve " + file + " --json --csv t.csv").json();
            VERIFY_NEAR(result["objective"].toDouble(), 12, 1e-4);
            VERIFY_NEAR(result["reference_objective"].toDouble(), 12, 1e-9);
            VERIFY_NEAR(program.folder.read("t.csv").trimmed().split('\n').last().split(',')[1].toDouble(),
                        12, 1e-4);
            program.run("sweep " + file + " --vary theta=1:1.2:2 --csv s.csv");
            VERIFY_CONTAINS(program.folder.read("s.csv"),
                            QRegularExpression(R"(converged,\d+,(12|11\.999))"));
        }
    }

    void aRuleThatIsMetFarAwayIsNotConvergence() {
        const QString far = "solve lasso --set stop.rho=50";
        const QJsonObject result = Program().run(far + " --json").json();
        QCOMPARE(result["status"], "rule_met");
        VERIFY_NEAR(result["error"]["objective"].toDouble(),
                    std::abs(result["objective"].toDouble() / 798767.0447 - 1), 1e-9);
        VERIFY_CONTAINS(Program().run(far).out, "Try --set stop.rule=kkt");
    }

    void takesAProblemByItsName() {
        const Ended ended = Program().run("solve lasso --json");
        VERIFY_NEAR(ended.json()["reference_objective"].toDouble(), 798767.0447, 1e-4);
    }

    void divergingIsAFinishedRun() {
        const Ended ended =
            Program().run("solve lasso.json --json --set theta=2.5 --set stop.iterations=5000");
        QCOMPARE(ended.status, 0);
        QCOMPARE(ended.json()["status"], "diverged");
        QCOMPARE(ended.json()["certified"], false);
        VERIFY_CONTAINS(ended.json()["reason"].toString(), "θ");
    }

    void whatIsUnknownIsNull() {
        const QJsonObject result = Program().run("solve lasso.json --json --set reference=false").json();
        QVERIFY(result["d0"].isNull() && result["reference_objective"].isNull());
        QCOMPARE(result["certified"], false);
    }

    void settingsNameFilesFromTheCurrentFolder() {
        Program program;
        program.folder.write("sub/s.json", program.folder.read("lasso.json"));
        // w = 2x, so ‖Xᵀw‖∞ = √8, and the coefficient is that times 1 − ratio.
        program.folder.write("größe.csv", "w,x\n-2,-1\n0,0\n2,1\n");
        for (const QString source : {"sub/s.json --set problem.data=größe.csv", "größe.csv"}) {
            const Ended ended = program.run("solve " + source +
                                            " --json --set problem.target=w --set problem.lambda_ratio=.5");
            QCOMPARE(ended.err, "");
            VERIFY_NEAR(ended.json()["y"][0].toDouble(), std::sqrt(2), 1e-5);
        }
    }

    void settingsFollowThePreset() {
        Program program;
        const auto objective = [&](const QString& options) {
            return program.run("solve lasso.json --json --set stop.iterations=3 " + options)
                .json()
                .value("objective");
        };
        QVERIFY(objective("").isDouble() && objective("") != objective("--set theta=1.6"));
        QCOMPARE(objective("--preset long-step"), objective("--set theta=1.6"));
        QCOMPARE(objective("--set theta=1 --preset long-step"), objective(""));
    }

    void namesTheFaultInAProblem_data() {
        QTest::addColumn<QString>("settings");
        QTest::addColumn<QString>("field");
        QTest::addColumn<QString>("cause");
        QTest::newRow("sizes") << "problem.b=[0,0,0]"
                               << "problem.b"
                               << "3 entries";
        QTest::newRow("non-convex") << "problem.f.P=[[-1,0],[0,1]]"
                                    << "problem.f.P"
                                    << "not convex";
        QTest::newRow("indefinite H") << R"(H={"shape":"matrix","matrix":[[1,2],[2,1]]})"
                                      << "H"
                                      << "definite";
        QTest::newRow("no closed form") << "problem.B=[[1,2],[3,4]]"
                                        << "S"
                                        << "closed form";
        QTest::newRow("missing file") << "problem.A=absent.mtx"
                                      << "absent.mtx"
                                      << "no such file";
    }
    void namesTheFaultInAProblem() {
        QFETCH(QString, settings);
        QFETCH(QString, field);
        QFETCH(QString, cause);
        Program program;
        program.folder.write("s.json", soundProblem);
        program.folder.write("t.csv", "old");
        const Ended ended = program.run("solve s.json --json --csv t.csv --set " + settings);
        QCOMPARE(ended.status, 2);
        QCOMPARE(ended.out, "");
        VERIFY_CONTAINS(ended.err, field);
        VERIFY_CONTAINS(ended.err, cause);
        QCOMPARE(program.folder.read("t.csv"), "old");
    }

    void aFullDiskKeepsTheOldTrace() {
        NEEDS_FULL_DISK();
        Program program;
        program.folder.write("t.csv", "old");
        const Ended ended = [&] {
            const FullDisk full(1000);
            return program.run("solve lasso.json --csv t.csv");
        }();
        QCOMPARE(ended.status, 1);
        VERIFY_CONTAINS(ended.err, "t.csv: cannot be written");
        QCOMPARE(program.folder.read("t.csv"), "old");
    }

    void replacesNeitherItsInputNorAPipe() {
        Program program;
        const QByteArray table = "x,w\n1,2\n2,3\n4,4\n";
        program.folder.write("t.csv", table);
        QCOMPARE(program.run("solve lasso.json --set problem.data=t.csv --csv ./t.csv").status, 2);
        QCOMPARE(program.run("solve lasso.json --csv lasso.json").status, 2);
        QCOMPARE(program.folder.read("t.csv"), table);
#ifdef Q_OS_UNIX
        QCOMPARE(mkfifo(program.folder.path("pipe").c_str(), 0600), 0);
        VERIFY_CONTAINS(program.run("solve lasso.json --csv pipe").err, "not an ordinary file");
#endif
    }

    void anInterruptEndsTheRunAsStopped() {
        if (!admm::test::hasHardships || !QFile::exists("/proc/self/status"))
            QSKIP("Only /proc tells when the program has begun to catch the signal.");
        Program program;
        program.folder.write(
            "long.json",
            R"({"format": "admm-lab/1", "problem": {"kind": "lasso"}, "stop": {"iterations": 1000000}})");
        program.start("solve long.json --json --csv t.csv");
        QVERIFY(program.process.waitForStarted());
        const auto catchesInterrupt = [&] {
            QFile status(QString("/proc/%1/status").arg(program.process.processId()));
            const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : "";
            return (text.section("SigCgt:\t", 1).left(16).toULongLong(nullptr, 16) >> (SIGINT - 1) & 1) != 0;
        };
        QTRY_VERIFY_WITH_TIMEOUT(catchesInterrupt(), 60'000);
#ifdef Q_OS_UNIX
        kill(pid_t(program.process.processId()), SIGINT);
#endif
        const Ended ended = program.finish();
        QCOMPARE(ended.status, 0);
        QCOMPARE(ended.json()["status"], "stopped");
        QCOMPARE(program.folder.read("t.csv").count('\n'), ended.json()["iterations"].toInt() + 1);
    }
};

ADMM_SUITE(SolveTest)
#include "solve_test.moc"
