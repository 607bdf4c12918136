#include "core/data/dataset.h"
#include "core/io/files.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/readers/qp_reader.h"
#include "tests/core/readers/table_support.h"
#include "tests/support/scratch.h"

#include <QStringEncoder>

using namespace admm;
using namespace admm::test;

/// The bytes past 0x7F in these texts are those of Windows' code pages.
class DecodingTest : public QObject {
    Q_OBJECT

    static QString targetNamed(const std::string& table, const std::string& name) {
        return outcomeOf([&] {
            Context context;
            const TableChoice choice{.target = name};
            return written(Matrix(selectTarget(io::parseTable(table, "t.csv"), choice, context).target));
        });
    }

private slots:
    /// The odd length of a line puts each of its characters at the end of some piece.
    void readsCharactersAcrossPieces() {
        const Scratch scratch;
        const QString text = QString("a,ρ€𝔼\n").repeated(250'000);
        QVERIFY(io::readText(scratch.write("t", text.toUtf8())) == text.toStdString());
        const QString marked = QChar(QChar::ByteOrderMark) + text;
        using enum QStringConverter::Encoding;
        for (const auto encoding : {Utf8, Utf16LE, Utf16BE, Utf32LE})
            QVERIFY(io::readText(scratch.write("t", QStringEncoder(encoding)(marked))) == text.toStdString());
    }

    void aTextThatIsNotUtf8IsRefusedWithItsLine() {
        const Scratch scratch;
        const auto errorIn = [&](const QByteArray& bytes) {
            return errorOf([&] { io::readText(scratch.write("m.admm", bytes)); });
        };
        VERIFY_CONTAINS(errorIn(QByteArray(100'000, '\n') + "x\xB2\n"),
                        "m.admm, line 100001: this is not UTF-8");
        VERIFY_CONTAINS(errorIn("a\ncaf\xE9"), "m.admm, line 2: this is not UTF-8");
        VERIFY_CONTAINS(errorIn(QStringEncoder(QStringConverter::Utf16LE)(u"no mark")), "as UTF-8");
        QVERIFY(io::readText(scratch.write("m.admm", "\uFFFD\n")) == "\uFFFD\n");
    }

    void aHeaderMayLoseLetters() {
        const std::string table = "Title\nH\xF6he;Preis \x80\n1,5;2\n3;4\n";
        QCOMPARE(tableOutcome(table), "H\uFFFDhe: 1.5 3 | Preis \uFFFD: 2 4");
        VERIFY_CONTAINS(tableNotes(table), "t.csv is not UTF-8. From line 2");
        VERIFY_CONTAINS(tableNotes(table), "save the file as UTF-8");
    }

    void aScenarioFindsItsColumnInEitherEncoding() {
        const std::string table = "H\xF6he,Preis \x80,x\xB2,x\xB3\n1,2,3,4\n5,6,7,8\n";
        QCOMPARE(targetNamed(table, "Höhe"), "1; 5");
        QCOMPARE(targetNamed(table, "preis €"), "2; 6");
        QCOMPARE(targetNamed("Höhe,y\n1,2\n5,6\n", "H\uFFFDhe"), "1; 5");
        VERIFY_CONTAINS(targetNamed("Höhe,y\n1,2\n5,6\n", "Hühe"), "has no column");
        VERIFY_CONTAINS(targetNamed(table, "Hohe"), "has no column");
        VERIFY_CONTAINS(targetNamed(table, "x³"), "save the file as UTF-8");
    }

    void aNumberOrASignThatLostALetterIsRefused() {
        for (const std::string cell : {"12 \x80", "\xA3 5", "1\xA0 234", "\x96 3", "20 \xB0 C", "5 \xB5mol",
                                       "CHF\xA0 12", "\x96", "\xE4\xE0"}) {
            const QString outcome =
                tableOutcome(std::string("x;y\n1;").append(cell).append("\n2;").append(cell) + '\n');
            VERIFY_CONTAINS(outcome, "refused t.csv, line 2: the cell");
            VERIFY_CONTAINS(outcome, "save the file as UTF-8");
        }
        VERIFY_CONTAINS(tableOutcome("x;y\n1;2\n3;4\n5\x80;6\x80"), "refused t.csv, line 4");
        QCOMPARE(tableOutcome("x;y\n\xB0;\x80\n1;2\n3;4\nM\xE9t\xE9o 2020\n"), "x: 1 3 | y: 2 4");
    }

    void wordsThatLostALetterAreAnnounced() {
        VERIFY_CONTAINS(tableNotes("x,class\n1,b\xE4r\n2,b\xF6r\n3,elk"),
                        "Column \"class\" is read with lost letters");
        Context context;
        const Table merged = io::parseTable("x,class\n1,b\xE4r\n2,b\xF6r\n", "t.csv");
        const Dataset data = selectData(merged, {.target = "class"}, context, true);
        VERIFY_CONTAINS(errorOf([&] { twoClassesOf(data, context); }), "save the file as UTF-8");
    }

    void otherFormatsMayLoseLettersOnlyInComments() {
        const auto program = [](const std::string& name) {
            const std::string text =
                "* \xE9t\xE9\nNAME t\nROWS\n N cost\nCOLUMNS\n " + name + " cost 7\nENDATA\n";
            return outcomeOf([&] { return written(Matrix(io::parseQps(text, "p.qps").q)); });
        };
        QCOMPARE(program("x"), "7");
        VERIFY_CONTAINS(program("x\xE9"), "p.qps, line 6: \"x\uFFFD\" cannot be read");
        const auto matrix = [](const std::string& entry) {
            const std::string text = "%%MatrixMarket matrix array real general\n% \xE9\n1 1\n" + entry;
            return outcomeOf([&] { return written(io::parseMatrix(text, "m.mtx").matrix); });
        };
        QCOMPARE(matrix("7"), "7");
        VERIFY_CONTAINS(matrix("7\xE9"), "save the file as UTF-8");
    }
};

ADMM_SUITE(DecodingTest)
#include "decoding_test.moc"
