#pragma once

#include "core/metric/metric.h"

namespace admm {

/// The schedule `adaptive`. Between two looks, the move of γ over the move of By is the curvature of g along
/// the run: infinite at a bound or kink, and zero where g is flat. With H at that curvature ADMM halves the
/// error in each step, so H is doubled or halved toward it.
class SecantRule {
public:
    /// When it changes H.
    struct Timing {
        int after = 10;
        int every = 10;
        int until = 5000;
    };

    /// What it saw at its last look.
    struct State {
        Vector x; ///< only with a linearized R or S, and so is y
        Vector y;
        Vector By;
        Vector gamma;
        double lastFactor = 1; ///< of the last change of the level
        int patience = 1;      ///< the level is looked at once in so many times
        int waited = 0;
        double reach = 1;      ///< the factor by which the limits of the weights have slid
        double ofHeaviest = 0; ///< how far γ had moved in the rows that could grow no heavier
        double ofLightest = 0; ///< likewise y
    };

    /// The rows of one group move together. Without groups, the level of H moves. H is divided by `fall`
    /// where it would be halved. The problem must outlive it.
    SecantRule(Timing timing, const Problem& problem, Eigen::VectorXi groupOfRow = {}, double fall = 2);

    bool weighsRows() const { return groupOfRow_.size() > 0; }
    /// Whether it looks before iteration k.
    bool isDue(int k) const {
        return k <= timing_.until && k + timing_.every > timing_.after && (k - 1) % timing_.every == 0;
    }

    /// From z_{k−1}: ½, 1 or 2.
    double factorOfLevel(State& state, const Metric& metric, const Vector& x, const Vector& y,
                         const Vector& gamma) const;
    /// The same for each group. Returns whether any weight changed.
    bool update(Vector& weights, State& state, const Metric& metric, const Vector& y,
                const Vector& gamma) const;

private:
    /// The squared moves of each row since the last look, in the metric.
    struct Moves {
        Vector ofGamma;
        Vector ofY;
        Vector size; ///< of γ, By and b
    };

    std::optional<Moves> look(State& state, const Metric& metric, const Vector& y, const Vector& gamma) const;
    double factorFor(double ofGamma, double ofY, double size) const;
    void slideLimits(State& state, const Moves& moves, const Vector& wanted) const;

    Timing timing_;
    const Problem& problem_;
    Eigen::VectorXi groupOfRow_;
    double fall_;
};

} // namespace admm
