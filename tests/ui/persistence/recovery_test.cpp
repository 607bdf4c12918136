#include "tests/support/scratch.h"
#include "tests/ui/persistence/unsaved.h"
#include "ui/persistence/recovery.h"

#include <QPushButton>

namespace admm::test {

/// A window that is destroyed without being closed stands for one that is killed.
class RecoveryTest : public QObject {
    Q_OBJECT

    struct Kept : Driver {
        explicit Kept(const Scratch& home) : recovery(window.addRecovery(home.path("unsaved").c_str())) {}

        bool answer(const QString& name, const QString& question = "recovery:") {
            find<QPushButton>(question + name).click();
            QTest::qWait(5);
            return settle();
        }

        ui::Recovery& recovery;
    };

    static QStringList copies(const Scratch& home, const QString& pattern = "*.json") {
        return QDir(home.path("unsaved").c_str()).entryList({pattern}, QDir::Files);
    }

    static bool leave(const Scratch& home, const Scenario& scenario) {
        ui::DraftFile::createIn(home.path("unsaved").c_str())
            ->write({.scenario = ui::Document::Work{scenario}});
        return !copies(home).isEmpty();
    }

private slots:
    void scenarioAndLessonComeBack() {
        const Scratch home;
        const QString path = home.path("mine.json").c_str();
        Lesson lesson;
        {
            Kept killed(home);
            QVERIFY(killed.document.save(path));
            killed.document.edit(steeredAndPinned());
            QVERIFY(copies(home).isEmpty()); // an edit itself writes nothing
            QVERIFY(killed.settle());
            killed.addStep("First");
            lesson = killed.window.lessons().unsavedWork().value().lesson;
            QTRY_VERIFY(home.read("unsaved/" + copies(home).value(0)).contains("First"));
        }
        const QStringList left = copies(home);
        Kept next(home);
        QVERIFY(next.recovery.offer());
        QVERIFY(next.settle() && next.document.scenario() == Scenario()); // nothing is opened unasked
        QVERIFY(next.answer("recover"));
        QVERIFY(next.run.state().snapshot.scenario == steeredAndPinned() && next.document.isModified());
        QCOMPARE(next.document.filePath(), path);
        QVERIFY(next.window.lessons().unsavedWork().value().lesson == lesson);
        // At once, the work is in this window's copy and no longer in the old one.
        QVERIFY(copies(home).size() == 1 && copies(home) != left);
        VERIFY_CONTAINS(home.read("unsaved/" + copies(home)[0]), "First");
    }

    void savingOrClosingLeavesNothing() {
        const Scratch home;
        Kept app(home);
        app.editor.editField("theta", 1.3);
        QTRY_COMPARE(copies(home).size(), 1);
        QVERIFY(app.document.save(home.path("mine.json").c_str()));
        QTRY_COMPARE(copies(home, "*"), QStringList());
        app.editor.editField("theta", 1.4);
        QTRY_COMPARE(copies(home).size(), 1);
        app.willAnswer(QMessageBox::Discard);
        QVERIFY(app.window.close());
        QCOMPARE(copies(home, "*"), QStringList());
    }

    void aModelWithAMistakeComesBack() {
        const Scratch home;
        {
            Kept killed(home);
            killed.document.editOnce(withBrokenModel());
            QTRY_COMPARE(copies(home).size(), 1);
        }
        Kept next(home);
        QVERIFY(next.recovery.offer() && next.answer("recover"));
        QVERIFY(next.document.scenario() == withBrokenModel() && next.document.error() &&
                !next.recovery.offer());
    }

    void dataThatHasChangedSinceTheCopyIsToldOf() {
        const Scratch home;
        const QByteArray table = "a,b,w\n1,2,3\n2,1,5\n4,4,4\n0,3,1\n";
        {
            Kept killed(home);
            QVERIFY(change(killed, Scenario().with("problem.data", home.write("table.csv", table))));
            QTRY_COMPARE(copies(home).size(), 1);
        }
        home.write("table.csv", table + "1,1,9\n");
        Kept next(home);
        QVERIFY(next.recovery.offer() && next.answer("recover"));
        VERIFY_CONTAINS(next.takeMessage(), "table.csv");
    }

    void replacedWorkIsAskedAboutAndKept() {
        const Scratch home;
        {
            Kept app(home);
            QVERIFY(app.document.save(home.path("mine.json").c_str()) && change(app, steeredAndPinned()));
            app.opener.open({}, Scenario::ofKind("plane"));
            QVERIFY(app.settle() && !app.window.close());
            VERIFY_CONTAINS(app.takeMessage(), "“mine.json” (Lasso)");
            QVERIFY(!app.window.close() && app.answer("keep", "replaced:") && !app.window.isVisible());
        }
        Kept next(home);
        QVERIFY(next.recovery.offer() && next.answer("recover"));
        QVERIFY(next.document.scenario() == steeredAndPinned() &&
                next.document.filePath().endsWith("mine.json"));
    }

    void replacedWorkHasACopyUntilItIsBackOrDiscarded() {
        const Scratch home;
        Kept app(home);
        QVERIFY(change(app, steeredAndPinned()));
        app.opener.open({}, Scenario::ofKind("plane"));
        QVERIFY(app.settle());
        app.editor.editField("theta", 0.75);
        QTRY_COMPARE(copies(home).size(), 2);
        app.document.undo();
        app.document.undo();
        QVERIFY(app.document.replacedWork().empty());
        QTRY_COMPARE(copies(home).size(), 1);
        app.document.redo();
        QVERIFY(!app.window.close() && app.answer("discard", "replaced:") && !app.window.isVisible());
        QCOMPARE(copies(home, "*"), QStringList());
    }

    void anotherProblemReplacesMoreThanSliders() {
        ui::Notices notices;
        ui::Document document(notices);
        document.editOnce(Scenario().with("theta", 1.3));
        document.editOnce(Scenario::ofKind("typed"));
        QVERIFY(document.replacedWork().empty());
        for (const Scenario& next :
             {withBrokenModel(), Scenario::ofKind("typed"), steeredAndPinned(), Scenario::ofKind("huber")})
            document.editOnce(next);
        const std::vector<ui::Document::Work> replaced = document.replacedWork();
        QVERIFY(replaced.size() == 2 && replaced[0].scenario == withBrokenModel() &&
                replaced[1].scenario == steeredAndPinned());
    }

    void twoWindowsKeepTheirOwn() {
        const Scratch home;
        Kept one(home);
        Kept other(home);
        one.editor.editField("theta", 1.25);
        other.editor.editField("theta", 0.75);
        QTRY_COMPARE(copies(home).size(), 2);
        QVERIFY(!one.recovery.offer() && !other.recovery.offer());
        other.willAnswer(QMessageBox::Discard);
        QVERIFY(other.window.close());
        QCOMPARE(copies(home).size(), 1);
        VERIFY_CONTAINS(home.read("unsaved/" + copies(home)[0]), "1.25");
    }

    void notNowKeepsAndDiscardGoesOnToTheNext() {
        const Scratch home;
        QVERIFY(leave(home, runOf(5)) && leave(home, runOf(6)));
        Kept app(home);
        QVERIFY(app.recovery.offer() && app.answer("later"));
        QCOMPARE(copies(home, "*").size(), 2);
        app.trigger("recover");
        QVERIFY(app.answer("discard") && app.answer("discard"));
        QCOMPARE(copies(home, "*"), QStringList());
        QVERIFY(!app.document.isModified());
    }

    void whatCannotBeSetUpStaysUntilItIsDiscarded() {
        const Scratch home;
        QVERIFY(leave(home, Scenario().with("problem.data", home.path("gone.csv"))));
        Kept app(home);
        QVERIFY(app.recovery.offer() && app.answer("recover"));
        VERIFY_CONTAINS(app.takeMessage(), "gone.csv");
        QVERIFY(change(app, Scenario::ofKind("huber")));
        QVERIFY(app.recovery.offer() && app.answer("discard"));
        QVERIFY(!app.recovery.offer());
    }

    void anUnreadableCopyIsToldOfOnce_data() {
        QTest::addColumn<QByteArray>("contents");
        QTest::newRow("cut short") << QByteArray("{\"format\": ");
        QTest::newRow("newer") << QByteArray("{\"format\": \"admm-lab-draft/2\"}");
        QTest::newRow("wrong") << QByteArray("{\"format\": \"admm-lab-draft/1\", \"scenario\": 3}");
    }

    void anUnreadableCopyIsToldOfOnce() {
        QFETCH(QByteArray, contents);
        const Scratch home;
        home.write("unsaved/a.json", contents);
        Kept app(home);
        QVERIFY(app.recovery.offer());
        VERIFY_CONTAINS(app.takeMessage(), "a.json.unreadable");
        QCOMPARE(home.read("unsaved/a.json.unreadable"), contents);
        QVERIFY(!app.recovery.offer());
    }

    void aCopyThatCannotBeMadeIsToldOf() {
        const Scratch home;
        home.write("unsaved", "a file in the folder's place");
        Kept app(home);
        QSignalSpy notices(&app.notices, &ui::Notices::told);
        app.editor.editField("theta", 1.3);
        QTRY_COMPARE(notices.size(), 1);
        VERIFY_CONTAINS(notices[0][0].toString(), "No copy");
    }
};

ADMM_SUITE(RecoveryTest)

} // namespace admm::test

#include "recovery_test.moc"
