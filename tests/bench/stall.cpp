#include "tests/bench/bench.h"
#include "tests/bench/watched_window.h"
#include "tests/support/paths.h"
#include "ui/data/open_commands.h"
#include "ui/lessons/lesson_commands.h"
#include "ui/lessons/lesson_player.h"
#include "ui/window/export_commands.h"
#include "ui/window/plot_grid.h"

#include <QAction>
#include <QDeadlineTimer>
#include <QDialog>
#include <QFileInfo>
#include <QPushButton>
#include <QTemporaryDir>

#include <cstdio>
#include <random>

namespace admm::bench {
namespace {

/// Reports the longest gap between the ticks of a timer of 1 ms, during `start` and the work that it begins.
void reportStall(WatchedWindow& app, const std::string& what, const std::function<void()>& start) {
    QElapsedTimer gap;
    double longest = 0;
    double busiest = 0;
    double before = threadSeconds();
    QTimer heart;
    heart.setTimerType(Qt::PreciseTimer);
    QObject::connect(&heart, &QTimer::timeout, [&] {
        longest = std::max(longest, static_cast<double>(gap.nsecsElapsed()) / 1e6);
        gap.start();
        const double now = threadSeconds();
        busiest = std::max(busiest, 1e3 * (now - std::exchange(before, now)));
    });
    heart.start(1);
    gap.start();
    start();
    app.settle();
    atMost(what, longest, 33, "ms, at most " + std::to_string(qRound(busiest)) + " on the processor");
}

void letRun(WatchedWindow& app, int milliseconds) {
    const QDeadlineTimer end(milliseconds);
    app.waitUntil([&] { return end.hasExpired(); });
}

void stallsOfLongRun(WatchedWindow& app, const QTemporaryDir& folder) {
    ui::ExportCommands& exports = app.window.exports();
    const Scenario million = lasting(Scenario(), 1'000'000);
    reportStall(app, "a million iterations", [&] { app.load(million); });
    reportStall(app, "their trace as CSV", [&] { exports.exportTrace(folder.filePath("trace.csv")); });
    reportStall(app, "their export dialog", [&] {
        exports.showExportDialog(ui::PlotGrid::all);
        letRun(app, 300);
        for (QDialog* dialog : app.window.findChildren<QDialog*>())
            dialog->reject();
    });
    reportStall(app, "their PNG of 6,000 × 4,000", [&] {
        exports.exportFigure(ui::PlotGrid::all, {.size = {6000, 4000}}, folder.filePath("large.png"));
    });
    reportStall(app, "steering near their end", [&] {
        app.playhead.goTo(990'000);
        app.settle();
        app.editor.switchSteering(true);
        app.editor.editField("H.schedule.value", 1.5 * million["H.schedule.value"].number());
        app.editor.switchSteering(false);
    });
    reportStall(app, "dropping them", [&] { app.load(Scenario::ofKind("plane")); });
}

void stallsOfExports(WatchedWindow& app, const QTemporaryDir& folder) {
    app.load(Scenario());
    reportStall(app, "a GIF of 20 frames", [&] {
        app.window.exports().exportAnimation(ui::PlotGrid::all, {}, 20, folder.filePath("run.gif"));
    });
    reportStall(app, "a map of 40 × 40", [&] { app.window.findChild<QAction*>("map")->trigger(); });
    app.window.plots().setPlots(defaultPlots());
    reportStall(app, "opening a lesson", [&] { app.window.player().playShipped(1); });
    reportStall(app, "its handout", [&] {
        app.window.lessons().exportAs(ui::Printout::handout, folder.filePath("handout.pdf"));
    });
    app.window.player().close();
    app.settle();
}

void stallsOfFiles(WatchedWindow& app, const QTemporaryDir& folder) {
    const auto openForAWhile = [&](const QString& path) {
        const Scenario before = app.document.scenario();
        app.window.openCommands().openFile(path);
        app.waitUntil([&] { return app.document.scenario() != before; });
        letRun(app, 2000);
        app.background.cancel();
    };
    QImage noise(1024, 1024, QImage::Format_Grayscale8);
    std::generate_n(noise.bits(), noise.sizeInBytes(), std::mt19937(1));
    noise.save(folder.filePath("noise.png"));
    reportStall(app, "an image of 1,024 × 1,024", [&] { openForAWhile(folder.filePath("noise.png")); });

    const QString table = QString::fromStdString(largeTable());
    reportStall(app, "a table of 100,000 × 50", [&] {
        app.window.openCommands().openFile(table);
        auto* use = app.window.findChild<QPushButton*>("table:use");
        app.waitUntil([use] { return use->isEnabled(); });
        use->click();
    });

    const QString program = QString::fromStdString(test::sharedPath("qp/large/CONT-100.mat"));
    if (QFileInfo::exists(program))
        reportStall(app, "CONT-100", [&] { openForAWhile(program); });
    else
        std::printf("  CONT-100: skipped, as %s is not there\n", qPrintable(program));
}

void measureStalls() {
    const QTemporaryDir folder;
    WatchedWindow app;
    stallsOfLongRun(app, folder);
    stallsOfExports(app, folder);
    stallsOfFiles(app, folder);
}

void measureCancel() {
    WatchedWindow app;
    const auto interrupt = [&](const std::string& what, const std::function<void()>& start) {
        start();
        letRun(app, 300);
        if (!app.background.isBusy())
            throw std::runtime_error("There was nothing to cancel in " + what + ".");
        const double time = millisecondsOf([&] {
            app.background.cancel();
            app.waitUntil([&] { return !app.background.isBusy(); });
            app.document.edit(Scenario().with("theta", app.document.scenario()["theta"] == 0.9 ? 1.1 : 0.9));
            app.document.endGesture();
            app.waitForCurves(false);
        });
        atMost(what, time, 100, "ms");
        app.load(Scenario());
    };
    const auto solving = [&](const Scenario& scenario) {
        return [&app, scenario] {
            app.document.edit(scenario);
            app.document.endGesture();
        };
    };
    interrupt("a million iterations", solving(lasting(Scenario(), 1'000'000)));
    interrupt("a map", [&] {
        app.load(lasting(Scenario(), 100'000));
        app.window.findChild<QAction*>("map")->trigger();
        QObject::connect(
            &app.document, &ui::Document::scenarioChanged, &app,
            [&] { app.window.plots().setPlots(defaultPlots()); }, Qt::SingleShotConnection);
    });
    interrupt("an image of 1,024 × 1,024",
              solving(Scenario::ofKind("image_denoising").with("problem.size", 1024)));
    interrupt(
        "the factorization for basis pursuit of 1,500 × 3,000",
        solving(Scenario::ofKind("basis_pursuit").with("problem.unknowns", 3000).with("problem.rows", 1500)));
}

[[maybe_unused]] const bool stallAdded = add(
    "stall", {"the longest that the window's thread answers no event, in each kind of work", measureStalls});
[[maybe_unused]] const bool cancelAdded =
    add("cancel", {"from Cancel to the painted curves of the next run", measureCancel});

} // namespace
} // namespace admm::bench
