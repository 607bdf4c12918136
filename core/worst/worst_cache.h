#pragma once

#include "core/worst/estimation.h"

#include <map>
#include <mutex>

namespace admm {

/// The worst cases that have been found. They depend on no problem, so most sliders keep them. Any thread may
/// use it, and a reader never waits for a program to be solved.
class WorstCache {
public:
    /// For d₀ = 1. NaN where the program could not be solved.
    std::optional<double> known(const ScalarMethod& method, WorstMeasure measure) const;
    /// Throws Cancelled.
    double find(const ScalarMethod& method, WorstMeasure measure, const Progress& progress = {});

private:
    mutable std::mutex mutex_;
    std::map<std::vector<double>, double> values_;
};

} // namespace admm
