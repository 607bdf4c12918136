#pragma once

#include "core/chart/chart.h"

#include <map>
#include <set>
#include <string>

namespace admm::ui {

struct Zoom {
    Range x;
    Range y;
};

/// What the user has changed in the view of a figure.
struct ViewState {
    std::set<std::string> hidden; ///< labels that are switched off in the legend
    std::map<int, Zoom> zooms;    ///< by the index of the chart
};

} // namespace admm::ui
