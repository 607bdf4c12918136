#include "core/formula/expr.h"

#include "core/formula/latex_symbols.h"

#include <algorithm>

namespace admm::formula {
namespace {

template <class Field, class Value>
Expr withField(Expr::Node node, Field field, Value value) {
    node.*field = std::move(value);
    return Expr(std::move(node));
}

/// a + b + c is one sum, and a·b·c one product.
Expr chained(Op op, const Expr& a, const Expr& b) {
    std::vector<Expr> args = a.is(op) ? a->args : std::vector{a};
    args.push_back(b);
    return Expr({op, std::move(args)});
}

} // namespace

Expr::Expr(double number) : Expr(Node{.value = number}) {}

Expr::Expr(Node node) : node_(std::make_shared<const Node>(std::move(node))) {}

Expr Expr::withArgs(std::vector<Expr> args) const {
    return withField(*node_, &Node::args, std::move(args));
}

Expr Expr::operator[](Iteration iteration) const {
    return withField(*node_, &Node::iteration, iteration);
}

Expr Expr::sub(std::string subscript) const {
    return withField(*node_, &Node::subscript, std::move(subscript));
}

Expr Expr::accented(const std::string& accent) const {
    return withField(*node_, &Node::text, node_->text + std::string(markup::accentNamed(accent)));
}

// clang-format off
Expr symbol(std::string name, Shape shape) { return Expr({Op::symbol, {}, std::move(name), 0, shape}); }
Expr scalar(std::string name) { return symbol(std::move(name), Shape::scalar); }
Expr operator+(const Expr& a, const Expr& b) { return chained(Op::sum, a, b); }
Expr operator-(const Expr& a, const Expr& b) { return a + -b; }
Expr operator-(const Expr& a) { return Expr({Op::negative, {a}}); }
Expr operator*(const Expr& a, const Expr& b) { return chained(Op::product, a, b); }
Expr operator/(const Expr& a, const Expr& b) { return Expr({Op::quotient, {a, b}}); }
Expr power(const Expr& base, const Expr& exponent) { return Expr({Op::power, {base, exponent}}); }
Expr root(const Expr& a) { return Expr({Op::root, {a}}); }
Expr transposed(const Expr& a) { return Expr({Op::transpose, {a}}); }
Expr inverse(const Expr& a) { return Expr({Op::inverse, {a}}); }
Expr inner(const Expr& a, const Expr& b) { return Expr({Op::inner, {a, b}, "", 0, Shape::scalar}); }
Expr norm(const Expr& a) { return Expr({Op::norm, {a}, "", 0, Shape::scalar}); }
Expr identity() { return Expr(Expr::Node{Op::identity}); }
Expr squaredNorm(const Expr& v, const Expr& weight) { return Expr({Op::squaredNorm, {v, weight}, "", 0, Shape::scalar}); }
Expr gradient(const Expr& function, const Expr& point) { return Expr({Op::gradient, {function, point}}); }
Expr argmin(const Expr& variables, const Expr& objective) { return Expr({Op::argmin, {variables, objective}}); }
Expr sumOver(const Expr& range, const Expr& term) { return Expr({Op::sumOver, {range, term}}); }
Expr tuple(std::vector<Expr> entries) { return Expr({Op::tuple, std::move(entries)}); }
Expr operator==(const Expr& left, const Expr& right) { return relation(left, "=", right); }
Expr assign(const Expr& target, const Expr& value) { return relation(target, "←", value); }
Expr isIn(const Expr& element, const Expr& set) { return relation(element, "∈", set); }
Expr define(const Expr& name, const Expr& value) { return Expr({Op::definition, {name, value}, "="}); }
Expr sentence(std::vector<Expr> parts) { return Expr({Op::sentence, std::move(parts)}); }
Expr words(std::string markup) { return Expr({Op::words, {}, std::move(markup)}); }
// clang-format on

Expr prox(const Expr& function, const Expr& weight, const Expr& point) {
    return Expr({Op::prox, {function, weight, point}});
}

Expr relation(const Expr& left, std::string sign, const Expr& right) {
    return Expr({Op::relation, {left, right}, std::move(sign)});
}

Expr sumOf(std::vector<Expr> terms) {
    return terms.empty() ? Expr(0) : terms.size() == 1 ? terms[0] : Expr({Op::sum, std::move(terms)});
}

Expr productOf(std::vector<Expr> factors) {
    return factors.empty()       ? Expr(1)
           : factors.size() == 1 ? factors[0]
                                 : Expr({Op::product, std::move(factors)});
}

bool same(const Expr& a, const Expr& b) {
    return a->op == b->op && a->value == b->value && (a.is(Op::number) || a->text == b->text) &&
           a->subscript == b->subscript && a->superscript == b->superscript && a->iteration == b->iteration &&
           std::ranges::equal(a->args, b->args, same);
}

bool isScalar(const Expr& a) {
    switch (a->op) {
    case Op::number:
        return true;
    case Op::sum:
    case Op::negative:
    case Op::product:
    case Op::quotient:
    case Op::root:
    case Op::transpose:
    case Op::inverse:
        return std::ranges::all_of(a->args, isScalar);
    case Op::power:
    case Op::call:
        return isScalar(a.arg(0));
    default:
        return a->shape == Shape::scalar;
    }
}

bool mentions(const Expr& a, const std::string& name) {
    return (a.is(Op::symbol) && a->text.starts_with(name)) ||
           std::ranges::any_of(a->args, [&](const Expr& arg) { return mentions(arg, name); });
}

std::vector<Expr> termsOf(const Expr& a) {
    return a.is(Op::sum) ? a->args : std::vector{a};
}

} // namespace admm::formula
