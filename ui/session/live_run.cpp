#include "ui/session/live_run.h"

#include "ui/session/document.h"
#include "ui/session/notices.h"

#include <utility>

namespace admm::ui {

LiveRun::LiveRun(Document& document, Notices& notices)
    : document_(document), notices_(notices), files_(document.files()), solver_(files_),
      rates_(state_.snapshot, files_) {
    connect(&rates_, &RateFinder::started, this, &LiveRun::rateSought);
    connect(&rates_, &RateFinder::changed, this, &LiveRun::rateChanged);
    connect(&solver_, &Solver::delivered, this, &LiveRun::receive);
    connect(&solver_, &Solver::failed, this, &LiveRun::fail);
    connect(&solver_, &Solver::ended, this, &LiveRun::settle);
    connect(&solver_, &Solver::referenceFound, this, [this] {
        if (!trial_)
            solveTo(target_);
    });
    connect(&solver_, &Solver::searchFailed, this, [this](const Failure& failure) {
        notices_.fail(tr("The search for the solution failed, so there are no bounds."), failure.message());
    });
    watchDocument();
    solveTo(target_);
}

/// After an edit, these slots run before the Playhead asks for the new run, because it connects later.
void LiveRun::watchDocument() {
    connect(&document_, &Document::returned, this, [this] { firstOwnRequest_ = solver_.nextRequest(); });
    connect(&document_, &Document::edited, this, [this](Document::Change change, bool beginsGesture) {
        if (change == Document::Change::moves)
            ghostFrom_.reset();
        else if (beginsGesture)
            ghostFrom_ = solver_.nextRequest();
    });
}

bool LiveRun::isAtLastIteration() const {
    return state_.snapshot.status != Status::running && k() >= state_.trace.size();
}

void LiveRun::solveTo(int target, Start start) {
    target_ = target;
    trial_.reset();
    cancelled_ = false;
    solver_.request(document_.runnable(), target, start);
    spentFrame_.reset();
    emit requested();
}

int LiveRun::tryOut(const Scenario& scenario, Trial trial) {
    emit interrupted();
    cancelled_ = false;
    trial_ = std::move(trial);
    trialRequest_ = solver_.request(scenario, Experiment::end, Start::afresh);
    emit requested();
    return trialRequest_;
}

void LiveRun::showRefused(const Failure& failure) {
    firstOwnRequest_ = solver_.nextRequest();
    dropGhost();
    document_.markRunnable({});
    document_.setError(failure);
    solveTo(Experiment::end, Start::afresh); // it supersedes the run of the scenario before
}

std::optional<Activity> LiveRun::activity() const {
    const std::optional<Activity> solving = solver_.activity();
    return solving ? solving : rates_.activity();
}

void LiveRun::cancel() {
    emit interrupted();
    cancelled_ = solver_.isSolving();
    solver_.cancel();
    rates_.cancel();
}

void LiveRun::receive(int number, Delivery& delivery) {
    const Scenario& next = delivery.run.snapshot.scenario;
    const std::optional<Trial> passed = isTrying(number) ? std::exchange(trial_, {}) : std::nullopt;
    if (passed) {
        passed->adopt(next);
        target_ = Experiment::end;
    }
    if (passed || !shareProblem(next, state_.snapshot.scenario)) {
        dropGhost();
        emit problemReplaced();
    } else if (ghostFrom_ && number >= *ghostFrom_ && next != state_.snapshot.scenario) {
        ghostFrom_.reset();
        if (delivery.startsOver && state_.trace.size() > 0)
            ghost_ = std::make_unique<RunState>(std::exchange(state_, {}));
    }
    if (number >= firstOwnRequest_)
        document_.markRunnable(next);
    spentFrame_ = std::move(state_.snapshot.frame);
    state_ = std::move(delivery.run);
    rates_.follow(isSolving());
    emit changed();
    if (passed)
        passed->arrived();
}

void LiveRun::dropGhost() {
    ghost_.reset();
    ghostFrom_.reset();
}

void LiveRun::fail(const Failure& failure) {
    emit interrupted();
    if (const std::optional<Trial> trial = std::exchange(trial_, {})) {
        solveTo(target_); // the trial may have cut the document's run short
        trial->refused(failure);
    } else if (failure.kind == Failure::Kind::other) {
        cancelled_ = true;
        notices_.fail(tr("An error stopped the run."), failure.message());
    } else {
        document_.setError(failure);
    }
}

void LiveRun::settle() {
    trial_.reset();
    if (std::exchange(cancelled_, false) && hasResults()) {
        if (!isAtLastIteration() || target_ < k())
            target_ = k();
        // With an error, the request was of the last scenario that ran, and the change stays to be mended.
        if (!document_.error())
            document_.revertToRunnable();
        // The results may still be those of another file or of a lesson's step.
        if (!document_.error() && document_.scenario() != state_.snapshot.scenario)
            solveTo(0, Start::atOnce);
    }
    rates_.follow(isSolving());
    emit settled();
}

} // namespace admm::ui
