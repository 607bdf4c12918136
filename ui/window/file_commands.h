#pragma once

#include "core/base/progress.h"
#include "ui/export/figure_export.h"
#include "ui/look/theme.h"
#include "ui/worker/task_runner.h"

#include <QObject>
#include <QPointer>

class QAction;
class QDialog;
class QMenu;

namespace admm {
class Scenario;
}

namespace admm::ui {

class ExportDialog;
class Lab;
class PlotGrid;

/// The File menu. What is slow happens in the background, and the Lab tells how it went.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Lab& lab, PlotGrid& plots, QMenu& menu, QWidget* window);

    QAction* exportAction() const { return export_; }

    void setTheme(Theme theme) { theme_ = theme; }

    /// Where the next file dialog starts.
    void setFolder(const QString& folder) { folder_ = folder; }
    /// Asks about unsaved changes and an unfinished export. False if the window should stay open.
    bool mayClose();

    /// A scenario, a lesson or data of any kind. A table is previewed first.
    void openFile(const QString& path);

    /// `panel` is an index or PlotGrid::all.
    void exportFigure(int panel, ExportOptions options, const QString& path);
    void copyFigure(int panel, const ExportOptions& options = {});
    /// The whole run, as a GIF or as numbered files.
    void exportAnimation(int panel, ExportOptions options, int frames, const QString& path);
    void exportTrace(const QString& path);

    /// Empty if the user declines.
    QString askToOpen(const QString& title, const QString& filters);
    /// Empty if the user declines. `ending` is added to the `stem` that is proposed, which is the scenario's
    /// by default.
    QString askToSave(QWidget* parent, const QString& title, const QString& kind, const QString& suffix,
                      const QString& ending = {}, QString stem = {});
    /// `prepare` takes what it needs from the run on this thread, and returns the work for another.
    void write(const QString& path, const std::function<std::function<void(const Progress&)>()>& prepare,
               const QString& label = {});

    void showExportDialog(int panel);
    /// Asks for the file of the scenario's field at this dotted path. For a table's target or columns, it
    /// previews the table again.
    void chooseFileFor(const QString& field);

signals:
    /// The file given to openFile is a lesson.
    void lessonChosen(const QString& path);

private:
    void open();
    void previewTable(const QString& path, std::function<void(const Scenario&)> chosen);
    void offerScaling(const QString& path, const Scenario& scaled, const QString& cause);
    void saveAs();
    void saveFromDialog(int panel);

    Lab& lab_;
    PlotGrid& plots_;
    QWidget* window_;
    QAction* export_ = nullptr;
    ExportDialog* dialog_ = nullptr;
    QPointer<QDialog> preview_;
    TaskRunner previewTasks_;
    Theme theme_;
    QString folder_; ///< of the file that was last chosen
};

} // namespace admm::ui
