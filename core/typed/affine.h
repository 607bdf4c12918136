#pragma once

#include "core/linalg/operator.h"
#include "core/linalg/sparse.h"

#include <string>
#include <vector>

namespace admm::typed {

/// A mistake whose place in the text only the caller knows.
struct Refusal {
    std::string cause; ///< plain text
};

/// A vector whose entry i is K.col(i)·s + d[i], for the vector s of all symbols. K may lack the last rows.
struct Affine {
    SparseMatrix K;
    Vector d;

    static Affine constant(Vector d);
    static Affine symbols(Index first, Index count);
    static Affine stacked(const std::vector<Affine>& parts);

    Index size() const { return d.size(); }
    bool isConstant() const { return K.nonZeros() == 0; }
    /// Whether each entry depends on exactly one symbol.
    bool picksSymbols() const;
    Vector at(const Vector& s) const;

    /// Wᵀ times it. Throws a Refusal if that is too large, as the next two do.
    Affine combined(const SparseMatrix& W) const;
    Affine picked(const std::vector<Index>& entries) const;
    /// A single entry is repeated.
    Affine spread(Index count) const;
    Affine segment(Index first, Index count) const;
    Affine scaled(double factor) const;
    /// With symbol j called `places[j]`, of `count` in all. One whose place is negative is left out.
    Affine renumbered(const std::vector<Index>& places, Index count) const;
    /// K with a row for each of `count` symbols.
    SparseMatrix widened(Index count) const;

    Affine operator+(const Affine& other) const;
    bool operator==(const Affine& other) const;

    /// Calls visit(entry, symbol, coefficient).
    template <class Visit>
    void forEach(const Visit& visit) const {
        for (Index i = 0; i < K.cols(); ++i)
            for (SparseMatrix::InnerIterator entry(K, i); entry; ++entry)
                visit(i, Index(entry.row()), entry.value());
    }
};

using admm::sparseOf;
using admm::Triplets;
/// Throws a Refusal if it would take too long or too much memory.
SparseMatrix sparseProduct(const SparseMatrix& left, const SparseMatrix& right);
/// Throws a Refusal beyond the limits on a vector and on a dense matrix.
void checkShape(double rows, double columns);

} // namespace admm::typed
