// The part of the Lab that changes its scenario: edits, steering and undo.

#include "core/base/error.h"
#include "core/run/presets.h"
#include "core/run/steering.h"
#include "ui/window/lab.h"

namespace admm::ui {
namespace {

bool hasMoves(const Scenario& scenario) {
    return !scenario["moves"].items().empty();
}

/// `scenario` with the fields of `source` that have no bearing on the iterates.
Scenario withBookkeepingOf(const Scenario& scenario, const Scenario& source) {
    Value fields = scenario.value();
    for (const char* key : {"stop", "pins", "reference"})
        fields = fields.with(key, source[key]);
    return fields == scenario.value() ? scenario : Scenario(fields);
}

} // namespace

void Lab::edit(const Scenario& next) {
    if (next == scenario_ && !error_)
        return;
    const bool losesMoves = hasMoves(scenario_) && !hasMoves(next);
    remember(next);
    change(next);
    if (losesMoves)
        emit noticed(tr("The run was restarted, without its steering moves."));
}

void Lab::editOnce(const Scenario& next) {
    endGesture();
    edit(next);
    endGesture();
}

void Lab::adjust(const Scenario& next) {
    if (next == inForce_)
        return edit(scenario_);
    if (withBookkeepingOf(inForce_, next) == next)
        return edit(withBookkeepingOf(scenario_, next));
    // A drag that began by setting the starting values goes on doing so.
    if (!steering_ || k() == 0 || gesture_ == Gesture::editing)
        return edit(next);
    try {
        steer(next);
    } catch (const InputError&) {
        setError(Failure::current());
    }
}

void Lab::steer(const Scenario& next) {
    // The solver may be further on, but the move belongs where the user sees the run.
    const std::optional<Scenario> moved = steered(scenario_, next, {k(), spread_});
    if (!moved) {
        const bool losesMoves = hasMoves(scenario_);
        edit(next);
        emit noticed(losesMoves
                         ? tr("Only a metric can be steered. The run was restarted, without its moves.")
                         : tr("Only a metric can be steered, so the run was restarted."));
    } else if (isAtEnd() && gesture_ == Gesture::none) {
        edit(next);
        replaySlowly();
        emit noticed(tr("The run had ended, so it starts over with the new value. Move again to steer it."));
    } else {
        if (isAtEnd())
            emit noticed(tr("The run has ended. Rewind to steer it further."));
        remember(*moved);
        gesture_ = Gesture::steering;
        ghostFrom_.reset();
        if (target_ < k())
            target_ = k();
        setError({});
        setScenario(*moved);
        request();
    }
}

void Lab::change(const Scenario& next) {
    if (differsOnlyInPins(next)) {
        setScenario(next);
        request();
        return;
    }
    const bool sameProblem = shareProblem(next, scenario_);
    const bool begins = std::exchange(gesture_, Gesture::editing) == Gesture::none;
    if (!sameProblem)
        pause();
    if (!sameProblem || (begins && isAtEnd() && !solver_.isSolving()))
        target_ = Experiment::end;
    setError({});
    setScenario(next);
    const int number = request(sameProblem ? Solver::Start::following : Solver::Start::atOnce);
    if (begins)
        ghostFrom_ = number;
}

bool Lab::differsOnlyInPins(const Scenario& next) const {
    return next != scenario_ && next.value().without("pins") == scenario_.value().without("pins");
}

void Lab::remember(const Scenario& next) {
    if (gesture_ == Gesture::none && (next != scenario_ || error_))
        history_.record({scenario_, {}});
}

void Lab::editField(const std::string& path, const Value& value) {
    try {
        if (path == "moves")
            edit(scenario_.with(path, value));
        else
            adjust(inForce_.with(path, value));
        endGesture();
    } catch (const InputError&) {
        setError(Failure::current());
    }
}

void Lab::endGesture() {
    gesture_ = Gesture::none;
    history_.dropIdleStep(scenario_);
    emit historyChanged();
}

void Lab::applyFix() {
    if (error_ && error_->kind == Failure::Kind::noClosedForm)
        edit(withClosedForm(scenario_, NoClosedForm(error_->where, error_->cause)));
    else if (error_ && error_->kind == Failure::Kind::imageTooLarge)
        edit(scenario_.with(ImageTooLarge::field, true));
    endGesture();
}

void Lab::setSteering(bool on) {
    if (std::exchange(steering_, on) == on)
        return;
    emit modeChanged();
    if (!on)
        return playback_.resumeSpeed();
    const bool startsOver = isAtEnd();
    if (startsOver)
        replaySlowly();
    emit noticed(startsOver ? tr("The run starts over, slowly. Move H, R or S to steer it.")
                            : tr("Move H, R or S to change the metric from the next iteration."));
}

void Lab::replaySlowly() {
    playback_.slowTo(run_.trace.size() / secondsToSteer);
    goTo(0);
    playback_.setPlaying(true);
}

void Lab::clearMoves() {
    editOnce(scenario_.with("moves", Value::list({})));
}

void Lab::undo() {
    endGesture();
    if (history_.canUndo())
        restore(history_.undo(scenario_, {path_, saved_}));
}

void Lab::redo() {
    endGesture();
    if (history_.canRedo())
        restore(history_.redo(scenario_, {path_, saved_}));
}

void Lab::restore(const History::Step& step) {
    if (step.file)
        returnTo(step.scenario, *step.file);
    change(step.scenario);
    gesture_ = Gesture::none;
}

void Lab::returnTo(const Scenario& scenario, const History::File& file) {
    path_ = file.path;
    saved_ = file.saved;
    lastRunnable_ = scenario;
    firstOwnRequest_ = solver_.nextRequest();
}

} // namespace admm::ui
