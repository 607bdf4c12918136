#pragma once

#include "ui/look/theme.h"
#include "ui/window/lab.h"

#include <QMainWindow>

namespace admm::ui {

class CompareStrip;
class ExportCommands;
class FileCommands;
class GuaranteeStrip;
class LessonCommands;
class LessonPlayer;
class PlotGrid;
class RunBar;
class ScenarioPanel;

/// Lays out the parts of the window, and connects them to the Lab.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    Lab& lab() { return lab_; }
    PlotGrid& plots() const { return *plots_; }
    ScenarioPanel& controls() const { return *controls_; }
    LessonPlayer& player() const { return *player_; }
    LessonCommands& lessons() const { return *lessons_; }
    CompareStrip& compare() const { return *compare_; }
    FileCommands& files() const { return *files_; }
    ExportCommands& exports() const;
    RunBar& runBar() const { return *runBar_; }
    QMenu& fileMenu() const { return *fileMenu_; }
    QMenu& runMenu() const { return *runMenu_; }

    void setSemilog(bool semilog);
    Theme theme() const { return theme_; }
    /// For the whole application.
    void setTheme(Theme theme);
    /// After an exception on the window's own thread: stops all work, and tells of it.
    void survive(const Failure& failure);

signals:
    /// Every part has been given the run as it stands, and will paint it.
    void runShown();
    /// The user has saved or given up all that was unsaved.
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void fillViewMenu(QMenu& menu);
    void addLessons(QWidget* column);
    void connectLab();
    void showRun();
    void showVerdict();
    void showError();
    void showFile();

    Lab lab_;
    Theme theme_;
    QTimer redraw_;
    ScenarioPanel* controls_;
    PlotGrid* plots_;
    GuaranteeStrip* strip_;
    CompareStrip* compare_ = nullptr;
    FileCommands* files_ = nullptr;
    LessonPlayer* player_ = nullptr;
    LessonCommands* lessons_ = nullptr;
    RunBar* runBar_ = nullptr;
    QMenu* fileMenu_ = nullptr;
    QMenu* viewMenu_ = nullptr;
    QMenu* runMenu_ = nullptr;
};

} // namespace admm::ui
