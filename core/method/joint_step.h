#pragma once

#include "core/metric/metric.h"

namespace admm {

/// (x, y) = argmin f(x) + g(y) − ⟨γ, Ax + By⟩ + ½‖Ax + By − b‖²_H.
class JointStep {
public:
    /// One linear solve if f and g are quadratic, and otherwise inner iterations. Throws an InputError.
    static std::unique_ptr<JointStep> make(const Problem& problem, const Metric& metric);
    virtual ~JointStep() = default;

    /// x and y come in as the last ones. Returns the work.
    virtual int minimize(const Vector& gamma, Vector& x, Vector& y) = 0;
    /// The inner iterations of the last step, if it was cut off before it had its minimizer. Otherwise 0.
    virtual int cutOffAfter() const { return 0; }
};

} // namespace admm
