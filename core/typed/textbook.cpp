#include "core/typed/textbook.h"

#include "core/problem/function_list.h"

#include <map>

namespace admm::typed {
namespace {

bool isCallOf(const Node& node, std::string_view name) {
    return node.kind == Node::Kind::call && node.text == name;
}

/// What each square of an expression is the square of, all in one vector that ends in the constant 1.
class Bases {
public:
    Bases(const Affine& squares, const Symbols& symbols) : symbols_(symbols) {
        std::vector<Affine> parts;
        Index count = 0;
        squares.forEach([&](Index, Index symbol, double) {
            const std::size_t atom = symbols.atomOf(symbol);
            if (places_.contains(atom))
                return;
            const AtomUse use = withProx(symbols.atoms()[atom]);
            places_[atom] = {count, use.width};
            count += parts.emplace_back(use.argument).size();
        });
        parts.push_back(Affine::constant(Vector::Ones(1)));
        all_ = Affine::stacked(parts);
    }

    const Affine& all() const { return all_; }

    /// The first of the entries whose squares add up to that symbol, and their number.
    std::pair<Index, Index> stretchOf(Index symbol) const {
        const std::size_t atom = symbols_.atomOf(symbol);
        const auto [first, width] = places_.at(atom);
        return {first + (symbol - symbols_.atoms()[atom].first) * width, width};
    }

private:
    const Symbols& symbols_;
    std::map<std::size_t, std::pair<Index, Index>> places_;
    Affine all_;
};

bool isSumOfSquares(const Affine& e, const Symbols& symbols) {
    bool holds = symbols.isNonnegative(e);
    e.forEach([&](Index, Index symbol, double) {
        holds = holds && symbols.atoms()[symbols.atomOf(symbol)].atom->traits().isSquare;
    });
    return holds;
}

} // namespace

const Node* logisticArgumentOf(const Node& node) {
    if (!isCallOf(node, "log"))
        return nullptr;
    const Node& sum = *withoutBrackets(node.parts[0]);
    if (sum.kind != Node::Kind::sum || sum.parts.size() != 2)
        return nullptr;
    for (const std::size_t place : {0, 1}) {
        const Node& one = *withoutBrackets(sum.parts[place]);
        const Node& other = *withoutBrackets(sum.parts[1 - place]);
        if (one.kind == Node::Kind::number && one.number == 1 && isCallOf(other, "exp"))
            return &other[0];
    }
    return nullptr;
}

Operand rootOfSquares(const Node& node, const Node& written, const Operand& radicand, Symbols& symbols) {
    const Affine& e = radicand.affine;
    if (!isSumOfSquares(e, symbols))
        throw Refusal{"a square root takes a constant, or a sum of squares and positive constants, such as "
                      "(x - 1)^2 + y^2 + 4. Write (x - c)'*S*(x - c) under it as quad_form(x - c, S)"};
    const Bases bases(e, symbols);
    std::vector<Index> filled(e.size());
    for (Index i = 0; i < e.size(); ++i)
        filled[i] = e.d[i] > 0 ? 1 : 0;
    std::vector<Index> widths = filled;
    e.forEach([&](Index i, Index symbol, double) { widths[i] += bases.stretchOf(symbol).second; });
    // Zeros bring the shorter ones to the same width.
    const Index width = std::max<Index>(1, std::ranges::max(widths));
    checkShape(double(width) * double(e.size()), 1);
    Triplets roots;
    for (Index i = 0; i < e.size(); ++i)
        if (filled[i] > 0)
            roots.emplace_back(bases.all().size() - 1, i * width, std::sqrt(e.d[i]));
    e.forEach([&](Index i, Index symbol, double weight) {
        const auto [first, count] = bases.stretchOf(symbol);
        for (Index j = first; j < first + count; ++j)
            roots.emplace_back(j, i * width + filled[i]++, std::sqrt(weight));
    });
    const Wording wording = [&written](const Substitution& names) {
        return "\"the terms that are squared in \"" + mathOf(written, names);
    };
    return Operand::of(
        symbols.add({namedFunction("norm2", width), width,
                     bases.all().combined(sparseOf(bases.all().size(), e.size() * width, roots)), &node,
                     wording}),
        radicand.isRow);
}

} // namespace admm::typed
