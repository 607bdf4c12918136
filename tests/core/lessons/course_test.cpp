#include "core/formula/markup.h"
#include "core/lesson/glossary.h"
#include "core/views/exhibit.h"
#include "core/views/map.h"
#include "core/views/studies.h"
#include "tests/core/lessons/claims.h"

#include <QMetaMethod>

namespace admm::test {

/// What holds for every shipped lesson.
class CourseTest : public QObject {
    Q_OBJECT

    static void addSteps() {
        QTest::addColumn<LessonStep>("step");
        for (const io::ShippedLesson& shipped : io::shippedLessons()) {
            int number = 0;
            for (const LessonStep& step : io::loadLesson(shipped.path).steps)
                QTest::addRow("%s %d", shipped.name.c_str(), ++number) << step;
        }
    }

    static bool draws(const Chart& chart) {
        return chart.heatMap || std::ranges::any_of(chart.series, [](const Series& series) {
                   return series.column ? !series.column->extent(0, series.count).empty()
                                        : !series.points.empty();
               });
    }

private slots:
    void everyLessonHasClaims() {
        QStringList tested;
        for (const Suite& entry : suites()) {
            const std::unique_ptr<QObject> suite = entry.make();
            const QMetaObject& meta = *suite->metaObject();
            if (QString(meta.className()).endsWith("Claims"))
                for (int i = meta.methodOffset(); i < meta.methodCount(); ++i)
                    tested << QString(meta.method(i).name()).toLower();
        }
        QVERIFY(io::shippedLessons().size() >= 28);
        for (const io::ShippedLesson& lesson : io::shippedLessons())
            QVERIFY2(tested.contains(QString::fromStdString(lesson.name).remove('-')),
                     ("no test of the claims of " + lesson.name).c_str());
    }

    void everyStepFitsASlide_data() { addSteps(); }
    void everyStepFitsASlide() {
        QFETCH(LessonStep, step);
        QVERIFY(QString::fromStdString(step.text).size() <= 350);
        QVERIFY(QString::fromStdString(step.tryThis).size() <= 120);
        QVERIFY(!step.title.empty() && !step.text.empty());
        QVERIFY(step.question || !step.tryThis.empty());
        QCOMPARE(step.tryThis.empty(), step.tryAnswer.empty());
        for (const std::string& text : {step.title, step.text, step.tryThis, step.tryAnswer})
            QVERIFY2(std::ranges::count(text, '$') % 2 == 0 && markup::unsupportedLatex(text).empty(),
                     text.c_str());
    }

    void everyQuestionHasOneAnswer_data() { addSteps(); }
    void everyQuestionHasOneAnswer() {
        QFETCH(LessonStep, step);
        if (!step.question)
            return;
        const Solution solution = solutionOf(step, sharedCache());
        const auto resultOf = [&](const Answer& answer) {
            return marked(step, answer, sharedCache()).result;
        };
        using Result = Marking::Result;
        if (step.question->kind == Question::Kind::choice) {
            int right = 0;
            for (std::size_t i = 0; i < step.question->options.size(); ++i)
                right += resultOf(i) == Result::right ? 1 : 0;
            QCOMPARE(right, 1);
        } else if (step.question->kind == Question::Kind::number) {
            QVERIFY(resultOf(solution.number) == Result::right &&
                    resultOf(2 * solution.number + 1) == Result::wrong);
        } else {
            QVERIFY(resultOf(step.scenario) == Result::notYet &&
                    resultOf(solution.shown.scenario) == Result::right);
        }
    }

    void everyTermBelongsToALesson() {
        for (const Term& term : glossary())
            QVERIFY2(std::ranges::count(io::shippedLessons(), term.lesson, &io::ShippedLesson::name) == 1,
                     term.name.c_str());
    }

    void everyControlExists_data() { addSteps(); }
    void everyControlExists() {
        QFETCH(LessonStep, step);
        QVERIFY(!step.controls.empty());
        for (const std::string& path : step.controls)
            QVERIFY2(path == "preset" || step.scenario.value().find(path), path.c_str());
    }

    void everyStepRunsAndDraws_data() { addSteps(); }
    void everyStepRunsAndDraws() {
        QFETCH(LessonStep, step);
        Exhibit exhibit(step.scenario, sharedCache());
        QCOMPARE(contradiction(exhibit.run()), QString());
        QCOMPARE(exhibit.options.pinned.size(), step.scenario.pins().size());
        if (step.k) {
            QVERIFY(*step.k <= exhibit.run().trace.size());
            exhibit.goTo(*step.k);
        }
        exhibit.options.substep = step.substep;
        MapState map;
        if (std::ranges::count(step.plots, "map") > 0) {
            std::vector<SweepAxis> axes = defaultAxes(step.scenario);
            for (SweepAxis& axis : axes)
                axis.count = 4;
            map = computeMap(step.scenario, *sharedCache(), axes);
            exhibit.options.map = &map;
        }
        exhibit.findRateFor(step.plots);
        runStudies(plotsNamed(step.plots), step.scenario, *sharedCache(), exhibit.options);
        for (const std::string& plot : step.plots) {
            const Figure figure = plotKind(plot).figure(exhibit.run(), exhibit.options);
            QVERIFY2((!figure.charts.empty() || !figure.page.empty()) &&
                         std::ranges::all_of(figure.charts, draws),
                     plot.c_str());
        }
    }
};

ADMM_SUITE(CourseTest)

} // namespace admm::test

#include "course_test.moc"
