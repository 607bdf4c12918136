#pragma once

#include "core/base/progress.h"
#include "ui/export/figure_export.h"

#include <QObject>

class QAction;
class QMenu;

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

    /// `panel` is an index or PlotGrid::all.
    void exportFigure(int panel, ExportOptions options, const QString& path);
    void copyFigure(int panel, const ExportOptions& options = {});
    void exportTrace(const QString& path);

    void showExportDialog(int panel);
    /// Asks for the file of the scenario's field at this dotted path.
    void chooseFileFor(const QString& field);

private:
    void open();
    void saveAs();
    QString askToOpen(const QString& title, const QString& filters);
    QString askToSave(QWidget* parent, const QString& title, const QString& kind, const QString& suffix);
    void write(const QString& path, const std::function<std::function<void(const Progress&)>()>& prepare);

    Lab& lab_;
    PlotGrid& plots_;
    QWidget* window_;
    QAction* export_ = nullptr;
    ExportDialog* dialog_ = nullptr;
    QString folder_; ///< of the file that was last chosen
};

} // namespace admm::ui
