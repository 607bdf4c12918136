#pragma once

#include "core/chart/chart.h"

#include <QObject>

class QMenu;

namespace admm::ui {

class Lab;
class PlotGrid;

/// Undo and Redo.
void addHistoryCommands(Lab& lab, QMenu& menu);

/// The start point that can be dragged, and the switch for sub-steps in `menu` and over the picture.
void addGeometryCommands(Lab& lab, PlotGrid& plots, QMenu& menu);

/// Moves the cursor to a click on a curve plot.
class ClickToRewind : public QObject {
public:
    ClickToRewind(Lab& lab, PlotGrid& plots);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void rewind(const Figure& figure, Point point);

    Lab& lab_;
    std::optional<int> before_; ///< where the latest click took the cursor from
    bool wasPlaying_ = false;
};

} // namespace admm::ui
