#pragma once

#include "core/problem/separable.h"

namespace admm::typed {

/// One of the convex functions φ that models are made of. It takes `width` entries to one number.
struct Atom {
    /// Those up to `power` add a function of each entry.
    enum class Kind {
        square,
        absolute,
        positive,
        huber,
        logistic,
        power,
        norm2,
        normInf,
        normP,
        greatest,
        quadForm
    };

    Kind kind = Kind::square;
    Index width = 1;
    double parameter = 0; ///< M of huber, or the p of a power or a norm
    Operator P{};         ///< of quadForm, which has no prox

    bool isEntrywise() const { return kind <= Kind::power; }
    bool isQuadratic() const { return kind == Kind::square || kind == Kind::quadForm; }
    bool hasKink() const { return kind == Kind::absolute || kind == Kind::positive; }
    /// Whether it never falls as an entry grows. The others are even, and grow with the size of each entry.
    bool isRising() const {
        return kind == Kind::positive || kind == Kind::logistic || kind == Kind::greatest;
    }

    double value(const Eigen::Ref<const Vector>& u) const;
    /// Whether its prox needs the same weight for all entries. A maximum is like a linear program, whose rows
    /// each want their own.
    bool tiesEntries() const { return kind != Kind::normInf && kind != Kind::greatest; }
    /// u ← argmin factor·φ + ½‖· − u‖² in the diagonal metric w.
    void prox(double factor, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const;
    /// About the size of equal entries at which it takes this positive value.
    double reachOf(double level) const;
    /// See ConvexFunction::recession.
    NearCone recession(const Eigen::Ref<const Vector>& direction) const;

    /// These three are for one entry of an entrywise atom.
    double entryValue(double u) const;
    double entryProx(double step, double v) const;
    SeparableFunction::Local local(double u) const;

    /// As mathematics, of an argument that is mathematics too.
    std::string math(const std::string& argument) const;
    /// Markup: what its prox does.
    std::string proxName() const;
};

} // namespace admm::typed
