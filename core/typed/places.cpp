#include "core/typed/places.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace admm::typed {
namespace {

bool isOmitted(const Tree& place) {
    return place->spelling == Node::Spelling::omitted;
}

/// With round brackets, which count from 1 everywhere.
std::string roundSpelling(const Node& index, const Syntax& syntax, const Scope& scope, int shift) {
    std::string text = (index[0].kind == Node::Kind::name ? syntax.excerpt(index[0].span) : "x") + "(";
    const std::optional<double> first = scope.numberAt(index[1]);
    text += first ? shortText(*first + shift, 10) : syntax.excerpt(index[1].span);
    return text + (index.parts.size() > 2 ? ":" + syntax.excerpt(index[2].span) : "") + ")";
}

} // namespace

bool isPython(const Syntax& syntax, const Scope& scope) {
    const auto showsPython = [&](const Node& node) {
        if (node.spelling != Node::Spelling::square)
            return node.spelling == Node::Spelling::prefixed;
        return std::ranges::count_if(node.parts, isOmitted) == 1 ||
               std::any_of(node.parts.begin() + 1, node.parts.end(),
                           [&](const Tree& place) { return scope.numberAt(*place).value_or(1) <= 0; });
    };
    std::vector<Tree> trees = syntax.expressions();
    for (const Naming& definition : syntax.definitions)
        trees.push_back(definition.value);
    return std::ranges::any_of(trees, [&](const Tree& tree) { return findNode(*tree, showsPython); });
}

Node countedFromOne(Node index, const Syntax& syntax, const Scope& scope) {
    using Kind = Node::Kind;
    for (std::size_t i = 1; i < index.parts.size(); ++i) {
        if (isOmitted(index.parts[i]))
            continue;
        const Span span = index[i].span;
        const std::optional<double> place = scope.numberAt(index[i]);
        if (!place || *place != std::floor(*place))
            throw ModelError(
                syntax.text, span,
                "in Python's square brackets, a place must be a whole number, such as 0, -1 or n - 1");
        const double shifted = *place + (i == 1 ? 1 : 0);
        const Tree number = treeOf({.kind = Kind::number, .span = span, .number = std::abs(shifted)});
        const Tree end = treeOf({.kind = Kind::end, .span = span});
        index.parts[i] = *place >= 0 ? number
                         : shifted == 0
                             ? end
                             : treeOf({Kind::sum, span, {end, treeOf({Kind::negation, span, {number}})}});
    }
    return index;
}

void refuseUnclearPlaces(const Node& index, const Syntax& syntax, const Scope& scope) {
    const std::string advice =
        index[0].kind == Node::Kind::name
            ? "write " + roundSpelling(index, syntax, scope, 0) + " to count from 1, or " +
                  roundSpelling(index, syntax, scope, 1) + " for what Python means"
            : "write * for @ and ^ for ** to count from 1, or put cp. before a function to count from 0";
    throw ModelError(syntax.text, index.span,
                     "with @ or ** the text may be Python, so " + quoted(syntax.text, index.span) +
                         " has two readings; " + advice);
}

} // namespace admm::typed
