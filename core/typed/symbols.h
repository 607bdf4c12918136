#pragma once

#include "core/problem/atom.h"
#include "core/typed/operand.h"
#include "core/typed/tree_math.h"

#include <set>

namespace admm::typed {

/// Mathematics that is written once it is known what the names in it are to be called.
using Wording = std::function<std::string(const Substitution&)>;

/// An atom at one place of the model. Each stretch of its argument gives one new symbol.
struct AtomUse {
    std::shared_ptr<const Atom> atom;
    Index width = 1; ///< of a stretch
    Affine argument;
    const Node* node = nullptr;
    Wording argumentMath;
    double sign = 1;           ///< the node is this multiple of the atom, or 0 if it has further terms
    double signOfArgument = 1; ///< `argument` is this multiple of what the node has
    Index first = 0;           ///< of its symbols
    /// With it, the atom is a square and stands for the form eᵀPe, which has no prox.
    std::optional<Operator> P{};
    /// A product such as x*y, which counts as both convex and concave until it is collected with squares.
    bool isIndefinite = false;

    Index count() const { return argument.size() / width; }
    Affine stretchOf(Index symbol) const { return argument.segment((symbol - first) * width, width); }
};

/// The entries of the variables, and after them the values of all atoms. Every expression is affine in these,
/// so it is convex if no atom has a negative coefficient. That is the rule of disciplined convex programming.
class Symbols {
public:
    struct Bend {
        bool up = false;
        bool down = false;
    };

    explicit Symbols(Index variableEntries = 0)
        : variableEntries_(variableEntries), count_(variableEntries) {}

    Index count() const { return count_; }
    bool isVariable(Index symbol) const { return symbol < variableEntries_; }
    const std::vector<AtomUse>& atoms() const { return atoms_; }
    std::size_t atomOf(Index symbol) const;
    Bend bendOf(const Affine& e) const;
    bool isAffine(const Affine& e) const;
    bool isNonnegative(const Affine& e) const;

    /// The value of the node. Throws a Refusal unless the rules prove the atom of that argument convex.
    Affine add(AtomUse use);
    /// For eᵀe, where `written` is the tree of e. Throws as `add` does.
    Affine squaredLength(const Affine& e, const Node& node, const Node& written);
    /// For uᵀv. Throws a Refusal unless both are affine, or they are the same.
    Affine innerProduct(const Affine& u, const Affine& v, const Node& node);
    /// For eᵀPe. Throws a Refusal unless that is convex or concave.
    Affine quadraticForm(const Affine& e, const Operator& P, const Node& node, Wording argumentMath,
                         bool isWhole);
    /// One number with its squares and products as one quadratic form, if that has one bend and they have
    /// two.
    Affine collected(const Affine& entry, const Node& node);
    /// The entries of the variables in the squares and products of `e`.
    std::set<Index> quadraticEntries(const Affine& e) const;
    /// A product in `e` that is neither convex nor concave, or null.
    const Node* indefiniteProductIn(const Affine& e) const;

private:
    bool isQuadratic(Index symbol) const;
    Affine record(AtomUse use);
    /// For uᵀv, with both affine. `rest` is added.
    Affine formOf(const Affine& u, const Affine& v, const Affine& rest, const Node& node,
                  bool (*isConvex)(const SparseMatrix&));

    Index variableEntries_;
    Index count_;
    std::vector<AtomUse> atoms_;
};

/// The same use, with a quadratic form as the sum of squares of a factor. Throws a Refusal.
AtomUse withProx(AtomUse use);

} // namespace admm::typed
