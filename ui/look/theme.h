#pragma once

#include "core/chart/chart.h"

#include <QColor>

namespace admm::ui {

struct Theme {
    bool dark = false;
    double scale = 1; ///< of type and lines

    QColor color(Ink ink) const;
    QColor background() const;

    bool operator==(const Theme&) const = default;
};

} // namespace admm::ui
