#include "core/typed/signs.h"

#include <cmath>

namespace admm::typed {
namespace {

KnownSigns::Row coefficientsOf(const Affine& e, Index entry) {
    KnownSigns::Row row;
    for (SparseMatrix::InnerIterator part(e.K, entry); part; ++part)
        if (part.value() != 0)
            row.emplace_back(part.row(), part.value());
    return row;
}

KnownSigns::Row dividedBy(KnownSigns::Row row, double divisor) {
    for (auto& [symbol, coefficient] : row)
        coefficient /= divisor;
    return row;
}

} // namespace

void KnownSigns::add(const Affine& e, const Vector& lower, const Vector& upper) {
    for (Index i = 0; i < e.size(); ++i) {
        const Row row = coefficientsOf(e, i);
        if (row.empty())
            continue;
        const double unit = std::abs(row.front().second);
        for (const auto& [divisor, bound] : {std::pair(unit, lower[i]), std::pair(-unit, upper[i])})
            if (std::isfinite(bound)) {
                double& least = least_.try_emplace(dividedBy(row, divisor), -HUGE_VAL).first->second;
                least = std::max(least, (bound - e.d[i]) / divisor);
            }
    }
}

double KnownSigns::leastOf(const Row& row) const {
    if (row.empty())
        return 0;
    const double unit = std::abs(row.front().second);
    const auto found = least_.find(dividedBy(row, unit));
    return found == least_.end() ? -HUGE_VAL : unit * found->second;
}

bool KnownSigns::keepNonnegative(const Affine& e) const {
    for (Index i = 0; i < e.size(); ++i) {
        const Row row = coefficientsOf(e, i);
        double byBounds = 0;
        for (const auto& part : row)
            byBounds += leastOf({part});
        // Round-off may leave 0.3 − 3·0.1 just below 0.
        if (std::max(byBounds, leastOf(row)) + e.d[i] < -1e-14 * std::abs(e.d[i]))
            return false;
    }
    return true;
}

} // namespace admm::typed
