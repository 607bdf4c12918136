#pragma once

#include "core/run/scenario.h"

#include <QObject>

#include <string>

namespace admm::ui {

class Document;
class LiveRun;
class Notices;
class Playhead;

/// Turns a change on the controls into an edit of the document or, while steering is on, into a move at the
/// iteration that is shown.
class Editor : public QObject {
    Q_OBJECT

public:
    Editor(Document& document, const LiveRun& run, Playhead& playhead, Notices& notices);

    /// What the controls show: the schedules that the next iteration follows, and no moves.
    const Scenario& inForce() const { return inForce_; }
    /// Applies a change of the controls from inForce() to `next`.
    void adjust(const Scenario& next);
    /// One whole gesture on the controls. A value that the field refuses becomes the document's error.
    void editField(const std::string& path, const Value& value);
    /// One whole gesture that starts the run over, also while steering.
    void replace(const Scenario& next);
    /// Repairs an error of the kind noClosedForm or imageTooLarge, or one in the start.
    void applyFix();

    bool isSteering() const { return steering_; }
    /// Only sets the mode.
    void setSteering(bool on);
    /// The user's command. It also says how to steer, and replays a run that has ended.
    void switchSteering(bool on);
    void setSpread(bool spread) { spread_ = spread; }
    void clearMoves();

signals:
    void inForceChanged();
    void steeringSwitched();

private:
    void steer(const Scenario& next);
    void updateInForce();

    Document& document_;
    const LiveRun& run_;
    Playhead& playhead_;
    Notices& notices_;
    Scenario inForce_;
    bool steering_ = false;
    bool spread_ = true;
};

} // namespace admm::ui
