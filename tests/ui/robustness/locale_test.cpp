#include "core/io/scenario_file.h"
#include "core/run/pins.h"
#include "tests/support/hardship.h"
#include "tests/ui/robustness/outputs.h"
#include "ui/controls/value_text.h"
#include "ui/map/range_popup.h"

#include <QPushButton>
#include <QRegularExpression>

#include <clocale>

namespace admm::test {

class LocaleTest : public QObject {
    Q_OBJECT

    /// Of Qt always, and of the C library if asked. False if that has no such locale.
    static bool becomeGerman(bool inLibraryToo) {
        QLocale::setDefault(QLocale(QLocale::German, QLocale::Germany));
        if (!inLibraryToo)
            return true;
        qputenv("LOCPATH", germanLocalePath().toLocal8Bit());
        return std::setlocale(LC_ALL, germanLocale) && *std::localeconv()->decimal_point == ',';
    }

    static void addLocales() {
        QTest::addColumn<bool>("inLibraryToo");
        QTest::newRow("Qt alone") << false;
        QTest::newRow("the C library too") << true;
    }

    static bool type(Driver& app, const QString& name, const QString& text) {
        auto& box = app.find<QLineEdit>(name);
        box.selectAll();
        QTest::keyClicks(&box, text);
        QTest::keyClick(&box, Qt::Key_Return);
        return app.settle();
    }

    /// From reading a scenario on. A PDF holds the time at which it was made and a random name, which are
    /// left out.
    static QMap<QString, QByteArray> everyOutput() {
        Driver app;
        const Scenario scenario = pinned(runOf(1200))
                                      .with("theta", 1.25)
                                      .with("H.schedule.kind", "formula")
                                      .with("H.schedule.expression", "1.5 + 2.5e-1/(k+1)^2");
        io::saveScenario(scenario, app.folder.filePath("given.json").toStdString());
        app.drop(app.folder.filePath("given.json"));
        QMap<QString, QByteArray> files;
        if (!app.settle() || app.document.scenario() != scenario)
            return files;
        app.addStep("First");
        for (const QString& name : outputNames) {
            writeOutput(app, app.folder.filePath(name));
            QByteArray& bytes = files[name] = bytesOf(app.folder.filePath(name));
            if (name.endsWith(".pdf"))
                bytes = QString::fromLatin1(bytes)
                            .remove(QRegularExpression(
                                "\\(D:\\d[^)]*\\)|Date=.[-+:\\w]*|uuid:[-\\w]+|/ID \\[[^\\]]*\\]"))
                            .toLatin1();
        }
        return files;
    }

    QMap<QString, QByteArray> usual_;
    std::string before_;

private slots:
    void init() { before_ = std::setlocale(LC_ALL, nullptr); }

    void cleanup() {
        qunsetenv("LOCPATH");
        std::setlocale(LC_ALL, before_.c_str());
        QLocale::setDefault(QLocale::system());
    }

    void everyBoxTakesBothForms_data() { addLocales(); }

    void everyBoxTakesBothForms() {
        QFETCH(bool, inLibraryToo);
        if (!becomeGerman(inLibraryToo))
            QSKIP(noGermanLocale);
        Driver app;
        for (const char* path : {"theta", "H.schedule.value"}) {
            QVERIFY(type(app, path + QString(":box"), "0,5"));
            QCOMPARE(app.document.scenario()[path].number(), 0.5);
            QVERIFY(type(app, path + QString(":box"), "1e-6"));
            QCOMPARE(app.document.scenario()[path].number(), 1e-6);
        }

        app.document.edit(runOf(5).with("H.schedule.kind", "formula"));
        QVERIFY(app.settle());
        QVERIFY(type(app, "H.schedule.expression:text", "0,5*(1,5+1e-6) + min(1,2*(0,25))"));
        QCOMPARE(app.run.state().snapshot.scenario["H.schedule.expression"].text().c_str(),
                 "0.5*(1.5+1e-6) + min(1,2*(0.25))");

        std::vector<SweepAxis> axes;
        ui::showRangePopup(app.window, {}, defaultAxes({}), [&](const auto& chosen) { axes = chosen; });
        app.find<QLineEdit>("map:from2").setText("1e-6");
        app.find<QLineEdit>("map:to2").setText("0,5");
        app.find<QPushButton>("map:apply").click();
        QVERIFY(axes.size() == 2 && axes[1].from == 1e-6 && axes[1].to == 0.5);

        const auto entries = [](const char* text) { return ui::arrayFromText(text, {}, "b"); };
        QVERIFY(entries("0,5") == 0.5 && entries("1e-6") == 1e-6);
        QVERIFY(entries("0,5; 1e-6") == Value::list({0.5, 1e-6}));
        QVERIFY(entries("[0,5]") == Value::list({0, 5}) && entries("0, 5") == Value::list({0, 5}));
        QVERIFY(entries("1,2,3") == Value::list({1, 2, 3}));
    }

    void filesAreTheSame_data() { addLocales(); }

    void filesAreTheSame() {
        QFETCH(bool, inLibraryToo);
        if (usual_.isEmpty()) {
            QLocale::setDefault(QLocale::c());
            std::setlocale(LC_NUMERIC, "C");
            usual_ = everyOutput();
        }
        if (!becomeGerman(inLibraryToo))
            QSKIP(noGermanLocale);
        const QMap<QString, QByteArray> german = everyOutput();
        for (const QString& name : outputNames)
            QVERIFY2(!german[name].isEmpty() && german[name] == usual_[name], qPrintable(name));
    }
};

ADMM_SUITE(LocaleTest)

} // namespace admm::test

#include "locale_test.moc"
