#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/readers/table_reader.h"
#include "tests/core/readers/table_support.h"

#include <QDir>

using namespace admm;
using namespace admm::test;

class TableTest : public QObject {
    Q_OBJECT

private slots:
    void savedFilesEqualTheCleanOne() {
        const QFileInfoList files =
            QDir(QString::fromStdString(dataPath("tables"))).entryInfoList(QDir::Files);
        QVERIFY(files.size() >= 6);
        for (const QFileInfo& file : files) {
            QString expected = "Größe: 1.5 -2.25 1234.5 | site: [Zürich] [Bern] [Zürich] | n: 10 _ 30";
            if (file.fileName() == "german.csv") // in a Windows code page
                expected.replace(QRegularExpression("[ößü]"), "\uFFFD");
            QCOMPARE(file.fileName() + tableText(io::readTable(file.filePath().toStdString())),
                     file.fileName() + expected);
        }
    }

    void readsTheShippedTable() {
        const Table table = io::readTable(":/data/diabetes.csv");
        QCOMPARE(table.columns.size(), 11U);
        QCOMPARE(table.lines.size(), 442U);
        QCOMPARE(table.columns.back().values.front(), 151.0);
        QVERIFY(table.notes.empty());
    }

    void spellingsOfOneTableAgree() {
        for (const char* text :
             {"x,y\n1.5,2\n-3,4", "x,y\r1.5,2\r-3,4\r\x1A", "x\ty\r\n1,5\t2\r\n−3\t4\r\n",
              "sep=;\nx;y\n1,5;2\n-3;4\n", "x|y\n1.5|2\n-3|4\n", "  x   y\n  1,5 2\n -3\t 4 \n",
              " x , \"y\" \n\n+1.5 ,\u00A02\n,\n\"-3\", 4\n\n", "x,y,\n1.5,2,\n-3,4,\n",
              "x,y\n1.5,2,,\n-3,4\n", "My results\n\nx y\n1.5 2\n-3 4\n", "Results,\nx,y\n1.5,2\n-3,4\n",
              "Results, all of them, 2024\nx,y\n1.5,2\n-3,4\n", "# it's \"raw\n# x,y\n1.5,2\n# pause\n-3,4\n",
              "x y\n0.15D+01 2e0\n-3. 4\n", "x,y\n\"1,5\",2\n-3,4\n"})
            QCOMPARE(text + tableOutcome(text), text + QString("x: 1.5 -3 | y: 2 4"));
    }

    void readsCells_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* name, const char* text, const char* expected) {
            QTest::newRow(name) << text << expected;
        };
        add("no header", "1,2\n3,4", "column 1: 1 3 | column 2: 2 4");
        add("no header, text", "a,2\nb,4", "column 1: [a] [b] | column 2: 2 4");
        add("title, no header", "Results\n1.5,2\n3,4", "column 1: 1.5 3 | column 2: 2 4");
        add("one column", "body mass\n1.5\n2", "body mass: 1.5 2");
        add("only text", "a,b\nc,d\ne,f", "a: [c] [e] | b: [d] [f]");
        add("missing", "x,y\nNA,?\n1,N/A\n,2\n#N/A,-\nnan,3", "x: _ 1 _ _ _ | y: _ _ 2 _ 3");
        add("signs as classes", "x,y\n1,+\n2,-", "x: 1 2 | y: [+] [-]");
        add("quotes", "\"a\r\nb\",\"c \"\"d\"\"\"\n1,\"e,f\"\n2,5\" nail",
            "a b: 1 2 | c \"d\": [e,f] [5\" nail]");
        add("number among words", "x,y\n1,7\n2,a\n3,b", "x: 1 2 3 | y: [7] [a] [b]");
        add("grouped by commas", "x\ty\n1,234\t1'000\n2,000.5\t12 345", "x: 1234 2000.5 | y: 1000 12345");
        add("grouped by points", "x;y\n1.234;0,5\n1.234.567;1,234", "x: 1234 1234567 | y: 0.5 1.234");
        add("three decimals", "x,y\n1.234,5\n2.345,6", "x: 1.234 2.345 | y: 5 6");
        add("repeated names", "x,x,\n1,2,3", "x: 1 | x (2): 2 | column 3: 3");
        add("row names of R", "\"x\" \"y\"\n\"1\" 5 6\n\"2\" 7 8", "column 1: 1 2 | x: 5 7 | y: 6 8");
        add("years after names", "a,b,2019,2020,2021\nu,v,1,2,3",
            "a: [u] | b: [v] | 2019: 1 | 2020: 2 | 2021: 3");
        add("years as names", "land,2019,2020\na,1,2\nb,3,4", "land: [a] [b] | 2019: 1 3 | 2020: 2 4");
    }
    void readsCells() {
        QFETCH(QString, text);
        QTEST(tableOutcome(text.toStdString()), "expected");
    }

    void marksAFirstColumnThatTheHeaderSkips() {
        for (const char* text :
             {",x,y\n0,1.5,2\n1,-3,4", "\"\",\"x\",\"y\"\n\"a\",1.5,2\n\"b\",-3,4",
              "\tx\ty\n1\t1.5\t2\n2\t-3\t4", "x y\n17 1.5 2\n4 -3 4", "x\ty\n17\t1.5\t2\n4\t-3\t4",
              "\"x\",\"y\"\n\"5\",1.5,2\n\"9\",-3,4", "x;y\n3;1,5;2\n8;-3;4"}) {
            VERIFY_CONTAINS(tableOutcome(text), " | x: 1.5 -3 | y: 2 4");
            QVERIFY2(io::parseTable(text, "t").columns[0].isUnnamed, text);
        }
        QCOMPARE(tableOutcome(",0,1,y\n0,1.5,2,3\n1,-3,4,5"), "column 1: 0 1 | 0: 1.5 -3 | 1: 2 4 | y: 3 5");
        QCOMPARE(tableOutcome(",0,1\n0,1.5,2\n1,-3,4"), "column 1: 0 1 | 0: 1.5 -3 | 1: 2 4");
        QCOMPARE(tableOutcome(",2019,2020\na,1,2\nb,3,4"), "column 1: [a] [b] | 2019: 1 3 | 2020: 2 4");
        for (const char* text : {"1,2\n3,4", "x,,y\n1,2,3", "Results\n1.5,2\n3,4"})
            QVERIFY2(!io::parseTable(text, "t").columns[0].isUnnamed, text);
        VERIFY_CONTAINS(tableOutcome("x,y\n1,5,2\n3,5,4"), "line 1: the row has 2 cells");
    }

    void refusesWithTheLineAndTheCause() {
        const std::vector<std::pair<const char*, const char*>> cases{
            {"x,y\n1,2\n\n3,abc\n5,6", R"(t.csv, line 4: "abc" in column "y" is not a number)"},
            {"x,y\n1,abc\n3,4\n5,6", "line 2: \"abc\""},
            {"1,abc\n3,4\n5,6", "line 1: \"abc\""},
            {"x,y\n3,4\nkg,m\n5,6", "line 3: \"kg\""},
            {"x,y\n1,2\n3\n5,6", "line 3: the row has 1 cell, but the table has 2"},
            {"x,y\n1,2,3\n5,6\n7,8", "line 2: the row has 3 cells"},
            {"x,y\n1,5,2,5\n3,5,4,5", "line 1: the row has 2 cells"},
            {"x,y\n1,2\n3,-inf", "line 3: \"-inf\" in column \"y\" is not a finite"},
            {"x,y\n1,1e999", "not a finite"},
            {"x;y\n1;1,234\n2;5", "line 2: \"1,234\" in column \"y\" is ambiguous"},
            {"x;y\n1;1.234\n2;5", "line 2: \"1.234\" in column \"y\" is ambiguous"},
            {"x;y\n1;1,5\n2;2.5", "line 3: \"2.5\" in column \"y\" has another decimal mark"},
            {"x\n1,5\n2,5", "line 2: \"1,5\" could be two cells"},
            {"x,y\n1,\"a\n2,b\n", "line 2: a quote opens"},
            {"x,y\n", "no rows"},
            {"\n \n", "no data"},
            {"PK\3\4", "save the sheet as CSV"}};
        for (const auto& [text, message] : cases)
            VERIFY_CONTAINS(tableOutcome(text), message);
    }

    void tellsWhatItDecided() {
        VERIFY_CONTAINS(tableNotes("Results\nx,y\n1,2"), "\"Results\" on line 1");
        VERIFY_CONTAINS(tableNotes("1,2\n3,4"), "no header");
        VERIFY_CONTAINS(tableNotes("x;y\n1,5;2"), "decimal marks");
        VERIFY_CONTAINS(tableNotes("x;y\n1,5;2.000"), "thousands");
        QCOMPARE(io::parseTable("Title\r\n\r\nx,y\r\n1,\"a\r\nb\"\r\n\r\n2,c", "t").lines,
                 (std::vector{4, 7}));
    }

    void streamsALongTableAndCanBeCancelled() {
        std::string text = "i,third,id\r\n";
        for (int i = 0; i < 30'000; ++i)
            text += std::to_string(i) + "," + exactText(i / 3.0) + ",p" + std::to_string(i) + "\r\n";
        std::vector<double> fractions;
        const Table table =
            io::parseTable(text, "t", Progress([&](auto, double done) { fractions.push_back(done); }));
        QCOMPARE(table.lines.size(), 30'000U);
        for (int i = 0; i < 30'000; ++i)
            QVERIFY(table.columns[1].values[i] == i / 3.0 && table.lines[i] == i + 2);
        QCOMPARE(table.columns[2].levels.size(), 64U);
        QVERIFY(fractions.size() > 10 && std::ranges::is_sorted(fractions));
        const Progress cancelling([](auto, double done) {
            if (done > 0.5)
                throw Cancelled();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, io::parseTable(text, "t", cancelling));
    }

    void refusesTablesPastTheLimits() {
        VERIFY_CONTAINS(tableOutcome("1" + std::string(100'000, ',') + "2"), "limit of 100000 cells");
        const QByteArray row = "1" + QByteArray(999, ',') + "2\n";
        VERIFY_CONTAINS(tableOutcome(row.repeated(50'001).toStdString()), "50 million");
    }

    void passesOverMarkdownFences() {
        QCOMPARE(tableOutcome("```csv\nx,y\n1,2\n3,4\n```\n"), tableOutcome("x,y\n1,2\n3,4\n"));
    }

    void survivesDamage() {
        const std::string bytes = io::readBytes(dataPath("tables/quoted.csv")).toStdString();
        QVERIFY(refusalsOfDamaged(bytes,
                                  [](const std::string& text) { tableText(io::parseTable(text, "t")); }) > 0);
    }
};

ADMM_SUITE(TableTest)
#include "table_test.moc"
