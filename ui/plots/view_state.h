#pragma once

#include "core/figure/chart.h"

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
    std::set<std::string> met;    ///< labels that have been switched off for a start

    /// Switches off each series that starts so, the first time that it comes.
    void meet(const Figure& figure) {
        for (const Chart& chart : figure.charts)
            for (const Series& series : chart.series)
                if (series.startsOff && met.insert(series.label).second)
                    hidden.insert(series.label);
    }
};

} // namespace admm::ui
