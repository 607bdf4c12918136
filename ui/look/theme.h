#pragma once

#include "core/figure/chart.h"

#include <QColor>
#include <QPalette>

namespace admm::ui {

struct Theme {
    bool dark = false;
    double scale = 1;                    ///< of type and lines
    Notation notation = Notation::paper; ///< only so that a change of it counts; see shownNotation

    QColor color(Ink ink) const;
    QColor background() const;

    /// The opaque colour that `ink` has on the background at this opacity.
    QColor tint(Ink ink, double opacity) const;

    /// For the Fusion style.
    QPalette palette() const;

    bool operator==(const Theme&) const = default;
};

} // namespace admm::ui
