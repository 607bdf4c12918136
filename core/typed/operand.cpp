#include "core/typed/operand.h"

#include "core/base/text.h"
#include "core/linalg/dense.h"

namespace admm::typed {
namespace {

bool isDense(const Operand& a) {
    return a.constant->form() == Operator::Form::dense;
}

Operand constantOf(const SparseMatrix& matrix) {
    return {Operator::of(matrix)};
}

/// With the shape of `like`.
Matrix spreadLike(const Operand& a, const Operand& like) {
    return a.size() == 1 ? Matrix::Constant(like.rows(), like.columns(), a.dense()(0, 0))
                         : Matrix(a.dense().reshaped(like.rows(), like.columns()));
}

Operand constantProduct(const Operand& a, const Operand& b) {
    if (!isDense(a) || !isDense(b))
        return constantOf(sparseProduct(a.constant->toSparse(), b.constant->toSparse()));
    checkShape(double(a.rows()), double(b.columns()));
    if (double(a.size()) * double(b.columns()) > 2e10)
        throw Refusal{"this product is too large: it may take 20 billion multiplications"};
    return Operand::of(product(a.constant->dense(), b.constant->dense()));
}

Operand asColumn(const Operand& a) {
    return a.columns() > 1 ? transposed(a) : a;
}

} // namespace

std::string Operand::shape() const {
    return isMatrix()    ? "a " + shapeText(rows(), columns()) + " matrix"
           : size() == 1 ? "a single number"
                         : "a vector of " + std::to_string(size()) + " entries";
}

double Operand::number(const std::string& role) const {
    if (!constant || size() != 1)
        throw Refusal{role + " must be one constant number, but " +
                      (constant ? "is " + shape() : "has a variable")};
    return dense()(0, 0);
}

Matrix Operand::dense() const {
    checkShape(double(rows()), double(columns()));
    return constant->toDense();
}

Affine Operand::vector() const {
    if (isMatrix())
        throw Refusal{"a number or a vector must stand here, but this is " + shape()};
    return constant ? Affine::constant(dense().reshaped()) : affine;
}

Index commonSize(const Operand& a, const Operand& b) {
    const bool agree = a.isMatrix() || b.isMatrix() ? a.rows() == b.rows() && a.columns() == b.columns()
                                                    : a.size() == b.size();
    if (!agree && a.size() != 1 && b.size() != 1)
        throw Refusal{"the sizes disagree: " + a.shape() + " meets " + b.shape()};
    return std::max(a.size(), b.size());
}

Operand scaled(const Operand& a, double factor) {
    if (!a.constant)
        return Operand::of(a.affine.scaled(factor), a.isRow);
    return isDense(a) || a.size() == 1 ? Operand::of(Matrix(factor * a.dense()))
                                       : constantOf(factor * a.constant->toSparse());
}

Operand transposed(const Operand& a) {
    if (!a.constant)
        return Operand::of(a.affine, !a.isRow);
    return isDense(a) ? Operand::of(Matrix(a.dense().transpose()))
                      : constantOf(a.constant->toSparse().transpose());
}

Operand sumOf(const Operand& a, const Operand& b) {
    const Index size = commonSize(a, b);
    const Operand& larger = a.size() == size ? a : b;
    if (!a.constant || !b.constant)
        return Operand::of(a.vector().spread(size) + b.vector().spread(size), larger.columns() > 1);
    if (a.isMatrix() && b.isMatrix() && !isDense(a) && !isDense(b))
        return constantOf(a.constant->toSparse() + b.constant->toSparse());
    return Operand::of(Matrix(spreadLike(a, larger) + spreadLike(b, larger)));
}

Operand entryProductOf(const Operand& a, const Operand& b) {
    if (!a.constant)
        return entryProductOf(b, a);
    const Index size = commonSize(a, b);
    const Operand& larger = b.size() == size ? b : a;
    if (a.size() == 1)
        return scaled(b, a.dense()(0, 0));
    if (b.constant)
        return Operand::of(Matrix(spreadLike(a, larger).cwiseProduct(spreadLike(b, larger))));
    return Operand::of(b.affine.spread(size).combined(Operator::diagonal(a.vector().d).toSparse()),
                       larger.columns() > 1);
}

Operand productOf(const Operand& a, const Operand& b) {
    if (a.size() == 1 || b.size() == 1)
        return entryProductOf(a, b);
    if (a.constant && b.constant && a.columns() == b.rows())
        return constantProduct(a, b);
    // A vector is taken as a row or a column, whichever fits.
    const Index left = a.isMatrix() ? a.columns() : a.size();
    const Index right = b.isMatrix() ? b.rows() : b.size();
    if (left != right)
        throw Refusal{"the sizes disagree: " + a.shape() + " cannot multiply " + b.shape()};
    const Operand row = a.isMatrix() ? a : transposed(asColumn(a));
    const Operand column = b.isMatrix() ? b : asColumn(b);
    if (a.constant && b.constant)
        return constantProduct(row, column);
    return a.constant ? Operand::of(b.affine.combined(row.constant->toSparse().transpose()))
                      : Operand::of(a.affine.combined(column.constant->toSparse()), true);
}

Operand outerEntriesOf(const Operand& a, const Operand& b) {
    checkShape(double(a.size()) * double(b.size()), 1);
    const Affine& varying = a.constant ? b.affine : a.affine;
    const Vector factors = (a.constant ? a : b).vector().d;
    Triplets entries;
    for (Index i = 0; i < factors.size(); ++i)
        for (Index j = 0; j < varying.size(); ++j)
            entries.emplace_back(j, i * varying.size() + j, factors[i]);
    return Operand::of(varying.combined(sparseOf(varying.size(), std::ssize(entries), entries)));
}

Operand joinedUp(const std::vector<Operand>& parts, bool sideBySide) {
    if (parts.size() == 1)
        return parts.front();
    if (std::ranges::any_of(parts, [](const Operand& part) { return !part.constant; })) {
        std::vector<Affine> vectors;
        vectors.reserve(parts.size());
        for (const Operand& part : parts) {
            if (!sideBySide && part.columns() > 1)
                throw Refusal{"a matrix cannot hold variables; put them in one row or one column"};
            vectors.push_back(part.vector());
        }
        return Operand::of(Affine::stacked(vectors), sideBySide);
    }
    Triplets entries;
    const Index across = sideBySide ? parts.front().rows() : parts.front().columns();
    Index along = 0;
    for (const Operand& part : parts) {
        if ((sideBySide ? part.rows() : part.columns()) != across)
            throw Refusal{"the sizes disagree: " + parts.front().shape() + " cannot stand " +
                          (sideBySide ? "beside " : "above ") + part.shape()};
        const Affine columns{part.constant->toSparse(), {}};
        checkShape(1e-6 * double(entries.size() + columns.K.nonZeros()), 1e6);
        columns.forEach([&](Index j, Index i, double value) {
            entries.emplace_back(sideBySide ? i : along + i, sideBySide ? along + j : j, value);
        });
        along += sideBySide ? part.columns() : part.rows();
        checkShape(double(along), 1);
    }
    return constantOf(sideBySide ? sparseOf(across, along, entries) : sparseOf(along, across, entries));
}

} // namespace admm::typed
