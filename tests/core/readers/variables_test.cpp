#include "core/formula/markup.h"
#include "core/io/files.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/readers/qp_reader.h"
#include "core/io/readers/variable_table.h"
#include "core/io/scenario_file.h"
#include "tests/core/readers/reader_support.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

/// The scripts in tests/data/variables say how its files were written.
class VariablesTest : public QObject {
    Q_OBJECT

    static std::string pathOf(const QString& name) { return dataPath("variables/" + name.toStdString()); }

    static RunState solvedClosely(const Scenario& scenario) {
        return solved(scenario.with("stop.rule", "none").with("stop.iterations", 3000));
    }

    static QString notesOf(const Scenario& scenario) {
        QString notes;
        for (const std::string& note : solved(scenario.with("stop.iterations", 1)).snapshot.notes)
            notes += QString::fromStdString(markup::toPlain(note)) + "\n";
        return notes;
    }

    static QString notesOf(const QString& name) { return notesOf(io::loadScenario(pathOf(name))); }
    static QString refusalOf(const QString& name) {
        return errorOf([&] { notesOf(name); });
    }

    static QString matrixIn(const QString& name, const std::string& variable = "") {
        return outcomeOf([&] { return written(io::readMatrix(pathOf(name), variable).matrix); });
    }

    /// A program in Octave's text format, from each variable's name, rows, columns and entries.
    static QString programOutcome(const std::vector<std::tuple<QString, int, int, QString>>& variables) {
        QString text;
        for (const auto& [name, rows, columns, entries] : variables)
            text += QString("# name: %1\n# type: matrix\n# rows: %2\n# columns: %3\n %4\n")
                        .arg(name)
                        .arg(rows)
                        .arg(columns)
                        .arg(entries);
        return outcomeOf([&] {
            const QuadraticProgram program = io::parseMatProgram(text.toStdString(), "p.mat");
            return written(Matrix(program.l)) + " <= " + written(Matrix(program.A)) +
                   " <= " + written(Matrix(program.u));
        });
    }

private slots:
    void regressionsGiveTheLassoOfScikitLearn() {
        NEEDS_MAT();
        for (const char* name :
             {"regression.mat", "regression.npz", "scipy-turned.mat", "scipy-turned.mat:data",
              "numpy-unnamed.npz:X=design,y=response", "numpy-unnamed.npz:b=response, A=design"}) {
            const Scenario scenario = io::loadScenario(pathOf(name));
            QVERIFY2(scenario["problem.kind"] == "lasso", name);
            VERIFY_NEAR(lastOf(solvedClosely(scenario)).objective, 92.418323, 1e-6);
        }
    }

    void programsReachTheirOptima_data() {
        NEEDS_MAT();
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("optimum");
        QTest::newRow("bounds.mat") << "bounds.mat" << -4.125;
        QTest::newRow("hdf5-program.mat") << "hdf5-program.mat" << -4.5;
        for (const QString& line :
             QString(io::readBytes(pathOf("octave-optima.csv"))).split('\n', Qt::SkipEmptyParts)) {
            QStringList names{line.section(',', 0, 0).replace(';', ',')};
            if (names[0] == "octave-qp-v4.mat") // these were made from it
                names << "numpy-qp.npz"
                      << "scipy-two.mat:first"
                      << "hdf5storage-struct.mat";
            for (const QString& name : names)
                QTest::newRow(qPrintable(name)) << name << line.section(',', 1, 1).toDouble();
        }
    }

    void programsReachTheirOptima() {
        QFETCH(QString, name);
        QFETCH(double, optimum);
        VERIFY_NEAR(lastOf(solvedClosely(io::loadScenario(pathOf(name)))).objective, optimum, 1e-7);
    }

    void everyWayToStoreAMatrix() {
        NEEDS_MAT();
        for (const char* file : {"octave-kinds.txt", "octave-kinds.mat"}) {
            for (const char* variable : {"dense", "sparse_", "whole", "short", "nested.inner.M", "nested"})
                QCOMPARE(variable + matrixIn(file, variable), variable + QString("1 -2 0; 4 0 600"));
            QCOMPARE(matrixIn(file, "truth"), "1 1 0; 1 0 1");
            QCOMPARE(matrixIn(file, "diagonal"), "2 0 0; 0 2 0");
            QCOMPARE(matrixIn(file, "range_"), "0 0.1 0.2 0.3");
            QCOMPARE(matrixIn(file, "one") + matrixIn(file, "yes") + matrixIn(file, "last"), "711 2");
            VERIFY_CONTAINS(
                matrixIn(file),
                "words (text), cells (a cell array), cube (an array of 3 dimensions), complex_ (complex "
                "numbers), many (an array of structures), nested.inner.M (2 × 3), last (1 × 2)");
        }
        QCOMPARE(matrixIn("octave-kinds.txt", "sparse_truth"), "1 1 0; 1 0 1");
        for (const char* file : {"scipy-csr.npz", "scipy-csc.npz", "scipy-coo.npz", "octave-dense.txt"})
            QCOMPARE(file + matrixIn(file), file + QString("1 -2 0; 4 0 600"));
        for (const char* file : {"hdf5-with-text.mat", "octave-sparse.txt"}) {
            QCOMPARE(file + matrixIn(file), file + QString("1 -2 3.5; 4 0 6"));
            QVERIFY(io::loadScenario(pathOf(file))["problem.kind"] == "robust_pca");
        }
        QVERIFY(io::loadScenario(pathOf("octave-dense.txt"))["problem.kind"] == "lasso");
        QCOMPARE(matrixIn("hdf5storage-struct.mat", "truth"), "1 0");
        QCOMPARE(matrixIn("hdf5storage-struct.mat", "whole"), "1 -2");
        QCOMPARE(matrixIn("hdf5storage-struct.mat", "problem.A"), "1 2 0 0; -1 0 0 1");
    }

    void whatIsNotUsedIsNamed() {
        NEEDS_MAT();
        VERIFY_CONTAINS(notesOf("hdf5-with-text.mat"), "Not used from hdf5-with-text.mat: note (text).");
        VERIFY_CONTAINS(notesOf("numpy-unnamed.npz:X=design,y=response"), ": names (text), seed (1 × 1).");
        VERIFY_CONTAINS(
            notesOf("hdf5storage-struct.mat"),
            ": cells (a cell array), problem.solver (text), problem.x0 (empty), truth (1 × 2), whole "
            "(1 × 2), z (complex numbers).");
        for (const char* name : {"octave-struct-v6.mat", "octave-struct-v7.mat", "octave-struct-text.mat"})
            VERIFY_CONTAINS(notesOf(name),
                            ": problem.solver (text), problem.tag (text), problem.names (a cell "
                            "array), problem.options.tol (1 × 1), problem.x0 (empty).");
        VERIFY_CONTAINS(notesOf("octave-qp-v7.mat"), "A x ≤ b; Aeq x = beq; lb ≤ x ≤ ub.");
        VERIFY_CONTAINS(notesOf("scipy-turned.mat"), "transposed");
        QVERIFY(!notesOf("octave-lp.mat").contains("Not used"));
        QVERIFY(std::isnan(io::makeFileSource()->table(pathOf("numpy-gaps.npz"), {})->columns[2].values[1]));
    }

    void fieldsThatShareAFileGetOneNote() {
        NEEDS_MAT();
        const std::string file = pathOf("octave-glpk.mat");
        const Scenario custom = scenarioOf(R"("problem": {"kind": "custom"})")
                                    .with("problem.A", file + ":A")
                                    .with("problem.b", file + ":b");
        VERIFY_CONTAINS(notesOf(custom), "Not used from octave-glpk.mat: c (3 × 1), lb (3 × 1).");
        VERIFY_CONTAINS(notesOf(custom.with("start.x", file + ":lb")), "octave-glpk.mat: c (3 × 1).");
    }

    void namesThatSayNothingAreListed() {
        NEEDS_MAT();
        VERIFY_CONTAINS(refusalOf("numpy-unnamed.npz"),
                        "it holds design (16 × 3), response (16 × 1), names (text), seed (1 × 1). Write "
                        "numpy-unnamed.npz:X=NAME,y=NAME");
        // Whether Ax = b or Ax ≤ b cannot be told, and it is no regression.
        VERIFY_CONTAINS(refusalOf("octave-glpk.mat"), "the names do not show");
        VERIFY_CONTAINS(refusalOf("scipy-two.mat"), "first.H (4 × 4)");
    }

    void badAssignmentsAreRefused() {
        NEEDS_MAT();
        const auto refusal = [](const char* part) { return refusalOf(QString("numpy-unnamed.npz:") + part); };
        VERIFY_CONTAINS(refusal("X=design"), "needs both X and y");
        VERIFY_CONTAINS(refusal("X=design,y=nothing"), "no variable \"nothing\"; the file holds design");
        VERIFY_CONTAINS(refusal("X=design,y=names"), "variable names: it holds text");
        VERIFY_CONTAINS(refusal("X=design,y=seed"), "design is 16 × 3, but needs a row for each of the 1");
        VERIFY_CONTAINS(refusal("X=response,y=design"), "must be a vector");
        VERIFY_CONTAINS(refusal("X=response,y=response"), "cannot be both");
        VERIFY_CONTAINS(refusal("Z=design"), "\"Z\" cannot be assigned");
        VERIFY_CONTAINS(refusal("f=response,q=response"), "assigned twice");
        VERIFY_CONTAINS(refusalOf("scipy-two.mat:second"), "the bounds of variable 3 cross");
        VERIFY_CONTAINS(refusalOf("scipy-two.mat:third"), "third.intcon asks for integer variables");
    }

    void thePartsOfAProgramMustFit() {
        const std::tuple<QString, int, int, QString> f{"f", 1, 2, "1 1"}, A{"A", 1, 2, "3 4"};
        QCOMPARE(programOutcome({f, A, {"b", 1, 1, "5"}, {"ub", 1, 2, "1e20 2"}}),
                 "-inf; -inf <= 3 4; 0 1 <= 5; 2");
        QCOMPARE(programOutcome({{"H", 1, 1, "2"}, {"f", 0, 0, ""}, {"lb", 1, 1, "1"}}), "1 <= 1 <= inf");
        VERIFY_CONTAINS(programOutcome({f, {"Aeq", 1, 2, "1 1"}}), "Aeq have no right-hand side");
        VERIFY_CONTAINS(programOutcome({f, {"A", 0, 0, ""}, {"b", 1, 1, "1"}}), "whose matrix is missing");
        VERIFY_CONTAINS(programOutcome({f, A, {"b", 1, 2, "1 2"}}), "b has the length 2");
        VERIFY_CONTAINS(programOutcome({f, {"lb", 1, 1, "0"}}), "an entry for each variable");
        VERIFY_CONTAINS(programOutcome({f, {"lb", 1, 2, "0 Inf"}}), "a lower bound of +∞");
        VERIFY_CONTAINS(programOutcome({f, {"lb", 1, 2, "0 NaN"}}), "column 2 is NaN");
        VERIFY_CONTAINS(programOutcome({f, {"H", 1, 1, "1"}}), "H is 1 × 1, but the program has 2 variables");
        VERIFY_CONTAINS(programOutcome({f, {"lb", 1, 2, "0"}}), "cut short");
    }

    void anAssignmentIsSavedWithARelativePath() {
        const Scratch folder;
        const std::string file = folder.write("data/d.npz", io::readBytes(pathOf("numpy-unnamed.npz")));
        const Scenario scenario = io::loadScenario(file + ":X=design,y=response");
        io::saveScenario(scenario, folder.path("s.json"));
        VERIFY_CONTAINS(folder.read("s.json"), "\"data/d.npz:X=design,y=response\"");
        QVERIFY(io::loadScenario(folder.path("s.json")) == scenario);
    }

    void survivesDamage() {
        NEEDS_MAT();
        for (const char* name : {"octave-struct-v6.mat", "octave-struct-v7.mat", "octave-struct-text.mat",
                                 "octave-kinds.txt", "numpy-qp.npz", "scipy-csr.npz"})
            QVERIFY(
                refusalsOfDamaged(io::readBytes(pathOf(name)).toStdString(), [&](const std::string& bytes) {
                    const auto file = io::VariableFile::open(bytes, name);
                    for (const io::NamedVariable& variable : file->variables())
                        if (variable.isMatrix())
                            file->read(variable.name);
                }) > 0);
    }
};

ADMM_SUITE(VariablesTest)

} // namespace admm::test

#include "variables_test.moc"
