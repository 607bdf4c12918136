#pragma once

#include "core/io/file_source.h"
#include "core/run/run_state.h"
#include "ui/worker/rate_finder.h"
#include "ui/worker/solver.h"

#include <QObject>

#include <functional>
#include <memory>
#include <optional>

namespace admm::ui {

class Document;
class Notices;

/// The run of the document's scenario. It is solved on another thread, and its results are read here.
class LiveRun : public QObject {
    Q_OBJECT

public:
    using Start = Solver::Start;

    /// What to do with the outcome of tryOut.
    struct Trial {
        /// Called when the scenario runs, before its results are taken. It must put it into the document.
        std::function<void(const Scenario&)> adopt;
        /// Called once its first results are in state().
        std::function<void()> arrived;
        std::function<void(const Failure&)> refused;
    };

    /// Starts to solve the document's scenario.
    LiveRun(Document& document, Notices& notices);

    /// False only until the first results arrive.
    bool hasResults() const { return state_.snapshot.model != nullptr; }
    /// While the document has an error, this is the run of an earlier scenario.
    const RunState& state() const { return state_; }
    int k() const { return state_.snapshot.k; }
    /// Whether the run has stopped and k is its last iteration.
    bool isAtLastIteration() const;
    /// The document's.
    const std::shared_ptr<io::FileSource>& files() const { return files_; }

    /// The iteration that was last asked for, or Experiment::end.
    int target() const { return target_; }
    void solveTo(int target, Start start = Start::following);
    /// Runs another scenario to its end, and reads its files again. Nothing changes unless it can be set up.
    /// Any later request drops the trial. Returns its number.
    int tryOut(const Scenario& scenario, Trial trial);
    bool isTrying(int number) const { return trial_ && trialRequest_ == number; }
    /// For a trial that was refused, and that the document has taken all the same so that it can be mended.
    void showRefused(const Failure& failure);

    bool isSolving() const { return solver_.isSolving(); }
    std::optional<Activity> activity() const;
    /// Stops solving. If a request was under way, the document returns to the scenario of the results.
    void cancel();

    /// Whether the local rate is found even for a problem on which that is slow.
    void wantRate(bool wanted) { rates_.setEager(wanted); }

    /// The run from before the latest gesture, or null.
    const RunState* ghost() const { return ghost_.get(); }
    void dropGhost();

signals:
    void requested();
    /// The results that come next are of another problem, or from a file.
    void problemReplaced();
    /// There are new results in state().
    void changed();
    void rateSought();
    /// The local rate in state() has come, or will not come.
    void rateChanged();
    /// The run was cancelled or has failed, or a trial has begun.
    void interrupted();
    /// No request is under way any more.
    void settled();

private:
    void watchDocument();
    void receive(int number, Delivery& delivery);
    void fail(const Failure& failure);
    void settle();

    Document& document_;
    Notices& notices_;
    RunState state_;
    /// Its trail has thousands of vectors. They are freed while the solver works, and not before a paint.
    std::shared_ptr<const Frame> spentFrame_;
    int target_ = Experiment::end;
    int firstOwnRequest_ = 0; ///< earlier requests were for another file or for a lesson's step
    bool cancelled_ = false;
    std::optional<Trial> trial_;
    int trialRequest_ = 0;
    std::unique_ptr<RunState> ghost_;
    std::optional<int> ghostFrom_; ///< when this request delivers, the run becomes the previous run
    std::shared_ptr<io::FileSource> files_;
    Solver solver_;
    RateFinder rates_;
};

} // namespace admm::ui
