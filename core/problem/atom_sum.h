#pragma once

#include "core/problem/atom.h"

namespace admm {

/// Σ weights_i·φ(u_i), over stretches u_i of `width` entries.
struct WeightedAtom {
    std::shared_ptr<const Atom> atom;
    Index width = 1;
    Vector weights;

    Index size() const { return weights.size() * width; }
    double value(const Eigen::Ref<const Vector>& u) const;
    /// u ← argmin step·(the sum) + ½‖· − u‖² in the diagonal metric w, which it must accept.
    void prox(double step, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const;
    bool accepts(const Eigen::Ref<const Vector>& w) const;
    /// Links and ties its entries, which begin at `first`.
    void link(Scales& scales, Index first) const;
};

std::shared_ptr<const ProxFunction> functionOfSum(WeightedAtom sum);

/// The indicator of a set, for each stretch of u. A stretch holds the arguments of the atoms, whose sum is at
/// most `level`. Without a level it has a last entry s, and the sum is at most −s.
std::shared_ptr<const ProxFunction> sublevelSetOf(std::vector<WeightedAtom> atoms,
                                                  std::optional<double> level);
/// The entries of such a stretch.
Index sublevelStretch(const std::vector<WeightedAtom>& atoms, std::optional<double> level);

} // namespace admm
