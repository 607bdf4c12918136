#include "core/typed/evaluator.h"

#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/typed/calls.h"
#include "core/typed/textbook.h"
#include "core/typed/two_readings.h"
#include "core/typed/vocabulary.h"

namespace admm::typed {
namespace {

Operand datumOf(const Value& value, const std::string& where, const Context& context) {
    if (value.isNumber())
        return Operand::of(value.number());
    if (value.isList() && !value.items().empty() && !value["0"].isList())
        return Operand::of(Matrix(vectorFrom(value, where, context, std::ssize(value.items()), "")));
    return {operatorFrom(value, where, context)};
}

bool hasUndefinedEntry(const Operand& a) {
    if (!a.constant)
        return !a.affine.d.allFinite() || (a.affine.K.size() > 0 && !std::isfinite(a.affine.K.sum() * 0));
    const Operator& held = *a.constant;
    return held.isDiagonal()                      ? held.mainDiagonal().hasNaN()
           : held.form() == Operator::Form::dense ? held.dense().hasNaN()
                                                  : held.sparse().coeffs().hasNaN();
}

FunctionWord::Measures measuredBy(const Node& node) {
    const FunctionWord* word = node.kind == Node::Kind::call ? functionWord(node.text) : nullptr;
    if (!word || word->constants.size() + 1 < node.parts.size())
        return FunctionWord::Measures::nothing;
    for (std::size_t i = 1; i < node.parts.size(); ++i)
        if (withoutBrackets(node.parts[i])->number != word->constants[i - 1].fallback)
            return FunctionWord::Measures::nothing;
    return word->measures;
}

} // namespace

Evaluator::Evaluator(const Names& names, const Value& data, Context& context, double mostNumbers)
    : names_(names), data_(data), context_(context), mostNumbers_(mostNumbers) {
    // In order, so that a long chain of definitions needs no deep recursion.
    for (const Naming& definition : names.syntax.definitions)
        namedConstants_.emplace(keyOf(definition.name->text), valueOf(*definition.value));
}

void Evaluator::fail(Span span, const std::string& cause) const {
    throw ModelError(names_.syntax.text, span, cause);
}

void Evaluator::declare(const std::map<std::string, Index>& sizes) {
    Index next = 0;
    for (const std::string& key : names_.orderedVariables()) {
        const Names::Free& free = names_.variables.at(key);
        byKey_[key] = variables_.emplace_back(Variable{free.name, next, sizes.at(key)});
        next += sizes.at(key);
        if (next > most::entries)
            fail(free.first, "all variables together may have at most 2 million entries");
    }
    symbols_ = Symbols(next);
}

Operand Evaluator::valueOf(const Node& node) {
    if (const auto found = constants_.find(&node); found != constants_.end())
        return found->second;
    context_.progress.report("Working out the model", 0);
    try {
        Operand value = workOut(node);
        if (hasUndefinedEntry(value))
            throw Refusal{quoted(names_.syntax.text, node.span) + " is not a finite number"};
        const bool isShared =
            value.constant && (node.kind == Node::Kind::name || node.kind == Node::Kind::group);
        numbers_ +=
            isShared ? 0
                     : double(value.constant ? value.constant->storedEntries() : value.affine.K.nonZeros());
        checkNumbers(0);
        if (value.constant && end_ == 0)
            constants_.emplace(&node, value);
        return value;
    } catch (const Refusal& refusal) {
        fail(node.span, refusal.cause);
    }
}

void Evaluator::checkNumbers(double more) const {
    if (numbers_ + more > mostNumbers_)
        throw Refusal{"the model is too large: working it out may make 100 million numbers"};
}

std::vector<Operand> Evaluator::partsOf(const Node& node) {
    std::vector<Operand> values;
    values.reserve(node.parts.size());
    for (const Tree& part : node.parts) {
        const std::optional<double> quoted = quotedConstant(node, values.size());
        values.push_back(quoted ? Operand::of(*quoted) : valueOf(*part));
    }
    return values;
}

Operand Evaluator::workOut(const Node& node) {
    using Kind = Node::Kind;
    switch (node.kind) {
    case Kind::number:
        return Operand::of(node.number);
    case Kind::name:
        return named(node);
    case Kind::text:
        throw Refusal{"text in quotes has no value; give a file to a name under data"};
    case Kind::group:
        return valueOf(node[0]);
    case Kind::sum:
        return sum(node);
    case Kind::negation:
        return scaled(valueOf(node[0]), -1);
    case Kind::product:
        return product(node, node.text == ".*");
    case Kind::quotient:
        return quotient(node);
    case Kind::power:
        return power(node);
    case Kind::transpose: {
        const Operand inner = valueOf(node[0]);
        refuseUnclearTranspose(node, inner, names_, data_);
        return transposed(inner);
    }
    case Kind::call:
        return node.text == "dot" || node.text == "multiply" ? product(node, node.text == "multiply")
                                                             : call(node);
    case Kind::end:
        return Operand::of(double(end_));
    case Kind::index:
        return entries(node);
    default:
        return joinedUp(partsOf(node), node.kind == Kind::row);
    }
}

Operand Evaluator::named(const Node& node) {
    const std::string key = keyOf(node.text);
    if (const auto found = byKey_.find(key); found != byKey_.end())
        return Operand::of(Affine::symbols(found->second.first, found->second.size));
    if (const auto found = namedConstants_.find(key); found != namedConstants_.end())
        return found->second;
    const auto datum = names_.data.find(key);
    if (datum == names_.data.end())
        throw Refusal{inQuotes(node.text) + " has no value, but a constant must stand here"};
    return namedConstants_[key] = datumOf(data_[datum->second], "problem.data." + datum->second, context_);
}

Operand Evaluator::sum(const Node& node) {
    Operand total = valueOf(node[0]);
    for (std::size_t i = 1; i < node.parts.size(); ++i)
        total = sumOf(total, valueOf(node[i]));
    if (total.size() > 1)
        refuseGuessedProductIn(node);
    else if (!total.constant)
        total.affine = symbols_.collected(total.affine, node);
    return total;
}

Operand Evaluator::quotient(const Node& node) {
    const Operand below = valueOf(node[1]);
    if (!below.constant) {
        const Operand above = valueOf(node[0]);
        if (!above.constant)
            throw Refusal{"the rules of convexity allow no division of one variable term by another"};
        refuseUnclearRoot(node, names_.syntax);
        return entryProductOf(above,
                              reciprocal(node, *withoutBrackets(node.parts[1]), below, node[0].number == 1));
    }
    if (below.isMatrix() && node.text != "./")
        throw Refusal{"a matrix has no inverse here. To divide entry by entry, write ./"};
    if ((below.dense().array() == 0).any())
        throw Refusal{"this divides by zero"};
    refuseUnclearRoot(node, names_.syntax);
    return entryProductOf(valueOf(node[0]), Operand::of(Matrix(below.dense().cwiseInverse())));
}

void Evaluator::tellReading(const Node& node, const std::string& reading) {
    if (toldReadings_.insert(&node).second)
        context_.tell({quoted(names_.syntax.text, node.span) + " is read " + reading + "."});
}

Operand Evaluator::reciprocal(const Node& node, const Node& written, const Operand& below, bool isWhole) {
    const std::string advice = "For 1/e with a positive e, write inv_pos(e)";
    if (!symbols_.isAffine(below.affine))
        throw Refusal{"a division by a variable term is read only if that term is affine. " + advice +
                      ", and for 1/e^2 write inv_pos(e)^2"};
    const std::string e = names_.syntax.excerpt(written.span);
    signDemands_.push_back({below.affine, e, node.span,
                            "a division by a variable is convex only where the divisor is positive; add the "
                            "constraint " +
                                e + " >= 0. " + advice + ", which includes it"});
    tellReading(node, "with inv_pos, since the constraints keep " + e + " from being negative");
    return entrywiseValue("inv_pos", node, written, below, isWhole, symbols_);
}

Operand Evaluator::root(const Node& node, const Node& written, const Operand& radicand) {
    refuseIndefiniteProductIn(radicand.affine);
    refuseGuessedProductIn(written);
    tellReading(node, "as a Euclidean length");
    return rootOfSquares(node, written, radicand, symbols_);
}

Operand Evaluator::call(const Node& node) {
    if (const Node* exponent = logisticArgumentOf(node); exponent && names_.firstVariable(*exponent)) {
        tellReading(node, "as the function logistic");
        return entrywiseValue("logistic", node, *exponent, valueOf(*exponent), true, symbols_);
    }
    const Node* inside = withoutBrackets(node.parts[0]).get();
    const FunctionWord* word = functionWord(node.text);
    const bool addsEntries = word && word->takes == FunctionWord::Takes::allEntries;
    const Node* outer = std::exchange(summed_, addsEntries ? inside : nullptr);
    const std::vector<Operand> arguments = partsOf(node);
    summed_ = outer;
    if (node.spelling == Node::Spelling::alongAxis && arguments[0].isMatrix())
        throw Refusal{"only a vector takes an axis. For the sums of a matrix's columns write 1'*A, and of "
                      "its rows A*ones(n)"};
    // The sum of the products entry by entry is the inner product, so there both readings agree.
    if (isReduction(node) && !(node.text == "sum" && guessedProducts_.contains(inside)))
        refuseGuessedProductIn(node[0]);
    if (node.text == "sqrt" && !arguments[0].constant)
        return root(node, node[0], arguments[0]);
    return callValue(node, arguments, symbols_);
}

void Evaluator::refuseGuessedProductIn(const Node& side) const {
    if (guessedProducts_.contains(&side))
        fail(side.span, quoted(names_.syntax.text, side.span) + " has two readings; write " +
                            rewritten(side, names_.syntax, " .* ") +
                            " for the product entry by entry, or dot(" +
                            rewritten(side, names_.syntax, ", ") + ") for the inner product");
    for (const Tree& part : side.kind == Node::Kind::product ? side.parts : alikeParts(side))
        refuseGuessedProductIn(*part);
}

void Evaluator::refuseIndefiniteProductIn(const Affine& value) const {
    if (const Node* product = symbols_.indefiniteProductIn(value))
        fail(product->span, quoted(names_.syntax.text, product->span) +
                                " is neither convex nor concave, even with the squares beside it" +
                                adviceOnFactors(*product, names_));
}

Operand Evaluator::product(const Node& node, bool isEntrywise) {
    const Operand a = valueOf(node[0]);
    const Operand b = valueOf(node[1]);
    refuseUnclearProduct(node, a, b, names_.syntax, [this](const Node& part) { return valueOf(part); });
    const VectorProduct reading = vectorProductOf(node, a, b, names_.syntax);
    if (reading == VectorProduct::outer && !(a.constant && b.constant)) {
        if (&node != summed_ || (!a.constant && !b.constant))
            throw Refusal{
                "a column times a row is a matrix, and a matrix cannot hold variables. For the inner "
                "product, transpose the first factor, as in u'*x"};
        return outerEntriesOf(a, b);
    }
    if (a.constant && b.constant && a.columns() == 1 && b.rows() == 1)
        checkNumbers(double(a.size()) * double(b.size()));
    if (reading == VectorProduct::guessed && guessedProducts_.insert(&node).second && a.columns() == 1)
        context_.tell({quoted(names_.syntax.text, node.span) +
                       " is read as an inner product. For a product entry by entry, write .*"});
    if (a.constant || b.constant)
        return isEntrywise ? entryProductOf(a, b) : productOf(a, b);
    try {
        return productOfVariables(node, a, b, isEntrywise);
    } catch (const Refusal& refusal) {
        throw Refusal{refusal.cause + adviceOnFactors(node, names_)};
    }
}

Operand Evaluator::productOfVariables(const Node& node, const Operand& a, const Operand& b,
                                      bool isEntrywise) {
    if (isEntrywise && a.affine == b.affine)
        return powerValue(node, node[0], a, 2, false, symbols_);
    if (commonSize(a, b) > 1 && (isEntrywise || a.size() != b.size()))
        throw Refusal{"the rules of convexity allow no such product of variables"};
    return Operand::of(symbols_.innerProduct(a.affine, b.affine, node));
}

Operand Evaluator::power(const Node& node) {
    const double exponent = valueOf(node[1]).number("an exponent");
    const Node& base = *withoutBrackets(node.parts[0]);
    const FunctionWord::Measures measures = measuredBy(base);
    if (measures == FunctionWord::Measures::sizeOfEntry)
        return powerValue(node, base[0], valueOf(base[0]), exponent, true, symbols_);
    if (measures != FunctionWord::Measures::length || exponent != 2 || !names_.firstVariable(base[0]))
        return signedPower(node, base, exponent);
    const Affine inside = valueOf(base[0]).vector();
    refuseGuessedProductIn(base[0]);
    return Operand::of(symbols_.squaredLength(inside, node, base[0]));
}

Operand Evaluator::signedPower(const Node& node, const Node& base, double exponent) {
    const Operand value = valueOf(base);
    if (!value.constant && exponent == 0.5)
        return root(node, base, value);
    if (!value.constant && exponent == -1)
        return reciprocal(node, base, value, true);
    if (!value.constant && exponent > 1 && std::fmod(exponent, 2) != 0 &&
        !symbols_.isNonnegative(value.affine)) {
        const std::string cause = "this power is not convex where its base is negative; ";
        const std::string advice = "write abs(e)^" + shortText(exponent);
        if (!symbols_.isAffine(value.affine))
            throw Refusal{cause + advice};
        signDemands_.push_back(
            {value.affine, names_.syntax.excerpt(base.span), node.span,
             cause + "add the constraint " + names_.syntax.excerpt(base.span) + " >= 0, or " + advice});
    }
    return powerValue(node, base, value, exponent, false, symbols_);
}

std::pair<Index, Index> Evaluator::placesOf(const Node& index, Index size) {
    const Index outer = std::exchange(end_, size);
    const Operand first = valueOf(index[1]);
    const Operand last = valueOf(*index.parts.back());
    end_ = outer;
    const std::string role = "the place of an entry" +
                             (index[0].kind == Node::Kind::name ? " of " + index[0].text : "") +
                             ", counted from 1,";
    try {
        const Index from = wholeNumberOf(first, role, 1, size);
        return {from, wholeNumberOf(last, role, from, size)};
    } catch (const Refusal& refusal) {
        fail(index.span, refusal.cause);
    }
}

Operand Evaluator::entries(const Node& node) {
    const Operand whole = valueOf(node[0]);
    if (whole.isMatrix())
        throw Refusal{"only a vector takes an index, but this one is given to " + whole.shape()};
    const auto [first, last] = placesOf(node, whole.size());
    const Affine part = whole.vector().segment(first - 1, last - first + 1);
    return whole.constant ? Operand::of(Matrix(part.d)) : Operand::of(part);
}

} // namespace admm::typed
