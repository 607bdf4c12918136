#pragma once

#include "ui/look/theme.h"

#include <QToolButton>

namespace admm::ui {

class Sparkline;

/// A button with a thumbnail of a schedule, on log-log axes.
class ScheduleButton : public QToolButton {
public:
    ScheduleButton(Theme theme, Ink ink);

    /// Without values it is blank.
    void display(const Series& series);
    const Series& series() const { return levels_; }

private:
    Chart chart() const;

    Ink ink_;
    Sparkline* curve_;
    Series levels_;
};

} // namespace admm::ui
