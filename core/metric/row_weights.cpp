#include "core/metric/row_weights.h"

namespace admm {

bool RowWeights::suits(const Problem& problem) {
    return problem.B.isDiagonal() && problem.g->entrywise();
}

RowWeights::RowWeights(RowRule rule, const Problem& problem)
    : rule_(rule), g_(*problem.g->entrywise()), rows_(problem.b.size()) {}

Vector RowWeights::start() const {
    const auto* box = g_.bounds();
    if (!box)
        return Vector::Ones(rows_);
    return (box->lower.array() == box->upper.array()).select(rule_.equality, Vector::Ones(rows_));
}

bool RowWeights::update(Vector& weights, int k, double level, const Vector& y) const {
    if (k <= 1 || k > rule_.until || (k - 1) % rule_.every != 0)
        return false;
    bool changed = false;
    for (Index i = 0; i < rows_; ++i) {
        const bool isActive = g_.local(i, y[i]).isPinned();
        const double next = weights[i] * (isActive ? 2 : 0.5);
        if (isActive ? level * next <= heaviest : level * next >= lightest) {
            weights[i] = next;
            changed = true;
        }
    }
    return changed;
}

} // namespace admm
