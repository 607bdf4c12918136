#include "core/gallery/beyond/family.h"
#include "core/gallery/beyond/nonconvex.h"
#include "core/gallery/kinds.h"

#include <numeric>

namespace admm {
namespace {

/// Moves to the next subset of 0, …, size − 1 in the order of a dictionary. False after the last.
bool nextSubset(std::vector<Index>& subset, Index size) {
    Index i = std::ssize(subset) - 1;
    while (i >= 0 && subset[i] == size - std::ssize(subset) + i)
        --i;
    if (i < 0)
        return false;
    std::iota(subset.begin() + i, subset.end(), subset[i] + 1);
    return true;
}

/// The vectors with at most `count` entries that are not zero, where `count` is at most their size.
class SparseVectors : public NonconvexSet {
public:
    explicit SparseVectors(Index count) : count_(count) {}

    double value(const Vector& u) const override { return (u.array() != 0).count() <= count_ ? 0 : infinity; }

    /// Keeping entry i gains v_i²/2w_i. Among equals, the first are kept.
    void prox(const Vector& v, const Vector& w, Vector& u) const override {
        u = v.cwiseQuotient(w);
        if (!u.allFinite())
            return;
        const Vector gain = v.cwiseProduct(u);
        std::vector<Index> order(u.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::nth_element(order, order.begin() + std::min(count_, u.size()), {},
                                 [&](Index i) { return std::pair(-gain[i], i); });
        for (Index i = count_; i < u.size(); ++i)
            u[order[i]] = 0;
    }

    /// With room for another entry, none is held at zero.
    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& /*weights*/,
                            Vector& out) const override {
        out = (u.array() == 0).select(v, 0);
        if ((u.array() != 0).count() < count_)
            out.setZero();
    }

    double cases(Index unknowns) const override {
        double subsets = 1;
        for (Index i = 1; i <= count_; ++i)
            subsets = subsets * static_cast<double>(unknowns - count_ + i) / static_cast<double>(i);
        return subsets;
    }

    /// Each takes a factorization.
    double mostCases() const override { return std::clamp(1e8 / std::pow(count_, 3), 1.0, 1e5); }
    std::string caseName() const override { return "subsets"; }

    Vector enumerate(const Quadratic& f, const Progress& progress) const override {
        const Matrix P = f.P().toDense();
        const double all = cases(P.rows());
        std::vector<Index> subset(count_);
        std::iota(subset.begin(), subset.end(), 0);
        Vector best = Vector::Zero(P.rows());
        double least = 0;
        int tried = 0;
        do {
            if (++tried % 256 == 0)
                progress.report("Trying every subset", tried / all);
            const Vector q = f.q()(subset);
            const Vector u = minimizerOf(P(subset, subset), q);
            if (const double value = q.dot(u); value < least) {
                least = value;
                best.setZero();
                best(subset) = u;
            }
        } while (nextSubset(subset, P.rows()));
        return best;
    }

private:
    /// Of ½uᵀPu + qᵀu, where it is ½qᵀu.
    static Vector minimizerOf(const Matrix& P, const Vector& q) {
        Vector u = -q;
        if (Cholesky factors; factors.factor(P)) {
            factors.solveInPlace(u);
            return u;
        }
        const Eigensystem system = eigensystem(P);
        const Vector inverse =
            (system.values.array() > rankThreshold(system.values)).select(system.values.cwiseInverse(), 0);
        return system.vectors * inverse.cwiseProduct(system.vectors.transpose() * u);
    }

    Index count_;
};

struct CardinalitySettings {
    Fields in;
    NonconvexSettings fit = nonconvexFields(in, 16, true);
};

Model buildCardinality(const CardinalitySettings& spec, Context& context) {
    const Index count = std::min(spec.fit.nonzeros, spec.fit.unknowns);
    Model model = nonconvexModel(std::make_shared<const SparseVectors>(count), "the set of sparse vectors",
                                 spec.fit, context);
    if (count == spec.fit.unknowns)
        model.beyondTheory =
            "the projection on sparse vectors counts as not convex, even when it keeps every entry";
    return model;
}

} // namespace

ProblemKind kinds::cardinality() {
    return {
        .kind =
            {"cardinality", "Best subset (not convex)",
             "Least squares with only $s$ coefficients, where the $y$-step keeps the $s$ largest. The set "
             "is not convex, so the start and the penalty decide where a run ends, and whether it cycles.",
             describe<CardinalitySettings>()},
        .family = beyondFamily,
        .formula = "minimize $½‖Xx − w‖^2$, at most $s$ nonzeros",
        .split = "$f = ½‖Xx − w‖^2$, $g$ allows $s$ nonzeros in $y$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildCardinality),
        .defaults = nonconvexDefaults()};
}

} // namespace admm
