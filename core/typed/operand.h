#pragma once

#include "core/typed/affine.h"

#include <optional>

/// The arithmetic of a model's values. Each function throws a Refusal.
namespace admm::typed {

/// A constant of any shape, or else a vector that depends on the variables.
struct Operand {
    std::optional<Operator> constant;
    Affine affine{};
    bool isRow = false; ///< of `affine`

    static Operand of(double number) { return {Operator::identity(1, number)}; }
    static Operand of(Matrix matrix) { return {Operator::of(std::move(matrix))}; }
    static Operand of(Affine vector, bool isRow = false) { return {std::nullopt, std::move(vector), isRow}; }

    Index rows() const { return constant ? constant->rows() : isRow ? 1 : affine.size(); }
    Index columns() const { return constant ? constant->columns() : isRow ? affine.size() : 1; }
    Index size() const { return rows() * columns(); }
    bool isMatrix() const { return rows() > 1 && columns() > 1; }
    /// Such as "a vector of 3 entries".
    std::string shape() const;

    /// Of a constant. `role` names it in the refusal, as in "an exponent".
    double number(const std::string& role) const;
    Matrix dense() const;
    /// Of anything but a matrix.
    Affine vector() const;
};

Operand scaled(const Operand& a, double factor);
Operand transposed(const Operand& a);
Operand sumOf(const Operand& a, const Operand& b);
/// For these two, at least one is a constant. Two vectors of one size have an inner product.
Operand productOf(const Operand& a, const Operand& b);
Operand entryProductOf(const Operand& a, const Operand& b);
/// The entries of the matrix that a column and a row make, as a vector.
Operand outerEntriesOf(const Operand& a, const Operand& b);
/// Side by side, or else one above the other.
Operand joinedUp(const std::vector<Operand>& parts, bool sideBySide);
/// The entries of both, when one may be a single number.
Index commonSize(const Operand& a, const Operand& b);

} // namespace admm::typed
