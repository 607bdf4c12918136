#include "core/study/step_jacobian.h"

namespace admm {

StepJacobian::StepJacobian(Step& map, const Iterate& solution, const Progress& progress)
    : map_(map), progress_(progress), fixed_(map.stateAt(solution)), image_(stepFrom(fixed_)),
      h_(1e-6 * (1 + fixed_.norm())) {
    if (!((image_ - fixed_).norm() <= h_))
        throw NoSingleRate{"the step does not leave $z^*$ in place, so it has no derivative to take there"};
}

Vector StepJacobian::stepFrom(const Vector& state) {
    progress_.report("Finding the local rate", 0);
    try {
        map_.setState(state);
        map_.advance();
    } catch (const NoMinimizer&) {
        throw NoSingleRate{"arbitrarily near $z^*$, a subproblem of the step has no minimizer"};
    }
    return map_.state();
}

Vector StepJacobian::operator*(const Vector& v) {
    const double length = v.norm();
    if (length == 0)
        return v;
    for (;;) {
        const Vector ahead = stepFrom(fixed_ + h_ / length * v);
        const Vector behind = stepFrom(fixed_ - h_ / length * v);
        const double slope = (ahead - behind).norm();
        if ((ahead + behind - 2 * image_).norm() <= 1e-4 * std::max(h_, slope))
            return length / (2 * h_) * (ahead - behind);
        if (isRefined_)
            throw NoSingleRate{"$z^*$ sits on a kink of the step, so the rate depends on the side from which "
                               "the run arrives"};
        // A kink that is only near z* is passed by a shorter difference.
        isRefined_ = true;
        h_ /= 100;
    }
}

} // namespace admm
