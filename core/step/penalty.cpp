#include "core/step/penalty.h"

#include "core/linalg/kernels.h"

namespace admm {
namespace {

template <class Entries>
ADMM_VECTORIZED void shiftRows(const ShiftedMultiplier& line, Entries h, Entries b, Vector& result) {
    double* out = result.data();
    const double* gamma = line.gamma.data();
    const double* Ku = line.shift.violation.first.data();
    const double factor = line.shift.H.factor;
    const Index size = result.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i)
        out[i] = gamma[i] - factor * h[i] * (Ku[i] - b[i]);
}

template <class Entries>
ADMM_VECTORIZED void updateRows(const WeightedViolation& step, Entries h, Entries b, Vector& multiplier) {
    const double* Ax = step.violation.first.data();
    const double* By = step.violation.second->data();
    double* violation = step.H.violation.data();
    double* weighted = step.H.weighted.data();
    double* gamma = multiplier.data();
    const double factor = step.H.factor;
    const Index size = multiplier.size();
#pragma omp simd
    for (Index i = 0; i < size; ++i) {
        violation[i] = Ax[i] + By[i] - b[i];
        weighted[i] = h[i] * violation[i];
        gamma[i] -= factor * weighted[i];
    }
}

/// Calls `pass` with the entries of a diagonal H and of b. Where they are all alike, no array is read.
template <class Pass>
void withRows(const Metric& metric, const RightSide& b, const Pass& pass) {
    if (b.isZero && metric.isUniformH())
        pass(kernels::Uniform{metric.diagonalH()[0]}, kernels::Uniform{0});
    else
        pass(metric.diagonalH().data(), b.entries.data());
}

} // namespace

void ShiftedMultiplier::evaluate(Vector& out, const Vector* more) const {
    const Penalty& H = shift.H;
    const Violation& violation = shift.violation;
    if (H.metric.baseH().isDiagonal() && !violation.second && !more)
        return withRows(H.metric, violation.b, [&](auto h, auto b) { shiftRows(*this, h, b, out); });
    H.violation = violation.first - violation.b.entries;
    for (const Vector* term : {violation.second, more})
        if (term)
            H.violation += *term;
    H.metric.applyH(H.violation, out);
    out = gamma - H.factor * out;
}

void operator-=(Vector& gamma, const WeightedViolation& step) {
    const Penalty& H = step.H;
    if (H.metric.baseH().isDiagonal())
        return withRows(H.metric, step.violation.b, [&](auto h, auto b) { updateRows(step, h, b, gamma); });
    H.violation = step.violation.first + *step.violation.second - step.violation.b.entries;
    H.metric.applyH(H.violation, H.weighted);
    gamma -= H.factor * H.weighted;
}

} // namespace admm
