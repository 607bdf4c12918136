// The part of the Lab that shows a lesson's steps while the user's own experiment waits.

#include "ui/window/lab.h"

namespace admm::ui {

void Lab::stage(const Scenario& scenario, const Cue& cue) {
    open({}, scenario);
    if (opening_)
        opening_->cue = cue;
}

void Lab::leaveStage() {
    if (!aside_)
        return;
    pause();
    Aside aside = *std::exchange(aside_, {});
    history_ = std::move(aside.history);
    returnTo(aside.scenario, aside.file);
    target_ = aside.target;
    targetPartsLeft_ = 0;
    gesture_ = Gesture::none;
    ghost_.reset();
    ghostFrom_.reset();
    steering_ = aside.steering;
    playback_.setSpeed(aside.speed);
    setError({});
    setScenario(aside.scenario);
    request(Solver::Start::atOnce);
    emit modeChanged();
    emit stageLeft();
}

void Lab::takeOver(const Opening& opening) {
    const Aside now{savable(), {path_, saved_}, history_, target_, steering_, playback_.speed()};
    if (opening.cue) {
        if (!aside_)
            aside_ = now;
        history_ = {};
        playback_.setSpeed(aside_->speed); // the step before may have slowed it
        steering_ = opening.cue->steer;
        if (opening.cue->k)
            rewindTo_ = opening.cue;
    } else {
        // A file that is opened ends the lesson, and undo leads back to the experiment from before it.
        const Aside before = std::exchange(aside_, {}).value_or(now);
        history_ = before.history;
        history_.record({before.scenario, before.file});
        steering_ = before.steering;
        playback_.setSpeed(before.speed);
    }
}

void Lab::rewindToCue() {
    const Cue cue = std::exchange(rewindTo_, {}).value_or(Cue{});
    if (target_ != Experiment::end)
        return;
    goTo(std::min<int>(cue.k.value_or(0), run_.trace.size()));
    substeps_ = cue.substep != Substep::whole;
    if (substeps_)
        playback_.slowTo(1);
    else if (cue.steer)
        playback_.slowTo(run_.trace.size() / secondsToSteer);
    targetPartsLeft_ = cue.substep == Substep::x ? 2 : cue.substep == Substep::y ? 1 : 0;
    emit modeChanged();
}

} // namespace admm::ui
