#pragma once

#include "core/linalg/partition.h"
#include "core/linalg/quadratic_form.h"
#include "core/problem/prox_form.h"

#include <limits>
#include <memory>
#include <string>

namespace admm {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// Finds argmin h(u) + ½uᵀQu − vᵀu exactly, for the Q that it was made for, as that Q changes.
class Subproblem {
public:
    enum class Minimizers { one, many, none };

    virtual ~Subproblem() = default;

    /// `u` comes in as the previous minimizer. Among many, it leaves as the one of least norm.
    virtual void solve(const Vector& v, Vector& u) = 0;
    /// h(u) of the minimizer just found, if that is cheaper here than from h.
    virtual std::optional<double> value(const Vector& /*u*/) const { return std::nullopt; }
    virtual Minimizers minimizers() const { return Minimizers::one; }
    virtual int factorizations() const { return 0; }
    /// Of the last solve: 1, or the gradients that an iterative method took.
    virtual int work() const { return 1; }
};

/// A quantity that is finite only on a cone, at a point computed with round-off.
struct NearCone {
    double value = infinity; ///< at the nearest point of the cone
    Vector offset{};         ///< from that point. Empty stands for zero

    /// The 1-norm of the offset, with a weight for each entry.
    double distance(const Vector& weights) const {
        return offset.size() > 0 ? weights.dot(offset.cwiseAbs()) : 0;
    }
};

/// How a piecewise quadratic function changes with a step s from a point: by ½sᵀPs + slopeᵀs, if the entries
/// that sit at a kink or bound are held there, and Cs = d.
struct Piece {
    SparseMatrix P;
    Vector slope;
    Eigen::ArrayX<bool> pinned;
    SparseMatrix C;
    Vector d;
};

/// least·I ⪯ ∇²h ⪯ greatest·I. So h is strongly convex if `least` > 0, and smooth if `greatest` is finite.
struct Curvature {
    double least = 0;
    double greatest = infinity;
};

/// What a function tells of the units of its argument u. An entry of 0 tells nothing.
struct Scales {
    Vector length;    ///< a typical u_i, such as a bound
    Vector position;  ///< how far from zero the function draws u_i, which need not tell of its units
    Vector slope;     ///< a typical ∂h/∂u_i
    Vector curvature; ///< a typical ∂²h/∂u_i²
    Partition tied;   ///< entries that need the same weight in a subproblem
    Partition linked; ///< entries that act on each other
    /// The size of u_bound is about factor·|u_argument + shift|^degree, as in an epigraph.
    struct Power {
        Index argument;
        Index bound;
        double factor;
        double degree;
        double shift = 0;
    };
    std::vector<Power> powers;

    /// Of a function that treats each entry by itself.
    explicit Scales(Index size)
        : length(Vector::Zero(size)), position(length), slope(length), curvature(length), tied(size),
          linked(size) {}

    void tie(Index first, Index count) {
        tied.joinStretch(first, count);
        linked.joinStretch(first, count);
    }
};

/// lower ≤ u ≤ upper. A bound may be infinite.
struct EntryBounds {
    Vector lower;
    Vector upper;
};

class Quadratic;
class SeparableFunction;

/// A proper closed convex function h. It never changes, so runs on any thread may share it.
class ConvexFunction {
public:
    virtual ~ConvexFunction() = default;

    virtual double value(const Vector& u) const = 0;

    /// nullptr when there is no closed form with this Q. Q must outlive the result.
    virtual std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const = 0;
    /// Whether `subproblem` would give one.
    virtual bool hasSubproblem(const QuadraticForm& Q) const { return subproblem(Q) != nullptr; }
    /// Whether it gives one only for a diagonal Q.
    virtual bool needsDiagonalMetric() const { return false; }

    /// Its P, q and r, if h is ½uᵀPu + qᵀu + r.
    virtual const Quadratic* quadratic() const { return nullptr; }
    /// Its bounds, if h is their indicator.
    virtual const EntryBounds* bounds() const { return nullptr; }
    /// Its slopes entry by entry, if h is a sum over single entries.
    virtual const SeparableFunction* entrywise() const { return nullptr; }
    /// Whether h is known to be finite everywhere, as a smooth function is.
    virtual bool hasFullDomain() const { return curvature().greatest < infinity; }

    /// By how much round-off can falsify value(u), if by more than its last digits.
    virtual double roundOffOfValue(const Vector& /*u*/) const { return 0; }
    /// The size of the slopes that cancel within entry i of a subgradient, and leave their round-off in it.
    virtual double cancelledSlope(Index /*i*/, double /*u*/) const { return 0; }

    /// The subgradient at `u` that is nearest to `v`, or one that equals it when `v` is a subgradient.
    /// `weights` are in the units of v over those of u, and suit the subproblem. They may be empty.
    virtual void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                                    Vector& out) const = 0;

    /// The slope of h far out along `direction`. It proves a problem unbounded; the default never does.
    virtual NearCone recession(const Vector& /*direction*/) const { return {}; }

    /// The supremum of ⟨v, u⟩ where h is finite. It proves a problem infeasible. The default holds for any h.
    virtual NearCone domainSupport(const Vector& v) const { return {0, v}; }

    /// For a piecewise quadratic h. It lets the search for z* finish with one linear solve.
    virtual std::optional<Piece> pieceAt(const Vector& /*u*/) const { return std::nullopt; }

    /// A step along the piece at `from` has led to `to`. Takes back each entry that has passed a bound or
    /// kink.
    virtual void snapToPiece(const Vector& /*from*/, Vector& /*to*/) const {}

    /// What is known of it. The default claims nothing.
    virtual Curvature curvature() const { return {}; }

    /// For an argument of this size. The default tells only that all entries may act on each other.
    virtual Scales scales(Index size) const;

    /// Markup: what its prox does.
    virtual std::string proxName() const { return "a prox"; }
    /// Its prox as a formula. The default only names it.
    virtual ProxForm proxForm(const ProxSymbols& of) const;
};

/// The weight that puts u and a subgradient v on one scale.
double balancingWeight(const Vector& u, const Vector& v);

/// A function that is known by its proximal map. Derive from this to bring your own.
class ProxFunction : public ConvexFunction {
public:
    /// u = argmin h(u) + ½Σ w_i u_i² − vᵀu, for positive weights that `accepts` allowed.
    virtual void prox(const Vector& v, const Vector& w, Vector& u) const = 0;

    /// Whether `prox` works with weights that are equal where these are. By default, all must be equal.
    virtual bool accepts(const Vector& w) const { return (w.array() == w[0]).all(); }

    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override;
    bool needsDiagonalMetric() const override { return true; }
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    Scales scales(Index size) const override;
};

/// A sum of functions of single entries. Its prox takes any weights.
class SeparableFunction : public virtual ProxFunction {
public:
    /// The function of one entry around a point. Away from a kink or bound, its slope is one number.
    struct Local {
        double leftSlope = 0;
        double rightSlope = 0;
        double curvature = 0;

        bool isPinned() const { return leftSlope < rightSlope; }
    };

    virtual Local local(Index i, double u) const = 0;

    const SeparableFunction* entrywise() const override { return this; }
    bool accepts(const Vector& /*w*/) const override { return true; }
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                            Vector& out) const override;
    std::optional<Piece> pieceAt(const Vector& u) const override;
    Scales scales(Index size) const override { return Scales(size); }
    std::string proxName() const override { return "a prox of each entry"; }
};

} // namespace admm
