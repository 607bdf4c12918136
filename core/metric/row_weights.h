#pragma once

#include "core/problem/problem.h"
#include "core/problem/separable.h"

namespace admm {

/// The fields of the `active_set` schedule, with their defaults.
struct RowRule {
    double level = 0.1;
    double equality = 1000;
    int every = 10;
    int until = 5000;
};

/// The level of an equilibrated R that keeps the x-step regular, and hardly slows it.
constexpr double faintProximalLevel = 1e-9;

/// The `active_set` schedule: the factors by which each row of H differs from its level. Now and then it
/// doubles those of the rows that sit at a bound or kink, and halves the others, so that c_k = 1.
class RowWeights {
public:
    /// Of level × weight. Heavier rows would raise the floor of round-off above the usual tolerances.
    static constexpr double lightest = 1e-8;
    static constexpr double heaviest = 1e4;

    /// Whether the schedule can tell an active row of this problem.
    static bool suits(const Problem& problem);

    /// The problem must suit, and outlive it.
    RowWeights(RowRule rule, const Problem& problem);

    Vector start() const;
    /// For iteration k, from y_{k−1}. Returns whether any weight changed.
    bool update(Vector& weights, int k, double level, const Vector& y) const;

private:
    RowRule rule_;
    const SeparableFunction& g_;
    Index rows_;
};

} // namespace admm
