#pragma once

#include "core/metric/row_weights.h"

namespace admm {

/// The `margins` schedule, for a g that is a box. Like the active set it makes the rows at a bound heavy and
/// the others light, but each by how clearly it is so. It breaks Assumption 3.1, and so has no certificate.
class RowMargins {
public:
    static constexpr RowRule usualRule{.level = 1, .every = 5};
    /// Of a weight in one change, apart from a row that has reached or left its bound.
    static constexpr double largestFactor = 100;
    /// Of level × weight.
    static constexpr double heaviest = 1e5;

    struct State {
        Eigen::ArrayX<bool> wasActive; ///< at the last change
        double ceiling = heaviest;
        int due = 0;          ///< the iteration of the next change
        int age = 0;          ///< the steps made in the present metric
        double step = 0;      ///< ‖z_k − z_{k−1}‖ in M_k
        double earlyStep = 0; ///< the second in the present metric
        bool rose = false;    ///< the step has grown in the present metric

        /// After each iteration.
        void observe(double nextStep, bool metricMoved);
    };

    static bool suits(const Problem& problem);

    /// The problem must suit, and outlive it. `stepsShrink` says that in exact arithmetic no step in a
    /// constant metric is longer than the one before.
    RowMargins(RowRule rule, const Problem& problem, bool stepsShrink);

    /// For iteration k, from y_{k−1} and γ_{k−1}, where H_{k−1} = level · diag(weights) · diag(shape).
    /// Returns whether the weights changed.
    bool update(Vector& weights, State& state, int k, double level, const Vector& shape, const Vector& y,
                const Vector& gamma) const;

private:
    RowRule rule_;
    const EntryBounds& box_;
    bool stepsShrink_;
};

} // namespace admm
