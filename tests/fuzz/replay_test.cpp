#include "core/io/files.h"
#include "tests/fuzz/parsers.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace admm::test {

class ReplayTest : public QObject {
    Q_OBJECT

    /// For each kept input, how its outcome ends.
    const QMap<QString, QString> outcomes_{
        // Each of these once showed a fault.
        {"scenario/zero-in-text", "input.json, line 1: a text may not hold the character \\u0000"},
        {"lesson/zero-in-key", "input.json, line 1: a text may not hold the character \\u0000"},
        {"matrix/zero-in-npy-type", "the type \"␀␀␀␀␀␀␀␈ \"; only real numbers of up to 64 bits are read"},
        {"scenario/colon-first", "lasso; problem.data = /no-such-folder/week/:x.csv"},
        {"lesson/folder-named-colon", "t; /no-such-folder/week/:/data/diabetes.csv"},
        {"matrix/empty-but-wide", "input.mat: the matrix is empty"},
        {"matrix/empty-but-wide-in-program",
         "variable P: a sparse 0 × 50000000 matrix is past the limit of 5 million rows or columns"},
        {"lesson/latex", "try: \\theta needs two backslashes in JSON, as in \\\\theta"},
        {"table/long-name", "€€end…"},
        {"table/wide-separator",
         "input.csv, line 1: the separator must be an ASCII character, such as a semicolon or a tab"},
        // Seeds for the forms that the other samples lack.
        {"scenario/formula", "lasso; problem.data = /no-such-folder/a.csv"},
        {"lesson/own-data", "xₖ₊₁ᵃ; /no-such-folder/week/a.csv"},
        {"table/titled", "a 2 × 3 table of a \"b\", c, c (2)"},
        {"matrix/typed", "a 2 × 2 matrix from 1"},
        {"matrix/nested", "a 2 × 2 matrix from 1"},
        {"matrix/pasted", "a 2 × 2 matrix from 1.5"},
        {"matrix/plain-sparse", "a 2 × 2 matrix from 3"},
        {"matrix/plain-big-endian", "a 1 × 2 matrix from -7"},
        {"matrix/plain-program", "a program with a 2 × 2 A"},
        {"model/homework", "minimize (x − 3)² + 2|y|"},
        {"model/times-zero", "minimize (x − 3)² ∘ 0 · [1; 2]"},
        {"model/every-form", "+ min(t, 1)"},
        {"qps/every-section", "a program with a 2 × 2 A"},
    };

private slots:
    void keptInputsGiveTheirOutcome_data() {
        QTest::addColumn<QString>("input");
        const QDir kept(QString::fromStdString(dataPath("fuzz")));
        QStringList inputs = outcomes_.keys();
        for (QDirIterator files(kept.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            inputs << kept.relativeFilePath(files.next());
        inputs.removeDuplicates();
        for (const QString& input : inputs)
            QTest::newRow(qPrintable(input)) << input;
    }

    void keptInputsGiveTheirOutcome() {
        QFETCH(QString, input);
        const std::string bytes = io::readBytes(dataPath("fuzz/" + input.toStdString())).toStdString();
        if (input.startsWith("matrix/empty-but-wide") || input.startsWith("matrix/plain-")) {
            NEEDS_MAT();
        }
        const auto outcome =
            QString::fromStdString(fuzz::outcomeOf(input.section('/', 0, 0).toStdString(), bytes))
                .remove(QRegularExpression("\\b[A-Z]:(?=/)")); // a drive
        QVERIFY2(outcomes_.contains(input) && outcome.endsWith(outcomes_[input]), qPrintable(outcome));
    }
};

ADMM_SUITE(ReplayTest)

} // namespace admm::test

#include "replay_test.moc"
