#pragma once

#include "core/linalg/types.h"

#include <algorithm>
#include <vector>

namespace admm {

/// The τ at which the entries above τ exceed it by `excess` in all, where each counts with its weight.
inline double waterLevel(const Vector& entries, const Eigen::Ref<const Vector>& weights, double excess) {
    std::vector<std::pair<double, double>> sorted(entries.size());
    for (Index i = 0; i < entries.size(); ++i)
        sorted[i] = {entries[i], weights[i]};
    std::sort(sorted.begin(), sorted.end(), std::greater());
    double sum = 0;
    double total = 0;
    for (std::size_t i = 0;; ++i) {
        sum += sorted[i].second * sorted[i].first;
        total += sorted[i].second;
        const double level = (sum - excess) / total;
        if (i + 1 == sorted.size() || level >= sorted[i + 1].first)
            return level;
    }
}

} // namespace admm
