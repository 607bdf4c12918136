#include "core/problem/atom_sum.h"

#include "core/problem/root.h"

namespace admm {
namespace {

class JointCost : public ProxFunction {
public:
    explicit JointCost(WeightedAtom cost) : cost_(std::move(cost)) {}

    double value(const Vector& u) const override { return cost_.value(u); }
    void prox(const Vector& v, const Vector& w, Vector& u) const override {
        u = v.cwiseQuotient(w);
        cost_.prox(1, w, u);
    }
    bool accepts(const Vector& w) const override { return cost_.accepts(w); }
    NearCone recession(const Vector& direction) const override {
        return added(direction, &ConvexFunction::recession, cost_.weights);
    }
    NearCone domainSupport(const Vector& v) const override {
        return added(v, &ConvexFunction::domainSupport, Vector::Ones(cost_.weights.size()));
    }

    Scales scales(Index size) const override {
        Scales scales(size);
        const Index width = cost_.width;
        const double slope = cost_.atom->valueAt(Vector::Ones(width)) / double(width);
        cost_.link(scales, 0);
        for (Index i = 0; i < cost_.weights.size(); ++i)
            scales.slope.segment(i * width, width).setConstant(cost_.weights[i] * slope);
        return scales;
    }

private:
    NearCone added(const Vector& u, NearCone (ConvexFunction::*ofStretch)(const Vector&) const,
                   const Vector& weights) const {
        const ConvexFunction& atom = *cost_.atom;
        NearCone sum{0, Vector::Zero(u.size())};
        for (Index i = 0; i < weights.size(); ++i) {
            const NearCone own = (atom.*ofStretch)(u.segment(i * cost_.width, cost_.width));
            sum.value += weights[i] * own.value;
            sum.offset.segment(i * cost_.width, own.offset.size()) = own.offset;
        }
        return sum;
    }

    WeightedAtom cost_;
};

class Sublevel : public ProxFunction {
public:
    Sublevel(std::vector<WeightedAtom> atoms, std::optional<double> level)
        : atoms_(std::move(atoms)), level_(level), stretch_(sublevelStretch(atoms_, level)),
          reach_(level_ ? largest(Sublevel::scales(stretch_).length) : 1) {}

    double value(const Vector& u) const override {
        for (Index first = 0; first < u.size(); first += stretch_) {
            const auto part = u.segment(first, stretch_);
            const double sum = atomsAt(part);
            if (sum == infinity || !(sum - limitAt(part) <= 1e-9 * (1 + std::abs(sum) + largest(part))))
                return infinity;
        }
        return 0;
    }

    void prox(const Vector& v, const Vector& w, Vector& u) const override {
        u = projected(v.cwiseQuotient(w), w);
    }

    bool accepts(const Vector& w) const override {
        bool isEven = true;
        forEachPart(w.size(), [&](const WeightedAtom& part, Index first) {
            isEven = isEven && part.accepts(w.segment(first, part.size()));
        });
        return isEven;
    }

    Scales scales(Index size) const override {
        Scales scales(size);
        for (Index first = 0; first < size; first += stretch_)
            scales.linked.joinStretch(first, stretch_);
        forEachPart(size, [&](const WeightedAtom& part, Index first) {
            const Index width = part.width;
            part.link(scales, first);
            const double atOnes = part.atom->valueAt(Vector::Ones(width));
            const double degree = part.atom->traits().degree;
            const Index bound = first - first % stretch_ + stretch_ - 1;
            for (Index i = 0; i < part.weights.size(); ++i)
                // About the size of equal entries at which each atom alone meets the level.
                if (level_)
                    scales.length.segment(first + i * width, width)
                        .setConstant(std::pow(*level_ / part.weights[i] / atOnes, 1 / degree));
                // The bound shrinks as the argument grows, so that one unit cannot serve both.
                else if (degree < 0)
                    scales.powers.push_back({first + i * width, bound, part.weights[i] * atOnes, degree});
        });
        return scales;
    }

    // Seen from very far, the set is its recession cone, and the way to it is a normal.
    NearCone recession(const Vector& direction) const override {
        const double far = 1e14 * reach_ / std::max(1e-280, largest(direction));
        return {0, direction - projected(far * direction) / far};
    }

    NearCone domainSupport(const Vector& v) const override {
        const double far = 1e10 * reach_ / std::max(1e-280, largest(v));
        const Vector touching = projected(far * v);
        // Round-off must not feign a support that is too low. A larger value only weakens a proof.
        const double support = (v - touching / far).dot(touching);
        const bool excludesZero = atomsAt(Vector::Zero(stretch_)) == infinity;
        return {excludesZero ? support + 1e-14 * v.cwiseAbs().dot(touching.cwiseAbs())
                             : std::max(support, 0.0),
                touching / far};
    }

private:
    /// Calls visit(part, its first entry) for the atoms of every stretch.
    template <class Visit>
    void forEachPart(Index size, const Visit& visit) const {
        for (Index start = 0; start < size; start += stretch_) {
            Index first = start;
            for (const WeightedAtom& part : atoms_)
                visit(part, std::exchange(first, first + part.size()));
        }
    }

    double atomsAt(const Eigen::Ref<const Vector>& u) const {
        double sum = 0;
        forEachPart(stretch_, [&](const WeightedAtom& part, Index first) {
            sum += part.value(u.segment(first, part.size()));
        });
        return sum;
    }

    double limitAt(const Eigen::Ref<const Vector>& u) const { return level_.value_or(-u[stretch_ - 1]); }

    Vector projected(const Vector& v) const { return projected(v, Vector::Ones(v.size())); }

    /// The projection in the metric w is the prox of λ times the atoms, for the λ that just meets the limit.
    Vector projected(const Vector& v, const Vector& w) const {
        Vector u = v;
        for (Index start = 0; start < v.size() && v.allFinite(); start += stretch_) {
            auto moved = u.segment(start, stretch_);
            const auto room = [&](double lambda) {
                moved = v.segment(start, stretch_);
                forEachPart(stretch_, [&](const WeightedAtom& part, Index first) {
                    part.prox(lambda * w[start], w.segment(start + first, part.size()),
                              moved.segment(first, part.size()));
                });
                if (!level_)
                    moved[stretch_ - 1] -= lambda * (w[start] / w[start + stretch_ - 1]);
                return limitAt(moved) - atomsAt(moved);
            };
            if (room(0) >= 0)
                continue;
            const double left = room(positiveRootOf(room, largest(moved) + 1e-300));
            if (!level_ && left < 0)
                moved[stretch_ - 1] += left;
        }
        return u;
    }

    std::vector<WeightedAtom> atoms_;
    std::optional<double> level_;
    Index stretch_;
    double reach_; ///< about how far the set extends from zero, if it has a size
};

} // namespace

double WeightedAtom::value(const Eigen::Ref<const Vector>& u) const {
    double sum = 0;
    for (Index i = 0; i < weights.size(); ++i)
        sum += weights[i] * atom->valueAt(u.segment(i * width, width));
    return sum;
}

void WeightedAtom::prox(double step, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const {
    for (Index i = 0; i < weights.size(); ++i)
        atom->moveByProx(step * weights[i], w.segment(i * width, width), u.segment(i * width, width));
}

bool WeightedAtom::accepts(const Eigen::Ref<const Vector>& w) const {
    for (Index i = 0; i < size() && atom->traits().tiesEntries; ++i)
        if (w[i] != w[i - i % width])
            return false;
    return true;
}

void WeightedAtom::link(Scales& scales, Index first) const {
    for (Index i = 0; i < weights.size(); ++i) {
        scales.linked.joinStretch(first + i * width, width);
        if (atom->traits().tiesEntries)
            scales.tie(first + i * width, width);
    }
}

std::shared_ptr<const ProxFunction> functionOfSum(WeightedAtom sum) {
    return std::make_shared<const JointCost>(std::move(sum));
}

std::shared_ptr<const ProxFunction> sublevelSetOf(std::vector<WeightedAtom> atoms,
                                                  std::optional<double> level) {
    return std::make_shared<const Sublevel>(std::move(atoms), level);
}

Index sublevelStretch(const std::vector<WeightedAtom>& atoms, std::optional<double> level) {
    Index size = level ? 0 : 1;
    for (const WeightedAtom& part : atoms)
        size += part.size();
    return size;
}

} // namespace admm
