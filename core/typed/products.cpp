#include "core/typed/products.h"

namespace admm::typed {
namespace {

bool isOne(const Node& node) {
    return node.kind == Node::Kind::number && node.number == 1;
}

Tree sumTree(const Tree& of, Span span, const Names& names) {
    return treeOf({Node::Kind::call, span, {of}, names.firstVariable(*of) ? "sum" : columnSums});
}

/// `left` with `sum` in place of the 1' that it ends in, or null if it has none there.
Tree endingInSum(const Node& left, const Tree& sum) {
    if (left.kind == Node::Kind::transpose)
        return isOne(left[0]) ? sum : nullptr;
    const bool reachesIn = left.kind == Node::Kind::negation || left.kind == Node::Kind::product;
    const Tree last = reachesIn ? endingInSum(*left.parts.back(), sum) : nullptr;
    if (!last)
        return nullptr;
    Node whole = left;
    whole.parts.back() = last;
    whole.span.end = last->span.end;
    return treeOf(std::move(whole));
}

bool beginsTransposed(const Node& node) {
    return node.kind == Node::Kind::transpose ||
           (node.kind == Node::Kind::negation && beginsTransposed(node[0])) ||
           (node.kind == Node::Kind::product && (beginsTransposed(node[0]) || beginsTransposed(node[1])));
}

} // namespace

Tree productTree(const Tree& left, const Tree& right, Node::Spelling spelling) {
    return treeOf(
        {Node::Kind::product, {left->span.begin, right->span.end}, {left, right}, "*", 0, spelling});
}

Tree multiplied(const std::vector<Tree>& factors) {
    Tree whole = factors.front();
    for (std::size_t i = 1; i < factors.size(); ++i) {
        const Node& base = factors[i]->kind == Node::Kind::power ? (*factors[i])[0] : *factors[i];
        whole = productTree(whole, factors[i],
                            base.kind == Node::Kind::group ? Node::Spelling::tight : Node::Spelling::word);
    }
    return whole;
}

Tree withOnes(Node product, const Names& names) {
    const Tree& left = product.parts[0];
    const Tree& right = product.parts[1];
    if (product.text == ".*")
        return treeOf(std::move(product));
    if (Tree whole = endingInSum(*left, sumTree(right, product.span, names)))
        return whole;
    const bool isInner = product.text != "*";
    if (isInner && isOne(*left))
        return sumTree(right, product.span, names);
    const bool beginsFraction =
        product.spelling == Node::Spelling::plain && names.syntax.text[product.span.end] == '/';
    if (!isOne(*right) || beginsFraction || !(isInner || beginsTransposed(*left)))
        return treeOf(std::move(product));
    if (names.firstVariable(*left))
        return sumTree(left->kind == Node::Kind::transpose ? left->parts[0] : left, product.span, names);
    const auto transpose = [&](const Tree& of) {
        return treeOf({Node::Kind::transpose, product.span, {of}});
    };
    return transpose(
        sumTree(left->kind == Node::Kind::transpose ? left->parts[0] : transpose(left), product.span, names));
}

bool runsOverEntries(const Node& node) {
    return findNode(node, [](const Node& part) { return part.spelling == Node::Spelling::eachEntry; }) !=
           nullptr;
}

Tree entryByEntry(const Tree& side, const Syntax& syntax, const Scope& scope) {
    if (side->parts.empty() || !runsOverEntries(*side))
        return side;
    Node node = *side;
    const bool isProduct = node.kind == Node::Kind::product;
    if (isProduct && !scope.numberAt(node[0]) && !scope.numberAt(node[1]))
        node.text = ".*";
    if (node.kind == Node::Kind::transpose || (!isProduct && alikeParts(node).empty()))
        throw ModelError(
            syntax.text, node.span,
            "an entry such as x_i is one number, but this takes a vector. Write the constraint for whole "
            "vectors, as in A*x <= b or sum(x) = 1");
    for (Tree& part : node.parts)
        part = entryByEntry(part, syntax, scope);
    return treeOf(std::move(node));
}

} // namespace admm::typed
