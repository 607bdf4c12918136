#pragma once

#include "core/gallery/fields.h"
#include "core/problem/quadratic.h"

/// Least squares over a set that is not convex, but easy to project on.
namespace admm {

/// The indicator of such a set. It passes for a convex function, so its model must set `beyondTheory`.
class NonconvexSet : public ProxFunction {
public:
    bool accepts(const Vector& /*w*/) const override { return true; }
    std::string proxName() const override { return "a projection"; }
    ProxForm proxForm(const ProxSymbols& of) const override { return projectionForm(of); }

    Vector nearestTo(const Vector& point) const {
        Vector nearest(point.size());
        prox(point, Vector::Ones(point.size()), nearest);
        return nearest;
    }

    /// How many cases `enumerate` tries for this many unknowns, and how many it can in a moment.
    virtual double cases(Index unknowns) const = 0;
    virtual double mostCases() const = 0;
    /// Plain text: what a case is, in the plural.
    virtual std::string caseName() const = 0;
    /// The point of the set at which f is least.
    virtual Vector enumerate(const Quadratic& f, const Progress& progress) const = 0;
};

struct NonconvexSettings {
    int start = 0;
    int unknowns = 0;
    int rows = 0;
    int nonzeros = 0; ///< if it counts them
    double noise = 0;
    int seed = 0;
};

NonconvexSettings nonconvexFields(const Fields& in, int unknowns, bool countsNonzeros);
/// `name` is markup, such as "the set of sparse vectors".
Model nonconvexModel(const std::shared_ptr<const NonconvexSet>& set, const std::string& name,
                     const NonconvexSettings& spec, const Context& context);
/// A limit that is long enough for a cycle to show.
Value nonconvexDefaults();

} // namespace admm
