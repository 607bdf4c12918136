#include "core/typed/symbols.h"

#include "core/linalg/dense.h"
#include "core/linalg/spectrum.h"
#include "core/problem/function_list.h"

namespace admm::typed {
namespace {

bool isSemidefiniteForm(const SparseMatrix& P) {
    return definitenessOf(Operator::of(P), false) == Definiteness::semidefinite;
}

/// With a unit diagonal, so that a large square cannot hide a mixed term among small ones.
bool isSemidefiniteInAnyUnits(const SparseMatrix& P) {
    const Vector diagonal = P.diagonal();
    for (Index j = 0; j < P.cols(); ++j)
        if (!(diagonal[j] > 0) && P.col(j).nonZeros() > 0)
            return false;
    const Vector scales = (diagonal.array() > 0).select(diagonal.cwiseSqrt().cwiseInverse(), 0);
    const SparseMatrix D = Operator::diagonal(scales).toSparse();
    return isSemidefiniteForm(sparseProduct(D, sparseProduct(P, D)));
}

} // namespace

std::size_t Symbols::atomOf(Index symbol) const {
    return std::ranges::upper_bound(atoms_, symbol, {}, &AtomUse::first) - atoms_.begin() - 1;
}

Symbols::Bend Symbols::bendOf(const Affine& e) const {
    Bend bend;
    e.forEach([&](Index, Index symbol, double coefficient) {
        if (isVariable(symbol))
            return;
        const bool isIndefinite = atoms_[atomOf(symbol)].isIndefinite;
        bend.up = bend.up || coefficient > 0 || isIndefinite;
        bend.down = bend.down || coefficient < 0 || isIndefinite;
    });
    return bend;
}

bool Symbols::isAffine(const Affine& e) const {
    const Bend bend = bendOf(e);
    return !bend.up && !bend.down;
}

bool Symbols::isNonnegative(const Affine& e) const {
    bool holds = (e.d.array() >= 0).all();
    e.forEach([&](Index, Index symbol, double coefficient) {
        holds = holds && coefficient > 0 && !isVariable(symbol) &&
                atoms_[atomOf(symbol)].atom->traits().isNonnegative && !atoms_[atomOf(symbol)].isIndefinite;
    });
    return holds;
}

Affine Symbols::add(AtomUse use) {
    using enum Atom::Monotony;
    const Affine& e = use.argument;
    const Atom::Monotony monotony = use.P ? none : use.atom->traits().monotony;
    const Bend whole = bendOf(e);
    if (monotony == rising || monotony == falling) {
        if (monotony == rising ? whole.down : whole.up)
            throw Refusal{std::string("the rules of convexity need ") +
                          ((monotony == rising) == (use.signOfArgument > 0) ? "a convex" : "a concave") +
                          " argument here, or an affine one"};
        return record(std::move(use));
    }
    for (Index i = 0; i < e.size() && (whole.up || whole.down); ++i) {
        const Affine entry = e.segment(i, 1);
        const Bend bend = bendOf(entry);
        if ((bend.up || bend.down) && (monotony == none || !isNonnegative(entry.scaled(bend.up ? 1 : -1))))
            throw Refusal{std::string("the rules cannot prove this convex: its argument must be affine") +
                          (monotony == none ? "" : ", or convex and never negative")};
    }
    return record(std::move(use));
}

Affine Symbols::squaredLength(const Affine& e, const Node& node, const Node& written) {
    return add({sumOfPowers(2), e.size(), e, &node,
                [&written](const Substitution& names) { return mathOf(written, names); }});
}

Affine Symbols::record(AtomUse use) {
    use.first = count_;
    count_ += use.count();
    checkShape(double(count_) / 4, 1);
    const AtomUse& added = atoms_.emplace_back(std::move(use));
    return Affine::symbols(added.first, added.count());
}

Affine Symbols::quadraticForm(const Affine& e, const Operator& P, const Node& node, Wording argumentMath,
                              bool isWhole) {
    if (P.isZero())
        return Affine::constant(Vector::Zero(1));
    for (const double sign : {1.0, -1.0}) {
        const Operator candidate = *scaled({P}, sign).constant;
        if (definitenessOf(candidate, false) == Definiteness::semidefinite)
            return add({.atom = sumOfPowers(2),
                        .width = e.size(),
                        .argument = e,
                        .node = &node,
                        .argumentMath = std::move(argumentMath),
                        .sign = isWhole ? sign : 0,
                        .P = candidate})
                .scaled(sign);
    }
    throw Refusal{
        "this is neither convex nor concave: the matrix of its quadratic form has eigenvalues of both signs"};
}

Affine Symbols::innerProduct(const Affine& u, const Affine& v, const Node& node) {
    if (u == v)
        return squaredLength(u, node, node[1]);
    if (!isAffine(u) || !isAffine(v))
        throw Refusal{
            "the rules of convexity allow no product of two variable terms, unless both are affine"};
    return formOf(u, v, Affine::constant(Vector::Zero(1)), node, isSemidefiniteForm);
}

Affine Symbols::formOf(const Affine& u, const Affine& v, const Affine& rest, const Node& node,
                       bool (*isConvex)(const SparseMatrix&)) {
    std::vector<Index> places(variableEntries_, -1);
    std::vector<Index> used;
    for (const Affine* factor : {&u, &v})
        factor->forEach([&](Index, Index symbol, double) {
            if (places[symbol] < 0) {
                places[symbol] = std::ssize(used);
                used.push_back(symbol);
            }
        });
    const SparseMatrix mixed = sparseProduct(u.renumbered(places, std::ssize(used)).K,
                                             v.renumbered(places, std::ssize(used)).K.transpose());
    Affine others = rest + u.combined(v.d.sparseView()) + Affine{v.K, 0 * v.d}.combined(u.d.sparseView());
    const SparseMatrix P = SparseMatrix(0.5 * (mixed + SparseMatrix(mixed.transpose()))).pruned(0.0, 0.0);
    if (P.nonZeros() == 0)
        return others;
    const double sign = P.diagonal().maxCoeff() > 0 ? 1 : -1;
    const bool isWhole = others.isConstant() && others.d[0] == 0;
    return others + record({.atom = sumOfPowers(2),
                            .width = std::ssize(used),
                            .argument = Affine::symbols(0, variableEntries_).picked(used),
                            .node = &node,
                            .argumentMath = [](const Substitution&) { return std::string("x"); },
                            .sign = isWhole ? sign : 0,
                            .P = Operator::of(SparseMatrix(sign * P)),
                            .isIndefinite = !isConvex(sign * P)})
                        .scaled(sign);
}

bool Symbols::isQuadratic(Index symbol) const {
    if (isVariable(symbol))
        return false;
    const AtomUse& use = atoms_[atomOf(symbol)];
    return use.atom->traits().isSquare && isAffine(use.stretchOf(symbol));
}

Affine Symbols::collected(const Affine& entry, const Node& node) {
    if (const Bend bend = bendOf(entry); !bend.up || !bend.down)
        return entry;
    Triplets quadratic;
    std::vector<Affine> lefts;
    std::vector<Affine> rights;
    entry.forEach([&](Index, Index symbol, double weight) {
        if (!isQuadratic(symbol))
            return;
        const AtomUse& use = atoms_[atomOf(symbol)];
        quadratic.emplace_back(symbol, 0, weight);
        lefts.push_back(use.stretchOf(symbol));
        rights.push_back((use.P ? lefts.back().combined(use.P->toSparse()) : lefts.back()).scaled(weight));
    });
    const Affine squares{sparseOf(entry.K.rows(), 1, quadratic), Vector::Zero(1)};
    if (const Bend bend = bendOf(squares); !bend.up || !bend.down)
        return entry;
    const Affine whole = formOf(Affine::stacked(lefts), Affine::stacked(rights), entry + squares.scaled(-1),
                                node, isSemidefiniteInAnyUnits);
    return indefiniteProductIn(whole) ? entry : whole;
}

std::set<Index> Symbols::quadraticEntries(const Affine& e) const {
    std::set<Index> entries;
    e.forEach([&](Index, Index symbol, double) {
        if (isQuadratic(symbol))
            atoms_[atomOf(symbol)].stretchOf(symbol).forEach(
                [&](Index, Index entry, double) { entries.insert(entry); });
    });
    return entries;
}

const Node* Symbols::indefiniteProductIn(const Affine& e) const {
    const Node* product = nullptr;
    e.forEach([&](Index, Index symbol, double) {
        if (!product && !isVariable(symbol) && atoms_[atomOf(symbol)].isIndefinite)
            product = atoms_[atomOf(symbol)].node;
    });
    return product;
}

AtomUse withProx(AtomUse use) {
    if (!use.P)
        return use;
    const Operator P = *std::exchange(use.P, std::nullopt);
    SparseMatrix factor;
    if (P.isDiagonal()) {
        factor = Operator::diagonal(P.mainDiagonal().cwiseMax(0).cwiseSqrt()).toSparse();
    } else {
        if (P.rows() > 2000)
            throw Refusal{
                "outside f, a quadratic form may have at most 2,000 entries; write it as sum_squares"};
        const Eigensystem system = eigensystem(P.toDense());
        const Index rank = (system.values.array() > rankThreshold(system.values)).count();
        factor = Matrix(system.vectors.rightCols(rank) * system.values.tail(rank).cwiseSqrt().asDiagonal())
                     .sparseView();
    }
    use.argument = use.argument.combined(factor);
    use.width = use.argument.size();
    use.argumentMath = [inner = use.argumentMath](const Substitution& names) {
        return "\"a square root of the form's matrix times \"(" + inner(names) + ")";
    };
    return use;
}

} // namespace admm::typed
