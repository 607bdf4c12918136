#pragma once

#include "ui/window/appearance.h"

#include <QMainWindow>

#include <memory>

class QBoxLayout;

namespace admm::ui {

class CompareStrip;
class CourseMenu;
class ExportCommands;
class FileDialogs;
class GuaranteeStrip;
class LearnerView;
class LessonCommands;
class LessonPlayer;
class OpenCommands;
class PlotCover;
class PlotGrid;
class Preferences;
class Recovery;
class RunBar;
class SaveCommands;
class ScenarioPanel;
class SettingsFile;
class StudyController;
class WorstFinder;
struct Failure;
struct Session;

/// Lays out the features, and gives each the parts of the session that it needs.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    /// A window reads and writes the user's files only after these calls. It owns what they return.
    void addRecentFiles(const SettingsFile& settings);
    Preferences& addPreferences(const SettingsFile& settings);
    Recovery& addRecovery(const QString& folder);

    Session& session() const { return *session_; }
    Appearance& appearance() { return appearance_; }
    PlotGrid& plots() const { return *plots_; }
    ScenarioPanel& controls() const { return *controls_; }
    LessonPlayer& player() const { return *player_; }
    LessonCommands& lessons() const { return *lessons_; }
    CourseMenu& course() const { return *course_; }
    CompareStrip& compare() const { return *compare_; }
    StudyController& studies() const { return *studies_; }
    WorstFinder& worstFinder() const { return *worst_; }
    OpenCommands& openCommands() const { return *openCommands_; }
    ExportCommands& exports() const { return *exports_; }

    LearnerView& learner() const { return *learner_; }
    /// For the first start.
    void welcome();
    /// After an exception on the window's own thread: stops all work, and shows the failure.
    void survive(const Failure& failure);

signals:
    /// The user has saved or given up all that was unsaved.
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addRunCommands(QMenu& menu);
    void addWorstCase(QMenu& viewMenu, QMenu& runMenu);
    void addLessons(QWidget* column, QMenu& viewMenu);
    void addHelp();
    void connectSession();
    void showTheme(Theme theme);
    void showRun();
    void showVerdict();
    void showError();
    void showFile();

    std::unique_ptr<Session> session_;
    Appearance appearance_;
    ScenarioPanel* controls_;
    PlotGrid* plots_;
    PlotCover* cover_;
    GuaranteeStrip* strip_;
    FileDialogs* dialogs_;
    OpenCommands* openCommands_ = nullptr;
    SaveCommands* saveCommands_ = nullptr;
    ExportCommands* exports_ = nullptr;
    CompareStrip* compare_ = nullptr;
    StudyController* studies_ = nullptr;
    WorstFinder* worst_ = nullptr;
    LessonPlayer* player_ = nullptr;
    LessonCommands* lessons_ = nullptr;
    CourseMenu* course_ = nullptr;
    LearnerView* learner_ = nullptr;
    Recovery* recovery_ = nullptr;
    QBoxLayout* plotColumn_ = nullptr;
    RunBar* runBar_ = nullptr;
    QMenu* fileMenu_ = nullptr;
};

} // namespace admm::ui
