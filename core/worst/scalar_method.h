#pragma once

#include "core/run/problem_cache.h"
#include "core/run/run_state.h"
#include "core/worst/estimation.h"

/// The exact worst case of a run's own settings.
namespace admm {

/// The largest k for which it is drawn. The time of its program grows as k⁶.
constexpr int lastWorstCase = 20;

/// A run, as performance estimation sees it.
struct WorstSetting {
    ScalarMethod method; ///< in units of β_0, and with the levels that the run really took
    std::string reason;  ///< markup: why it has no exact worst case. If empty, `method` may still have k = 0
    double beta = 1;     ///< β_0
};

/// Up to iteration `last`, or as far as the run has come and stays in the range of validity.
WorstSetting worstSettingOf(const RunState& run, int last);
/// Up to iteration k, whatever the scenario's stop rule, or else with a reason. Throws an InputError.
WorstSetting worstSettingOf(const Scenario& scenario, ProblemCache& cache, int k,
                            const Progress& progress = {});

/// The problem on which these settings attain the worst case at their last iteration, with d₀ = 1. Throws an
/// InputError if there is none, or Cancelled.
Scenario worstScenario(const Scenario& scenario, const WorstSetting& setting, WorstMeasure measure,
                       const Progress& progress = {});

/// The names `step`, `ergodic` and `epsilon`, in the order of WorstMeasure.
const std::vector<Kind>& worstMeasureKinds();
/// Throws an InputError that names `where`.
WorstMeasure worstMeasureNamed(const std::string& name, const std::string& where);

} // namespace admm
