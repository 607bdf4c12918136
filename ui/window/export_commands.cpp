#include "ui/window/export_commands.h"

#include "core/io/file_source.h"
#include "core/io/scenario_file.h"
#include "core/io/trace_file.h"
#include "core/views/exhibit.h"
#include "core/views/plots.h"
#include "ui/export/animation.h"
#include "ui/export/export_dialog.h"
#include "ui/export/pgfplots.h"
#include "ui/session/background.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"
#include "ui/window/actions.h"
#include "ui/window/file_dialogs.h"
#include "ui/window/messages.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMenu>

namespace admm::ui {

ExportCommands::ExportCommands(const LiveRun& run, Playhead& playhead, Background& background,
                               Notices& notices, PlotGrid& plots, FileDialogs& dialogs, QMenu& menu,
                               QWidget* window)
    : QObject(window), run_(run), playhead_(playhead), background_(background), notices_(notices),
      plots_(plots), dialogs_(dialogs), window_(window) {
    export_ = addCommand(menu, "exportFigure", tr("&Export Figure…"), {Qt::CTRL | Qt::Key_E},
                         tr("Save the plots as PNG, SVG, PDF or an animation"),
                         [this] { showExportDialog(plots_.maximized()); });
    export_->setIconText(tr("Export…"));
    commands_ << export_;
    commands_ << addCommand(menu, "copyFigure", tr("&Copy Figure"), {QKeySequence::Copy},
                            tr("Copy the plots to the clipboard"),
                            [this] { copyFigure(plots_.maximized()); });
    commands_ << addCommand(menu, "exportTrace", tr("Export &Trace as CSV…"),
                            {Qt::CTRL | Qt::SHIFT | Qt::Key_E}, tr("Save the numbers of every iteration"),
                            [this] {
                                const QString path = dialogs_.askToSave(window_, tr("Export Trace"),
                                                                        tr("Tables"), "csv", "-trace");
                                if (!path.isEmpty())
                                    exportTrace(path);
                            });

    connect(&plots, &PlotGrid::exportRequested, this, &ExportCommands::showExportDialog);
    connect(&plots, &PlotGrid::copyRequested, this, [this](int panel) { copyFigure(panel); });
}

void ExportCommands::setEnabled(bool enabled) {
    for (QAction* command : commands_)
        command->setEnabled(enabled);
}

void ExportCommands::exportFigure(int panel, const ExportOptions& options, const QString& path) {
    whenComplete(panel, path, [=, this] { writeFigure(panel, options, path); });
}

void ExportCommands::exportAnimation(int panel, const ExportOptions& options, int frames,
                                     const QString& path) {
    whenComplete(panel, path, [=, this] { writeAnimation(panel, options, frames, path); });
}

void ExportCommands::copyFigure(int panel, const ExportOptions& options) {
    whenComplete(panel, {}, [=, this] { copyNow(panel, options); });
}

void ExportCommands::whenComplete(int panel, const QString& path, const std::function<void()>& proceed) {
    const auto giveUp = [this, path, held = path.isEmpty() ? nullptr : waiting_] {
        notices_.fail(path.isEmpty() ? tr("The figure was not copied.")
                                     : tr("“%1” was not written.").arg(shownName(path)),
                      tr("A plot was still waiting for its runs when the settings or the plots changed. Try "
                         "again, and let the runs finish."));
    };
    plots_.whenComplete({panel, proceed, giveUp});
}

bool ExportCommands::mayClose() {
    return (!background_.writing().activity() && waiting_.use_count() == 1) ||
           ask(window_, tr("An export is not finished. Close without it?"), QMessageBox::Yes) ==
               QMessageBox::Yes;
}

void ExportCommands::writeFigure(int panel, ExportOptions options, const QString& path) {
    if (!run_.hasResults())
        return;
    background_.exportFile(shownName(path), [&] {
        const std::string file = QFileInfo(path).absoluteFilePath().toStdString();
        checkExport(options, file);
        if (const std::string note = pgfplotsNoteOf(plots_.sheet(panel), options, file); !note.empty())
            notices_.fail(tr("“%1” needs LuaLaTeX.").arg(shownName(path)), QString::fromStdString(note));
        embedScenario(options, run_.state().snapshot.scenario, *run_.files(), file);
        return [sheet = RecordedSheet(plots_.sheet(panel), options, file), file](const Progress& progress) {
            sheet.save(file, progress);
        };
    });
}

void ExportCommands::writeAnimation(int panel, ExportOptions options, int frames, const QString& path) {
    if (!run_.hasResults())
        return;
    const std::string file = QFileInfo(path).absoluteFilePath().toStdString();
    const auto prepare = [&] {
        const Sheet now = plots_.sheet(panel);
        Animation animation{.plots = plots_.plotsOfSheet(panel), .views = now.views, .frames = frames};
        for (std::size_t i = 0; i < animation.plots.size(); ++i)
            if (animation.plots[i] == "map")
                animation.stills[i] = now.figures[i];
        checkAnimation(animation, options, file);
        const Scenario scenario = run_.state().snapshot.scenario;
        embedScenario(options, scenario, *run_.files(), file);
        // The window's runs belong to this thread, so the worker solves the scenario again.
        return [=, files = run_.files(), shown = plots_.options()](const Progress& progress) {
            Exhibit exhibit(scenario, std::make_shared<ProblemCache>(files), progress);
            exhibit.options.logK = shown.logK;
            exhibit.options.substep = shown.substep;
            exhibit.options.choices = shown.choices;
            exhibit.options.studies = shown.studies;
            exhibit.findRateFor(animation.plots, progress);
            saveAnimation(exhibit, animation, options, file, progress);
        };
    };
    const QString first = QFileInfo(QString::fromStdString(framePath(file, 1))).fileName();
    background_.exportFile(namesGif(file) ? shownName(path) : first + " …", prepare);
}

void ExportCommands::exportTrace(const QString& path) {
    if (!run_.hasResults())
        return;
    background_.exportFile(shownName(path), [&] {
        const admm::Trace& trace = run_.state().trace;
        return
            [copy = std::make_shared<const admm::Trace>(trace.prefix(trace.size())),
             file = path.toStdString()](const Progress& progress) { io::saveTrace(*copy, file, progress); };
    });
}

void ExportCommands::copyNow(int panel, const ExportOptions& options) {
    if (!run_.hasResults())
        return;
    const auto failed = [this](const Failure& failure) {
        notices_.fail(tr("The figure cannot be copied."), failure.message());
    };
    try {
        background_.tasks().start(
            "Copying",
            [sheet = RecordedSheet(plots_.sheet(panel), options)](const Progress&) { return sheet.image(); },
            [this](const QImage& image) {
                QGuiApplication::clipboard()->setImage(image);
                notices_.tell(tr("Copied to the clipboard"));
            },
            failed);
    } catch (const std::exception&) {
        failed(Failure::current());
    }
}

void ExportCommands::showExportDialog(int panel) {
    if (!run_.hasResults())
        return;
    playhead_.pause();
    // The dialog lists all plots first, and then each.
    const auto panelOf = [](int choice) { return choice == 0 ? PlotGrid::all : choice - 1; };
    if (!dialog_) {
        dialog_ =
            new ExportDialog([this, panelOf](int choice) { return plots_.sheet(panelOf(choice)); }, window_);
        connect(&plots_, &PlotGrid::runShown, dialog_, &ExportDialog::refreshSoon);
        connect(dialog_, &ExportDialog::copyRequested, this, [this, panelOf] {
            copyFigure(panelOf(dialog_->choice()), dialog_->options());
            dialog_->accept();
        });
        connect(dialog_, &ExportDialog::saveRequested, this,
                [this, panelOf] { saveFromDialog(panelOf(dialog_->choice())); });
    }
    QStringList choices{tr("All plots")};
    for (int i = 0; i < plots_.count(); ++i)
        choices << QString::fromStdString(plotKind(plots_.panel(i).plot()).title);
    dialog_->setChoices(choices, panel == PlotGrid::all ? 0 : panel + 1);
    dialog_->setHasOwnData(io::leftOutOfFigure(run_.state().snapshot.scenario) != io::LeftOut::nothing);
    dialog_->open();
    plots_.whenComplete({panel}); // for its preview
}

void ExportCommands::saveFromDialog(int panel) {
    const QString format = dialog_->format();
    const QString path = dialogs_.askToSave(dialog_, tr("Export Figure"), format.toUpper(), format);
    if (path.isEmpty())
        return;
    // The file dialog has asked only about the name without a number.
    const QFileInfo first(QString::fromStdString(framePath(path.toStdString(), 1)));
    if (dialog_->frames() > 0 && !namesGif(path.toStdString()) && first.exists() &&
        ask(dialog_, tr("Replace “%1” and the frames after it?").arg(first.fileName()), QMessageBox::Yes) !=
            QMessageBox::Yes)
        return;
    if (dialog_->frames() > 0)
        exportAnimation(panel, dialog_->options(), dialog_->frames(), path);
    else
        exportFigure(panel, dialog_->options(), path);
    dialog_->accept();
}

} // namespace admm::ui
