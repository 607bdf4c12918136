#pragma once

#include "ui/export/figure_export.h"
#include "ui/plots/scene.h"

namespace admm::ui {

/// The columns and rows of the grid that gives `count` figures the best shape in `size`.
QSize gridFor(std::size_t count, QSizeF size);

/// One scene for the title and caption, one for a key, then one for each figure.
std::vector<Scene> scenesOf(Sheet sheet, const QRectF& area, const Theme& theme, double resolution);

} // namespace admm::ui
