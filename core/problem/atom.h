#pragma once

#include "core/problem/convex_function.h"

namespace admm {

struct Interval {
    double lower = -infinity;
    double upper = infinity;
};

class EntryAtom;

/// A convex function φ that the sums and constraints of typed models are made of. By itself it is an f or a g
/// too. A concave function is stated as its negative.
class Atom : public virtual ProxFunction {
public:
    using Entries = Eigen::Ref<const Vector>;

    /// How φ changes as an entry grows.
    enum class Monotony { none, rising, falling, risingWithSize };

    struct Traits {
        Monotony monotony = Monotony::none;
        bool isNonnegative = false;
        Interval domain{};       ///< of each entry. φ may be infinite at its ends
        double degree = 1;       ///< φ(tu) is about t^degree·φ(u)
        bool isSquare = false;   ///< φ is ‖u‖², which a linear solve can take
        bool tiesEntries = true; ///< in a sum, its entries share one weight
    };

    const Traits& traits() const { return traits_; }

    /// Infinite outside the domain.
    virtual double valueAt(const Entries& u) const = 0;
    /// u ← argmin factor·φ + ½‖· − u‖² in the diagonal metric w. A factor of 0 projects onto the domain.
    void moveByProx(double factor, const Entries& w, Eigen::Ref<Vector> u) const;

    /// φ of an argument as mathematics. `isSingle` says that the argument is one number.
    virtual std::string math(const std::string& argument, bool isSingle) const = 0;

    /// Its function of one entry, if φ adds that over the entries.
    virtual const EntryAtom* ofEntry() const { return nullptr; }
    /// weight·φ(slope·u) + ½ridge·‖u‖², if that has a closed form of its own. Otherwise null.
    virtual std::shared_ptr<const ConvexFunction> scaled(double /*weight*/, double /*slope*/,
                                                         double /*ridge*/) const {
        return nullptr;
    }

    double value(const Vector& u) const override { return valueAt(u); }
    void prox(const Vector& v, const Vector& w, Vector& u) const override;
    bool accepts(const Vector& w) const override { return !traits_.tiesEntries || ProxFunction::accepts(w); }
    /// A function whose domain is no box must say so here.
    bool hasFullDomain() const override {
        return traits_.domain.lower == -infinity && traits_.domain.upper == infinity;
    }

protected:
    explicit Atom(const Traits& traits) : traits_(traits) {}

    /// moveByProx for a finite u. The factor is 0 only if the domain is restricted.
    virtual void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const = 0;

private:
    Traits traits_;
};

/// An atom that adds one function over the entries.
class EntryAtom : public Atom, public SeparableFunction {
public:
    /// Of the function of one entry.
    struct Graph {
        /// The slopes far to the left and right. One is infinite if φ outgrows every line or its domain ends.
        Interval farSlopes{};
        bool hasKink = false; ///< at 0
        /// The units that it suggests, as in Scales.
        double typicalSlope = 0;
        double typicalCurvature = 0;
    };

    const Graph& graph() const { return graph_; }

    virtual double entryValue(double u) const = 0;
    /// Outside the domain, both slopes are infinite and fall toward it.
    virtual Local entryLocal(double u) const = 0;
    /// argmin step·φ(u) + ½(u − v)².
    virtual double entryProx(double step, double v) const = 0;
    /// Where φ ≤ level, if a formula gives that. A constraint is then a pair of bounds. They start at
    /// infinity if φ only approaches the level or stays above it.
    virtual std::optional<Interval> entriesBelow(double /*level*/) const { return std::nullopt; }
    /// The slope far out along `direction`, times its length.
    double entryRecession(double direction) const {
        return direction == 0 ? 0
                              : direction * (direction > 0 ? graph_.farSlopes.upper : graph_.farSlopes.lower);
    }

    const EntryAtom* ofEntry() const final { return this; }
    double valueAt(const Entries& u) const final;
    Local local(Index /*i*/, double u) const final { return entryLocal(u); }
    bool accepts(const Vector& /*w*/) const final { return true; }
    NearCone recession(const Vector& direction) const final;
    NearCone domainSupport(const Vector& v) const final;
    void snapToPiece(const Vector& from, Vector& to) const final;
    Scales scales(Index size) const final;

protected:
    EntryAtom(const Traits& traits, const Graph& graph) : Atom(traits), graph_(graph) {}

    static Local smooth(double slope, double curvature) { return {slope, slope, curvature}; }
    /// For `math`, from the mathematics of one entry.
    static std::string summed(const std::string& entry, bool isSingle) {
        return isSingle ? entry : "\"sum\"(" + entry + ")";
    }

private:
    void move(double factor, const Entries& w, Eigen::Ref<Vector> u) const final;

    Graph graph_;
};

} // namespace admm
