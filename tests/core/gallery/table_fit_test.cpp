#include "core/base/text.h"
#include "core/data/column_kind.h"
#include "core/data/missing_cells.h"
#include "core/formula/markup.h"
#include "core/gallery/gallery.h"
#include "core/io/readers/table_reader.h"
#include "core/views/fit_text.h"
#include "tests/support/runs.h"
#include "tests/support/scratch.h"

namespace admm::test {

/// Which rows and columns of a table are fitted, and the fit in the data's units.
class TableFitTest : public QObject {
    Q_OBJECT

    static Scenario onCourseFile(const std::string& name, const std::string& kind = "lasso") {
        return Scenario::ofKind(kind)
            .with("problem.data", dataPath("tables/course/" + name))
            .with("stop.rho", 1e-10)
            .with("stop.iterations", 100'000);
    }

    Scenario onText(const QByteArray& table, const std::string& kind = "lasso") {
        return Scenario::ofKind(kind).with("problem.data",
                                           scratch_.write(QString("table%1.csv").arg(++tables_), table));
    }

    static Scenario naming(const Scenario& scenario, Value::List columns) {
        return scenario.with("problem.columns", Value::list(std::move(columns)));
    }

    static QString notesOf(const Scenario& scenario) {
        const Model model = buildModel(scenario["problem"], io::makeFileSource().get(), {});
        return QString::fromStdString(markup::toPlain(joined(model.notes, "\n")));
    }

    static Fit fitFor(const Scenario& scenario) { return fitOf(solved(scenario).snapshot).value(); }

    /// Such as "w ~ a + b".
    static QString formulaOf(const Scenario& scenario) {
        const Fit fit = fitFor(scenario.with("stop.iterations", 1));
        return QString::fromStdString(fit.target + " ~ " + joined(fit.names, " + "));
    }

    Scratch scratch_;
    int tables_ = 0;

private slots:
    // The values are scikit-learn's.
    void rowLabelsChangeNoResult() {
        for (const auto& [file, label] : {std::pair{"plain.csv", ""},
                                          {"index-unnamed.csv", "column 1"},
                                          {"index-short-header.txt", "column 1"},
                                          {"numbered-and-flagged.data", "row_names"}}) {
            const RunState run = solved(onCourseFile(file));
            VERIFY_NEAR(lastOf(run).objective, 92.418323, 1e-6);
            const Fit fit = fitOf(run.snapshot).value();
            VERIFY_NEAR(largest(fit.coefficients - Vector{{1.549634, 0.006779, -0.143990}}), 0, 1e-6);
            VERIFY_NEAR(fit.intercept, -0.832855, 1e-6);
            const QString notes = notesOf(onCourseFile(file));
            VERIFY_CONTAINS(notes, R"(The target is "crop")");
            VERIFY_CONTAINS(notes, R"(from "rain", "sun", "depth", on 16 rows)");
            QCOMPARE(notes.contains(QString("row labels: \"%1").arg(label)), *label != 0);
        }
    }

    void aCategoryIsUsedOnlyWhenNamed() {
        const Scenario saved = onCourseFile("category.csv");
        VERIFY_NEAR(lastOf(solved(saved)).objective, 92.418323, 1e-6);
        VERIFY_CONTAINS(notesOf(saved),
                        R"("soil". To use it as a category, tick it in the preview or name it)");

        const Scenario named = naming(saved, {"rain", "sun", "depth", "soil"});
        VERIFY_NEAR(lastOf(solved(named)).objective, 86.007601, 1e-6);
        QCOMPARE(formulaOf(named), "crop ~ rain + sun + depth + soil=sand");
        VERIFY_NEAR(fitFor(named).coefficients[3], 2.158595, 1e-6);
        VERIFY_CONTAINS(notesOf(named), R"(compared with: "soil=clay")");
    }

    // From tests/data/optima/coefficients.py.
    void everyFitAgreesWithScikitLearn() {
        const Table right = io::readTable(dataPath("optima/coefficients.csv"));
        const auto wordAt = [&](int j, std::size_t i) {
            return right.columns[j].levels[std::size_t(right.columns[j].values[i])];
        };
        QCOMPARE(right.columns[0].levels.size(), 8U);
        for (const std::string& name : right.columns[0].levels) {
            const std::string kind = name.substr(0, name.find(' '));
            Scenario scenario = onCourseFile("category.csv", kind);
            if (!scenario.kind().classifies)
                scenario = naming(scenario, {"rain", "sun", "depth", "soil"});
            if (kind == "group_lasso")
                scenario = scenario.with("problem.group_size", 1);
            if (kind != name)
                scenario = scenario.with("problem.intercept", false);
            const Fit fit = fitFor(scenario);
            std::size_t term = 0;
            for (std::size_t i = 0; i < right.lines.size(); ++i) {
                if (wordAt(0, i) != name)
                    continue;
                QCOMPARE(term == 0 ? "(intercept)" : fit.names.at(term - 1), wordAt(1, i));
                const double value = term == 0 ? fit.intercept : fit.coefficients[Index(term) - 1];
                VERIFY_NEAR(value, right.columns[2].values[i], 1e-5);
                ++term;
            }
            QCOMPARE(term, fit.names.size() + 1);
        }
    }

    void basisPursuitKeepsItsUnitsAndHasNoIntercept() {
        const Fit fit = fitFor(onText("a,b,c,w\n1,2,4,8\n2,3,8,16\n", "basis_pursuit"));
        VERIFY_NEAR(largest(fit.coefficients - Vector{{0, 0, 2}}), 0, 1e-5);
        QVERIFY(!fit.hasIntercept && fit.intercept == 0);
        QVERIFY(!fitOf(solved(Scenario::ofKind("basis_pursuit")).snapshot));
    }

    void identifiersAreKnownByTheirNames() {
        const auto withFirst = [&](const QByteArray& name, const char* a, const char* b, const char* c) {
            return onText(name + ",x,w\n" + a + ",1,2\n" + b + ",5,1\n" + c + ",2,7\n");
        };
        for (const char* name : {"",
                                 "id",
                                 "ID",
                                 "Id",
                                 "row.names",
                                 "rownames",
                                 "Unnamed: 0",
                                 "...1",
                                 "PassengerId",
                                 "customer_id",
                                 "Subject ID",
                                 "subject#",
                                 "subject",
                                 "patient_no",
                                 "Serial No.",
                                 "Sample code number",
                                 "index",
                                 "Obs",
                                 "No",
                                 "case"}) {
            const Scenario scenario = withFirst(name, "17", "4", "260");
            QCOMPARE(name + formulaOf(scenario), name + QString("w ~ x"));
            const std::string called = *name != 0 ? name : "column 1";
            QCOMPARE(formulaOf(naming(scenario, {called, "x"})), "w ~ " + QString(called.c_str()) + " + x");
        }
        for (const QString name : {"humid", "acid", "paid", "width", "year", "number of rooms"})
            QCOMPARE(formulaOf(withFirst(name.toUtf8(), "17", "4", "260")), "w ~ " + name + " + x");
        QCOMPARE(formulaOf(withFirst("index", "1.7", "4", "2.6")), "w ~ index + x");
        QCOMPARE(formulaOf(withFirst("NO", "17", "4", "17")), "w ~ NO + x");
        QCOMPARE(formulaOf(withFirst("patient", "0", "1", "1")), "w ~ patient + x");
        QCOMPARE(formulaOf(onText("subject,x,w\n7,1,2\n7,5,1\n9,2,7\n12,3,3\n")), "w ~ x");
    }

    void otherCountersStayWithANote() {
        const Scenario days = onText("day,x,w\n1,1,2\n2,5,1\n3,2,7\n");
        QCOMPARE(formulaOf(days), "w ~ day + x");
        VERIFY_CONTAINS(notesOf(days), R"(only counts the rows: "day")");
        QByteArray headerless;
        for (int i = 0; i < 60; ++i)
            headerless += QString("%1,%2,%3\n").arg(842'302 + i * i).arg(i % 7).arg(i % 5).toUtf8();
        QCOMPARE(formulaOf(onText(headerless)), "column 3 ~ column 1 + column 2");
        VERIFY_CONTAINS(notesOf(onText(headerless)), "If it is an identifier");
    }

    void theDefaultTargetIsTheLastThatCanBeOne() {
        const QByteArray table =
            "x,sick,w,remark,same,blank,id\n1,no,2,a,7,,4\n5,yes,1,b,7,,9\n2,no,7,c,7,,6\n";
        QCOMPARE(formulaOf(onText(table)), "w ~ x");
        for (const char* kind : {"logistic", "svm"})
            QCOMPARE(formulaOf(onText(table, kind)), "sick ~ x + w");
        VERIFY_CONTAINS(notesOf(onText(table, "total_variation")), R"(The target is "w")");
        VERIFY_CONTAINS(notesOf(onText(table, "inverse_covariance")),
                        R"(The variables are "x", "w", on 3 rows)");
        VERIFY_CONTAINS(errorOf([&] { solved(onText("a,b\nu,v\nw,x\n")); }), R"("b" holds text)");
        VERIFY_CONTAINS(errorOf([&] { solved(onText("g,w\na,1\nb,2\na,4\n")); }),
                        R"(named in "columns": "g")");
    }

    void indicatorsFollowTheRowsInUse() {
        // The only row of level a is left out, and so is that of the last, which has no level.
        const Scenario scenario =
            onText("g,g=d,name,w\nd,1,p,1\na,0,q,\nb,3,r,2\nc,2,s,5\nb,7,t,3\n,1,u,4\n");
        QCOMPARE(formulaOf(naming(scenario, {"g", "g=d", "name"})), "w ~ g=c + g=d + g=d (2)");
        VERIFY_CONTAINS(notesOf(naming(scenario, {"g", "name"})), R"(too many different words: "name")");
    }

    void fewValuesAreSuggested() {
        const Table table = io::parseTable(",soil,name,rare,w,train,kind\n0,a,p,u,1,T,k\n1,b,q,,2,F,k\n"
                                           "2,a,r,,4,T,l\n3,b,s,,3,T,l\n4,a,p,v,3,T,l\n5,a,t,u,3,T,l\n",
                                           "t");
        QCOMPARE(suggestedColumns(table), (std::vector{false, true, false, false, true, false, true}));
    }

    void columnsThatLackTheSameRowsAreGivenUpTogether() {
        QByteArray text = "a,garage,cars,b,c,front,w\n";
        for (int i = 0; i < 200; ++i) {
            const auto cell = [i](bool missing) { return missing ? QString() : QString::number(i * i % 13); };
            text += QStringList{cell(i == 99), cell(i < 20),   cell(i < 20), cell(false),
                                cell(false),   cell(i >= 170), cell(i == 50)}
                        .join(',')
                        .toUtf8() +
                    "\n";
        }
        const Table table = io::parseTable(text.toStdString(), "t");
        const CostlyColumns costly = findCostlyColumns(table, {0, 1, 2, 3, 4, 5}, 6).value();
        QCOMPARE(costly.columns, (std::vector<std::size_t>{5, 1, 2}));
        QVERIFY(costly.keptWith == 148 && costly.keptWithout == 198);
        QVERIFY(!findCostlyColumns(table, {0, 3, 4}, 6) && !findCostlyColumns(table, {5}, 6));
        VERIFY_CONTAINS(notesOf(onText(text)), R"(Without "front", "garage", "cars", 198 of the 200 rows)");
    }

    void copiedNamesStayText() {
        const Fit fit{"w", {"=1+1", "a\tb \"c\""}, Vector{{0.1, -2}}, 3};
        QCOMPARE(fitCells(fit),
                 "predictor\tcoefficient\n(intercept)\t3\n'=1+1\t0.1\n\"a\tb \"\"c\"\"\"\t-2\n");
    }
};

ADMM_SUITE(TableFitTest)

} // namespace admm::test

#include "table_fit_test.moc"
