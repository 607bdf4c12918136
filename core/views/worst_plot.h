#pragma once

#include "core/views/plots.h"
#include "core/worst/scalar_method.h"
#include "core/worst/worst_cache.h"

/// The exact worst case, in the plots of a run and against θ.
namespace admm {

/// Adds as much of its line as `options.worst` knows, or else a note that says why there is none.
void addWorstCase(Figure& figure, const RunState& run, WorstMeasure measure, const PlotOptions& options);

/// One program of the lines in some plots.
struct WorstQuestion {
    ScalarMethod method;
    WorstMeasure measure = WorstMeasure::step;

    bool operator==(const WorstQuestion&) const = default;
};
/// Those that these plots would draw up to iteration `last`, the quickest first.
std::vector<WorstQuestion> worstQuestions(const std::vector<const PlotKind*>& plots, const RunState& run,
                                          int last);

PlotKind worstPlot();

} // namespace admm
