#pragma once

#include "ui/worker/failure.h"

#include <QObject>

#include <optional>

namespace admm {
struct LessonStep;
}

namespace admm::ui {

class Document;
class Editor;
class LiveRun;
class Opener;
class Playhead;

/// Shows the runs of a lesson's steps in place of the user's experiment, and brings that back afterwards.
class LessonStage : public QObject {
    Q_OBJECT

public:
    LessonStage(Document& document, LiveRun& run, Playhead& playhead, Editor& editor, Opener& opener);

    /// Takes the step's scenario, iteration, sub-step and steering. One that cannot be run is shown with
    /// its error. After any other failure, nothing changes.
    void show(const LessonStep& step);
    /// True from show() until `shown` or `refused`, unless other work replaces the step first.
    bool isSettingUp() const;
    void leave();

    /// A step with the present state in the fields that show() reads.
    LessonStep capture() const;

signals:
    void shown();
    void refused(const admm::ui::Failure& failure);
    /// The step is no longer shown. Also emitted when a file is opened in its place.
    void left();

private:
    /// What a step changes beside the document.
    struct Modes {
        int target = 0;
        int speed = 0;
        bool steering = false;
    };

    void finish();

    Document& document_;
    LiveRun& run_;
    Playhead& playhead_;
    Editor& editor_;
    Opener& opener_;
    std::optional<Modes> own_; ///< the user's, while a step is shown
    int trial_ = 0;
};

} // namespace admm::ui
