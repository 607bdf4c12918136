#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "tests/ui/persistence/unsaved.h"

#include <QFileDialog>
#include <QPushButton>

namespace admm::test {

/// Files that have changed behind the window's back.
class ChangedFileTest : public QObject {
    Q_OBJECT

    static double thetaIn(const QString& path) {
        return io::loadScenario(path.toStdString())["theta"].number();
    }

    const QByteArray table = "a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n";

private slots:
    void anotherWindowsScenarioIsReplacedOnlyOnRequest() {
        Driver one;
        const QString path = one.folder.filePath("shared.json");
        QVERIFY(one.document.save(path));
        Driver other;
        other.opener.open(path);
        QVERIFY(other.settle());
        one.editor.editField("theta", 1.25);
        one.trigger("save");
        QCOMPARE(one.takeMessage(), "");

        other.editor.editField("theta", 0.75);
        other.willAnswer(QMessageBox::Cancel);
        QVERIFY(!other.window.close());
        VERIFY_CONTAINS(other.asked, "another window");
        other.trigger("save");
        QCOMPARE(thetaIn(path), 1.25);
        other.find<QPushButton>("overtaken:replace").click();
        QTRY_COMPARE(thetaIn(path), 0.75);
        other.editor.editField("theta", 0.5);
        other.trigger("save");
        QCOMPARE(thetaIn(path), 0.5);
    }

    void anotherWindowsLessonIsReplacedOnlyOnRequest() {
        Driver app;
        const QString path = app.folder.filePath("lesson.json");
        app.addStep("First");
        QVERIFY(app.window.lessons().save(path));
        app.addStep("Second");
        app.trigger("saveLesson");
        Lesson theirs = io::loadLesson(path.toStdString());
        QCOMPARE(theirs.steps.size(), 2U);
        theirs.title = "Theirs";
        io::saveLesson(theirs, path.toStdString());

        app.addStep("Third");
        app.trigger("saveLesson");
        QVERIFY(io::loadLesson(path.toStdString()) == theirs);
        app.find<QPushButton>("overtaken:replace").click();
        QTRY_COMPARE(io::loadLesson(path.toStdString()).steps.size(), 3U);
    }

    void changedDataIsToldOfUntilTheNextSave() {
        Driver app;
        app.opener.open(app.write("table.csv", table));
        QVERIFY(app.settle());
        app.addStep("First");
        const QString scenario = app.folder.filePath("fit.json");
        const QString lesson = app.folder.filePath("lesson.json");
        QVERIFY(app.document.save(scenario) && app.window.lessons().save(lesson));
        app.takeMessage();
        const auto messageOn = [&](const QString& path) {
            app.drop(path);
            return app.settle() ? app.takeMessage() : "busy";
        };
        QCOMPARE(messageOn(lesson) + messageOn(scenario), "");
        app.write("table.csv", table + "1,1,9\n");
        VERIFY_CONTAINS(messageOn(lesson), "table.csv");
        VERIFY_CONTAINS(messageOn(scenario), "has changed since it was saved");
        app.trigger("save");
        QCOMPARE(messageOn(scenario), "");
    }

    void aLocatedFileIsCheckedToo() {
        Driver app;
        app.opener.open(app.write("table.csv", table));
        QVERIFY(app.settle() && app.document.save(app.folder.filePath("fit.json")));
        QVERIFY(QFile::remove(app.folder.filePath("table.csv")));
        app.drop(app.folder.filePath("fit.json"));
        QVERIFY(app.settle());
        app.find<QPushButton>("locate").click();
        QTRY_VERIFY(app.window.findChild<QFileDialog*>());
        emit app.window.findChild<QFileDialog*>()->fileSelected(app.write("other.csv", table + "1,1,9\n"));
        QVERIFY(app.settle());
        VERIFY_CONTAINS(app.takeMessage(), "other.csv");
    }
};

ADMM_SUITE(ChangedFileTest)

} // namespace admm::test

#include "changed_file_test.moc"
