#pragma once

#include "core/typed/affine.h"

#include <map>

namespace admm::typed {

/// What a model's affine constraints show at a glance about the sign of another affine expression.
class KnownSigns {
public:
    using Row = std::vector<std::pair<Index, double>>; ///< symbols with their coefficients

    void add(const Affine& e, const Vector& lower, const Vector& upper);
    /// Whether each entry is kept from below by one constraint, or by the bounds on its variables.
    bool keepNonnegative(const Affine& e) const;

private:
    /// The least value of that combination of symbols, as far as one constraint tells.
    double leastOf(const Row& row) const;

    std::map<Row, double> least_; ///< by rows whose first coefficient is ±1
};

} // namespace admm::typed
