#pragma once

#include "core/views/geometry.h"
#include "ui/window/history.h"
#include "ui/window/playback.h"
#include "ui/worker/solver.h"

namespace admm::ui {

/// The open experiment: its scenario, its file, its run and where that stands. It knows no widget.
class Lab : public QObject {
    Q_OBJECT

public:
    /// Starts to solve the default scenario.
    Lab();

    /// With its moves. While there is an `error`, the plots still show an earlier one.
    const Scenario& scenario() const { return scenario_; }
    /// What the controls show: the schedules that the next iteration follows, and no moves.
    const Scenario& inForce() const { return inForce_; }
    const std::optional<Failure>& error() const { return error_; }
    const QString& filePath() const { return path_; }
    bool isModified() const { return scenario_ != saved_; }

    /// False only until the first results arrive.
    bool hasRun() const { return run_.snapshot.model != nullptr; }
    const RunState& run() const { return run_; }
    /// The run from before the latest gesture, or null.
    const RunState* ghost() const { return ghost_.get(); }
    int k() const { return run_.snapshot.k; }
    bool isAtEnd() const;

    /// Recomputes the run to the current k. Another problem is solved to its end. A change of the pins alone
    /// leaves the run as it is.
    void edit(const Scenario& next);
    /// The controls went from inForce() to `next`. This steers the run, or else is an edit.
    void adjust(const Scenario& next);
    /// An edit that is a step of undo by itself.
    void editOnce(const Scenario& next);
    /// One whole gesture on the controls. A value that the field refuses becomes the `error`.
    void editField(const std::string& path, const Value& value);
    void endGesture();
    /// Mends an `error` of the kind noClosedForm or imageTooLarge.
    void applyFix();

    bool isSteering() const { return steering_; }
    /// A run that has ended starts over, slowly enough to be steered.
    void setSteering(bool on);
    void setSpread(bool spread) { spread_ = spread; }
    void clearMoves();

    const History& history() const { return history_; }
    void undo();
    void redo();

    /// Nothing changes unless the file can be read and set up. A step with no closed form is linearized.
    void open(const QString& path);
    /// The same for a scenario that was chosen for the data at `path`.
    void open(const QString& path, const Scenario& scenario);
    /// The same for a scenario that differs from the one `stored` in its file.
    void openMended(const QString& path, const Scenario& scenario, const Scenario& stored);
    /// Keeps what it has read, so that a preview and its run read a file once.
    const std::shared_ptr<DataSource>& files() const { return files_; }
    /// Leaves out a change with which the file would not open again. False after a failure, which it tells
    /// of.
    bool save(const QString& path);
    /// Whether there is such a change.
    bool hasUnsavableChange() const { return !aside_ && savable() != scenario_; }

    /// An experiment that differs from its file.
    struct Work {
        Scenario scenario; ///< without a change that cannot be saved
        History::File file;
    };
    /// Of the user's own experiment, also while it waits for a lesson to close.
    std::optional<Work> unsavedWork() const;
    /// Like save, for that experiment.
    bool saveWork(const QString& path);

    /// Where the run of a lesson's step stands.
    struct Cue {
        std::optional<int> k; ///< none for the end
        Substep substep = Substep::whole;
        bool steer = false;
    };
    /// Like open, for a lesson's step. The user's experiment waits, with its file and history, for
    /// leaveStage.
    void stage(const Scenario& scenario, const Cue& cue);
    bool isStaging() const { return opening_ && opening_->cue; }
    void leaveStage();

    Playback& playback() { return playback_; }
    /// At the end, it starts over.
    void play();
    void pause();
    void step();
    void stepBack();
    /// Pauses there.
    void goTo(int k);
    void reset() { goTo(0); }
    void runToEnd() { goTo(Experiment::end); }

    /// Whether stepping and playing go through the parts of an iteration. Only a problem with a plane can.
    bool inSubsteps() const { return substeps_ && hasPlane(run_.snapshot); }
    void setSubsteps(bool on);
    /// The part of iteration k that is shown.
    Substep substep() const;

    /// For other work that should show its progress and obey cancel().
    TaskRunner& tasks() { return tasks_; }
    /// The same for work that writes files, which the program waits for before it exits.
    TaskRunner& writing() { return writing_; }
    /// None when nothing is being worked on.
    std::optional<Activity> activity() const;
    bool isBusy() const { return activity().has_value(); }
    /// Stops all work. The controls go back to the scenario that the plots show.
    void cancel();

signals:
    void scenarioChanged();
    void inForceChanged();
    void historyChanged();
    /// Steering or sub-steps were switched.
    void modeChanged();
    void errorChanged();
    void fileChanged();
    /// The user has opened or saved it.
    void fileUsed(const QString& path);
    void runChanged();
    /// The coming run is of another problem, or from a file.
    void problemReplaced();
    void workStarted();
    void staged();
    void stagingFailed(const admm::ui::Failure& failure);
    /// Also when a file is opened in the step's place.
    void stageLeft();
    /// Both are plain text.
    void failed(const QString& what, const QString& cause);
    void noticed(const QString& text);
    /// The file was not opened because its image is too large, but `scaled` can be.
    void scalingOffered(const QString& path, const admm::Scenario& scaled, const QString& cause);
    /// The file at `path` was not opened because its scenario reads the file `missing`.
    void fileMissing(const QString& path, const admm::Scenario& scenario, const QString& missing);

private:
    static constexpr int secondsToSteer = 15;

    enum class Gesture { none, editing, steering };

    struct Opening {
        int request = 0;
        QString path;
        Scenario scenario;
        std::optional<Scenario> stored;
        std::optional<Cue> cue;
    };

    struct Aside {
        Scenario scenario; ///< without a change that cannot be saved
        History::File file;
        History history;
        int target = 0;
        bool steering = false;
        int speed = 0;
    };

    /// A problem's own sliders leave it the same problem.
    static bool shareProblem(const Scenario& a, const Scenario& b);
    bool differsOnlyInPins(const Scenario& next) const;
    void remember(const Scenario& next);
    void change(const Scenario& next);
    void steer(const Scenario& next);
    void restore(const History::Step& step);
    void returnTo(const Scenario& scenario, const History::File& file);
    void replaySlowly();
    void followCursor();
    void aimAhead(int steps);
    void takeOver(const Opening& opening);
    void rewindToCue();

    const Scenario& runnable() const;
    const Scenario& savable() const;
    bool openLinearized(const Opening& opening, const Failure& failure);
    int request(Solver::Start start = Solver::Start::following);
    void advance();
    void receive(int number, Delivery& delivery);
    void fail(const Failure& failure);
    void settle();
    void setScenario(const Scenario& scenario);
    void setError(std::optional<Failure> error);
    bool write(const Scenario& scenario, const QString& path);
    void failToOpen(const QString& path, const Failure& failure);

    Scenario scenario_;
    Scenario inForce_;
    Scenario saved_;
    /// That of the plots, unless they still show another file or a lesson's step.
    Scenario lastRunnable_;
    int firstOwnRequest_ = 0; ///< those before it were for that other file or step
    History history_;
    QString path_;
    std::optional<Failure> error_;
    std::optional<Opening> opening_;
    std::optional<Aside> aside_;
    std::optional<Cue> rewindTo_; ///< once the run has ended, so that the timeline has all of it

    RunState run_;
    std::unique_ptr<RunState> ghost_;
    std::optional<int> ghostFrom_; ///< the request whose first results turn the run into the ghost
    int target_ = Experiment::end;
    int targetPartsLeft_ = 0; ///< the sub-steps of iteration `target_` that are to remain
    int partsLeft_ = 0;       ///< the same of iteration k
    Gesture gesture_ = Gesture::none;
    bool steering_ = false;
    bool spread_ = true;
    bool substeps_ = false;
    bool cancelled_ = false;

    std::shared_ptr<DataSource> files_;
    Playback playback_;
    TaskRunner loading_;
    TaskRunner tasks_;
    TaskRunner writing_;
    Solver solver_;
};

/// What titles and messages call the file at `path`, which may be empty.
QString shownName(const QString& path);

} // namespace admm::ui
