#include "ui/window/file_commands.h"

#include "core/io/lesson_file.h"
#include "core/io/scenario_file.h"
#include "core/io/trace_file.h"
#include "core/views/exhibit.h"
#include "ui/data/data_file.h"
#include "ui/data/table_dialog.h"
#include "ui/export/animation.h"
#include "ui/export/export_dialog.h"
#include "ui/window/actions.h"
#include "ui/window/lab.h"
#include "ui/window/messages.h"
#include "ui/window/plot_grid.h"
#include "ui/window/plot_panel.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace admm::ui {

FileCommands::FileCommands(Lab& lab, PlotGrid& plots, QMenu& menu, QWidget* window)
    : QObject(window), lab_(lab), plots_(plots), window_(window) {
    addCommand(menu, "open", tr("&Open…"), {QKeySequence::Open},
               tr("Open a scenario, a lesson or a data file"), [this] { open(); });
    addCommand(menu, "save", tr("&Save"), {QKeySequence::Save}, tr("Save the scenario"), [this] {
        if (lab_.filePath().isEmpty())
            saveAs();
        else
            lab_.save(lab_.filePath());
    });
    addCommand(menu, "saveAs", tr("Save &As…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S},
               tr("Save the scenario under another name"), [this] { saveAs(); });
    menu.addSeparator();
    export_ = addCommand(menu, "exportFigure", tr("&Export Figure…"), {Qt::CTRL | Qt::Key_E},
                         tr("Save the plots as PNG, SVG, PDF or an animation"),
                         [this] { showExportDialog(plots_.maximized()); });
    export_->setIconText(tr("Export…"));
    addCommand(menu, "copyFigure", tr("&Copy Figure"), {QKeySequence::Copy},
               tr("Copy the plots to the clipboard"), [this] { copyFigure(plots_.maximized()); });
    addCommand(menu, "exportTrace", tr("Export &Trace as CSV…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_E},
               tr("Save the numbers of every iteration"), [this] {
                   const QString path = askToSave(window_, tr("Export Trace"), tr("Tables"), "csv", "-trace");
                   if (!path.isEmpty())
                       exportTrace(path);
               });
    menu.addSeparator();
    addCommand(menu, "quit", tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, tr("Close the program"),
               [this] { window_->close(); });

    connect(&plots, &PlotGrid::exportRequested, this, &FileCommands::showExportDialog);
    connect(&plots, &PlotGrid::copyRequested, this, [this](int panel) { copyFigure(panel); });
    connect(&lab, &Lab::scalingOffered, this, &FileCommands::offerScaling);
    connect(&lab, &Lab::fileUsed, this, [this](const QString& path) { folder_ = QFileInfo(path).path(); });
}

bool FileCommands::mayClose() {
    if (lab_.writing().activity() &&
        ask(window_, tr("An export is not finished. Give it up?"), QMessageBox::Yes) != QMessageBox::Yes)
        return false;
    const std::optional<Lab::Work> work = lab_.unsavedWork();
    if (!work)
        return true;
    lab_.pause();
    QString path = work->file.path;
    const int answer = ask(window_, tr("Save the changes to the scenario “%1”?").arg(shownName(path)),
                           QMessageBox::Save | QMessageBox::Discard);
    if (answer != QMessageBox::Save)
        return answer == QMessageBox::Discard;
    if (path.isEmpty())
        path = askToSave(window_, tr("Save Scenario"), tr("Scenarios"), "json", {},
                         QString::fromStdString(work->scenario["problem.kind"].text()));
    return !path.isEmpty() && lab_.saveWork(path);
}

void FileCommands::exportFigure(int panel, ExportOptions options, const QString& path) {
    write(path, [&] {
        const std::string file = QFileInfo(path).absoluteFilePath().toStdString();
        checkExport(options, file);
        options.scenario = io::scenarioText(lab_.run().snapshot.scenario, file);
        return [sheet = RecordedSheet(plots_.sheet(panel), options), file](const Progress& progress) {
            sheet.save(file, progress);
        };
    });
}

void FileCommands::exportAnimation(int panel, ExportOptions options, int frames, const QString& path) {
    const std::string file = QFileInfo(path).absoluteFilePath().toStdString();
    const auto prepare = [&] {
        const Sheet now = plots_.sheet(panel);
        Animation animation{.views = now.views, .frames = frames};
        for (std::size_t i = 0; i < now.figures.size(); ++i) {
            animation.plots.push_back(
                plots_.panel(panel == PlotGrid::all ? static_cast<int>(i) : panel).plot());
            if (animation.plots.back() == "map")
                animation.stills[i] = now.figures[i];
        }
        checkAnimation(animation, options, file);
        const Scenario scenario = lab_.run().snapshot.scenario;
        options.scenario = io::scenarioText(scenario, file);
        // The window's runs belong to this thread, so the other solves its own.
        return [=, files = lab_.files(), logK = plots_.options().logK,
                substep = plots_.options().substep](const Progress& progress) {
            Exhibit exhibit(scenario, std::make_shared<ProblemCache>(files), progress);
            exhibit.options.logK = logK;
            exhibit.options.substep = substep;
            saveAnimation(exhibit, animation, options, file, progress);
        };
    };
    const QString first = QFileInfo(QString::fromStdString(framePath(file, 1))).fileName();
    write(path, prepare, namesGif(file) ? QString() : first + " …");
}

void FileCommands::exportTrace(const QString& path) {
    write(path, [&] {
        const admm::Trace& trace = lab_.run().trace;
        return
            [copy = std::make_shared<const admm::Trace>(trace.prefix(trace.size())),
             file = path.toStdString()](const Progress& progress) { io::saveTrace(*copy, file, progress); };
    });
}

void FileCommands::write(const QString& path,
                         const std::function<std::function<void(const Progress&)>()>& prepare,
                         const QString& label) {
    if (!lab_.hasRun())
        return;
    const QString name = label.isEmpty() ? shownName(path) : label;
    const auto failed = [this, name](const Failure& failure) {
        emit lab_.failed(tr("“%1” cannot be written.").arg(name), failure.message());
    };
    try {
        lab_.writing().start(
            "Exporting", prepare(), [this, name] { emit lab_.noticed(tr("Exported %1").arg(name)); }, failed);
    } catch (const std::exception&) {
        failed(Failure::current());
    }
}

void FileCommands::copyFigure(int panel, const ExportOptions& options) {
    if (!lab_.hasRun())
        return;
    const auto failed = [this](const Failure& failure) {
        emit lab_.failed(tr("The figure cannot be copied."), failure.message());
    };
    try {
        lab_.tasks().start(
            "Copying",
            [sheet = RecordedSheet(plots_.sheet(panel), options)](const Progress&) { return sheet.image(); },
            [this](const QImage& image) {
                QGuiApplication::clipboard()->setImage(image);
                emit lab_.noticed(tr("Copied to the clipboard"));
            },
            failed);
    } catch (const std::exception&) {
        failed(Failure::current());
    }
}

void FileCommands::showExportDialog(int panel) {
    if (!lab_.hasRun())
        return;
    lab_.pause();
    // The dialog lists all plots first, and then each.
    const auto panelOf = [](int choice) { return choice == 0 ? PlotGrid::all : choice - 1; };
    if (!dialog_) {
        dialog_ =
            new ExportDialog([this, panelOf](int choice) { return plots_.sheet(panelOf(choice)); }, window_);
        connect(&lab_, &Lab::runChanged, dialog_, &ExportDialog::refreshSoon);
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
    dialog_->open();
}

void FileCommands::saveFromDialog(int panel) {
    const QString format = dialog_->format();
    const QString path = askToSave(dialog_, tr("Export Figure"), format.toUpper(), format);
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

void FileCommands::chooseFileFor(const QString& field) {
    const bool again = field == "problem.target" || field == "problem.columns";
    const Value data = lab_.scenario()["problem.data"];
    const QString path = again && data.isText() ? QString::fromStdString(data.text())
                                                : askToOpen(tr("Choose a Data File"), tr("All files (*)"));
    if (path.isEmpty())
        return;
    if (!lab_.scenario().kind().readsTable())
        return lab_.editField(field.toStdString(), path.toStdString());
    previewTable(path, [this](const Scenario& next) {
        lab_.edit(next);
        lab_.endGesture();
    });
}

void FileCommands::open() {
    const QString path = askToOpen(tr("Open"), openableFiles());
    if (!path.isEmpty())
        openFile(path);
}

void FileCommands::openFile(const QString& path) {
    const QString absolute = QFileInfo(path).absoluteFilePath();
    if (io::isLessonFile(absolute.toStdString()))
        return emit lessonChosen(absolute);
    if (!namesTable(absolute))
        return lab_.open(absolute);
    previewTable(absolute, [this, absolute](const Scenario& next) { lab_.open(absolute, next); });
}

void FileCommands::previewTable(const QString& path, std::function<void(const Scenario&)> chosen) {
    if (preview_)
        preview_->reject();
    lab_.pause();
    auto* dialog = new TableDialog(path, lab_.scenario(), lab_.files(), previewTasks_, theme_, window_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->chosen = std::move(chosen);
    dialog->open();
    preview_ = dialog;
}

void FileCommands::offerScaling(const QString& path, const Scenario& scaled, const QString& cause) {
    auto* box = new QMessageBox(QMessageBox::Question, "ADMM Lab", {}, QMessageBox::Cancel, window_);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(tr("Open “%1” scaled down?\n\nAs it is, %2. The file itself is not changed.")
                     .arg(QFileInfo(path).fileName(), cause));
    QPushButton* scale = box->addButton(tr("&Scale Down"), QMessageBox::AcceptRole);
    scale->setObjectName("scaleDown");
    box->setDefaultButton(scale);
    connect(scale, &QPushButton::clicked, this, [this, path, scaled] { lab_.open(path, scaled); });
    box->open();
}

void FileCommands::saveAs() {
    const QString path = askToSave(window_, tr("Save Scenario"), tr("Scenarios"), "json");
    if (!path.isEmpty())
        lab_.save(path);
}

QString FileCommands::askToOpen(const QString& title, const QString& filters) {
    QString path = QFileDialog::getOpenFileName(window_, title, folder_, filters);
    if (!path.isEmpty())
        folder_ = QFileInfo(path).path();
    return path;
}

QString FileCommands::askToSave(QWidget* parent, const QString& title, const QString& kind,
                                const QString& suffix, const QString& ending, QString stem) {
    if (stem.isEmpty())
        stem = lab_.filePath().isEmpty() ? QString::fromStdString(lab_.scenario()["problem.kind"].text())
                                         : QFileInfo(lab_.filePath()).completeBaseName();
    QFileDialog dialog(parent, title, folder_, QString("%1 (*.%2)").arg(kind, suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile(stem + ending + "." + suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().value(0);
    folder_ = QFileInfo(path).path();
    return path;
}

} // namespace admm::ui
