#include "ui/session/lesson_stage.h"

#include "core/lesson/lesson.h"
#include "ui/session/document.h"
#include "ui/session/editor.h"
#include "ui/session/live_run.h"
#include "ui/session/opener.h"
#include "ui/session/playhead.h"

#include <utility>

namespace admm::ui {

LessonStage::LessonStage(Document& document, LiveRun& run, Playhead& playhead, Editor& editor, Opener& opener)
    : document_(document), run_(run), playhead_(playhead), editor_(editor), opener_(opener) {
    connect(&opener, &Opener::opened, this, &LessonStage::finish);
}

void LessonStage::show(const LessonStep& step) {
    const auto adopt = [this, k = step.k, substep = step.substep,
                        steer = step.steer](const Scenario& running) {
        if (!own_)
            own_ = Modes{run_.target(), playhead_.playback().speed(), editor_.isSteering()};
        playhead_.playback().setSpeed(own_->speed); // the step before may have slowed it
        editor_.setSteering(steer);
        if (k)
            playhead_.setCue({*k, substep, steer});
        document_.showInstead(running);
    };
    const auto refuse = [this, adopt, scenario = step.scenario](const Failure& failure) {
        if (failure.kind == Failure::Kind::other)
            return emit refused(failure);
        adopt(scenario);
        run_.showRefused(failure);
        emit shown();
    };
    opener_.stopReading();
    trial_ = run_.tryOut(step.scenario, {adopt, [this] { emit shown(); }, refuse});
}

bool LessonStage::isSettingUp() const {
    return run_.isTrying(trial_);
}

void LessonStage::leave() {
    if (!own_)
        return;
    const int target = own_->target;
    run_.dropGhost();
    document_.bringBackOwn();
    playhead_.jumpTo(target);
    finish();
}

void LessonStage::finish() {
    const std::optional<Modes> own = std::exchange(own_, {});
    if (!own)
        return;
    editor_.setSteering(own->steering);
    playhead_.playback().setSpeed(own->speed);
    emit left();
}

LessonStep LessonStage::capture() const {
    LessonStep step{
        .scenario = document_.scenario(), .substep = playhead_.substep(), .steer = editor_.isSteering()};
    if (document_.error())
        step.substep = Substep::whole; // the place of the cursor is in another run
    else if (!playhead_.isAtEnd() || step.substep != Substep::whole)
        step.k = run_.k();
    return step;
}

} // namespace admm::ui
