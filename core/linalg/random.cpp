#include "core/linalg/random.h"

#include <cmath>
#include <numbers>

namespace admm {

// The SplitMix64 generator of Steele, Lea and Flood.
double Random::uniform() {
    state_ += 0x9e3779b97f4a7c15U;
    std::uint64_t bits = (state_ ^ (state_ >> 30U)) * 0xbf58476d1ce4e5b9U;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
    return static_cast<double>((bits ^ (bits >> 31U)) >> 11U) * 0x1p-53;
}

double Random::normal() {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

Vector Random::normals(Index size) {
    return normals(size, 1);
}

Matrix Random::normals(Index rows, Index columns) {
    Matrix numbers(rows, columns);
    for (double& number : numbers.reshaped())
        number = normal();
    return numbers;
}

} // namespace admm
