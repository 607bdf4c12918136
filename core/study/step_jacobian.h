#pragma once

#include "core/base/progress.h"
#include "core/method/step.h"

namespace admm {

/// Thrown where the step has no one derivative at the solution.
struct NoSingleRate {
    std::string reason; ///< markup
};

/// The derivative J of a method's step at a solution, by central differences of the step itself.
class StepJacobian {
public:
    /// The map and the progress must outlive it. Throws NoSingleRate.
    StepJacobian(Step& map, const Iterate& solution, const Progress& progress);

    Index size() const { return fixed_.size(); }
    /// Jv. Throws NoSingleRate at a kink, and Cancelled.
    Vector operator*(const Vector& v);

private:
    Vector stepFrom(const Vector& state);

    Step& map_;
    const Progress& progress_;
    Vector fixed_;
    Vector image_; ///< of `fixed_`, which it equals up to the error of z*
    double h_;
    bool isRefined_ = false;
};

} // namespace admm
