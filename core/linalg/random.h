#pragma once

#include "core/linalg/types.h"

#include <cstdint>

namespace admm {

/// Seeded numbers that are the same everywhere, which the standard library's distributions are not. Saved
/// scenarios hold only a seed, so these sequences must never change.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    double uniform(); ///< in [0, 1)
    double uniform(double low, double high) { return low + (high - low) * uniform(); }
    Index below(Index count) { return static_cast<Index>(uniform() * static_cast<double>(count)); }
    double normal();
    Vector normals(Index size);
    Matrix normals(Index rows, Index columns);

private:
    std::uint64_t state_;
};

} // namespace admm
