#pragma once

#include "core/linalg/operator.h"

#include <optional>

namespace admm {

/// The part of a QuadraticForm that changes from one iteration to the next.
struct Coefficients {
    double gram = 0;
    double proximal = 0;
    double shift = 0;
    int revision = 0; ///< of H̄, which changes only under a row-by-row schedule

    bool operator==(const Coefficients&) const = default;
};

/// Q = gram·KᵀH̄K + proximal·R̄ + shift·I. Each subproblem's quadratic and each block of M_k has this form.
/// The parts stay apart, so that a solver can use their structure and never has to form KᵀH̄K.
struct QuadraticForm {
    Index size = 0;
    const Operator* K = nullptr; ///< nullptr: no first term
    const Operator* H = nullptr;
    const Operator* R = nullptr; ///< nullptr: no second term
    bool rowWise = false;        ///< H̄ is diagonal, and its entries will change
    bool keepsTies = false;      ///< but those that a function needs equal stay so
    Coefficients coefficients;

    /// out = Qu without the first term.
    void applyDirect(const Vector& u, Vector& out) const;
    Vector operator*(const Vector& u) const;
    Matrix toDense() const;
};

/// Or none. Then KᵀHK is diagonal for every diagonal H.
bool hasOneEntryInEachRow(const Operator& K);

Matrix denseGram(const Operator& K, const Operator& H);

/// The diagonal of KᵀHK, if nothing lies off it.
std::optional<Vector> gramDiagonal(const Operator& K, const Operator& H);

/// The entries of a QuadraticForm that is diagonal for all coefficients.
class DiagonalForm {
public:
    static std::optional<DiagonalForm> of(const QuadraticForm& Q);

    /// Cheap while the coefficients stand still.
    const Vector& entries(const QuadraticForm& Q);

    /// Entries that are equal in both of these are equal for all coefficients.
    const Vector& gramPart() const { return gram_; }
    const Vector& proximalPart() const { return proximal_; }
    bool isUniform() const;

private:
    Vector gram_;
    Vector proximal_;
    Vector entries_;
    bool rowWise_ = false;
    Coefficients current_;
};

} // namespace admm
