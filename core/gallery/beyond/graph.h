#pragma once

#include "core/figure/chart.h"
#include "core/linalg/random.h"

namespace admm {

/// A connected graph of at least two nodes, with a place for each in a square of side about 2.
struct Graph {
    std::vector<Point> places;
    std::vector<std::pair<Index, Index>> edges;

    static Graph ring(Index nodes);
    static Graph star(Index nodes);
    /// As square as it can be. The last row may be short.
    static Graph grid(Index nodes);
    /// Scattered nodes, each joined to those near it.
    static Graph scattered(Index nodes, Random& random);

    Index nodes() const { return std::ssize(places); }
    /// The degrees on the diagonal, and −1 for each edge.
    Matrix laplacian() const;
};

} // namespace admm
