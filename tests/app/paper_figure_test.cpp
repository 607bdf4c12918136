#include "tests/app/program.h"

#include <QStandardPaths>

using namespace admm::test;

class PaperFigureTest : public QObject {
    Q_OBJECT

    /// Nothing if f.tex gives a PDF, and else the end of the log.
    static QByteArray unlessCompiled(const QString& engine, const Scratch& folder) {
        QProcess compiler;
        compiler.setWorkingDirectory(folder.path().c_str());
        compiler.start(engine, {"-interaction=batchmode", "-halt-on-error", "f.tex"});
        const bool isCompiled = compiler.waitForFinished(300'000) && compiler.exitCode() == 0 &&
                                folder.read("f.pdf").startsWith("%PDF");
        return isCompiled ? QByteArray() : "no PDF: " + folder.read("f.log").right(900);
    }

private slots:
    void theWordsAndRangesAreTheAuthors() {
        Program program;
        QCOMPARE(program.run("export lasso.json -o usual.svg --plot ergodic").status, 0);
        QVERIFY(program.folder.read("usual.svg").contains("Converged after"));
        const QString options = " --plot ergodic --title Mine --caption Below --name y->first --xrange 2:30 "
                                "--yrange 0.1:1e5 --greyscale";
        for (const QString file : {"own.svg", "own.tex"}) {
            QCOMPARE(program.run("export lasso.json -o " + file + options).status, 0);
            const QByteArray text = program.folder.read(file);
            QVERIFY(text.contains("Mine") && text.contains("Below") && text.contains("first") &&
                    !text.contains("Converged after"));
        }
        for (const char* part : {"xmin=2, xmax=30", "ymin=0.1, ymax=100000", "mark=square*"})
            VERIFY_CONTAINS(program.folder.read("own.tex"), part);
        VERIFY_CONTAINS(program.run("export lasso.json -o f.png --name nobody->x").err,
                        "no curve is called \"nobody\"");
        VERIFY_CONTAINS(program.run("export lasso.json -o f.png --yrange 0:1").err, "must begin above 0");
        VERIFY_CONTAINS(program.run("export lasso.json -o f.png --xrange 5").err,
                        "--xrange: must be two rising numbers");
    }

    void anEmptyTextLeavesItsLineOut() {
        Program program;
        const QStringList usual{"export", "lasso.json", "-o", "f.svg", "--plot", "ergodic"};
        for (const bool empty : {false, true}) {
            program.process.start(ADMM_PROGRAM,
                                  empty ? usual + QStringList{"--title", "", "--caption", ""} : usual);
            QCOMPARE(program.finish().status, 0);
            for (const char* words : {"Lasso", "Converged after"})
                QCOMPARE(program.folder.read("f.svg").contains(words), !empty);
        }
        program.process.start(ADMM_PROGRAM, usual + QStringList{"--size", ""});
        VERIFY_CONTAINS(program.finish().err, "--size must be followed by");
    }

    void pgfplotsCompiles_data() {
        QTest::addColumn<bool>("unused");
        for (const char* what :
             {"lasso --greyscale",
              "typed --plot splitting --plot algorithm --plot solution --notation scaled",
              "plane --plot solution --plot race", "lasso --set theta=2.3 --plot active --plot pointwise",
              "lasso --set stop.rule=none --set stop.iterations=50000 --plot ergodic"})
            QTest::newRow(what) << true;
    }

    void pgfplotsCompiles() {
        if (QStandardPaths::findExecutable("pdflatex").isEmpty())
            QSKIP("pdflatex is not installed");
        Program program;
        QCOMPARE(program.run(QString("export -o f.tex ") + QTest::currentDataTag()).status, 0);
        FAIL_WITH(unlessCompiled("pdflatex", program.folder));
    }

    void bothSpikesAreWritten() {
        Program program;
        QVERIFY(
            QFile::copy(dataPath("cases/figures/spike.admm").c_str(), program.folder.path("a.admm").c_str()));
        QCOMPARE(program.run("export a.admm --plot solution -o f.tex").status, 0);
        for (const char* spike : {R"(\(2,(5|4\.99\d*|5\.00\d*)\))", R"(\(800,-(3|2\.99\d*|3\.00\d*)\))"})
            VERIFY_CONTAINS(program.folder.read("f.tex"), QRegularExpression(spike));
    }

    void anyTextCompilesWithTheEngineThatIsNamed_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("engine");
        QTest::newRow("symbols")
            << "lasso --title 10⁻³,x₁₂,m²,Aᵀ,αβΩΣµ,γ\u0303,x\u0302,e\u0301,ñßøŁő,€£¥¢,°±×≤→∞½‰™§ "
               "--caption $10⁻³+x²³+x^a^b+x^2'+γₖ^*+é€+∑ϵ$"
            << "pdflatex";
        QTest::newRow("line breaks") << "lasso --title a\nb --caption \nc --name solution->d\ne"
                                     << "pdflatex";
        QTest::newRow("Cyrillic") << "cyrillic.csv"
                                  << "lualatex";
        QTest::newRow("other scripts")
            << "lasso --title 降雨量,ひらがな,βροχή,«ąþ»,₹₽ --caption $ж_雨=10⁻³$"
            << "lualatex";
    }

    void anyTextCompilesWithTheEngineThatIsNamed() {
        QFETCH(QString, arguments);
        QFETCH(QString, engine);
        Program program;
        QVERIFY(QFile::copy(dataPath("cases/figures/cyrillic.csv").c_str(),
                            program.folder.path("cyrillic.csv").c_str()));
        const Ended ended = program.run("export -o f.tex --plot solution " + arguments);
        QCOMPARE(ended.status, 0);
        QCOMPARE(ended.err.contains("LuaLaTeX"), engine == "lualatex");
        QCOMPARE(program.folder.read("f.tex").startsWith("% !TeX program = lualatex"), engine == "lualatex");
        if (QStandardPaths::findExecutable(engine).isEmpty())
            QSKIP("that engine is not installed");
        FAIL_WITH(unlessCompiled(engine, program.folder));
        QVERIFY(!program.folder.read("f.log").contains("Missing character"));
    }

    void aLessonHasFourForms() {
        Program program;
        QSet<qsizetype> sizes;
        for (const QString form : {"handout", "worksheet", "key", "slides"}) {
            QCOMPARE(program.run("export prox -o f.pdf --as " + form).status, 0);
            sizes << program.folder.read("f.pdf").size();
        }
        QCOMPARE(sizes.size(), 4);
        QVERIFY(program.folder.read("f.pdf").contains("/MediaBox [0 0 960"));
    }
};

ADMM_SUITE(PaperFigureTest)
#include "paper_figure_test.moc"
