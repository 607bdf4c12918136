#pragma once

#include "core/io/file_source.h"
#include "core/run/scenario.h"
#include "ui/session/history.h"
#include "ui/worker/failure.h"

#include <QObject>

#include <optional>

namespace admm::ui {

class Notices;

/// Whether both have the same kind of problem and the same data. Its other parameters may differ.
bool shareProblem(const Scenario& a, const Scenario& b);

/// The open scenario, with its undo history and its file. It solves nothing.
class Document : public QObject {
    Q_OBJECT

public:
    /// All changes from the start of a gesture to endGesture() are one step of undo.
    enum class Gesture { none, editing, steering };
    /// What an edit, an undo or a redo changed.
    enum class Change { pins, settings, problem, moves };

    /// An experiment that differs from its file.
    struct Work {
        Scenario scenario;
        History::File file;

        /// Whether its file was changed from elsewhere since it was opened or saved here.
        bool isOvertaken() const;
    };

    explicit Document(Notices& notices) : notices_(notices) {}

    /// The scenario, including its steering moves.
    const Scenario& scenario() const { return scenario_; }
    /// The source of data files. It caches them, so a preview and its run read a file only once.
    const std::shared_ptr<io::FileSource>& files() const { return files_; }

    void edit(const Scenario& next);
    /// An edit that is a step of undo by itself.
    void editOnce(const Scenario& next);
    /// An edit of the moves only, which leaves the iterations so far as they are.
    void steer(const Scenario& moved);
    Gesture gesture() const { return gesture_; }
    void endGesture();

    const History& history() const { return history_; }
    void undo();
    void redo();

    /// Why the latest change cannot be run. The next change clears it.
    const std::optional<Failure>& error() const { return error_; }
    void setError(std::optional<Failure> error);
    /// The scenario or, while there is an error, the last one of this experiment that ran, if any did.
    const Scenario& runnable() const;
    bool hasRun() const { return lastRunnable_.has_value(); }
    void markRunnable(std::optional<Scenario> scenario) { lastRunnable_ = std::move(scenario); }
    /// Redo leads to the change that is given up.
    void revertToRunnable();

    const QString& filePath() const { return file_.path; }
    bool isModified() const { return scenario_ != file_.saved; }
    Work shownWork() const { return {scenario_, file_}; }
    /// Takes a scenario that was read from `path`, where it is `stored`. Undo leads back to the user's own
    /// experiment, also if that was set aside.
    void replace(const Scenario& scenario, const QString& path, const Scenario& stored);
    /// Saves what is shown, even if it cannot be run. Reports a failure and returns false.
    bool save(const QString& path);
    /// These two are about the user's own experiment, also while it is set aside.
    std::optional<Work> unsavedWork() const;
    bool saveWork(const QString& path);
    /// The other unsaved experiments, oldest first: those that gave way to another file or problem, and a
    /// lesson's step that has got a file of its own.
    std::vector<Work> replacedWork() const;

    /// Shows a scenario that has no file and no history. The user's own experiment is set aside.
    void showInstead(const Scenario& scenario);
    void bringBackOwn();

signals:
    void scenarioChanged();
    /// Emitted after scenarioChanged, unless the whole experiment was replaced.
    void edited(admm::ui::Document::Change change, bool beginsGesture);
    /// An earlier experiment was restored. Results that are still pending belong to the one it replaced.
    void returned();
    void historyChanged();
    void errorChanged();
    /// The path may have changed, or whether the scenario differs from its file.
    void fileChanged();

private:
    struct Own {
        Work work;
        History history;
    };

    Own own() const { return aside_ ? *aside_ : Own{shownWork(), history_}; }
    bool showsUnsavedWork() const;
    void keepAsReplaced(const Work& work);
    void leaveShown();
    void remember(const Scenario& next);
    void change(const Scenario& next);
    void restore(const History::Step& step);
    void returnTo(const Work& work);
    void load(const Scenario& scenario);
    void setScenario(const Scenario& scenario);
    bool write(const History::File& file);

    Notices& notices_;
    std::shared_ptr<io::FileSource> files_ = io::makeFileSource();
    Scenario scenario_;
    History::File file_;
    History history_;
    Gesture gesture_ = Gesture::none;
    std::optional<Failure> error_;
    std::optional<Scenario> lastRunnable_; ///< none before the first results of this experiment
    std::optional<Own> aside_;
    std::vector<Work> replaced_;
};

} // namespace admm::ui
