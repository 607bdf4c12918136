#include "core/typed/split.h"

#include "core/typed/direct_function.h"

#include <numeric>

namespace admm::typed {
namespace {

TermSum partOfSum(const std::vector<Term>& terms, const std::vector<bool>& isInG, bool ofG, Vector q,
                  double r) {
    TermSum part{{}, std::move(q), r};
    for (std::size_t i = 0; i < terms.size(); ++i)
        if (isInG[i] == ofG)
            part.terms.push_back(terms[i]);
    return part;
}

bool domainsMeet(const Term& a, const Term& b) {
    for (Index i = 0; i < a.argument.size(); ++i)
        if (std::max(a.domainAt(i).lower, b.domainAt(i).lower) >
            std::min(a.domainAt(i).upper, b.domainAt(i).upper))
            return false;
    return true;
}

/// Entrywise terms of one argument have one prox together, unless their domains exclude each other.
bool canShare(const Term& term, const Split::Block& block, const std::vector<Term>& terms) {
    return term.isEntrywise() && std::ranges::all_of(block.terms, [&](std::size_t index) {
               const Term& other = terms[index];
               return other.isEntrywise() && other.argument == term.argument && domainsMeet(term, other);
           });
}

void stack(Split& split, Index size) {
    std::vector<Affine> arguments;
    TermSum ofY;
    Index next = 0;
    for (std::size_t i = 0; i < split.terms.size(); ++i) {
        if (!split.isInG[i])
            continue;
        Term term = split.terms[i] = withProx(split.terms[i]);
        auto block = std::ranges::find_if(
            split.blocks, [&](const Split::Block& one) { return canShare(term, one, split.terms); });
        if (block == split.blocks.end()) {
            block = split.blocks.insert(block, {std::exchange(next, next + term.argument.size())});
            arguments.push_back(term.argument);
        }
        block->terms.push_back(i);
        // Only y has the exact zeros and bounds that its prox gives.
        if (term.argument.picksSymbols() && term.argument.d.isZero(0) && !term.isQuadratic() &&
            term.defines < 0)
            term.argument.forEach([&](Index entry, Index symbol, double slope) {
                if (slope == 1)
                    split.holders[symbol] = size + block->first + entry;
            });
        term.argument = Affine::symbols(block->first, term.argument.size());
        ofY.terms.push_back(std::move(term));
    }
    ofY.q = Vector::Zero(next);
    const Affine all = Affine::stacked(arguments);
    split.problem = Problem::split(split.problem.f, directFunctionOf(ofY),
                                   Operator::of(SparseMatrix(all.widened(size).transpose())), -all.d);
}

} // namespace

Vector Split::variablesAt(const Iterate& z) const {
    Vector values(holders.size());
    for (Index i = 0; i < values.size(); ++i)
        values[i] = holders[i] < z.x.size() ? z.x[holders[i]] : z.y[holders[i] - z.x.size()];
    return values;
}

Split splitOf(const TermSum& sum, const std::vector<bool>& isInG) {
    const Index size = sum.size();
    Split split{.terms = sum.terms, .isInG = isInG, .holders = std::vector<Index>(size)};
    std::iota(split.holders.begin(), split.holders.end(), 0);
    const TermSum ofF = partOfSum(sum.terms, isInG, false, sum.q, sum.r);
    const TermSum ofG = partOfSum(sum.terms, isInG, true, Vector::Zero(size), 0);
    split.problem.f = directFunctionOf(ofF);
    const bool isPointwise =
        std::ranges::all_of(ofG.terms, [](const Term& term) { return term.argument.picksSymbols(); });
    const auto g = isPointwise ? directFunctionOf(ofG) : nullptr;
    if (g) {
        split.form = Split::Form::copied;
        split.problem = Problem::split(split.problem.f, g, Operator::identity(size));
        std::iota(split.holders.begin(), split.holders.end(), size);
    } else {
        stack(split, size);
    }
    if (!std::ranges::all_of(ofF.terms, &Term::isQuadratic))
        std::iota(split.holders.begin(), split.holders.end(), 0);
    return split;
}

std::vector<bool> beyondSquares(const TermSum& sum) {
    std::vector<bool> isInG;
    isInG.reserve(sum.terms.size());
    for (const Term& term : sum.terms)
        isInG.push_back(!term.isQuadratic());
    return isInG;
}

std::vector<bool> beyondOneProx(const TermSum& sum) {
    constexpr std::size_t mostTried = 30;
    std::vector<bool> isInG(sum.terms.size(), true);
    TermSum ofF{{}, sum.q};
    for (std::size_t i = 0; i < std::min(mostTried, sum.terms.size()); ++i) {
        if (sum.terms[i].isQuadratic())
            continue;
        ofF.terms.push_back(sum.terms[i]);
        isInG[i] = !directFunctionOf(ofF);
        if (isInG[i])
            ofF.terms.pop_back();
    }
    return isInG;
}

} // namespace admm::typed
