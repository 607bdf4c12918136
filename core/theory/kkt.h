#pragma once

#include "core/problem/problem.h"

namespace admm {

/// How far a point is from optimal, in the problem's own units. The metric plays no part in it.
class KktMeter {
public:
    /// Largest entries, each over the larger of 1 and the terms that it is the difference of.
    struct Residuals {
        double primal = 0;
        double dual = 0;
        double gap = 0; ///< of a quadratic program; otherwise 0

        double worst() const;
    };

    /// The problem must outlive it.
    explicit KktMeter(const Problem& problem);

    /// The cheap part, from Ax and By.
    double primal(const Vector& Ax, const Vector& By) const;

    Residuals measure(const Vector& x, const Vector& y, const Vector& gamma);
    Residuals measure(const Iterate& z) { return measure(z.x, z.y, z.gamma); }

private:
    struct Side {
        Vector image;
        Vector pulled; ///< Kᵀγ
        Vector subgradient;
    };

    static double stationarity(const ConvexFunction& h, const Operator& K, const Vector& u,
                               const Vector& gamma, Side& side);

    const Problem& problem_;
    double leastScale_;
    bool isQuadraticProgram_;
    Side x_;
    Side y_;
};

} // namespace admm
