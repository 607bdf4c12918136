#pragma once

#include "core/metric/natural_units.h"

namespace admm {

/// How far a point is from meeting the optimality conditions. Neither the metric of a run nor the units of
/// the problem play a part in it.
class KktMeter {
public:
    struct Residuals {
        /// The largest entries in natural units, over the largest terms in their part of the problem.
        double primal = 0;
        double dual = 0;

        double worst() const { return std::max(primal, dual); }
    };

    /// What the numbers of the last point can be compared with.
    struct Sizes {
        Vector x; ///< for each entry, the largest in its part of the problem, in that entry's units
        Vector y;
        double slopes = 0; ///< the most that the objective changes, to first order, if each moves by as much
        double curvature = 0; ///< about the same to second order
    };

    /// Bounds on the two parts of the duality gap, without what round-off explains.
    struct Gap {
        double primal = 0; ///< by which the violation of the constraint can lower the objective
        double dual = 0;
    };

    /// The problem must outlive it. Without `units`, it finds them.
    explicit KktMeter(const Problem& problem, std::shared_ptr<const NaturalUnits> units = nullptr);

    /// Where zero solves a part of the problem, nothing in it has a size. That part takes the size of
    /// `start`.
    void startFrom(const Iterate& start);

    Residuals measure(const Iterate& z);

    // These four are of the point that was measured last, if its residuals were finite.
    /// The largest entry over the terms of its own equation.
    double strictResidual() const;
    /// Given that point's γ.
    Gap dualityGap(const Vector& gamma) const;
    /// Whether it meets the constraint, however far out it lies.
    bool isFeasible() const;
    Sizes sizes() const;

    const std::shared_ptr<const NaturalUnits>& units() const { return units_; }

private:
    /// Fills `residuals_` and `terms_` for one block, and adds to those of the rows.
    void addBlock(const ConvexFunction& h, const Operator& K, const Vector& u, const Vector& gamma,
                  const Vector& weights, Index first);
    void evaluate(const Iterate& z);
    void raiseSizes(const Iterate& z, Vector& primal, Vector& dual) const;

    const Problem& problem_;
    std::shared_ptr<const NaturalUnits> units_;
    // For the rows, then x, then y.
    Vector toNatural_; ///< of the residual. A variable of that place is divided by it.
    Vector residuals_;
    Vector terms_;
    Vector subgradients_;
    // For each part of the problem, in natural units.
    Vector leastSizes_;
    Vector primalSizes_;
    Vector dualSizes_;
    Vector sharedSizes_; ///< the larger of the two, but no more than the data's
};

} // namespace admm
