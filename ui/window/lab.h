#pragma once

#include "ui/window/playback.h"
#include "ui/worker/solver.h"

namespace admm::ui {

/// The open experiment: its scenario, its file, its run and where that stands. It knows no widget.
class Lab : public QObject {
    Q_OBJECT

public:
    /// Starts to solve the default scenario.
    Lab();

    /// What the controls show. While there is an `error`, the plots still show an earlier one.
    const Scenario& scenario() const { return scenario_; }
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

    /// Recomputes the run to the current k. Another problem is solved to its end.
    void edit(const Scenario& next);
    /// One whole gesture. A value that the field refuses becomes the `error`.
    void editField(const std::string& path, const Value& value);
    void endGesture();
    /// Mends an `error` of the kind noClosedForm or imageTooLarge.
    void applyFix();

    /// Nothing changes unless the file can be read and set up.
    void open(const QString& path);
    /// The same for a scenario that was chosen for the data at `path`.
    void open(const QString& path, const Scenario& scenario);
    /// Keeps what it has read, so that a preview and its run read a file once.
    const std::shared_ptr<DataSource>& files() const { return files_; }
    /// Saves the scenario that the plots show, so that the file will open again.
    void save(const QString& path);

    Playback& playback() { return playback_; }
    /// At the end, it starts over.
    void play();
    void pause();
    void step();
    /// Pauses there.
    void goTo(int k);
    void reset() { goTo(0); }
    void runToEnd() { goTo(Experiment::end); }

    /// For other work that should show its progress and obey cancel().
    TaskRunner& tasks() { return tasks_; }
    /// None when nothing is being worked on.
    std::optional<Activity> activity() const;
    bool isBusy() const { return activity().has_value(); }
    /// Stops all work. The controls go back to the scenario that the plots show.
    void cancel();

signals:
    void scenarioChanged();
    void errorChanged();
    void fileChanged();
    void runChanged();
    /// The coming run is of another problem, or from a file.
    void problemReplaced();
    void workStarted();
    /// Both are plain text.
    void failed(const QString& what, const QString& cause);
    void noticed(const QString& text);
    /// The file was not opened because its image is too large, but `scaled` can be.
    void scalingOffered(const QString& path, const admm::Scenario& scaled, const QString& cause);

private:
    struct Opening {
        int request = 0;
        QString path;
        Scenario scenario;
    };

    const Scenario& runnable() const;
    int request(Solver::Start start = Solver::Start::following);
    void advance();
    void receive(int number, Update& update);
    void fail(const Failure& failure);
    void settle();
    void setScenario(const Scenario& scenario);
    void setError(std::optional<Failure> error);
    void failToOpen(const QString& path, const Failure& failure);

    Scenario scenario_;
    Scenario saved_;
    QString path_;
    std::optional<Failure> error_;
    std::optional<Opening> opening_;

    RunState run_;
    std::unique_ptr<RunState> ghost_;
    std::optional<int> ghostFrom_; ///< the request whose first results turn the run into the ghost
    int target_ = Experiment::end;
    bool inGesture_ = false;
    bool cancelled_ = false;

    std::shared_ptr<DataSource> files_;
    Playback playback_;
    TaskRunner loading_;
    TaskRunner tasks_;
    Solver solver_;
};

} // namespace admm::ui
