#include "core/data/column_kind.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/scenario_file.h"
#include "core/linalg/random.h"
#include "tests/core/readers/table_support.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

/// Tables as people keep them: with totals, units, footers, amounts and notes.
class KeptTablesTest : public QObject {
    Q_OBJECT

    static inline const std::string header = "name,x,y\n";
    static inline const std::string north = "a,1.21,30.5\nb,4.72,11.25\nc,2.93,74.1\n";
    static inline const std::string south = "d,8.14,52.3\ne,3.55,19.85\nf,6.06,43.4\n";
    static inline const std::string samples = north + south;

    static double optimumOf(const Scenario& scenario) {
        const auto reference = solved(scenario).snapshot.reference;
        return reference ? reference->objective : NAN;
    }

    /// Correlated columns of one kind: measurements, counts in some unit, answers from 1 to 5, or mostly
    /// zeros.
    static std::vector<std::vector<double>> randomRows(Random& random, int kind, int count, int width) {
        std::vector<std::vector<double>> rows(count);
        for (std::vector<double>& row : rows) {
            const double common = random.normal();
            for (int j = 0; j < width; ++j) {
                const double z = 0.8 * common + 0.6 * random.normal();
                const double count = std::round(std::exp(1.5 + z));
                const double answer = std::clamp(std::round(3 + z), 1.0, 5.0);
                row.push_back(std::array{std::round(100 * (20 + 5 * z)) / 100, std::round(100 * z) / 100,
                                         count, 1000 * count, count / 3, std::round(1e4 * count / 7) / 1e4,
                                         answer, std::log(answer), z > 1 ? 1.0 : 0.0}[kind]);
            }
        }
        return rows;
    }

    static std::size_t rowsRead(const std::vector<std::vector<double>>& rows) {
        std::string text;
        for (const std::vector<double>& row : rows)
            for (const double& value : row)
                text += shortText(value, 10) + (&value == &row.back() ? "\n" : "\t");
        return io::parseTable(text, "t").lines.size();
    }

private slots:
    /// The optima are scikit-learn's on the samples alone.
    void filesGiveTheirOptimum_data() {
        QTest::addColumn<double>("optimum");
        QTest::newRow("cases/tables/total.csv") << 207.7971;
        QTest::newRow("cases/tables/dollars.csv") << 2.149706e8;
        for (const char* name :
             {"cases/tables/total.xlsx", "cases/tables/text-header.xlsx", "cases/tables/backslash.xlsx"})
            QTest::newRow(name) << 13.22889;
        for (const char* name :
             {"cases/tables/side-summary.xlsx", "cases/tables/footer.csv", "cases/tables/units.csv"})
            QTest::newRow(name) << 214.9706;
        for (const char* name : {"workbooks/uncomputed-totals.xlsx", "workbooks/marked-totals.xlsx"})
            QTest::newRow(name) << 92.418323;
    }

    void filesGiveTheirOptimum() {
        QFETCH(double, optimum);
        VERIFY_NEAR(optimumOf(io::loadScenario(dataPath(QTest::currentDataTag()))) / optimum, 1, 1e-6);
    }

    void anUnreadableColumnIsRefusedOnlyInUse() {
        const Scenario zeros = io::loadScenario(dataPath("cases/tables/uncalculated.xlsx"));
        VERIFY_CONTAINS(errorOf([&] { solved(zeros); }),
                        "xlsx, line 6: the formula in cell C6 was never calculated");
        VERIFY_CONTAINS(errorOf([&] { solved(zeros.with("problem.target", "sun")); }), "C6 was never");
        QVERIFY(optimumOf(
                    zeros.with("problem.target", "sun").with("problem.columns", Value::list({"rain"}))) > 0);
        VERIFY_CONTAINS(errorOf([] { solved(io::loadScenario(dataPath("cases/tables/text-comma.xlsx"))); }),
                        R"(line 2: "1,125" in column "dichte" is ambiguous)");
        VERIFY_CONTAINS(errorOf([] { io::readMatrix(dataPath("cases/tables/uncalculated.xlsx")); }),
                        "C6 was never");
    }

    void noOtherColumnReplacesAnUnreadableTarget() {
        const Scratch scratch;
        for (const auto& [cells, cause] : std::vector<std::pair<QStringList, const char*>>{
                 {{"$5", "€6", "$7"}, "has another unit"},
                 {{"5%", "0.06", "7%"}, "has no percent sign"},
                 {{"950k", "1.2M", "7k"}, "has another unit than"},
                 {{"1.2k", "950", "7k"}, "another unit"},
                 {{"5 pcs", "ask", "7 pcs"}, "not a number"},
                 {{"$5", "ask", "$7"}, "is not a number"},
                 {{"1.250 €", "950 €", "7 €"}, "is ambiguous"},
                 {{"=A2*2", "=A3*2", "=A4*2"}, "never calculated"}}) {
            const QString text = QString("a,b,y\n1,5,%1\n2,3,%2\n4,8,%3\n").arg(cells[0], cells[1], cells[2]);
            const Scenario scenario = io::loadScenario(scratch.write(QString(cause) + ".csv", text.toUtf8()));
            VERIFY_CONTAINS(errorOf([&] { solved(scenario); }), cause);
            QVERIFY(optimumOf(scenario.with("problem.target", "b")) > 0);
        }
    }

    void savedChoicesMayNameColumnsBesideTheTable() {
        const Scenario saved = io::loadScenario(dataPath("cases/tables/side-summary.xlsx"))
                                   .with("problem.target", "y")
                                   .with("problem.columns", Value::list({"a", "b", "column 4", "column 5"}));
        VERIFY_NEAR(optimumOf(saved) / 214.9706, 1, 1e-6);
    }

    void readsAmounts() {
        for (const char* cells :
             {"$1,250.00\t-$3.50\t$0", "$1,250\t($3.50)\t$ -", "$ 1,250.00\t$ (3.50)\t$.00",
              "1.250,00 €\t-3,50 €\t- €", "USD 1250\tUSD -3.5\t0", "1250EUR\t−3.5EUR\t0EUR",
              "R$ 1.250,00\t-R$ 3,50\tR$ 0,00", "1 250,00 zł\t-3,50 zł\t0 zł",
              "Fr. 1'250.-\tFr. -3.50\tFr. 0.-", "£1,250\t-3.5\t0", "1250\t3.5-\t0", "1,250.0\t(3.5)\t0",
              "125000%\t-350 %\t0", "1250 kg\t-3.5kg\t0 kg"})
            QCOMPARE(cells +
                         tableOutcome(("x;y\n1;" + QByteArray(cells).replace("\t", "\n1;")).toStdString()),
                     cells + QString("x: 1 1 1 | y: 1250 -3.5 0"));
        QCOMPARE(tableOutcome("x,y\n1,\"$1,250\"\n2,$950"), "x: 1 2 | y: 1250 950");
        VERIFY_CONTAINS(tableNotes("x,y\n5%,6%\n7%,8%"),
                        R"("x" and 1 other are read with percentages as fractions)");
    }

    void aSuffixThatAColumnSharesIsItsUnit() {
        for (const std::string unit :
             {"k", " EUR/month", " mmol/L", " units", "pcs", " sq ft", " m2", " €/h", "g"}) {
            const std::string text =
                QString("x,y\n1,4294%1\n2,-3.5%1\n3,\n4,20%1").arg(unit.c_str()).toStdString();
            QCOMPARE(unit.c_str() + tableOutcome(text),
                     unit.c_str() + QString("x: 1 2 3 4 | y: 4294 -3.5 _ 20"));
        }
        const std::string thousands = "x,y\n1,\"$4,294k\"\n2,$950k";
        QCOMPARE(tableOutcome(thousands), "x: 1 2 | y: 4294 950");
        VERIFY_CONTAINS(tableNotes(thousands),
                        R"("y" is read without the unit "$k" (the numbers stay in that)");
        QCOMPARE(tableOutcome("x;y\n1;1 unit\n2;2,5 units\n3;4"), "x: 1 2 3 | y: 1 2.5 4");
    }

    void namesStayWords() {
        for (const char* rows : {"1,1st\n2,2nd", "1,4A\n2,4B", "1,12 Main St\n2,7 Elm Road",
                                 "1,3 Jan 2020\n2,4 Jan 2020", "1,5 to 9\n2,1 to 9"}) {
            const Table::Column column = io::parseTable(std::string("x,y\n") + rows, "t").columns[1];
            QVERIFY2(column.isText && !column.fault, rows);
        }
        for (const std::string word :
             {"RM12", "1990s", "5G", "5-10%", "$$", "A-", "2024-01", "(a)", "TOP 10"})
            QCOMPARE(tableOutcome("x,y\n1," + word), QString::fromStdString("x: 1 | y: [" + word + "]"));
        QCOMPARE(tableOutcome("x,y\n1,10%\n2,none\n3,all"), "x: 1 2 3 | y: [10%] [none] [all]");
        QCOMPARE(tableOutcome("10%,20%,y\n1,2,3"), "10%: 1 | 20%: 2 | y: 3");
        QCOMPARE(tableOutcome("(1),(2)\n5,6"), "(1): 5 | (2): 6");
        QCOMPARE(tableOutcome("\"400\",\"450\",\"y\"\n1,2,3"), "400: 1 | 450: 2 | y: 3");
    }

    void leavesOutWhatIsNoSampleAndSaysSo() {
        const std::vector<std::pair<std::string, const char*>> cases{
            {samples + "Total,26.61,231.4", R"(summary of other rows: "Total" on line 8)"},
            {samples + "合計,26.61,231.4", "合計"},
            {samples + "Jumla,26.61,231.4", "Jumla"},
            {samples + ",26.61,231.4", "rows: line 8"},
            {samples + "Moyenne,4.4,38.6", "Moyenne"},
            {samples + "Wastani,4.435,38.567", "Wastani"},
            {samples + "Total,4.44,231.4", "Total"},
            {samples + "Total,0.115,231.4", "Total"},
            {samples + "Total,25.4,220", "Total"},
            {samples + "Total,231.4", "Total"},
            {samples + "Median,4.135,36.95\nSD,2.46,22.99", R"("SD" on line 9)"},
            {samples + "count,6,6\nmin,1.21,11.25\n25%,3.085,22.5\nmax,8.14,74.1", R"("max" on line 11)"},
            {"World,26.61,231.4\n" + samples, "World"},
            {north + "World,26.61,231.4\n" + south, "World"},
            {north + "Summe,8.86,115.85\n" + south + "Summe,17.75,115.55\nGesamt,26.61,231.4", "Gesamt"},
            {north + ",8.86,115.85\n" + south + ",17.75,115.55\n,26.61,231.4", "line 5, line 9, line 10"},
            {"North,8.86,115.85\n" + north + "South,17.75,115.55\n" + south, R"("South" on line 6)"},
            {",mm,1000 t\n" + samples, R"(units below the header: "mm, 1000 t" on line 2)"},
            {",,%\n" + samples, "units"},
            {",($000),$000\n" + samples, "units"},
            {",1000 t,1000 EUR\n" + samples, "units"},
            {"North\n" + north + "\nSouth\n" + south, "2 lines of text among the rows"},
            {north + header + south, "1 line of text"},
            {samples + "Source: office,2024\n* provisional,,", "2 lines below the table"},
            {samples + "Total,26.61,231.4\n\nMade by,me,\nRows,6", "2 lines below the table"},
            {north + "d,8.14,52.3,check\ne,3.55,19.85,,7\nf,6.06,43.4",
             R"(2 cells beside the table, starting with "check")"}};
        for (const auto& [rows, note] : cases) {
            QCOMPARE(note + tableOutcome(header + rows), note + tableOutcome(header + samples));
            VERIFY_CONTAINS(tableNotes(header + rows), note);
        }
        QCOMPARE(tableOutcome("Year,2024,\nSite,Bern,\n" + header + samples), tableOutcome(header + samples));
        QCOMPARE(tableOutcome("(2024)\n" + header + samples), tableOutcome(header + samples));
        QCOMPARE(tableOutcome("year,y\n2020,3\n2021,5\nИтого,8"), "year: 2020 2021 | y: 3 5");
    }

    void keepsSamplesThatOnlyLookLikeSummaries() {
        const std::string amidst = header + north + "Media,2.95,70\n" + south + "g,1,2";
        for (const std::string& text :
             {header + samples + "Total,5.5,61.2", header + samples + "Max,9.5,80.2", amidst,
              header + "a,1,1\nb,2,2\nc,3,3", header + "a,1,1000\nb,2,2000\nc,3,3000\nd,6,6000",
              header + "a,10.25,100.5\nb,30.75,100.5\nc,10.25,300.5\nd,30.75,300.5\ne,20.5,200.5",
              header + "Total,1,2\nTotal,1,2\nTotal,2,4\nTotal,5,1"})
            QCOMPARE(std::ssize(io::parseTable(text, "t").lines), std::ranges::count(text, '\n'));
        VERIFY_CONTAINS(tableNotes(header + samples + "Total,5.5,61.2"), "line 8 looks like a total");
        VERIFY_CONTAINS(tableNotes(header + samples + "Total,26.61,231.4\nBudget,25,200"),
                        "line 9 looks like");
        std::vector<std::vector<double>> doubling{{1, 3}};
        for (double value = 1; value < 1e8; value *= 2)
            doubling.push_back({value, 3 * value});
        QCOMPARE(rowsRead(doubling), doubling.size());
    }

    void randomTablesLoseTheirTotalsAndNoSample() {
        Random random(1);
        for (int trial = 0; trial < 3000; ++trial) {
            const int kind = trial % 9;
            auto rows = randomRows(random, kind, 3 + trial % 37, 1 + trial % 8);
            const std::size_t count = rows.size();
            QCOMPARE(rowsRead(rows), count);
            if (kind > 0 || count < 5 || rows[0].size() < 2)
                continue;
            std::vector<double> sums(rows[0].size());
            for (const std::vector<double>& row : rows)
                std::ranges::transform(sums, row, sums.begin(), std::plus());
            rows.push_back(sums);
            QCOMPARE(rowsRead(rows), count);
        }
    }

    void aMatrixKeepsARowThatSumsTheOthers() {
        const std::string text = "1.21,30.5\n4.72,11.25\n2.93,74.1\n8.86,115.85";
        QCOMPARE(io::parseTable(text, "t").lines.size(), 3U);
        QCOMPARE(written(io::parseMatrix(text, "A.csv").matrix),
                 "1.21 30.5; 4.72 11.25; 2.93 74.1; 8.86 115.85");
    }

    void notesBesideTheTableAreNoPredictors() {
        for (const auto& [text, taken] : std::vector<std::pair<const char*, std::vector<bool>>>{
                 {"x,y,,,\n1,5,,mean,3\n2,3,,sd,1\n4,8,,,\n7,1,,,", {true, true, false, false, false}},
                 {"x,y,what,value\n1,5,mean,3\n2,3,sd,1\n4,8,,\n7,1,,", {true, true, false, false}},
                 {",,x,y\nrate,,1,5\n0.2,,2,3\n,,4,8\n,,7,1", {false, false, true, true}},
                 {"x,,y\n1,,5\n2,,3\n4,,\n7,,1", {true, true, true}},
                 {"x,y\n1,5\n2,3\n4,\n7,", {true, true}}})
            QCOMPARE(defaultColumns(io::parseTable(text, "t")), taken);
    }
};

ADMM_SUITE(KeptTablesTest)

} // namespace admm::test

#include "kept_tables_test.moc"
