#pragma once

#include "core/figure/chart.h"

#include <QObject>

#include <optional>

class QMenu;

namespace admm::ui {

class Document;
class Editor;
class LiveRun;
class Playhead;
class PlotGrid;

/// Undo and Redo.
void addHistoryCommands(Document& document, QMenu& menu);

/// The switch for sub-steps, in `menu` and over the picture.
void addSubstepCommand(const LiveRun& run, Playhead& playhead, PlotGrid& plots, QMenu& menu);

/// Lets the user drag the start point in the picture of the plane.
void addStartDragging(Document& document, const LiveRun& run, Editor& editor, PlotGrid& plots);

/// A stroke on the plot of the schedules redraws one.
void addScheduleDrawing(const Document& document, const LiveRun& run, Editor& editor, PlotGrid& plots);

/// Moves the cursor to a click on a curve plot.
class ClickToRewind : public QObject {
public:
    ClickToRewind(const LiveRun& run, Playhead& playhead, PlotGrid& plots);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rewind(const Figure& figure, Point point);

    const LiveRun& run_;
    Playhead& playhead_;
    std::optional<int> before_; ///< the iteration that was shown before the latest click
    bool wasPlaying_ = false;
};

} // namespace admm::ui
