#include "core/form/inclusion.h"

#include "core/linalg/operator.h"

#include <algorithm>

namespace admm {

Vector Domain::project(const Vector& z) const {
    Vector shifted = z;
    Index first = 0;
    for (const Index size : simplices) {
        // The shift is the greatest of (sum of the i largest − 1)/i.
        std::vector<double> sorted(z.data() + first, z.data() + first + size);
        if (z.allFinite())
            std::sort(sorted.begin(), sorted.end(), std::greater());
        double sum = -1;
        double shift = -std::numeric_limits<double>::infinity();
        for (Index i = 0; i < size; ++i) {
            sum += sorted[i];
            shift = std::max(shift, sum / static_cast<double>(i + 1));
        }
        shifted.segment(first, size).array() -= shift;
        first += size;
    }
    return isNonNegative ? Vector(shifted.cwiseMax(0)) : shifted;
}

double Inclusion::relativeResidual(const Vector& z) const {
    if (!z.allFinite())
        return std::numeric_limits<double>::infinity();
    return largest(naturalResidual(z)) / std::max({1.0, largest(F.lazyProduct(z)), largest(q)});
}

} // namespace admm
