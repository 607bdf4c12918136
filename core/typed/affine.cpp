#include "core/typed/affine.h"

#include "core/base/limits.h"
#include "core/typed/syntax.h"

namespace admm::typed {

void checkShape(double rows, double columns) {
    if (std::max(rows, columns) > most::entries)
        throw Refusal{"a vector may have at most 2 million entries"};
    if (rows * columns > limits::denseEntries)
        throw Refusal{"this needs a matrix of more than 50 million numbers"};
}

SparseMatrix sparseProduct(const SparseMatrix& left, const SparseMatrix& right) {
    double work = 0;
    for (Index j = 0; j < right.cols(); ++j)
        for (SparseMatrix::InnerIterator entry(right, j); entry; ++entry)
            work += double(left.col(entry.row()).nonZeros());
    if (work > 2e9 || std::min(work, double(left.rows()) * double(right.cols())) > limits::denseEntries)
        throw Refusal{
            "this product is too large: it may have 50 million numbers, from 2 billion multiplications"};
    SparseMatrix result = productOfSparse(left, right);
    result.prune(0.0);
    return result;
}

Affine Affine::constant(Vector d) {
    const Index size = d.size();
    return {SparseMatrix(0, size), std::move(d)};
}

Affine Affine::symbols(Index first, Index count) {
    Triplets ones;
    ones.reserve(count);
    for (Index i = 0; i < count; ++i)
        ones.emplace_back(first + i, i, 1);
    return {sparseOf(first + count, count, ones), Vector::Zero(count)};
}

Affine Affine::stacked(const std::vector<Affine>& parts) {
    Index symbolCount = 0;
    Index size = 0;
    for (const Affine& part : parts) {
        symbolCount = std::max(symbolCount, part.K.rows());
        size += part.size();
    }
    checkShape(double(size), 1);
    Affine whole{SparseMatrix(symbolCount, size), Vector(size)};
    Index next = 0;
    for (const Affine& part : parts) {
        whole.d.segment(next, part.size()) = part.d;
        for (Index i = 0; i < part.size(); ++i, ++next) {
            whole.K.startVec(next);
            for (SparseMatrix::InnerIterator entry(part.K, i); entry; ++entry)
                whole.K.insertBack(entry.row(), next) = entry.value();
        }
    }
    whole.K.finalize();
    return whole;
}

bool Affine::picksSymbols() const {
    for (Index i = 0; i < size(); ++i)
        if (K.col(i).nonZeros() != 1)
            return false;
    return true;
}

Vector Affine::at(const Vector& s) const {
    return K.transpose() * s.head(K.rows()) + d;
}

Affine Affine::combined(const SparseMatrix& W) const {
    return {sparseProduct(K, W), W.transpose() * d};
}

Affine Affine::picked(const std::vector<Index>& entries) const {
    Triplets ones;
    ones.reserve(entries.size());
    for (const Index entry : entries)
        ones.emplace_back(entry, Index(ones.size()), 1);
    return combined(sparseOf(size(), std::ssize(entries), ones));
}

Affine Affine::spread(Index count) const {
    return size() == count ? *this : picked(std::vector<Index>(count, 0));
}

Affine Affine::segment(Index first, Index count) const {
    return {K.middleCols(first, count), d.segment(first, count)};
}

Affine Affine::scaled(double factor) const {
    return factor == 0 ? constant(0 * d) : Affine{factor * K, factor * d};
}

Affine Affine::renumbered(const std::vector<Index>& places, Index count) const {
    Triplets entries;
    entries.reserve(K.nonZeros());
    forEach([&](Index i, Index symbol, double value) {
        if (places[symbol] >= 0)
            entries.emplace_back(places[symbol], i, value);
    });
    return {sparseOf(count, size(), entries), d};
}

SparseMatrix Affine::widened(Index count) const {
    SparseMatrix wide = K;
    wide.conservativeResize(count, size());
    wide.makeCompressed();
    return wide;
}

Affine Affine::operator+(const Affine& other) const {
    const Index count = std::max(K.rows(), other.K.rows());
    Affine sum{widened(count) + other.widened(count), d + other.d};
    sum.K.prune(0.0);
    return sum;
}

bool Affine::operator==(const Affine& other) const {
    return size() == other.size() && K.nonZeros() == other.K.nonZeros() && d == other.d &&
           (*this + other.scaled(-1)).isConstant();
}

} // namespace admm::typed
