#pragma once

#include "core/base/progress.h"
#include "core/metric/metric.h"
#include "core/problem/max_affine.h"

/// Performance estimation: the most that k steps of VM-PADMM can leave, over all convex problems with d₀ ≤ 1.
namespace admm {

/// VM-PADMM on x − y = 0 with H_i = β_i·I, R_i = r_i·I and S_i = s_i·I.
struct ScalarMethod {
    double theta = 1;
    std::vector<Levels> levels; ///< for i = 0, …, k. An r or s is zero throughout, or never

    int k() const { return int(levels.size()) - 1; }
    ScalarMethod upTo(int last) const { return {theta, {levels.begin(), levels.begin() + last + 1}}; }
    bool operator==(const ScalarMethod&) const = default;
};

enum class WorstMeasure {
    step,    ///< `res_step`
    ergodic, ///< the largest of `erg_x`, `erg_y` and `erg_gamma`
    epsilon, ///< `eps_x` + `eps_y`
};

struct WorstCase {
    double value = 0; ///< an upper bound, which the problem below attains to about four digits
    Planes f;         ///< its least value is 0, at the origin, and so is that of g
    Planes g;
    Iterate start;
};

/// Nothing if round-off keeps the program from being solved. Throws Cancelled.
std::optional<WorstCase> worstCase(const ScalarMethod& method, WorstMeasure measure,
                                   const Progress& progress = {});

} // namespace admm
