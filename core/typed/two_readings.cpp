#include "core/typed/two_readings.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <cmath>

namespace admm::typed {
namespace {

const Node& firstFactorOf(const Node& node) {
    return node.kind == Node::Kind::product ? firstFactorOf(node[0]) : node;
}

const Node& lastFactorOf(const Node& node) {
    return node.kind == Node::Kind::product || node.kind == Node::Kind::negation
               ? lastFactorOf(*node.parts.back())
               : node;
}

bool hasTranspose(const Node& node) {
    return firstFactorOf(node).kind == Node::Kind::transpose ||
           lastFactorOf(node).kind == Node::Kind::transpose;
}

bool isVectorOperand(const Operand& a) {
    return a.size() > 1 && !a.isMatrix();
}

bool hasDot(const Node& product, const Syntax& syntax) {
    const std::string sign =
        syntax.excerpt({product[0].span.end, std::max(product[0].span.end, product[1].span.begin)});
    return sign.find("·") != std::string::npos || sign.find("⋅") != std::string::npos;
}

/// Such as the 3/4 of 3/4x, which is a coefficient. Nobody writes 600/2 for one.
bool isPlainFraction(const Node& quotient) {
    const Node& above = lastFactorOf(quotient[0]);
    return above.kind == Node::Kind::number && quotient[1].kind == Node::Kind::number &&
           std::fmod(above.number, quotient[1].number) != 0;
}

/// In 1/2n, D/2Q and x^2n, the last letter may belong under the line or in the exponent.
void refuseUnclearReach(const Node& product, const Syntax& syntax,
                        const std::function<Operand(const Node&)>& valueOf) {
    const Node& before = lastFactorOf(product[0]);
    const Node& next = firstFactorOf(product[1]);
    const bool isQuotient = before.kind == Node::Kind::quotient;
    const bool isRaised = before.kind == Node::Kind::power && before[0].spelling != Node::Spelling::bars &&
                          syntax.text.find_first_of("^*", before[0].span.end) < before[1].span.begin;
    if (!(isQuotient || (isRaised && next.kind != Node::Kind::group)) || before[1].kind == Node::Kind::group)
        return;
    const bool isCount =
        isQuotient && product.spelling == Node::Spelling::spaced && (next.text == "n" || next.text == "N");
    const bool hasBars =
        findNode(next, [](const Node& node) { return node.spelling == Node::Spelling::bars; });
    if ((product.spelling != Node::Spelling::tight && !isCount) || hasBars ||
        next.kind == Node::Kind::transpose)
        return;
    if (const Operand value = valueOf(next);
        value.constant ? value.size() > 1
                       : !isQuotient || isPlainFraction(before) || next.kind != Node::Kind::name || isCount)
        return;
    const std::string start = syntax.excerpt(before[0].span) + (isQuotient ? "/" : "^");
    const std::string middle = syntax.excerpt(before[1].span);
    const std::string end = syntax.excerpt(next.span);
    throw Refusal{quoted(syntax.text, {before.span.begin, next.span.end}) + " has two readings; write " +
                  start + "(" + middle + "*" + end + ") or (" + start + middle + ")*" + end};
}

/// A bracket right after a vector may hold a place.
void refuseUnclearBracket(const Node& product, const Operand& a, const Operand& b, const Syntax& syntax) {
    if (product.spelling != Node::Spelling::tight || product[1].kind != Node::Kind::group ||
        !isVectorOperand(a) || hasTranspose(product[0]))
        return;
    const Node& inside = product[1][0];
    const bool isName = product[0].kind == Node::Kind::name;
    const bool isWhole = b.constant && !b.isMatrix() &&
                         (b.dense().array() == b.dense().array().floor() && b.dense().array() >= 1).all();
    const bool mayBePlace = b.size() > 1 ? isName && isWhole && inside.kind != Node::Kind::sum
                            : b.constant ? isWhole || (isName && inside.kind == Node::Kind::quotient)
                                         : isName && a.constant && inside.kind == Node::Kind::name;
    if (mayBePlace)
        throw Refusal{
            "this bracket may hold a factor or a place. Write " + rewritten(product, syntax, "*") +
            " for a product. A place is one whole number or a range, as in x(2), x(1:3) or (A*x)[2]"};
}

} // namespace

std::string rewritten(const Node& product, const Syntax& syntax, const std::string& sign) {
    return syntax.excerpt(product[0].span) + sign + syntax.excerpt(product[1].span);
}

void refuseUnclearProduct(const Node& product, const Operand& a, const Operand& b, const Syntax& syntax,
                          const std::function<Operand(const Node&)>& valueOf) {
    refuseUnclearReach(product, syntax, valueOf);
    refuseUnclearBracket(product, a, b, syntax);
    const bool hasOne =
        (product[0].number == 1 && isVectorOperand(b)) || (product[1].number == 1 && isVectorOperand(a));
    if (hasOne && hasDot(product, syntax))
        throw Refusal{"this 1 may be a number or a vector of ones; leave it out, or write sum(x)"};
}

void refuseUnclearTranspose(const Node& transpose, const Operand& inner, const Names& names,
                            const Value& data) {
    if (transpose[0].kind == Node::Kind::number)
        throw Refusal{"a number has no transpose. Only 1'x is read, as sum(x)"};
    const std::string& text = names.syntax.text;
    const std::string_view after =
        std::string_view(text).substr(std::min(text.find_first_not_of(' ', transpose.span.end), text.size()));
    const bool endsTerm = after.empty() || std::string_view("+-<>=,)^'\n").find(after[0]) != after.npos ||
                          after.starts_with("≤") || after.starts_with("≥") || after.starts_with("−");
    if (transpose.spelling != Node::Spelling::raisedT && names.variableAt(transpose[0]) && endsTerm &&
        (inner.size() == 1 || after.starts_with('\'')))
        throw Refusal{"' is a transpose, and no part of a name. Call another variable " + transpose[0].text +
                      "_new or the like"};
    if (transpose.spelling != Node::Spelling::raisedT ||
        !(data["T"].isNumber() || names.defined.contains("T")))
        return;
    bool isUsed = names.data.contains("T");
    std::vector<Tree> trees = names.syntax.expressions();
    for (const auto& lines : {names.syntax.definitions, names.syntax.declarations})
        for (const Naming& line : lines)
            trees.push_back(line.value);
    for (const Tree& tree : trees)
        isUsed = isUsed || (tree && findNode(*tree, [](const Node& node) { return node.text == "T"; }));
    if (inner.size() == 1 || (!isUsed && inner.rows() == inner.columns()))
        throw Refusal{"T has a value, so ^T has two readings; write ' for a transpose, or ^(T) for a power"};
}

void refuseUnclearRoot(const Node& quotient, const Syntax& syntax) {
    const Node& before = lastFactorOf(quotient[0]);
    if (before.kind != Node::Kind::power)
        return;
    const Node& exponent = before[1].kind == Node::Kind::negation ? before[1][0] : before[1];
    if (exponent.number == 1 && before.span.end + 1 == quotient[1].span.begin)
        throw Refusal{"this has two readings; write " + syntax.excerpt(before[0].span) + "^(" +
                      syntax.excerpt({before[1].span.begin, quotient.span.end}) + ") or (" +
                      syntax.excerpt(before.span) + ")/" + syntax.excerpt(quotient[1].span)};
}

VectorProduct vectorProductOf(const Node& product, const Operand& a, const Operand& b, const Syntax& syntax) {
    if (product.text != "*" || !isVectorOperand(a) || !isVectorOperand(b))
        return VectorProduct::clear;
    const bool isColumn = a.columns() == 1;
    const bool makesMatrix = isColumn && b.rows() == 1;
    if (makesMatrix && !hasTranspose(product[0]) && lastFactorOf(product[1]).kind == Node::Kind::transpose)
        return VectorProduct::outer;
    if (hasDot(product, syntax) || hasTranspose(product[0]) || hasTranspose(product[1]) ||
        (makesMatrix && a.constant && b.constant))
        return VectorProduct::clear;
    // A row that was given as [1, 2, 3] is often meant as a plain vector.
    const bool weighs = lastFactorOf(product[0]).kind == Node::Kind::name &&
                        !findNode(product[0], hasTranspose) && product[1].kind != Node::Kind::name;
    return isColumn || weighs ? VectorProduct::guessed : VectorProduct::clear;
}

std::string adviceOnFactors(const Node& product, const Names& names) {
    const std::string text = names.syntax.excerpt(product.span);
    if (product.spelling == Node::Spelling::word)
        return ". For one variable of that name, add the line \"variable " + text + "\"";
    for (const Tree& part : product.parts) {
        const Node& last = lastFactorOf(*part);
        const Node& factor = last.kind == Node::Kind::transpose ? last[0] : last;
        if (!names.variableAt(factor))
            continue;
        if (factor.text == "Σ")
            return std::string(". If Σ is a matrix, give it a value. Otherwise, ") + sumAdvice;
        if (factor.text == "T")
            return ". Write a transpose as in c'x";
        if (factor.text == "e" && last.kind == Node::Kind::transpose)
            return ". If e is a vector of ones, write sum(x)";
        if (names.variableAt(factor)->uses == 1)
            return ". " + inQuotes(factor.text) + " has no value, so it is a variable";
    }
    return {};
}

} // namespace admm::typed
