#pragma once

#include "core/linalg/types.h"

#include <array>
#include <vector>

namespace admm {

/// A sparse product, laid out for speed. One row after another waits on each addition and mispredicts each
/// row's end. Here four rows of about equal length advance together.
class PackedRows {
public:
    /// The entries of row i are `begins[i] ≤ p < begins[i + 1]`, and entry p multiplies `columns[p]` of the
    /// input. Adds the rows `first ≤ i < last`. They may depend on the results of earlier calls, but not on
    /// each other.
    void addRows(const int* begins, const int* columns, int first, int last);
    /// All rows of a plain product. Stretches of a diagonal, as bounds on x make them, are kept apart and
    /// multiplied without indices.
    void setRows(const int* begins, const int* columns, int count);
    /// Entry p gets `values[p]`, or with `places`, `values[places[p]]`.
    void setValues(const double* values, const int* places = nullptr);

    /// out += sign·W·in. The two may be one vector, which makes it a triangular solve.
    void addProduct(const double* in, double* out, double sign) const;
    /// vᵀWv.
    double quadratic(const double* v) const;

private:
    static constexpr int lanes = 4;

    struct Slice {
        int length;
        std::array<int, lanes> rows;
    };

    struct Diagonal {
        int row;
        int column;
        int begin;
        Vector values;
    };

    template <class Finish>
    void forEachSum(const double* in, const Finish& finish) const;

    std::vector<Diagonal> diagonals_;
    std::vector<Slice> slices_;
    std::vector<int> columns_;
    std::vector<int> entries_; ///< −1 for padding
    std::vector<double> values_;
};

} // namespace admm
