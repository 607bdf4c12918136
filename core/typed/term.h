#pragma once

#include "core/typed/symbols.h"

namespace admm::typed {

/// Σ weights_i·φ(u_i), over stretches u_i of the atom's width.
struct WeightedAtom {
    Atom atom;
    Vector weights;

    Index size() const { return weights.size() * atom.width; }
    double value(const Eigen::Ref<const Vector>& u) const;
    /// u ← argmin step·(the sum) + ½‖· − u‖² in the diagonal metric w, which it must accept.
    void prox(double step, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const;
    bool accepts(const Eigen::Ref<const Vector>& w) const;
    /// Links and ties its entries, which begin at `first`.
    void link(Scales& scales, Index first) const;
};

/// A part of the objective, or a constraint: a function with a known prox, of an affine argument.
struct Term {
    enum class Form {
        cost,   ///< of its one atom
        bounds, ///< lower ≤ argument ≤ upper
        sublevel, ///< each stretch of the argument has Σ atoms ≤ level, or with a last entry s, Σ atoms + s ≤
                  ///< 0
    };

    Form form = Form::cost;
    Affine argument;
    std::vector<WeightedAtom> atoms{};
    Vector lower{};
    Vector upper{};
    std::optional<double> level{};
    bool isEquality = false;
    Index defines = -1; ///< the first of the added variables that it keeps above its atom, if it does
    int summand = -1;   ///< of the objective, from 0

    Wording written{};      ///< in the model's names
    Wording argumentMath{}; ///< likewise
    /// With another name for its argument.
    std::function<std::string(const std::string&, const Substitution&)> about{};

    bool isQuadratic() const { return form == Form::cost && atoms.front().atom.isQuadratic(); }
    bool isEntrywise() const {
        return form == Form::bounds || (form == Form::cost && atoms.front().atom.isEntrywise());
    }
    /// The entries of one stretch of a sublevel term.
    Index stretch() const;
    /// Markup: what its prox does.
    std::string proxName() const;
};

/// qᵀz + r + Σ terms, for a vector z of q's size.
struct TermSum {
    std::vector<Term> terms;
    Vector q;
    double r = 0;

    Index size() const { return q.size(); }
    /// From the model's own variables, which come first. Each added one takes its least value.
    Vector completed(const Vector& own) const;
    /// Without the constraints.
    double cost(const Vector& z) const;
    /// Whether they hold, to a relative tolerance.
    bool admits(const Vector& z, double tolerance) const;
};

/// The same term, with a quadratic form as a sum of squares. Throws a Refusal.
Term withProx(Term term);

} // namespace admm::typed
