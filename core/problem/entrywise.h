#pragma once

#include "core/problem/separable.h"

namespace admm {

/// For each entry: ½pu² + qu, bounds, and any number of atoms of that entry alone.
class Entrywise : public SeparableFunction {
public:
    /// weight·φ(slope·(u − centre)).
    struct Summand {
        std::shared_ptr<const EntryAtom> atom;
        double weight = 1;
        double slope = 1;
        double centre = 0;

        bool operator==(const Summand&) const = default;
    };

    Entrywise(const Vector& linear, double constant);

    /// Adds weight·φ(slope·u_i + shift), for a φ that acts on each entry.
    void add(Index i, const std::shared_ptr<const Atom>& atom, double weight, double slope, double shift);
    /// Keeps slope·u_i + shift within these bounds.
    void bound(Index i, Interval bounds, double slope, double shift);
    bool hasEmptyDomain() const { return (lower.array() > upper.array()).any(); }
    /// Whether that entry has only p and q.
    bool isPlainAt(Index i) const {
        return summands_[i].empty() && std::isinf(lower[i]) && std::isinf(upper[i]);
    }
    /// The same function as a Box or one atom, which are faster and have names. Null if it is neither.
    std::shared_ptr<const ConvexFunction> simplified() const;

    double value(const Vector& u) const override;
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    Local local(Index i, double u) const override;
    double cancelledSlope(Index i, double u) const override;
    NearCone recession(const Vector& direction) const override;
    NearCone domainSupport(const Vector& v) const override { return Box(lower, upper).domainSupport(v); }
    void snapToPiece(const Vector& from, Vector& to) const override;
    Curvature curvature() const override;
    Scales scales(Index size) const override;

    Vector p;
    Vector q;
    Vector lower; ///< with the domains of the atoms
    Vector upper;

private:
    Local ofSummands(Index i, double u) const;
    Interval bracket(Index i, double free, double w) const;
    double minimizer(Index i, double v, double w) const;

    /// The squares too, since multiplied out into p and q they lose digits far from zero.
    std::vector<std::pair<Index, Summand>> squares_;
    Vector linear_;
    double r_;
    std::vector<std::vector<Summand>> summands_;
};

} // namespace admm
