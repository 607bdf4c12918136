#include "core/io/files.h"
#include "core/io/trace_file.h"
#include "core/views/exhibit.h"
#include "tests/ui/window/driver.h"
#include "ui/export/animation.h"
#include "ui/export/export_dialog.h"
#include "ui/window/export_commands.h"

#include <QComboBox>
#include <QImageReader>

using namespace admm;
using namespace admm::test;

class AnimationTest : public QObject {
    Q_OBJECT

private slots:
    void framesAreSpreadOverTheRun() {
        QCOMPARE(spreadIterations(0, 100, 5, false), (std::vector{0, 25, 50, 75, 100}));
        QCOMPARE(spreadIterations(0, 1000, 5, true), (std::vector{0, 1, 10, 100, 1000}));
        QCOMPARE(spreadIterations(0, 3, 60, true), (std::vector{0, 1, 2, 3}));
        QCOMPARE(spreadIterations(0, 1000, 2, true), (std::vector{0, 1000}));
    }

    void theWindowExportsAGifOrFrames() {
        Driver user;
        user.window.exports().exportAnimation(0, {.size = {400, 300}}, 4, user.folder.filePath("run.gif"));
        user.window.exports().exportAnimation(0, {.size = {400, 300}}, 2, user.folder.filePath("run.png"));
        QVERIFY(user.settle());
        QCOMPARE(QImageReader(user.folder.filePath("run.gif")).imageCount(), 4);
        QCOMPARE(QDir(user.folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 QStringList({"run-0001.png", "run-0002.png", "run.gif"}));
    }

    void aCancelledAnimationLeavesTheOldFiles() {
        Driver user;
        for (const QString name : {"run.gif", "run.png"}) {
            const QString old = user.write(name == "run.gif" ? name : "run-0001.png", "old");
            Exhibit exhibit(runOf(9), std::make_shared<ProblemCache>(user.run.files()));
            const Progress cancelling([](std::string_view stage, double fraction) {
                if (stage == "Drawing frames" && fraction > 0.3)
                    throw Cancelled();
            });
            const std::string path = user.folder.filePath(name).toStdString();
            QCOMPARE(errorOf([&] {
                         ui::saveAnimation(exhibit, {.plots = {"pointwise"}}, {.size = {300, 200}}, path,
                                           cancelling);
                     }),
                     "cancelled");
            QCOMPARE(io::readBytes(old.toStdString()), "old");
        }
        QCOMPARE(
            QDir(user.folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(),
            2);
    }

    void aStillMarksTheCursor() {
        Driver user;
        QVERIFY(user.window.plots().sheet(1).figures[0].charts[0].rules.empty());
        user.playhead.goTo(7);
        QVERIFY(user.settle());
        QCOMPARE(user.window.plots().sheet(1).figures[0].charts[0].rules.at(0).at, 7.0);
    }

    void theDialogOffersSizePresets() {
        Driver user;
        user.trigger("exportFigure");
        const auto& dialog = *user.window.findChild<ui::ExportDialog*>();
        user.find<QComboBox>("export:size").setCurrentIndex(1);
        QCOMPARE(dialog.options().size, QSize(1920, 1080));
        user.find<QComboBox>("export:size").setCurrentIndex(2);
        QCOMPARE(double(dialog.options().size.width()) / dialog.options().dpi, 3.3);
        QCOMPARE(dialog.frames(), 0);
        user.find<QComboBox>("export:format").setCurrentText("Animated GIF");
        QCOMPARE(dialog.frames(), 60);
    }

    void aTraceIsSavedAsItWasWhenAskedFor() {
        Driver user;
        user.document.edit(runOf(10'000));
        QVERIFY(user.settle());
        const std::string expected = user.folder.filePath("expected.csv").toStdString();
        io::saveTrace(user.run.state().trace, expected);
        user.window.exports().exportTrace(user.folder.filePath("trace.csv"));
        user.document.edit(runOf(5).with("theta", 0.5));
        QVERIFY(user.settle());
        QVERIFY(io::readBytes(user.folder.filePath("trace.csv").toStdString()) == io::readBytes(expected));
    }
};

ADMM_SUITE(AnimationTest)
#include "animation_test.moc"
