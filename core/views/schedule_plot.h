#pragma once

#include "core/views/plots.h"

#include <map>

namespace admm {

PlotKind schedulesPlot();

/// The schedule of the metric `key` (H, R, S or M) over the records so far, for a very small plot.
Series scheduleSeries(const RunState& run, const std::string& key);

/// One stroke of the pointer on the plot of the schedules. It redraws the one that it began nearest to.
class ScheduleSketch {
public:
    /// The run needs a record.
    ScheduleSketch(const RunState& run, Point from);

    /// `scenario` with the schedule as it is once the stroke has come to this point.
    Scenario drawnTo(Point point, const Scenario& scenario);

private:
    std::string key_;
    std::map<double, double> steps_; ///< by the iteration from which it holds, each level
    Point last_;
};

} // namespace admm
