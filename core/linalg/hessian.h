#pragma once

#include "core/linalg/dense.h"
#include "core/linalg/spectrum.h"

#include <mutex>

namespace admm {

/// The matrix P ⪰ 0 of a quadratic. For wide data, P = XᵀX is never formed. Runs on any thread may share one.
class Hessian {
public:
    explicit Hessian(Operator P);

    /// P = XᵀX.
    static std::shared_ptr<const Hessian> ofData(const Matrix& X);

    Index size() const { return operator_.columns(); }
    bool isWide() const { return operator_.rows() < size(); }
    const Operator& stored() const { return operator_; } ///< P, or X when wide
    double largestEntry() const;
    const Vector& diagonal() const { return diagonal_; }

    Vector operator*(const Vector& u) const;
    void apply(const Vector& u, Vector& out) const;
    double quadratic(const Vector& u) const {
        return isWide() ? (operator_ * u).squaredNorm() : operator_.quadratic(u);
    }
    Matrix toDense() const;

    /// Computed once. When wide, it has only the rows' eigenvalues, and vector j has length √(value j).
    const Eigensystem& spectrum() const;

    /// Computed once. `least` is 0 where it is not known, or is within round-off of 0.
    SpectrumBounds extremes() const;

private:
    Operator operator_;
    Vector diagonal_;
    mutable std::once_flag decomposed_;
    mutable Eigensystem spectrum_;
    mutable std::once_flag bounded_;
    mutable SpectrumBounds extremes_;
};

} // namespace admm
