#pragma once

#include "ui/export/figure_export.h"

#include <QObject>

class QAction;
class QMenu;

namespace admm::ui {

class Background;
class ExportDialog;
class FileDialogs;
class LiveRun;
class Notices;
class Playhead;
class PlotGrid;

/// The exports of the File menu. Slow ones run in the background.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(const LiveRun& run, Playhead& playhead, Background& background, Notices& notices,
                   PlotGrid& plots, FileDialogs& dialogs, QMenu& menu, QWidget* window);

    QAction* exportAction() const { return export_; }
    void setEnabled(bool enabled);

    /// `panel` is an index or PlotGrid::all.
    void exportFigure(int panel, const ExportOptions& options, const QString& path);
    void copyFigure(int panel, const ExportOptions& options = {});
    /// The whole run, as a GIF or as numbered files.
    void exportAnimation(int panel, const ExportOptions& options, int frames, const QString& path);
    void exportTrace(const QString& path);

    void showExportDialog(int panel);
    /// Asks about a file that is being written or still waits for its runs. False if the window should stay
    /// open.
    bool mayClose();

private:
    /// Waits for the studies of the plots. `path` is empty for the clipboard.
    void whenComplete(int panel, const QString& path, const std::function<void()>& proceed);
    void writeFigure(int panel, ExportOptions options, const QString& path);
    void writeAnimation(int panel, ExportOptions options, int frames, const QString& path);
    void copyNow(int panel, const ExportOptions& options);
    void saveFromDialog(int panel);

    const LiveRun& run_;
    Playhead& playhead_;
    Background& background_;
    Notices& notices_;
    PlotGrid& plots_;
    FileDialogs& dialogs_;
    QWidget* window_;
    QAction* export_ = nullptr;
    QList<QAction*> commands_;
    ExportDialog* dialog_ = nullptr;
    std::shared_ptr<int> waiting_ =
        std::make_shared<int>(); ///< each file that waits for its runs holds a copy
};

} // namespace admm::ui
