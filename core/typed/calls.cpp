#include "core/typed/calls.h"

#include "core/base/text.h"
#include "core/linalg/random.h"
#include "core/linalg/spectrum.h"
#include "core/typed/products.h"
#include "core/typed/sequences.h"
#include "core/typed/vocabulary.h"

#include <map>

namespace admm::typed {
namespace {

/// The list of functions does not know that its errors have a place in a text.
template <class Make>
std::shared_ptr<const Atom> orRefusal(const Make& make) {
    try {
        return make();
    } catch (const InputError& error) {
        throw Refusal{error.cause()};
    }
}

Wording wordingOf(const Node& node, bool negated = false) {
    return [&node, negated](const Substitution& names) {
        return negated ? "−(" + mathOf(node, names) + ")" : mathOf(node, names);
    };
}

/// `sign`·φ(argument), for constants too.
Operand applied(AtomUse use, const Operand& like, Symbols& symbols) {
    const double sign = use.sign;
    const bool isRow = like.columns() > 1 && use.count() > 1;
    if (!use.argument.isConstant())
        return Operand::of(symbols.add(std::move(use)).scaled(sign), isRow);
    Matrix values(use.count(), 1);
    for (Index i = 0; i < use.count(); ++i)
        values(i, 0) = sign * use.atom->valueAt(use.argument.d.segment(i * use.width, use.width));
    if (!use.atom->hasFullDomain() && !values.allFinite())
        throw Refusal{"this constant lies outside the domain of the function"};
    return Operand::of(values.size() == like.size() ? Matrix(values.reshaped(like.rows(), like.columns()))
                                                    : values);
}

/// A matrix counts as the vector of its entries.
Affine entriesOf(const Operand& a) {
    return a.constant ? Affine::constant(a.dense().reshaped()) : a.affine;
}

class Call {
public:
    Call(const Node& node, const std::vector<Operand>& arguments, Symbols& symbols)
        : node_(node), name_(node.text), given_(arguments), first_(arguments.front()), symbols_(symbols) {}

    Operand value() {
        if (const FunctionWord* word = functionWord(name_); word && word->atom)
            return word->takes == FunctionWord::Takes::list ? ofList(*word) : ofArgument(*word, 0);
        if (name_ == "quad_form")
            return quadForm();
        if (name_ == columnSums && first_.size() == 1)
            throw Refusal{"a vector of ones must multiply a vector or a matrix, as in 1'x"};
        if (name_ == columnSums && first_.isMatrix())
            return productOf(Operand::of(Matrix(Matrix::Ones(1, first_.rows()))), first_);
        if (name_ == "sum" || name_ == "mean" || name_ == columnSums)
            return combination(
                Vector::Constant(first_.size(), name_ == "mean" ? 1.0 / double(first_.size()) : 1)
                    .sparseView(),
                entriesOf(first_));
        if (name_ == "diff")
            return differencesOf(
                first_, given_.size() > 1 ? wholeNumberOf(given_[1], "the order of diff", 1, 10) : 1, name_);
        if (name_ == "cumsum")
            return runningSumsOf(first_);
        if (isConvolution(name_))
            return convolutionOf(first_, given_[1]);
        return name_ == "tv" ? totalVariation() : constant();
    }

private:
    std::shared_ptr<const Atom> atomOf(const FunctionWord& word, Index width) const {
        FunctionWord::Call call{width};
        for (const FunctionWord::Constant& constant : word.constants) {
            const std::size_t place = call.constants.size() + 1;
            call.constants.push_back(place < given_.size() ? given_[place].number(constant.role)
                                                           : constant.fallback);
        }
        return orRefusal([&] { return word.atom(call); });
    }

    /// Of the argument in that place alone, with the word's own atom unless another is given.
    Operand ofArgument(const FunctionWord& word, std::size_t place,
                       std::shared_ptr<const Atom> atom = nullptr) {
        using enum FunctionWord::Takes;
        const Operand& e = given_[place];
        const Index width = word.takes == vector || word.takes == allEntries ? e.size() : 1;
        if (!atom)
            atom = atomOf(word, width);
        if (word.takes == vector && e.isMatrix())
            throw Refusal{(name_.starts_with("norm") ? "a norm" : name_) + " takes a vector, but this is " +
                          e.shape()};
        const bool negates = word.signOfArgument < 0;
        return applied({atom, width, negates ? entriesOf(e).scaled(-1) : entriesOf(e), &node_,
                        wordingOf(node_[place], negates), word.sign, word.signOfArgument},
                       e, symbols_);
    }

    Operand quadForm() {
        const Operand& P = given_[1];
        if (!P.constant)
            throw Refusal{"the matrix of quad_form must be a constant, but has a variable"};
        const Affine e = first_.vector();
        if (P.size() > 1 && (P.rows() != e.size() || P.columns() != e.size()))
            throw Refusal{"the sizes disagree: " + first_.shape() + " needs a " +
                          shapeText(e.size(), e.size()) + " matrix, but has " + P.shape()};
        Operator matrix;
        try {
            matrix =
                P.size() == 1 ? Operator::identity(e.size(), P.number("")) : symmetrized(*P.constant, "");
        } catch (const InputError& error) {
            throw Refusal{"the matrix of quad_form " + error.cause()};
        }
        if (!std::isfinite(matrix.largestEntry()))
            throw Refusal{"the matrix of quad_form must hold finite numbers"};
        return e.isConstant()
                   ? Operand::of(matrix.quadratic(e.d))
                   : Operand::of(symbols_.quadraticForm(e, matrix, node_, wordingOf(node_[0]), true));
    }

    Operand ofList(const FunctionWord& word) {
        const auto isZero = [](const Operand& a) {
            return a.constant && a.size() == 1 && a.constant->isZero();
        };
        if (word.besideZero && given_.size() == 2 && (isZero(given_[0]) || isZero(given_[1])))
            return ofArgument(word, isZero(given_[1]) ? 0 : 1, word.besideZero());
        const double sign = word.signOfArgument;
        const Operand* widest = &first_;
        for (const Operand& argument : given_)
            widest = commonSize(*widest, argument) > widest->size() ? &argument : widest;
        const Index size = widest->size();
        std::vector<Affine> parts;
        parts.reserve(given_.size());
        for (const Operand& argument : given_)
            parts.push_back(entriesOf(argument).spread(size).scaled(sign));
        const Affine all = Affine::stacked(parts);
        std::vector<Index> order(all.size());
        for (Index i = 0; i < all.size(); ++i)
            order[i] = i % std::ssize(parts) * size + i / std::ssize(parts);
        const Wording listed = [&node = node_, sign](const Substitution& names) {
            std::vector<std::string> texts;
            texts.reserve(node.parts.size());
            for (const Tree& part : node.parts)
                texts.push_back(mathOf(*part, names));
            return texts.size() == 1 && sign > 0 ? texts[0] : (sign < 0 ? "−(" : "(") + joined(texts) + ")";
        };
        const Index width = parts.size() == 1 ? size : std::ssize(parts);
        return applied({atomOf(word, width), width, all.picked(order), &node_, listed, word.sign, sign},
                       *widest, symbols_);
    }

    Operand combination(const SparseMatrix& W, const Affine& e) const {
        const Affine result = e.combined(W);
        return first_.constant ? Operand::of(Matrix(result.d)) : Operand::of(result);
    }

    Operand totalVariation() {
        if (first_.isMatrix())
            throw Refusal{"tv takes a vector, but this is " + first_.shape()};
        const Affine steps = differencesOf(first_, 1, name_).vector();
        const Wording wording = [&node = node_](const Substitution& names) {
            return "\"diff\"(" + mathOf(node[0], names) + ")";
        };
        return applied({namedFunction("norm1", steps.size()), steps.size(), steps, &node_, wording}, first_,
                       symbols_);
    }

    Index sizeAt(std::size_t index) const {
        return index < given_.size() ? wholeNumberOf(given_[index], "a size", 1, most::entries) : 1;
    }

    Operand constant() const {
        for (const Operand& argument : given_)
            if (!argument.constant)
                throw Refusal{name_ + " takes only constants here, but this has a variable" +
                              (name_ == "log" || name_ == "exp"
                                   ? ". With a variable, only log(1 + exp(e)) is read"
                                   : "")};
        static const std::map<std::string, double (*)(double)> entrywise{
            {"sqrt", [](double u) { return std::sqrt(u); }},
            {"exp", [](double u) { return std::exp(u); }},
            {"log", [](double u) { return std::log(u); }},
            {"sin", [](double u) { return std::sin(u); }},
            {"cos", [](double u) { return std::cos(u); }},
            {"sign", [](double u) { return u > 0   ? 1.0
                                           : u < 0 ? -1.0
                                                   : 0.0; }}};
        if (const auto found = entrywise.find(name_); found != entrywise.end())
            return Operand::of(Matrix(first_.dense().unaryExpr(found->second)));
        if (name_ == "eye")
            return {Operator::identity(sizeAt(0))};
        if (name_ == "diag")
            return {Operator::diagonal(first_.vector().d)};
        if (name_ == "linspace")
            return Operand::of(
                Matrix(Vector::LinSpaced(sizeAt(2), first_.number("an end"), given_[1].number("an end"))));
        checkShape(double(sizeAt(0)), double(sizeAt(1)));
        Matrix made = Matrix::Constant(sizeAt(0), sizeAt(1), name_ == "ones" ? 1 : 0);
        if (name_.starts_with("rand")) {
            Random random(wholeNumberOf(given_[2], "a seed", 0, 2'000'000'000));
            for (double& entry : made.reshaped())
                entry = name_ == "rand" ? random.uniform() : random.normal();
        }
        return Operand::of(std::move(made));
    }

    const Node& node_;
    const std::string& name_;
    const std::vector<Operand>& given_;
    const Operand& first_;
    Symbols& symbols_;
};

} // namespace

Index wholeNumberOf(const Operand& value, const std::string& role, Index least, Index greatest) {
    const double number = value.number(role);
    if (number != std::floor(number) || number < double(least) || number > double(greatest))
        throw Refusal{role + " must be a whole number from " + std::to_string(least) + " to " +
                      std::to_string(greatest) + ", but is " + shortText(number, 10)};
    return Index(number);
}

Operand callValue(const Node& call, const std::vector<Operand>& arguments, Symbols& symbols) {
    return Call(call, arguments, symbols).value();
}

Operand entrywiseValue(std::string_view name, const Node& written, const Node& argumentNode,
                       const Operand& argument, bool isWhole, Symbols& symbols) {
    return Operand::of(symbols.add({namedFunction(name, 1), 1, argument.affine, &written,
                                    wordingOf(argumentNode), isWhole ? 1.0 : 0.0}),
                       argument.isRow);
}

Operand powerValue(const Node& written, const Node& baseNode, const Operand& base, double exponent,
                   bool ofAbsolute, Symbols& symbols) {
    if (base.constant && base.isMatrix())
        throw Refusal{"a matrix has no power here; write A*A, or A .* A for the square of each entry"};
    if (base.constant)
        return Operand::of(
            Matrix((ofAbsolute ? base.dense().cwiseAbs() : base.dense()).array().pow(exponent)));
    if (exponent == 1 && !ofAbsolute)
        return base;
    const std::shared_ptr<const Atom> atom = orRefusal([&] { return sumOfPowers(exponent); });
    return applied({atom, 1, base.affine, &written, wordingOf(baseNode)}, base, symbols);
}

} // namespace admm::typed
