#pragma once

#include "ui/look/theme.h"
#include "ui/plots/view_state.h"

#include <QPen>

#include <cmath>
#include <optional>

namespace admm::ui {

/// Everything besides the figure that decides how a plot looks.
struct PlotSettings {
    Theme theme;
    ViewState view;
    bool titleShown = true;
    bool interactive = false;    ///< the legend keeps its switched-off entries
    bool legendOnly = false;     ///< for the key of a sheet
    bool bare = false;           ///< the curves fill the widget, without margins
    double resolution = 1;       ///< device pixels per pixel of the plot
    bool hasShortLabels = false; ///< on its axes, as in a paper
    /// The height of what stands above the plot in its panel. With one, the axes get `leastShare` of the
    /// panel's height, and a note that would take more is left to the panel.
    std::optional<int> header{};
    static constexpr double leastShare = 0.6;
    bool sharp = true; ///< axes and grids lie on whole pixels, as on a screen

    /// A length at the theme's scale, in whole pixels.
    int pixels(double length) const { return qRound(length * theme.scale); }

    /// For axes, grids and rules.
    QPen hairline(QColor color) const {
        return {color,
                sharp ? std::max(1.0, std::floor(theme.scale * resolution)) / resolution : 0.8 * theme.scale};
    }
};

} // namespace admm::ui
