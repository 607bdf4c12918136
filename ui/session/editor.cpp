#include "ui/session/editor.h"

#include "core/base/error.h"
#include "core/run/presets.h"
#include "core/run/start.h"
#include "core/run/steering.h"
#include "ui/session/document.h"
#include "ui/session/live_run.h"
#include "ui/session/notices.h"
#include "ui/session/playhead.h"

#include <utility>

namespace admm::ui {
namespace {

bool hasMoves(const Scenario& scenario) {
    return scenario.isSteered();
}

/// `scenario` with the fields of `source` that have no bearing on the iterates.
Scenario withBookkeepingOf(const Scenario& scenario, const Scenario& source) {
    Value fields = scenario.value();
    for (const char* key : {"stop", "pins", "reference", "instances"})
        fields = fields.with(key, source[key]);
    return fields == scenario.value() ? scenario : Scenario(fields);
}

} // namespace

Editor::Editor(Document& document, const LiveRun& run, Playhead& playhead, Notices& notices)
    : document_(document), run_(run), playhead_(playhead), notices_(notices) {
    connect(&document, &Document::scenarioChanged, this, &Editor::updateInForce);
    connect(&run, &LiveRun::changed, this, [this] {
        if (hasMoves(document_.scenario()))
            updateInForce();
    });
}

void Editor::updateInForce() {
    inForce_ = inForceAfter(document_.scenario(), run_.k());
    emit inForceChanged();
}

void Editor::adjust(const Scenario& next) {
    if (next == inForce_)
        return document_.edit(document_.scenario());
    if (withBookkeepingOf(inForce_, next) == next)
        return document_.edit(withBookkeepingOf(document_.scenario(), next));
    // A drag that began by setting the starting values goes on doing so.
    if (!steering_ || run_.k() == 0 || document_.gesture() == Document::Gesture::editing)
        return document_.edit(next);
    try {
        steer(next);
    } catch (const InputError&) {
        document_.setError(Failure::current());
    }
}

void Editor::steer(const Scenario& next) {
    // The solver may be further on, but the move belongs at the iteration that the user sees.
    const std::optional<Scenario> moved = steered(document_.scenario(), next, {run_.k(), spread_});
    if (!moved) {
        const bool losesMoves = hasMoves(document_.scenario());
        document_.edit(next);
        notices_.tell(losesMoves
                          ? tr("Only a metric can be steered. The run was restarted, without its moves.")
                          : tr("Only a metric can be steered, so the run was restarted."));
    } else if (playhead_.isAtEnd() && document_.gesture() == Document::Gesture::none) {
        document_.edit(next);
        playhead_.replaySlowly();
        notices_.tell(tr("The run had ended, so it starts over with the new value. Move again to steer it."));
    } else {
        if (playhead_.isAtEnd())
            notices_.tell(tr("The run has ended. Rewind to steer it further."));
        document_.steer(*moved);
    }
}

void Editor::editField(const std::string& path, const Value& value) {
    try {
        if (path == "moves")
            document_.edit(document_.scenario().with(path, value));
        else
            adjust(inForce_.with(path, value));
        document_.endGesture();
    } catch (const InputError&) {
        document_.setError(Failure::current());
    }
}

void Editor::replace(const Scenario& next) {
    document_.editOnce(next);
}

void Editor::applyFix() {
    const std::optional<Failure>& error = document_.error();
    if (error && error->kind == Failure::Kind::noClosedForm)
        document_.edit(withClosedForm(document_.scenario(), NoClosedForm(error->where, error->cause)));
    else if (error && error->kind == Failure::Kind::imageTooLarge)
        document_.edit(document_.scenario().with(ImageTooLarge::field, true));
    else if (error && error->where.starts_with("start."))
        document_.edit(withUsualStart(document_.scenario()));
    document_.endGesture();
}

void Editor::setSteering(bool on) {
    if (std::exchange(steering_, on) != on)
        emit steeringSwitched();
}

void Editor::switchSteering(bool on) {
    if (on == steering_)
        return;
    setSteering(on);
    if (!on)
        return playhead_.playback().resumeSpeed();
    const bool startsOver = playhead_.isAtEnd();
    if (startsOver)
        playhead_.replaySlowly();
    notices_.tell(startsOver ? tr("The run starts over, slowly. Move H, R or S to steer it.")
                             : tr("Move H, R or S to change the metric from the next iteration."));
}

void Editor::clearMoves() {
    document_.editOnce(document_.scenario().with("moves", Value::list({})));
}

} // namespace admm::ui
