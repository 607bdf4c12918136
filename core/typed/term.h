#pragma once

#include "core/problem/atom_sum.h"
#include "core/typed/symbols.h"

namespace admm::typed {

/// A part of the objective, or a constraint: a function with a known prox, of an affine argument.
struct Term {
    enum class Form {
        cost,     ///< of its one atom
        bounds,   ///< lower ≤ argument ≤ upper
        sublevel, ///< see sublevelSetOf
    };

    Form form = Form::cost;
    Affine argument;
    std::vector<WeightedAtom> atoms{};
    std::optional<Operator> P{}; ///< see AtomUse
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

    bool isQuadratic() const { return form == Form::cost && atoms.front().atom->traits().isSquare; }
    bool isEntrywise() const {
        return form == Form::bounds || (form == Form::cost && !P && atoms.front().atom->ofEntry());
    }
    /// The entries of one stretch of a sublevel term.
    Index stretch() const { return sublevelStretch(atoms, level); }
    /// Where that entry of an entrywise term's argument must lie.
    Interval domainAt(Index entry) const {
        return form == Form::bounds ? Interval{lower[entry], upper[entry]}
                                    : atoms.front().atom->traits().domain;
    }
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
