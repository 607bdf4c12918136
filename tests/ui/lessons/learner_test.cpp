#include "core/io/lesson_file.h"
#include "core/run/pins.h"
#include "tests/ui/window/driver.h"
#include "ui/lessons/course_menu.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/step_text.h"
#include "ui/look/rich_text.h"

#include <QAbstractSlider>
#include <QPushButton>
#include <QScreen>
#include <QToolButton>

namespace admm::test {

class LearnerTest : public QObject {
    Q_OBJECT

    static QStringList slidersOf(Driver& user) {
        QStringList names;
        for (const QAbstractSlider* slider : user.window.findChildren<QAbstractSlider*>())
            if (slider->isVisible() && slider->objectName().endsWith(":slider"))
                names << slider->objectName();
        return names;
    }

private slots:
    void cleanup() { ui::showNotation(Notation::paper); }

    void aLearnerBeginsWithOneSliderAndEarnsMore() {
        Driver user;
        user.window.welcome();
        QTest::qWait(10);
        user.find<QPushButton>("welcome:learner").click();
        QVERIFY(user.settle());
        QVERIFY(user.document.scenario()["problem.kind"] == "plane" &&
                user.window.plots().isShown("algorithm"));
        QCOMPARE(slidersOf(user), QStringList{"H.schedule.value:slider"});
        user.trigger("lesson:over-relaxation");
        QVERIFY(user.settle());
        user.trigger("closeLesson");
        QVERIFY(user.settle());
        QVERIFY(slidersOf(user).contains("alpha:slider") && !slidersOf(user).contains("theta:slider"));
        user.trigger("learner");
        QVERIFY(slidersOf(user).contains("theta:slider"));
    }

    void aGoalIsCheckedAgainstTheRunAndRemembered() {
        Driver user;
        Value stored;
        user.window.course().keepIn(
            {[&] { return stored; }, [&](const Value& progress) { stored = progress; }});
        user.trigger("lesson:dual-ascent");
        QVERIFY(user.settle());
        for (const double beta : {0.5, 1.0}) {
            user.editor.editField("H.schedule.value", beta);
            QVERIFY(user.settle());
            user.find<QToolButton>("checkAnswer").click();
            QVERIFY(user.settle());
            QCOMPARE(CourseProgress(stored).of("dual-ascent").solved.size(), beta == 1 ? 1U : 0U);
        }
        user.window.course().keepIn({[] { return Value(); }, {}});
    }

    void whatToTryWaitsForTheAnswer() {
        const LessonStep step = io::loadLesson(io::resolveLessonName("balancing")).steps[0];
        const Marking told{.result = Marking::Result::told};
        VERIFY_CONTAINS(ui::wordsOf(step, {&told}).plain(), "Try: ");
        QVERIFY(!ui::wordsOf(step, {}).plain().contains("Try: "));
    }

    void theNotationReachesTheControls() {
        Driver user;
        QCOMPARE(user.textOf("H.schedule.value:slider"), "β");
        user.trigger("notation:boyd");
        QVERIFY(user.settle());
        QCOMPARE(user.textOf("H.schedule.value:slider"), "ρ");
    }

    void aCentreCanBeDragged() {
        Driver user;
        user.document.editOnce(Scenario::ofKind("plane"));
        user.window.plots().setPlots({"solution"});
        QVERIFY(user.settle());
        ui::FigureView& view = user.view(0);
        const QPoint to = view.pixelOf({0.5, -0.5});
        QTest::mousePress(&view, Qt::LeftButton, {}, view.pixelOf({2, 1.2}));
        QTest::mouseMove(&view, to);
        QTest::mouseRelease(&view, Qt::LeftButton, {}, to);
        QVERIFY(user.settle());
        VERIFY_NEAR((user.run.state().snapshot.z.x - Vector{{0.5, -0.5}}).norm(), 0, 0.03);
        user.trigger("undo");
        QVERIFY(user.document.scenario() == Scenario::ofKind("plane"));
    }

    void theArrowsStepAfterASliderWasDragged() {
        Driver user;
        auto& slider = user.find<QAbstractSlider>("theta:slider");
        QTest::mouseClick(&slider, Qt::LeftButton, {}, {slider.width() / 3, 8});
        QVERIFY(user.settle());
        const Scenario moved = user.document.scenario();
        const int k = user.run.k();
        QTest::keyClick(&slider, Qt::Key_Left);
        QVERIFY(user.settle());
        QVERIFY(moved["theta"] != 1 && user.document.scenario() == moved && user.run.k() == k - 1);
    }

    void pinningThePresetsKeepsOwnPins() {
        Driver user;
        const Pin own{Scenario().with("theta", 0.3), "mine"};
        user.document.editOnce(withPins(Scenario(), {own}));
        user.trigger("pinPresets");
        QTRY_COMPARE(user.document.scenario().pins().size(), mostPins);
        QCOMPARE(user.document.scenario().pins().front().name, "mine");
    }

    void aDialogStaysOnTheScreen() {
        Driver user;
        user.trigger("addStep");
        const auto& dialog = user.find<QDialog>("stepDialog");
        QVERIFY(dialog.screen()->availableGeometry().width() < 900); // which is the width that it asks for
        QVERIFY(dialog.screen()->availableGeometry().contains(dialog.geometry()));
    }
};

ADMM_SUITE(LearnerTest)

} // namespace admm::test

#include "learner_test.moc"
