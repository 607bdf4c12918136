#pragma once

#include "core/metric/metric.h"

/// Lets a step be written as the paper writes it, such as γ −= θ H (Ax + By − b). The operators only note
/// their operands. The whole line is then computed in one pass over the rows, and allocates nothing.
namespace admm {

/// The b of the constraint.
struct RightSide {
    explicit RightSide(const Vector& b) : entries(b), isZero(b.isZero(0)) {}

    const Vector& entries;
    bool isZero;
};

/// Ku − b, or Ax + By − b.
struct Violation {
    const Vector& first;
    const Vector* second;
    const RightSide& b;
};

/// H_k, or a multiple of it. An update of γ leaves its violation in `violation`, and H_k times that in
/// `weighted`.
struct Penalty {
    const Metric& metric;
    Vector& violation;
    Vector& weighted;
    double factor = 1;
};

struct WeightedViolation {
    Penalty H;
    Violation violation;
};

/// γ − H(Ku − b): the multiplier that one block meets while the other stands still.
struct ShiftedMultiplier {
    const Vector& gamma;
    WeightedViolation shift;

    /// With `more` added to the violation, unless that is null.
    void evaluate(Vector& out, const Vector* more = nullptr) const;
};

using VectorSum = decltype(std::declval<const Vector&>() + std::declval<const Vector&>());

inline Violation operator-(const Vector& Ku, const RightSide& b) {
    return {Ku, nullptr, b};
}

inline Violation operator-(const VectorSum& AxPlusBy, const RightSide& b) {
    return {AxPlusBy.lhs(), &AxPlusBy.rhs(), b};
}

inline Penalty operator*(double factor, const Penalty& H) {
    return {H.metric, H.violation, H.weighted, factor * H.factor};
}

inline WeightedViolation operator*(const Penalty& H, const Violation& violation) {
    return {H, violation};
}

inline ShiftedMultiplier operator-(const Vector& gamma, const WeightedViolation& shift) {
    return {gamma, shift};
}

/// For a violation of both blocks.
void operator-=(Vector& gamma, const WeightedViolation& step);

} // namespace admm
