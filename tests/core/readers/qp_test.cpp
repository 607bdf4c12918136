#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/qp_reader.h"
#include "tests/core/readers/reader_support.h"

#include <QDir>

using namespace admm;
using namespace admm::test;

namespace {

QString programText(const QuadraticProgram& program) {
    const auto listed = [](const Vector& vector) { return written(Matrix(vector.transpose())); };
    return QString("P %1 | q %2 | r %3 | A %4 | l %5 | u %6")
        .arg(written(Matrix(program.P)), listed(program.q), QString::number(program.r),
             written(Matrix(program.A)), listed(program.l), listed(program.u));
}

const char* const smallQps = "NAME t\nROWS\n N cost\n G c\nCOLUMNS\n x cost 1 c 2\n y cost -1 c 3\n";

QString qpsOutcome(const std::string& sections) {
    return outcomeOf([&] { return programText(io::parseQps(smallQps + sections + "\nENDATA\n", "p.qps")); });
}

QString qpsNotes(const std::string& text) {
    return QString::fromStdString(joined(io::parseQps(text + "\nENDATA\n", "p.qps").notes, "\n"));
}

/// Each finite bound as (a, b) with aᵀx ≤ b, so that the order and the signs of rows do not matter.
std::vector<std::pair<Eigen::SparseVector<double>, double>> halfSpaces(const QuadraticProgram& program) {
    const SparseMatrix rows = program.A.transpose();
    std::vector<std::pair<Eigen::SparseVector<double>, double>> all;
    for (Index i = 0; i < rows.cols(); ++i) {
        if (std::isfinite(program.u[i]))
            all.emplace_back(rows.col(i), program.u[i]);
        if (std::isfinite(program.l[i]))
            all.emplace_back(-rows.col(i), -program.l[i]);
    }
    return all;
}

} // namespace

class QpTest : public QObject {
    Q_OBJECT

private slots:
    void formsOfOneProgramAgree() {
        NEEDS_MAT();
        for (const char* name : {"free.qps", "fixed.QPS", "same.mat"})
            QCOMPARE(programText(io::readQuadraticProgram(dataPath("programs/") + name)),
                     "P 8 2; 2 10 | q 1.5 -2 | r 4 | A 2 1; -1 2; 1 0; 0 1 | l 2 -inf 0 0 | u inf 6 20 inf");
        VERIFY_CONTAINS(errorOf([] { io::readQuadraticProgram(dataPath("matrices/several.mat")); }),
                        "the names are not those of a program");
    }

    void ranges() {
        const QuadraticProgram program = io::parseQps(
            "ROWS\n G a\n L b\n E c\n E d\n E e\nCOLUMNS\n x a 1\nRHS\nRHS a 10 b 10\n c 10 d 10\n"
            "RANGES\n R a -1 b -2\n R c 3 d -4\nBOUNDS\n FR B x\nENDATA",
            "p");
        VERIFY_CONTAINS(programText(program), "l 10 8 10 6 0 | u 11 10 13 10 0");
    }

    void bounds() {
        VERIFY_CONTAINS(qpsOutcome("BOUNDS\n FR B x\n FX B y 2"), "A 2 3; 0 1 | l 0 2 | u inf 2");
        VERIFY_CONTAINS(qpsOutcome("BOUNDS\n MI x\n UP x 5\n LO y -1\n PL y"), "l 0 -inf -1 | u inf 5 inf");
        VERIFY_CONTAINS(qpsOutcome("BOUNDS\n UP B x -1\n UP B y -1\n LO B y -3"),
                        "l 0 -inf -3 | u inf -1 -1");
        VERIFY_CONTAINS(qpsOutcome("BOUNDS\n LO B x -1e30\n UP B y 1e20\n UP other y 1"),
                        "l 0 0 | u inf inf");
    }

    void quadraticSections() {
        for (const char* section : {"QUADOBJ\n x x 2\n y x 1", "QMATRIX\n x x 2\n x y 1\n y x 1",
                                    "QSECTION cost\n x x 2\n x y 1", "QSECTION cost\n x x 2\n x y 1\n y x 1"})
            VERIFY_CONTAINS(qpsOutcome(section), "P 2 1; 1 0 |");
    }

    void negatesAMaximization() {
        for (const std::string sense : {"OBJSENSE\n    MAX\n", "OBJSENSE MAXIMIZE\n"}) {
            const auto program =
                io::parseQps(sense + smallQps + "RHS\n cost -7\nQUADOBJ\n x x -2\nENDATA", "p");
            VERIFY_CONTAINS(programText(program), "P 2 0; 0 0 | q -1 1 | r -7 |");
            QVERIFY(program.maximizes);
        }
    }

    void aCommentMayGiveTheSense() {
        const auto q = [](const std::string& head) {
            return io::parseQps(head + smallQps + "ENDATA", "p").q[0];
        };
        QCOMPARE(q("*SENSE:Maximize\n"), -1);
        QCOMPARE(q("* sense: maximize\n"), -1);
        QCOMPARE(q("*SENSE:Minimize\n"), 1);
        const std::string both = "*SENSE:Maximize\nOBJSENSE MIN\n";
        QCOMPARE(q(both), 1);
        VERIFY_CONTAINS(qpsNotes(both + smallQps), "SENSE contradicts");
        const std::string other = "*<meta origsense='MAX'>\n";
        QCOMPARE(q(other), 1);
        VERIFY_CONTAINS(qpsNotes(other + smallQps), "origsense='MAX'>\" on line 1 was not used");
        QCOMPARE(qpsNotes(std::string("* Maxwell's program\n") + smallQps), "");
    }

    void aQuadraticTermMayFollowTheEnd() {
        for (const std::string section : {"NAME t\nQSECTION", "QUADOBJ", "* more\nNAME\nQMATRIX"})
            VERIFY_CONTAINS(qpsOutcome("ENDATA\n" + section + "\n y y 4"), "P 0 0; 0 4 |");
        VERIFY_CONTAINS(errorOf([] { io::parseQps(smallQps + std::string("ENDATA\nQUADOBJ\n x x 1"), "p"); }),
                        "without ENDATA");
    }

    void aDollarStartsACommentUnlessItIsAName() {
        QCOMPARE(
            qpsOutcome(" z c 1 $a b c d e f\n $ all of it\nRHS $ sides\n R c 4 $ four\nBOUNDS\n FR z $ free"),
            qpsOutcome(" z c 1\nRHS\n R c 4\nBOUNDS\n FR z"));
        VERIFY_CONTAINS(
            programText(io::parseQps("ROWS\n N $a\n G $b\nCOLUMNS\n $x $a 2 $b 3 $c\nENDATA", "p")),
            "q 2 | r 0 | A 3; 1 |");
        const char* fixed = "ROWS\n N  my cost\nCOLUMNS\n"
                            "    my x      my cost              2   $ a comment that strays\nENDATA";
        QCOMPARE(io::parseQps(fixed, "p").q[0], 2);
    }

    void fortranExponents() {
        VERIFY_CONTAINS(qpsOutcome(" z cost 1D0 c 25d-1\nRHS\n R c -1.5D+2"), "q 1 -1 1 | r 0 | A 2 3 2.5;");
        VERIFY_CONTAINS(qpsOutcome("RHS\n R c -15D1"), "l -150 0 0");
        VERIFY_CONTAINS(qpsOutcome(" z cost 1D"), "\"1D\" is not a number");
    }

    void lazyConstraintsAreConstraints() {
        const std::string text = "ROWS\n N cost\nLAZYCONS\n L cap\nCOLUMNS\n x cost -1 cap 2\nRHS\n R cap 6";
        VERIFY_CONTAINS(programText(io::parseQps(text + "\nENDATA", "p")), "A 2; 1 | l -inf 0 | u 6 inf");
        VERIFY_CONTAINS(qpsNotes(text), "LAZYCONS are ordinary constraints here: \"cap\"");
    }

    void whatIsNotUsedIsNamed() {
        const auto notes = [](const char* sections) { return qpsNotes(std::string(smallQps) + sections); };
        QCOMPARE(notes("RHS\n R c 1\nBOUNDS\n FR B x\n UP B x 3\nENDATA\n* the end\nNAME"), "");
        VERIFY_CONTAINS(notes("SOS\nBOUNDS\n UP B x 1\nINDICATORS"),
                        "empty sections: \"INDICATORS\", \"SOS\"");
        VERIFY_CONTAINS(notes("ENDATA\nNAME second\nROWS\n N cost"), "left out, from \"ROWS\" on line 10");
        VERIFY_CONTAINS(notes("ENDATA\nBOUNDS\n UP B x 1"), "left out, from \"BOUNDS\" on line 9");
        VERIFY_CONTAINS(notes("RANGES\n R cost 1"), "The range of \"cost\" was left out");
        VERIFY_CONTAINS(notes("BOUNDS\n UP B x 1\n UP B x 2"), "the last one counts: \"x\"");
        VERIFY_CONTAINS(notes("BOUNDS\n UP B xx 1"), "check their spelling: \"xx\"");
        VERIFY_CONTAINS(notes("QUADOBJ\n z z 1"), "not in COLUMNS come last in x: \"z\"");
        const QString sets = notes("RHS\n A c 1\n B c 2\nRANGES\n A c 1\n B c 2\nRHS\n C cost 3");
        VERIFY_CONTAINS(sets, "In RHS the first set, \"A\", counts. Left out: \"B\", \"C\".");
        VERIFY_CONTAINS(sets, "In RANGES the first set, \"A\", counts. Left out: \"B\".");
        VERIFY_CONTAINS(qpsNotes("ROWS\n N a\n N b\n N c\nCOLUMNS\n x b 1"), "of type N: \"b\", \"c\"");
        VERIFY_CONTAINS(qpsNotes("ROWS\n G a\nCOLUMNS\n x a 1"), "no row of type N");
    }

    void refusals() {
        VERIFY_CONTAINS(qpsOutcome("BOUNDS\n LO B y 3\n UP B y 2.5"),
                        "line 10: the variable \"y\" has the lower bound 3, above its upper bound 2.5");
        VERIFY_CONTAINS(qpsOutcome("SOS\n S1 SOS s 1\n x 1"), "line 9: the section \"SOS\" is not read");
        VERIFY_CONTAINS(qpsOutcome("CSECTION k 0 QUAD\n x\n y"), "\"CSECTION\" is not read");
        VERIFY_CONTAINS(qpsOutcome("BRANCH\n UP x"), "\"BRANCH\" is not a known section");
        VERIFY_CONTAINS(qpsOutcome("OBJSENSE MAX\nOBJSENSE MIN"), "both MAX and MIN");
        VERIFY_CONTAINS(errorOf([] { io::parseQps("ROWS\n N cost\nCOLUMNS\nENDATA", "p"); }), "no variables");
        VERIFY_CONTAINS(qpsOutcome(" M 'MARKER' 'INTORG'\n trucks c 1"),
                        "line 9: the variable \"trucks\" is integer");
        for (const std::string bound : {"BV B y", "BV y", "LI B y 1", "UI B y 4", "SC B y 4"})
            VERIFY_CONTAINS(qpsOutcome("BOUNDS\n " + bound), "the variable \"y\" is");
        VERIFY_CONTAINS(qpsOutcome(" z d 1"), "line 8: \"d\" is not declared in ROWS");
        VERIFY_CONTAINS(qpsOutcome(" z c 1,5"), "\"1,5\" is not a number");
        VERIFY_CONTAINS(qpsOutcome(" x c 1"), "already given on line 6");
        VERIFY_CONTAINS(qpsOutcome("QUADOBJ\n x y 1\n y x 1"), "QUADOBJ lists one triangle");
        VERIFY_CONTAINS(qpsOutcome("QMATRIX\n x y 1"), "no equal in the other triangle");
        VERIFY_CONTAINS(qpsOutcome("QCMATRIX c\n x y 1"), "\"QCMATRIX\" is not read");
        VERIFY_CONTAINS(qpsOutcome("QSECTION c\n x y 1"), "\"c\" is quadratic");
        VERIFY_CONTAINS(errorOf([] { io::parseQps(smallQps, "p"); }), "without ENDATA");
    }

    void publishedFilesAgreeWithTheirMatlabForm_data() {
        const QFileInfoList files = QDir(QString::fromStdString(sharedPath("qp"))).entryInfoList({"*.QPS"});
        if (files.isEmpty())
            QSKIP("The Maros–Mészáros programs are not there.");
        QTest::addColumn<QString>("stem");
        for (const QFileInfo& file : files)
            QTest::newRow(qPrintable(file.baseName())) << file.filePath().chopped(4);
    }
    void publishedFilesAgreeWithTheirMatlabForm() {
        NEEDS_MAT();
        QFETCH(QString, stem);
        const QuadraticProgram text = io::readQuadraticProgram(stem.toStdString() + ".QPS");
        const QuadraticProgram matlab = io::readQuadraticProgram(stem.toStdString() + ".mat");
        constexpr double tolerance = 1e-12;
        QCOMPARE(text.q.size(), matlab.q.size());
        VERIFY_NEAR((text.P - matlab.P).norm(), 0, tolerance * matlab.P.norm());
        VERIFY_NEAR((text.q - matlab.q).norm(), 0, tolerance * matlab.q.norm());
        VERIFY_NEAR(text.r, matlab.r, tolerance * std::abs(matlab.r));

        // The published MATLAB files carry round-off in their bounds. SciPy reads −2.2e-16 where QAFIRO's
        // text has 0, and at the worst 0.5890150000341237 for the 0.589015 of PRIMALC8.
        constexpr double publishedRoundOff = 4e-11;
        auto unmatched = halfSpaces(matlab);
        for (const auto& wanted : halfSpaces(text)) {
            const auto match = std::ranges::find_if(unmatched, [&](const auto& other) {
                return std::abs(other.second - wanted.second) <=
                           tolerance * std::abs(wanted.second) + publishedRoundOff &&
                       (other.first - wanted.first).norm() <= tolerance * wanted.first.norm();
            });
            QVERIFY2(match != unmatched.end(), qPrintable(QString::number(wanted.second, 'g', 17)));
            match->first.swap(unmatched.back().first);
            match->second = unmatched.back().second;
            unmatched.pop_back();
        }
        QCOMPARE(unmatched.size(), 0U);
    }

    void survivesDamage() {
        NEEDS_MAT();
        const auto bytesOf = [](const char* name) {
            return io::readBytes(dataPath("programs/") + name).toStdString();
        };
        QVERIFY(refusalsOfDamaged(bytesOf("fixed.QPS"), [](auto& bytes) { io::parseQps(bytes, "p"); }) > 0);
        QVERIFY(refusalsOfDamaged(bytesOf("same.mat"), [](auto& bytes) { io::parseMatProgram(bytes, "p"); }) >
                0);
    }
};

ADMM_SUITE(QpTest)
#include "qp_test.moc"
