#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/gzip.h"
#include "core/io/lesson_file.h"
#include "core/io/readers/libsvm.h"
#include "core/io/readers/table_formats.h"
#include "core/io/readers/workbook.h"
#include "core/io/scenario_file.h"
#include "tests/core/readers/reader_support.h"
#include "tests/support/hardship.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

#include <QtEndian>

namespace admm::test {

class TableFormatsTest : public QObject {
    Q_OBJECT

    static std::string sample(const std::string& name) { return dataPath("workbooks/" + name); }
    static QString notesOf(const Table& table) { return QString::fromStdString(joined(table.notes, "\n")); }

    static QString refusalOf(const QByteArray& bytes, const QString& name = "file") {
        const Scratch scratch;
        return errorOf([&] { io::readAnyTable(scratch.write(name, bytes)); });
    }

private slots:
    /// The optima are scikit-learn's.
    void theLassoFindsItsOptimum_data() {
        QTest::addColumn<double>("optimum");
        for (const char* name : {"plain.csv.gz", "plain.xlsx", "report.xlsx", "gnumeric.xlsx", "plain.svm"})
            QTest::newRow(name) << 92.418323;
        QTest::newRow("sparse_scale") << 141.388978;
    }

    void theLassoFindsItsOptimum() {
        QFETCH(double, optimum);
        VERIFY_NEAR(lastOf(solved(io::loadScenario(sample(QTest::currentDataTag())))).objective, optimum,
                    1e-5);
    }

    void aWorkbookSaysWhatItSkipped() {
        for (const char* name : {"report.xlsx", "gnumeric.xlsx"}) {
            const Table table = io::readAnyTable(sample(name));
            QCOMPARE(table.columns.size(), 5U);
            QCOMPARE(table.columns[1].name, "rain");
            QCOMPARE(table.columns[0].levels.at(1), "2024-02-29");
            QCOMPARE(table.lines.front(), 4);
            for (const char* part : {"Field data", "Read me", "Crop by weather", "Source: made up",
                                     "(16 cells, from F4)", "Dates and times", "B1:F1"})
                VERIFY_CONTAINS(notesOf(table), part);
        }
        QCOMPARE(io::readAnyTable(sample("dates-1904.xlsx")).columns[0].levels.at(0), "2024-02-28 13:30:00");
    }

    void aSheetIsChosenByName() {
        const std::string book = sample("report.xlsx");
        QCOMPARE(joined(io::sheetNames(book)), "Read me, Field data, Größen, Empty");
        const auto table = io::makeFileSource()->table(book + ":größen", {});
        QCOMPARE(table->columns[0].values, (std::vector{1.234, -1.234}));
        QVERIFY(std::isnan(table->columns[1].values[1]));
        QCOMPARE(joined(table->columns[2].levels), "TRUE, FALSE");
        VERIFY_CONTAINS(errorOf([&] { io::readAnyTable(book, "Data"); }), "Größen");
        VERIFY_CONTAINS(errorOf([&] { io::readAnyTable(book, "Empty"); }), "xlsx:Empty: the sheet is empty");
    }

    void whatAWorkbookLacksIsNamed() {
        VERIFY_CONTAINS(errorOf([] { solved(io::loadScenario(sample("uncomputed.xlsx"))); }),
                        "B2 was never calculated");
        VERIFY_CONTAINS(refusalOf("\xD0\xCF\x11\xE0", "old.xls"), "old format");
        const QByteArray bytes = io::readBytes(sample("report.xlsx"));
        VERIFY_CONTAINS(refusalOf(bytes.left(3000)), "cut short");
        QVERIFY(refusalsOfDamaged(bytes.toStdString(),
                                  [](const std::string& damaged) { io::parseWorkbook(damaged, "x"); }) > 50);
    }

    void libsvmFillsInZeros() {
        const Scratch scratch;
        const Table table =
            io::readAnyTable(scratch.write("a1a.t", "# made up\r\n-1\r\n+1 3:2.5 1:1e1 # note\r\n"));
        QCOMPARE(table.columns.size(), 4U);
        QCOMPARE(table.columns[0].values, (std::vector{0.0, 10.0}));
        QCOMPARE(table.columns[2].name, "feature 3");
        QCOMPARE(table.columns[3].values, (std::vector{-1.0, 1.0}));
        QCOMPARE(table.lines, (std::vector{2, 3}));
        VERIFY_CONTAINS(notesOf(io::readAnyTable(sample("plain.svm"))), "qid");
        QVERIFY(!io::looksLikeLibsvm("1 12:30 4.5\n") && !io::looksLikeLibsvm("1,2020-01-01 12:30\n"));
    }

    void libsvmNamesTheFaultyLine() {
        VERIFY_CONTAINS(refusalOf("1 1:2\n1 2:1 2:3\n"), "line 2: feature 2 is given twice");
        VERIFY_CONTAINS(refusalOf("1 1:2\n1 1:2 3\n"), "is not index:value");
        VERIFY_CONTAINS(refusalOf("1 1:2\n1 1:\n"), "not a finite number");
        VERIFY_CONTAINS(refusalOf("1,2 1:2\n"), "starts with one label");
        VERIFY_CONTAINS(refusalOf("1 1355191:2\n"), "past the limit");
        VERIFY_CONTAINS(refusalOf(QByteArray("1 99999:2\n").repeated(600)), "50 million entries");
    }

    void anyFileMayBeUnderGzip() {
        NEEDS_MAT();
        const Scratch scratch;
        const auto packed = [&](const std::string& name) {
            return scratch.write(QFileInfo(name.c_str()).fileName() + ".gz",
                                 io::gzip(io::readBytes(dataPath(name))));
        };
        for (const char* name :
             {"programs/free.qps", "programs/same.mat", "matrices/dense.mtx", "matrices/double.npy",
              "workbooks/plain.xlsx", "workbooks/sparse_scale", "images/turned.png",
              "formats/admm-lab-1/box.json", "formats/admm-lab-1/exported.png"})
            QCOMPARE(lastOf(solved(io::loadScenario(packed(name)))).objective,
                     lastOf(solved(io::loadScenario(dataPath(name)))).objective);
        QVERIFY(io::isLessonFile(packed("formats/admm-lab-lesson-1/sample.json")));

        io::saveScenario(Scenario(), scratch.path("saved.json.gz"));
        QCOMPARE(QProcess::execute("gzip", {"--test", scratch.path("saved.json.gz").c_str()}), 0);
        QCOMPARE(io::readBytes(scratch.write("two.gz", io::gzip("a") + io::gzip("b") + QByteArray(9, 0))),
                 "ab");
    }

    void damagedGzipIsRefused() {
        QByteArray bytes = io::gzip("a,b\n1,2\n");
        VERIFY_CONTAINS(refusalOf(bytes.chopped(3)), "cut short");
        VERIFY_CONTAINS(refusalOf(bytes + "more"), "damaged");
        bytes[bytes.size() - 6] ^= 1; // the checksum
        VERIFY_CONTAINS(refusalOf(bytes), "damaged");
    }

    void theLimitHoldsForTheUnpackedSize() {
        const QByteArray bomb = io::gzip(QByteArray("1,2\n").repeated(1 << 18)).repeated(257);
        // The size of the first member stands 24 bytes into its entry in the archive's directory.
        QByteArray book = io::readBytes(sample("plain.xlsx"));
        qToLittleEndian<quint32>(300 << 20, book.data() + book.indexOf("PK\x01\x02") + 24);
        // A member that holds more than it states must not be read on.
        QByteArray liar = io::readBytes(sample("plain.xlsx"));
        qToLittleEndian<quint32>(100, liar.data() + liar.lastIndexOf("xl/worksheets/sheet1.xml") - 46 + 24);

        const MemoryCap cap(64);
        VERIFY_CONTAINS(refusalOf(bomb, "bomb.csv.gz"),
                        "unpacked, the file is larger than the limit of 256 MB");
        VERIFY_CONTAINS(refusalOf(book), "unpacked, the file is larger than the limit of 256 MB");
        VERIFY_CONTAINS(refusalOf(liar), "damaged");
    }
};

ADMM_SUITE(TableFormatsTest)

} // namespace admm::test

#include "table_formats_test.moc"
