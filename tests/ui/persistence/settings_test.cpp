#include "tests/support/scratch.h"
#include "tests/ui/window/driver.h"
#include "ui/compare/compare_strip.h"
#include "ui/lessons/course_menu.h"
#include "ui/lessons/lesson_player.h"
#include "ui/persistence/preferences.h"
#include "ui/persistence/recent_files.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>

namespace admm::test {

class SettingsTest : public QObject {
    Q_OBJECT

    struct Remembering : Driver {
        explicit Remembering(const Scratch& home) {
            const ui::SettingsFile settings(home.path("config/settings.json").c_str());
            window.addRecentFiles(settings);
            hasGeometry = window.addPreferences(settings).restoreGeometry();
        }

        /// The files' names, as the menu shows them.
        QStringList recent() {
            auto* menu = window.findChild<QMenu*>("recentFiles");
            emit menu->aboutToShow();
            QStringList names;
            for (const QAction* action : menu->actions())
                if (action->objectName().startsWith("recent"))
                    names << action->text().section("  ", 1, 1);
            return names;
        }

        bool hasGeometry = false;
    };

    const std::vector<std::string> chosenPlots{"objective", "metric", "pointwise"};

private slots:
    void layoutAndThemeComeBack() {
        const Scratch home;
        QSize size;
        {
            Remembering first(home);
            QVERIFY(!first.hasGeometry);
            first.window.plots().setPlots(chosenPlots);
            for (const char* name : {"dark", "semilog", "ghost", "maximize2"})
                first.trigger(name);
            first.window.compare().setUnfolded(false);
            first.window.resize(first.window.width(), 610);
            size = first.window.size();
            QVERIFY(first.window.close());
        }
        Remembering next(home);
        QVERIFY(next.hasGeometry);
        QCOMPARE(next.window.height(), size.height()); // the width is cut to the small screen of a test
        QVERIFY(next.window.appearance().theme().dark && next.window.plots().plotNames() == chosenPlots);
        QVERIFY(!next.window.plots().options().logK && !next.find<QAction>("ghost").isChecked());
        QVERIFY(next.window.plots().maximized() == 1 && !next.window.compare().isUnfolded());
        next.trigger("usualPlots");
        QVERIFY(next.window.plots().plotNames() == defaultPlots());
    }

    void aChangeIsStoredWithoutClosing() {
        const Scratch home;
        Remembering killed(home);
        killed.trigger("dark");
        QTRY_VERIFY(home.read("config/settings.json").contains("\"dark\": true"));
    }

    void theLastToCloseKeepsWhatTheOtherChanged() {
        const Scratch home;
        {
            Remembering last(home);
            Remembering first(home);
            first.trigger("dark");
            first.window.plots().setPlots(chosenPlots);
            QVERIFY(first.window.close());
            last.trigger("semilog");
            QTRY_VERIFY(home.read("config/settings.json").contains("\"semilog\": true"));
            QVERIFY(last.window.close());
        }
        Remembering next(home);
        QVERIFY(next.window.appearance().theme().dark && next.window.plots().plotNames() == chosenPlots);
        QVERIFY(!next.window.plots().options().logK);
    }

    void progressIsSharedAlsoWhenItIsCleared() {
        const Scratch home;
        const ui::SettingsFile settings(home.path("config/settings.json").c_str());
        Remembering one(home);
        Remembering other(home);
        const auto lessonsSeenAfter = [&](Remembering& app, int lesson) {
            app.window.player().playShipped(lesson);
            return app.settle() ? settings.read("course")["lessons"].items().size() : 0;
        };
        QCOMPARE(lessonsSeenAfter(one, 0), 1U);
        QCOMPARE(lessonsSeenAfter(other, 1), 2U);
        settings.write("course", CourseProgress().value());
        QCOMPARE(lessonsSeenAfter(other, 2), 1U);
    }

    void aLessonAndLectureModeLeaveNoTrace() {
        const Scratch home;
        {
            Remembering first(home);
            first.window.plots().setPlots(chosenPlots);
            first.trigger("lecture");
            first.window.player().playShipped(0);
            QVERIFY(first.settle() && first.window.plots().plotNames() != chosenPlots);
            QVERIFY(first.window.close());
        }
        const Remembering next(home);
        QVERIFY(next.window.plots().plotNames() == chosenPlots && !next.window.isFullScreen());
    }

    void damageIsIgnoredAndMended_data() {
        QTest::addColumn<QByteArray>("contents");
        QTest::newRow("binary") << QByteArray("\xff\0\x01{", 4);
        QTest::newRow("a list") << QByteArray("[1, 2]");
        QTest::newRow("wrong types") << QByteArray("{\"view\": 3, \"geometry\": [], \"recent\": {\"a\": 1}}");
        QTest::newRow("wrong values") << QByteArray(
            "{\"view\": {\"plots\": [\"ergodic\", \"nonesuch\", 4], \"maximized\": -7, \"dark\": \"yes\"},"
            " \"geometry\": \"AdnQyw!!\", \"recent\": [1, null]}");
    }

    void damageIsIgnoredAndMended() {
        QFETCH(QByteArray, contents);
        const Scratch home;
        home.write("config/settings.json", contents);
        Remembering app(home);
        QVERIFY(!app.hasGeometry && !app.window.appearance().theme().dark && app.recent().isEmpty());
        QVERIFY(app.window.plots().plotNames() == defaultPlots());
        QCOMPARE(app.window.plots().maximized(), ui::PlotGrid::all);
        QVERIFY(app.window.close());
        VERIFY_CONTAINS(home.read("config/settings.json"), "\"dark\": false");
    }

    void recentFilesAreSharedAndOpen() {
        const Scratch home;
        Remembering one(home);
        Remembering other(home);
        one.editor.editField("theta", 1.3);
        const QString rest = QDir::separator() == '/' ? "b<b>.json" : "b.json"; // Windows forbids < in a name
        QVERIFY(one.document.save(home.path("a&" + rest).c_str()));
        other.drop(dataPath("formats/admm-lab-lesson-1/sample.json").c_str());
        QVERIFY(other.settle());
        other.drop(other.write("bad.json", "{"));
        QVERIFY(other.settle() && !other.takeMessage().isEmpty());
        QCOMPARE(other.recent(), QStringList({"sample.json", "a&&" + rest}));
        other.trigger("recent2");
        QVERIFY(other.settle() && other.document.scenario() == one.document.scenario());
        QCOMPARE(one.recent(), QStringList({"a&&" + rest, "sample.json"}));
    }

    void recentFilesKeepTheSheetAndTheVariables() {
        const Scratch home;
        Remembering app(home);
        const auto useTable = [&] {
            const bool isReady =
                app.settle() &&
                QTest::qWaitFor([&] { return app.find<QPushButton>("table:use").isEnabled(); }, 60'000);
            app.find<QPushButton>("table:use").click();
            return isReady && app.settle();
        };
        app.drop(dataPath("workbooks/report.xlsx").c_str());
        QTRY_VERIFY(app.find<QPushButton>("table:use").isEnabled());
        for (const char* sheet : {"Empty", "Field data"})
            app.find<QComboBox>("table:sheet").setCurrentText(sheet);
        QVERIFY(useTable());
        const Value sheet = app.document.scenario()["problem.data"];

        app.drop(dataPath("variables/numpy-unnamed.npz").c_str());
        QVERIFY(app.settle());
        app.find<QComboBox>("variables:X").setCurrentText("design");
        app.find<QComboBox>("variables:y").setCurrentText("response");
        QTRY_VERIFY(app.find<QPushButton>("variables:accept").isEnabled());
        app.find<QPushButton>("variables:accept").click();
        QVERIFY(useTable());
        const Value variables = app.document.scenario()["problem.data"];

        QCOMPARE(app.recent(),
                 QStringList({"numpy-unnamed.npz (X=design,y=response)", "report.xlsx (Field data)"}));
        for (const Value& data : {sheet, variables}) {
            app.recent();
            app.trigger("recent2");
            QVERIFY(useTable() && app.document.scenario()["problem.data"] == data);
        }
    }

    void recentFilesDropOut() {
        const Scratch home;
        Remembering app(home);
        for (int i = 0; i <= ui::RecentFiles::most; ++i)
            QVERIFY(app.document.save(home.path(QString("%1.json").arg(i)).c_str()));
        QVERIFY(QFile::remove(app.document.filePath()));
        QCOMPARE(app.recent().size(), ui::RecentFiles::most);
        app.trigger("recent1");
        VERIFY_CONTAINS(app.takeMessage(), "9.json");
        QCOMPARE(app.recent().first(), "8.json");
        app.trigger("clearRecent");
        QCOMPARE(app.recent(), QStringList());
    }
};

ADMM_SUITE(SettingsTest)

} // namespace admm::test

#include "settings_test.moc"
