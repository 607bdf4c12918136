#include "core/run/presets.h"
#include "core/typed/typed_problem.h"
#include "tests/ui/window/driver.h"

#include <QAbstractSlider>
#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>
#include <QToolButton>

namespace admm::test {

class TypedWindowTest : public QObject {
    Q_OBJECT

    static QPlainTextEdit& editorOf(Driver& user) {
        user.document.editOnce(Scenario::ofKind("typed"));
        user.settle();
        auto& text = user.find<QPlainTextEdit>("problem.model:text");
        text.setFocus();
        return text;
    }

    static double objectiveOf(Driver& user) {
        user.settle();
        const Snapshot& shown = user.run.state().snapshot;
        return shown.model->typedResult(shown.z).objective;
    }

private slots:
    void theRunFollowsTheTypingAndSurvivesAMistake() {
        Driver user;
        QPlainTextEdit& text = editorOf(user);
        text.selectAll();
        QTest::keyClicks(&text, "min (u - 3)^2 + 2|u|");
        VERIFY_NEAR(objectiveOf(user), 5, 1e-5);
        QVERIFY(text.extraSelections().isEmpty());
        text.insertPlainText(" - u^4");
        VERIFY_NEAR(objectiveOf(user), 5, 1e-5);
        QVERIFY(user.document.error());
        QCOMPARE(text.extraSelections().at(0).cursor.selectedText(), "- u^4");
        text.undo();
        QVERIFY(user.settle() && !user.document.error() && text.extraSelections().isEmpty());
    }

    void aModelInOtherUnitsGetsItsOwnPenalty() {
        Driver user;
        editorOf(user).setPlainText("min 8u + 2v s.t. 20u + 20v >= 14000, 4u + 4v >= 5100, u >= 0, v >= 0");
        VERIFY_NEAR(objectiveOf(user), 2550, 2550e-6);
        VERIFY_CONTAINS(user.textOf("outcome"), "Converged");
        VERIFY_CONTAINS(user.textOf("problem:notes"), "The units of the data give");
    }

    void theLimitIsExplainedAndItsRemedyWorks() {
        Driver user;
        editorOf(user).setPlainText("max 0.03x + 0.05y s.t. 1000x + 1000y = 1e7, x >= 0, y >= 0");
        user.document.editOnce(
            presetNamed("standard").apply(user.document.scenario()).with("stop.iterations", 300));
        user.settle();
        VERIFY_CONTAINS(user.textOf("outcome"), "Reached the limit");
        auto& why = user.find<QToolButton>("why");
        why.click();
        VERIFY_CONTAINS(user.find<QLabel>("why:text").text(), "does not suit the units");
        user.find<QPushButton>("why:remedy").click();
        VERIFY_NEAR(objectiveOf(user), 500, 500e-6);
        VERIFY_CONTAINS(user.textOf("outcome"), "Converged");
        QVERIFY(!why.isVisible());
    }

    void tabCompletesAFunction() {
        Driver user;
        QPlainTextEdit& text = editorOf(user);
        text.selectAll();
        QTest::keyClicks(&text, "min sum_s");
        QVERIFY(QApplication::activePopupWidget());
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Tab);
        QCOMPARE(text.toPlainText(), "min sum_squares(");
    }

    void oneClickMakesANameDataWithASlider() {
        Driver user;
        editorOf(user).setPlainText("min (u - c)^2 + u^2");
        user.find<QToolButton>("variable:c").click();
        VERIFY_NEAR(objectiveOf(user), 0.5, 1e-5);
        auto& slider = user.find<QAbstractSlider>("problem.data.c:slider");
        slider.setValue(slider.maximum());
        VERIFY_NEAR(objectiveOf(user), 50, 1e-4);

        user.trigger("problem.data.c:paste");
        QTest::qWait(10);
        user.find<QPlainTextEdit>("problem.data.c:cells").setPlainText("1\t2\t3");
        user.find<QDialog>("arrays").accept();
        QTRY_COMPARE(user.document.scenario()["problem.data.c"].items().size(), 3U);
        user.trigger("problem.data.c:random");
        QTRY_VERIFY(user.document.scenario()["problem.model"].text().starts_with("c = randn(3, 1, 1)\n"));
    }

    void aTermMovesAndThePageCopiesAsLatex() {
        Driver user;
        editorOf(user);
        user.find<QToolButton>("splitting:fold").click();
        user.find<QCheckBox>("problem.in_g:1").click();
        QVERIFY(user.settle());
        QCOMPARE(user.run.state().snapshot.z.y.size(), 7);
        user.find<QToolButton>("panel:latex").click();
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "$g(y) = \\tfrac{1}{2}\\|y_{1}\\|_{2}^{2} + ");
    }

    void theTableOfIteratesFollowsAnExample() {
        Driver user;
        editorOf(user);
        user.trigger("iterates");
        user.trigger("example:Homework in x and y");
        QVERIFY(user.settle());
        auto& cells = user.find<QTableWidget>("iterates:cells");
        QTRY_COMPARE(cells.columnCount(), 4);
        QCOMPARE(cells.item(2, 0)->text(), "4/3");
        user.find<QPushButton>("iterates:csv").click();
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "\n1,2,0,2,-2\n2,4/3,4/3,0,-2\n");
        user.find<QCheckBox>("iterates:fractions").click();
        QCOMPARE(cells.item(2, 0)->text(), "1.33333");
    }
};

ADMM_SUITE(TypedWindowTest)

} // namespace admm::test

#include "typed_test.moc"
