#pragma once

#include "core/linalg/types.h"

#include <vector>

namespace admm {

/// The order decides the round-off, and with it which solution of a nearly singular system comes out.
enum class Ordering {
    minimumDegree,
    hubsLast, ///< where a few pivots touch all others, as in a fit to many samples; elsewhere the same
};

/// The plan of an LDLᵀ factorization: the order of the pivots and the pattern of L. Pivots of equal height in
/// the elimination tree come together, since they do not depend on each other. The last ones, where L is
/// nearly full, are the dense tail. All indices are places in that order.
struct Elimination {
    std::vector<int> order;  ///< the matrix's own index of each pivot
    int head = 0;            ///< the pivots before the tail
    std::vector<int> levels; ///< where each height begins in the head, and then `head`

    /// The upper triangle, column by column, with each entry's place among the values of the matrix given.
    std::vector<int> upperBegins;
    std::vector<int> upperRows;
    std::vector<int> upperPlaces;

    /// The columns of L in the head without their diagonal, and the same entries row by row.
    std::vector<int> columnBegins;
    std::vector<int> rows;
    std::vector<int> rowBegins;
    std::vector<int> columns;

    /// `upper` is compressed, and has every diagonal entry.
    explicit Elimination(const SparseMatrix& upper, Ordering ordering = Ordering::minimumDegree);

private:
    void permute(const SparseMatrix& upper);
    std::vector<int> parents() const;
    void sortByHeight(const std::vector<int>& parent);
    void fillPattern(const std::vector<int>& parent);
};

} // namespace admm
