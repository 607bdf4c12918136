#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/readers/matrix_text.h"
#include "tests/core/readers/reader_support.h"

using namespace admm;
using namespace admm::test;

namespace {

QString matrixOutcome(const std::string& bytes, const std::string& name, const std::string& variable = "") {
    return outcomeOf([&] { return written(io::parseMatrix(bytes, name, variable).matrix); });
}

QString marketOutcome(const std::string& text) {
    return matrixOutcome("%%MatrixMarket matrix " + text, "m.mtx");
}

QString typedOutcome(const char* text) {
    return outcomeOf([&] { return written(io::parseMatrixText(text, "A")); });
}

/// NumPy and SciPy wrote the files in this folder.
std::string matrixBytes(const std::string& name) {
    return io::readBytes(dataPath("matrices/" + name)).toStdString();
}

QString fixtureOutcome(const std::string& name, const std::string& variable = "") {
    return outcomeOf([&] { return written(io::readMatrix(dataPath("matrices/" + name), variable).matrix); });
}

} // namespace

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    void formatsAgree() {
        for (const char* name : {"double.npy", "fortran-big-endian-v2.npy", "int16-v3.npy", "half.npy",
                                 "sparse.mtx", "dense.mtx", "savetxt.txt"})
            QCOMPARE(name + fixtureOutcome(name), name + QString("1 -2 0; 4 0 600"));
        QCOMPARE(fixtureOutcome("bool-vector.npy"), "1; 0; 1");
    }

    void matlabFilesAgreeOrAreRefusedByName() {
        if (!ADMM_READS_MAT) {
            VERIFY_CONTAINS(fixtureOutcome("version4.mat"), "cannot read MATLAB's binary files");
            return;
        }
        for (const char* name : {"single.MAT", "version4.mat"})
            QCOMPARE(name + fixtureOutcome(name), name + QString("1 -2 0; 4 0 600"));
        for (const char* variable : {"dense", "sparse", "int16", "single"})
            QCOMPARE(fixtureOutcome("several.mat", variable), "1 -2 0; 4 0 600");
        QCOMPARE(fixtureOutcome("several.mat", "logical"), "1 1 0; 1 0 1");
        QVERIFY(std::holds_alternative<SparseMatrix>(
            io::readMatrix(dataPath("matrices/several.mat"), "sparse").matrix));
    }

    void matlabRefusals() {
        NEEDS_MAT();
        VERIFY_CONTAINS(fixtureOutcome("several.mat"),
                        "must be named; it holds dense (2 × 3), sparse (2 × 3, sparse), int16");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "text"), "variable text: it holds text");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "B"), "no variable \"B\"; the file holds dense");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "complex"), "complex numbers");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "cube"), "3 dimensions");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "gap"), "row 1, column 2 is NaN");
        VERIFY_CONTAINS(fixtureOutcome("several.mat", "empty"), "empty");
        std::string bytes = matrixBytes("single.MAT");
        VERIFY_CONTAINS(matrixOutcome(bytes.substr(0, bytes.size() - 8), "m.mat"), "cut short");
        bytes[160] = 3; // the count of rows
        VERIFY_CONTAINS(matrixOutcome(bytes, "m.mat"), "damaged");
        bytes[163] = 64;
        VERIFY_CONTAINS(matrixOutcome(bytes, "m.mat"), "50 million");
    }

    void numpyRefusals() {
        const auto edited = [](const char* from, const char* to) {
            return matrixOutcome(
                QByteArray::fromStdString(matrixBytes("double.npy")).replace(from, to).toStdString(),
                "m.npy");
        };
        VERIFY_CONTAINS(edited("<f8", "<c8"), "complex");
        VERIFY_CONTAINS(edited("(2, 3)", "(9, 3)"), "takes 216 bytes, but the file holds 48");
        VERIFY_CONTAINS(edited("(2, 3), }      ", "(99999,99999),}"), "50 million");
        VERIFY_CONTAINS(edited("(2, 3), }", "(2,3,1),}"), "3 dimensions");
    }

    void unsignedMatrixMarket() { QCOMPARE(fixtureOutcome("unsigned.mtx"), "1 2 3; 4 0 6"); }

    void whatIsGuessedIsTold() {
        const auto told = [](const char* text, const char* name) {
            const io::MatrixInFile read = io::parseMatrix(text, name);
            return written(read.matrix) + " | " + QString::fromStdString(joined(read.notes, " "));
        };
        VERIFY_CONTAINS(told("1,2\n3,4\n", "m.csv"), "1 2; 3 4 | There is no header");
        VERIFY_CONTAINS(told("1,5;2\n3;4\n", "m.csv"), "Commas in numbers");
        VERIFY_CONTAINS(told(",a,b\n0,1,2\n1,3,4\n", "m.csv"), "1 2; 3 4 | The first column has no name");
        VERIFY_CONTAINS(told("a,b\n1,2\n", "m.csv"), "1 2 | The header, which starts with \"a\"");
        VERIFY_CONTAINS(told("%%MatrixMarket matrix coordinate real general\n1 1 2\n1 1 2\n1 1 3", "m.mtx"),
                        "5 | Entries that are listed more than once were added up");
    }

    void otherCommentsAreNotOctaves() {
        QCOMPARE(matrixOutcome("# name: survey\n# type: yearly\n1,2,3\n4,5,6\n", "m.csv"), "1 2 3; 4 5 6");
    }

    void matrixMarketSymmetries() {
        QCOMPARE(marketOutcome("coordinate pattern symmetric\r\n% c\r\n2 2 2\r\n1 1\r\n2 1\r\n"), "1 1; 1 0");
        QCOMPARE(marketOutcome("coordinate integer skew-symmetric\n2 2 1\n2 1 5"), "0 -5; 5 0");
        QCOMPARE(marketOutcome("ARRAY Real Symmetric\n2 2\n1\n2\n3\n"), "1 2; 2 3");
        QCOMPARE(marketOutcome("array real skew-symmetric\n3 3\n1\n2\n3\n"), "0 -1 -2; 1 0 -3; 2 3 0");
        QCOMPARE(matrixOutcome(matrixBytes("sparse.mtx"), "renamed.txt"), "1 -2 0; 4 0 600");
    }

    void textRefusals() {
        VERIFY_CONTAINS(marketOutcome("array complex general\n1 1\n1 2"),
                        "\"complex\" matrices are not read");
        VERIFY_CONTAINS(marketOutcome("array real general\n1 1\nnan"), "line 3: \"nan\" is not a number");
        VERIFY_CONTAINS(marketOutcome("array real general\n100000 100000\n1"), "50 million");
        VERIFY_CONTAINS(marketOutcome("array real general\n5000 5000\n1"), "too short");
        VERIFY_CONTAINS(marketOutcome("array real general\n1 1\n1\n2"), "line 4: there are more entries");
        VERIFY_CONTAINS(marketOutcome("coordinate real general\n2 2 2\n1 1 1"), "ends before");
        VERIFY_CONTAINS(marketOutcome("coordinate real general\n2 2 1\n0 1 1"),
                        "line 3: the entry lies outside");
        VERIFY_CONTAINS(marketOutcome("coordinate real general\n2 2000000000 0"), "5 million");
        VERIFY_CONTAINS(marketOutcome("coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1"), "one triangle");
        VERIFY_CONTAINS(matrixOutcome("1,2\n3,\n", "m.csv"), "line 2: cell 2 is missing");
        VERIFY_CONTAINS(matrixOutcome("a,2\nb,3\n", "m.csv"), "holds text");
    }

    void typedAndPastedText() {
        for (const char* text :
             {"[1.5 -2; 3 4]", " [1.5, -2; 3, 4;];\n", "[[1.5,-2],\n [3,4]]", "[[ 1.5 -2. ]\n [ 3. 4. ]]",
              "[1.5 -2\n3 4]", "1.5,-2\n3,4", "1.5 −2; 3 4", "1,5\t-2\r\n3\t4\r\n", "1,5 -2\n3 4"})
            QCOMPARE(text + typedOutcome(text), text + QString("1.5 -2; 3 4"));
        QCOMPARE(typedOutcome("[-inf, Inf, ∞]"), "-inf inf inf");
        QCOMPARE(typedOutcome("[1,234]"), "1 234");
        QCOMPARE(typedOutcome("1,5\n2\n"), "1.5; 2");
        QCOMPARE(typedOutcome("1.234\t0,5"), "1234 0.5");
        VERIFY_CONTAINS(typedOutcome("[1 2; 3]"), "A: row 2 has 1 number, but row 1 has 2");
        VERIFY_CONTAINS(typedOutcome("[1 nan]"), "row 1, column 2: \"nan\" is not a number");
        VERIFY_CONTAINS(typedOutcome("[1 - 2]"), "is not a number");
        VERIFY_CONTAINS(typedOutcome("1\t\t3"), "row 1, column 2 is empty");
        VERIFY_CONTAINS(typedOutcome("[[1,2],[3,4]"), "brackets");
        VERIFY_CONTAINS(typedOutcome("1,5\n2,5"), "could part entries or start decimals");
        VERIFY_CONTAINS(typedOutcome("1,234\t5"), "ambiguous");
        VERIFY_CONTAINS(typedOutcome("[]"), "no numbers");
    }

    void survivesDamage() {
        NEEDS_MAT();
        for (const char* name :
             {"double.npy", "sparse.mtx", "dense.mtx", "single.MAT", "several.mat", "version4.mat"}) {
            const char* variable = QByteArray(name) == "several.mat" ? "sparse" : "";
            QVERIFY(refusalsOfDamaged(matrixBytes(name),
                                      [&](auto& bytes) { io::parseMatrix(bytes, name, variable); }) > 0);
        }
        QVERIFY(refusalsOfDamaged("[[1,2],[3,4]]", [](auto& text) { io::parseMatrixText(text, "A"); }) > 0);
    }
};

ADMM_SUITE(MatrixTest)
#include "matrix_test.moc"
