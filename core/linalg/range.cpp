#include "core/linalg/range.h"

#include "core/linalg/conjugate_gradients.h"
#include "core/linalg/entries.h"

namespace admm {
namespace {

/// Of P + Q, with only the diagonal of H.
Vector roughDiagonalOf(const Hessian& P, const QuadraticForm& Q) {
    const Coefficients& c = Q.coefficients;
    Vector diagonal = P.diagonal().array() + c.shift;
    if (Q.R)
        diagonal += c.proximal * Q.R->mainDiagonal();
    if (Q.K) {
        const Vector weights = c.gram * Q.H->mainDiagonal();
        forEachEntry(*Q.K,
                     [&](Index i, Index j, double entry) { diagonal[j] += weights[i] * entry * entry; });
    }
    return diagonal;
}

} // namespace

bool isInRange(const Hessian& P, const QuadraticForm& Q, const Vector& v, double tolerance) {
    const Vector diagonal = roughDiagonalOf(P, Q);
    ConjugateDirections search(v, (diagonal.array() > 0).select(diagonal.cwiseInverse(), 0));
    Vector u = Vector::Zero(v.size());
    const Index mostSteps = std::min<Index>(500, 3 * v.size());
    for (Index step = 0; step < mostSteps && largest(search.residual()) > tolerance; ++step) {
        const Vector& direction = search.direction();
        // Along a flat direction, a step would only blow up round-off.
        if (!search.step(P * direction + Q * direction, 1e-13 * diagonal.dot(direction.cwiseAbs2()), u))
            break;
    }
    return largest(v - P * u - Q * u) <= tolerance;
}

} // namespace admm
