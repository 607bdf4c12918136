#pragma once

#include "core/base/progress.h"
#include "ui/export/figure_export.h"

#include <QObject>

class QAction;
class QMenu;

namespace admm::ui {

class ExportDialog;
class FileCommands;
class Lab;
class PlotGrid;

/// The exports of the File menu. What is slow happens in the background, and the Lab tells how it went.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Lab& lab, PlotGrid& plots, FileCommands& files, QMenu& menu, QWidget* window);

    QAction* exportAction() const { return export_; }

    /// `panel` is an index or PlotGrid::all.
    void exportFigure(int panel, ExportOptions options, const QString& path);
    void copyFigure(int panel, const ExportOptions& options = {});
    /// The whole run, as a GIF or as numbered files.
    void exportAnimation(int panel, ExportOptions options, int frames, const QString& path);
    void exportTrace(const QString& path);

    /// `prepare` takes what it needs from the run on this thread, and returns the work for another.
    void write(const QString& path, const std::function<std::function<void(const Progress&)>()>& prepare,
               const QString& label = {});

    void showExportDialog(int panel);

private:
    void saveFromDialog(int panel);

    Lab& lab_;
    PlotGrid& plots_;
    FileCommands& files_;
    QWidget* window_;
    QAction* export_ = nullptr;
    ExportDialog* dialog_ = nullptr;
};

} // namespace admm::ui
