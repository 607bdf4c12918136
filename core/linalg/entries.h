#pragma once

#include "core/linalg/operator.h"

namespace admm {

/// Calls visit(row, column, value) for each entry that is not zero, column by column.
template <class Visit>
void forEachEntry(const Operator& K, const Visit& visit) {
    const auto visitUnlessZero = [&](Index i, Index j, double value) {
        if (value != 0)
            visit(i, j, value);
    };
    if (K.isDiagonal()) {
        for (Index i = 0; i < K.rows(); ++i)
            visitUnlessZero(i, i, K.form() == Operator::Form::identity ? K.scale() : K.entries()[i]);
    } else if (K.form() == Operator::Form::dense) {
        for (Index j = 0; j < K.columns(); ++j)
            for (Index i = 0; i < K.rows(); ++i)
                visitUnlessZero(i, j, K.dense()(i, j));
    } else {
        for (Index j = 0; j < K.columns(); ++j)
            for (SparseMatrix::InnerIterator entry(K.sparse(), j); entry; ++entry)
                visitUnlessZero(entry.row(), j, entry.value());
    }
}

} // namespace admm
