#pragma once

#include "core/theory/reference.h"

namespace admm {

/// The relative errors of an iterate. None depends on the problem's units.
struct Accuracy {
    double residual = absent;  ///< of the optimality conditions
    double point = absent;     ///< of x and y. Absent without a verified solution
    double objective = absent; ///< likewise, and also if the optimum is zero
    bool runsOff = false;      ///< the optimum seems not to be attained; see Reference::runsOff

    bool isVerified() const { return !std::isnan(point); }
    double worst() const { return std::fmax(residual, std::fmax(point, objective)); }
    bool isWithin(double tolerance) const { return isVerified() && worst() <= tolerance; }
};

/// A verified solution, with the sizes against which the errors of other points count.
class Target {
public:
    /// `meter` is that of the solution's problem.
    Target(std::shared_ptr<const Reference> solution, const Problem& problem, KktMeter& meter);

    /// The largest error of an entry. It counts against the largest entry in its part of the problem, in
    /// natural units, but unless it is zero, against no more than 100 times its own size, down to 1e-6 of
    /// that largest.
    double errorOfPoint(const Iterate& z) const;
    /// Absent if the optimum is zero as far as round-off can tell.
    double errorOfObjective(double objective) const;

private:
    std::shared_ptr<const Reference> solution_;
    Vector sizesOfX_;
    Vector sizesOfY_;
    Vector noiseOfX_; ///< by how much the solution itself may be off
    Vector noiseOfY_;
};

} // namespace admm
