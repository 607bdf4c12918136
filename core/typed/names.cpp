#include "core/typed/names.h"

#include "core/base/text.h"
#include "core/typed/places.h"
#include "core/typed/products.h"
#include "core/typed/prose.h"
#include "core/typed/vocabulary.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace admm::typed {
namespace {

double entriesIn(const Value& datum) {
    return datum.isText()
               ? HUGE_VAL
               : double(datum.items().size() * std::max<std::size_t>(1, datum["0"].items().size()));
}

class Resolver {
public:
    Resolver(const Syntax& written, const Value& data)
        : written_(written), data_(data), scope_(written, data),
          isPython_(isPython(written, scope_)), names_{written} {}

    Names run() {
        Syntax& syntax = names_.syntax;
        for (Naming& definition : syntax.definitions) {
            definition.value =
                constant(definition.value, "a line before the objective may use only constants");
            names_.defined[newKey(*definition.name)] = definition.value;
        }
        for (Naming& declaration : syntax.declarations) {
            newKey(*declaration.name);
            use(declaration.name);
            if (declaration.value)
                declaration.value = whole(constant(declaration.value, "a size must be a constant"));
        }
        inDefinitions_ = false;
        syntax.objective = resolved(syntax.objective);
        inConstraints_ = true;
        for (Constraint& constraint : syntax.constraints) {
            index_.clear();
            for (Tree& side : constraint.sides)
                side = entryByEntry(resolved(side), written_, scope_);
        }
        if (names_.variables.empty())
            fail(syntax.objective->span, "the model has no variable, since every name in it has a value");
        refuseProse(written_, names_);
        noteUnsought();
        if (!names_.lack)
            names_.lack = strayNameIn(written_, names_);
        for (const auto& [key, name] : names_.data)
            names_.constantEntries += entriesIn(data_[name]);
        return std::move(names_);
    }

private:
    using Kind = Node::Kind;
    using Spelling = Node::Spelling;
    using Factors = std::vector<Tree>;

    [[noreturn]] void fail(Span span, const std::string& cause) const {
        throw ModelError(written_.text, span, cause);
    }

    void noteLack(Span span, const std::string& cause) {
        if (!names_.lack)
            names_.lack.emplace(written_.text, span, cause);
    }

    void note(const std::string& text) {
        if (std::ranges::count(names_.notes, text) == 0)
            names_.notes.push_back(text);
    }

    static Tree nameTree(Span span, const std::string& text, Spelling spelling = Spelling::plain) {
        return treeOf({.kind = Kind::name, .span = span, .text = text, .spelling = spelling});
    }

    static std::string orDeclare(const std::string& word) {
        return ". For a variable of its own, add the line \"variable " + word + "\"";
    }

    std::string newKey(const Node& name) {
        std::string key = keyOf(name.text);
        if (scope_.datumName(key) || !introduced_.insert(key).second)
            fail(name.span, inQuotes(name.text) + (scope_.datumName(key) ? " already has a value in the data"
                                                                         : " is already defined"));
        return key;
    }

    Tree constant(const Tree& tree, const std::string& rule) {
        Tree result = resolved(tree);
        if (const Node* variable = names_.firstVariable(*result))
            fail(variable->span, inQuotes(variable->text) + " has no value, and " + rule);
        return result;
    }

    void noteData(const Node& tree, std::vector<std::string>& list) {
        forEachNode(tree, [&](const Node& node) {
            if (const std::string* name =
                    node.kind == Kind::name ? scope_.datumName(keyOf(node.text)) : nullptr)
                list.push_back(*name);
        });
    }

    const Tree& whole(const Tree& tree) {
        if (tree->kind == Kind::name)
            noteData(*tree, names_.wholeNumbers);
        return tree;
    }

    /// After "min_x", another name that only the objective has is no variable.
    void noteUnsought() {
        for (const auto& [key, variable] : names_.variables) {
            const auto isIt = [&, &key = key](const Node& node) {
                return node.kind == Kind::name && keyOf(node.text) == key;
            };
            const bool isSought = std::ranges::any_of(
                written_.over, [&key = key](const Tree& name) { return key.starts_with(keyOf(name->text)); });
            const std::vector<Tree> all = names_.syntax.expressions();
            if (!written_.over.empty() && !isSought && !scope_.isDeclared(key) &&
                std::none_of(all.begin() + 1, all.end(),
                             [&](const Tree& side) { return findNode(*side, isIt); }))
                noteLack(variable.first, inQuotes(variable.name) +
                                             " has no value, and the objective is taken over " +
                                             written_.over[0]->text + orDeclare(variable.name));
        }
    }

    Tree use(const Tree& name) {
        const std::string key = keyOf(name->text);
        if (const std::string* datum = scope_.datumName(key)) {
            names_.data.emplace(key, *datum);
        } else if (!names_.defined.contains(key)) {
            if (isReserved(name->text) && !scope_.isDeclared(key))
                fail(name->span,
                     inQuotes(name->text) + " is a function; write " + functionWord(name->text)->usage);
            ++names_.variables.try_emplace(key, Names::Free{name->text, name->span}).first->second.uses;
            if (names_.variables.size() > most::variables)
                fail(name->span, "a model may have at most " + std::to_string(most::variables) +
                                     " variables; one vector can hold many numbers");
        }
        return name;
    }

    Tree resolved(const Tree& tree) { return multiplied(factorsOf(tree)); }

    /// More than one for "Ax" and "a(x - 1)", so that a power, a transpose or an index takes only the last.
    Factors factorsOf(const Tree& tree) {
        Node node = *tree;
        switch (node.kind) {
        case Kind::name:
            return wordFactors(node);
        case Kind::call:
            return callFactors(node);
        case Kind::product:
            return {product(std::move(node))};
        case Kind::quotient:
            return {reaching(node, resolved(node.parts[0]))};
        case Kind::power:
        case Kind::transpose:
        case Kind::index: {
            Factors factors = factorsOf(node.parts[0]);
            Tree& last = factors.back();
            node.span.begin = last->span.begin;
            node.parts[0] = last;
            last = node.kind == Kind::power   ? reaching(node, last)
                   : node.kind == Kind::index ? indexed(node)
                                              : transposeOrPower(node);
            if (const Tree whole = last; node.kind == Kind::index && whole->kind == Kind::product) {
                last = whole->parts[0];
                factors.push_back(whole->parts[1]);
            }
            return factors;
        }
        default:
            if (node.spelling == Spelling::alongAxis)
                fail(node.span, "only sum, mean, max and min take an axis");
            for (Tree& part : node.parts)
                part = resolved(part);
            return {treeOf(std::move(node))};
        }
    }

    /// A quotient or a power takes one factor. The evaluator refuses "a/bc", where it may take both.
    Tree reaching(Node node, const Tree& first) {
        const Factors factors = factorsOf(node.parts[1]);
        node.parts = {first, factors[0]};
        node.span.end = factors.size() > 1 ? factors[0]->span.end : node.span.end;
        const Tree whole = treeOf(std::move(node));
        return factors.size() == 1
                   ? whole
                   : productTree(whole, multiplied({factors.begin() + 1, factors.end()}), Spelling::tight);
    }

    Tree product(Node node) {
        for (const Tree& part : node.parts) {
            const bool isWord = node.spelling == Spelling::spaced && part->kind == Kind::name &&
                                !scope_.standsForItself(part->text);
            // A variable may have such a name, if it stands elsewhere too.
            if (const auto advice = isWord && inConstraints_ && !isInObjective(part->text)
                                        ? adviceOnWord(part->text)
                                        : std::nullopt)
                fail(part->span, inQuotes(part->text) + " is not understood; " + *advice);
        }
        if (node.spelling == Spelling::tight && node[1].kind == Kind::group && node[1][0].text == "end" &&
            !scope_.standsForItself("end"))
            fail(node[1].span, "after a bracket, a place needs square brackets, as in (A*x)[end]");
        for (Tree& part : node.parts)
            part = resolved(part);
        if (node[1].kind == Kind::call || node[1].kind == Kind::power)
            noteData(node[0], names_.weights);
        return withOnes(std::move(node), names_);
    }

    bool isInObjective(const std::string& word) const {
        return findNode(*written_.objective, [&](const Node& node) { return node.text == word; }) != nullptr;
    }

    /// A number has no transpose, so 1.1^T is a power.
    Tree transposeOrPower(const Node& node) {
        const std::string& text = written_.text;
        const Node& base = node[0];
        if (node.spelling != Spelling::raisedT || (base.kind == Kind::number && base.number == 1))
            return treeOf(node);
        const std::size_t letter = text.rfind('T', node.span.end - 1);
        const std::size_t end = text.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789_", letter + 1);
        if (const std::string word = text.substr(letter, end - letter);
            word != "T" && scope_.hasValue(keyOf(word)))
            fail(node.span, "this has two readings; write ^(" + word + ") for a power, or ' for a transpose");
        if (!scope_.numberAt(base) || (base.kind == Kind::name && !scope_.hasValue("T")))
            return treeOf(node);
        return treeOf({Kind::power, node.span, {node.parts[0], use(nameTree({letter, letter + 1}, "T"))}});
    }

    /// Square brackets that only group, as in (1/2)[x + y].
    static Tree bracketed(const Node& index) {
        const Tree group = treeOf({Kind::group, {index[0].span.end, index.span.end}, {index.parts[1]}});
        return productTree(index.parts[0], group, Spelling::tight);
    }

    Tree indexed(Node index) {
        const bool isSquare = index.spelling == Spelling::square;
        if (index.parts.size() == 2 && index[1].kind == Kind::name && scope_.isIndex(keyOf(index[1].text)) &&
            index[0].kind == Kind::name)
            return eachEntry(index.span, index[0].text, keyOf(index[1].text));
        const bool wasInPlace = std::exchange(inPlace_, true);
        for (std::size_t i = 1; i < index.parts.size(); ++i)
            index.parts[i] = resolved(index.parts[i]);
        inPlace_ = wasInPlace;
        for (std::size_t i = 1; i < index.parts.size(); ++i) {
            const Node* variable = names_.firstVariable(index[i]);
            const bool isLikeIndex =
                variable && (variable->text == "i" || variable->text == "j" || variable->text == "k");
            if (variable && !isLikeIndex && isSquare && index.parts.size() == 2 &&
                (index[0].kind != Kind::name || scope_.numberAt(index[0])))
                return bracketed(index);
            if (variable)
                noteLack(variable->span, inQuotes(variable->text) +
                                             " has no value, and the place of an entry must be a "
                                             "constant. Write whole vectors, as in x >= 0");
            noteData(index[i], names_.wholeNumbers);
        }
        if (isSquare && !isPython_ && written_.hasPythonSigns)
            refuseUnclearPlaces(index, written_, scope_);
        if (!isSquare || !isPython_)
            return treeOf(std::move(index));
        note("The text is Python, so its square brackets count from 0. The typeset model counts from 1.");
        return treeOf(countedFromOne(std::move(index), written_, scope_));
    }

    /// For the x_i of a constraint that holds for all i.
    Tree eachEntry(Span span, const std::string& vector, const std::string& index) {
        if (!inConstraints_ || !scope_.isIndex(index))
            fail(span,
                 "the index " + index +
                     " is not a known number here. Write whole vectors, as in x >= 0 or sum((x - a)^2)" +
                     orDeclare(vector + "_" + index));
        if (!index_.empty() && index_ != index)
            fail(span,
                 "a constraint may hold for all of one index only. For x_i <= y_j, write max(x) <= min(y)");
        index_ = index;
        return nameTree(span, vector, Spelling::eachEntry);
    }

    Factors wordFactors(const Node& word) {
        const std::string key = keyOf(word.text);
        if (scope_.standsForItself(word.text) && !(word.spelling == Spelling::prefixed && key == "pi"))
            return {use(treeOf(word))};
        if (inPlace_ && word.text == "end")
            return {treeOf({Kind::end, word.span})};
        if (key == "pi" && (word.spelling == Spelling::prefixed || inDefinitions_ || knowsPi_)) {
            knowsPi_ = true;
            return {treeOf({.kind = Kind::number, .span = word.span, .number = std::numbers::pi})};
        }
        if (word.spelling == Spelling::prefixed)
            fail(word.span, quoted(written_.text, word.span) + " is not known");
        if (isSumSign(word.text))
            fail(word.span, sumAdvice);
        if (scope_.isIndex(key))
            fail(word.span, "in a constraint for all " + word.text + ", " + word.text +
                                " may stand only as a plain subscript. "
                                "For x_{i+1} >= x_i, write x(2:end) >= x(1:end-1)");
        if (inConstraints_ && written_.label && key == keyOf(written_.label->text) &&
            !isInObjective(word.text))
            fail(word.span, inQuotes(word.text) + " only labels the objective. Write " +
                                written_.excerpt(written_.objective->span) + " in its place");
        if (const std::vector<std::string> pieces = scope_.piecesOf(word.text); pieces.size() > 1)
            return pieceFactors(word, pieces);
        if (const auto entry = scope_.entryIn(word.text))
            return {subscripted(word, entry->first, entry->second)};
        return unknownFactors(word);
    }

    Tree subscripted(const Node& word, const std::string& vector, const std::string& subscript) {
        const Tree name = use(nameTree(word.span, vector));
        const std::optional<double> digits = parseNumber(subscript);
        if (!digits && (scope_.isIndex(subscript) || !scope_.isNumber(subscript)))
            return eachEntry(word.span, vector, subscript);
        if (digits == 0.0)
            fail(word.span, "the entries of " + vector + " count from 1, so its first is " + vector + "(1)" +
                                orDeclare(word.text));
        if (scope_.hasValue(vector) || !digits)
            note(inQuotes(word.text) + " is read as entry " + subscript + " of " + vector + ".");
        const Tree place = digits ? treeOf({.kind = Kind::number, .span = word.span, .number = *digits})
                                  : whole(use(nameTree(word.span, subscript)));
        return treeOf({Kind::index, word.span, {name, place}, "", 0, Spelling::subscript});
    }

    Factors pieceFactors(const Node& word, const std::vector<std::string>& pieces) {
        Factors factors;
        std::size_t begin = word.span.begin;
        for (const std::string& piece : pieces) {
            const Span span{begin, begin + piece.size()};
            begin = span.end;
            const bool followsVector = !factors.empty() && !scope_.numberAt(*factors.back()) &&
                                       factors.back()->kind != Kind::transpose;
            if (piece == "T" && !factors.empty() && !scope_.isKnown("T")) {
                factors.back() =
                    treeOf({Kind::transpose, {factors.back()->span.begin, span.end}, {factors.back()}});
                continue;
            }
            const bool followsVariable = followsVector && names_.firstVariable(*factors.back());
            if (piece == "T" && followsVector)
                fail(word.span,
                     inQuotes(word.text) + " has two readings; write ' for a transpose, or *T for a factor");
            if (followsVariable && scope_.hasValue(keyOf(piece)))
                fail(word.span, inQuotes(word.text) + " may be a product or a name. Write " +
                                    joined(pieces, "*") + " for the product" + orDeclare(word.text));
            const Factors more = wordFactors(*nameTree(span, piece));
            factors.insert(factors.end(), more.begin(), more.end());
        }
        if (factors.size() == pieces.size() && (word.text[0] < 'A' || word.text[0] > 'Z'))
            note(inQuotes(word.text) + " is read as " + joined(pieces, " times ") + ".");
        return factors;
    }

    /// A variable, unless it looks like a product whose first factor has no value, or like a lost power.
    Factors unknownFactors(const Node& word) {
        const std::string& text = word.text;
        if (const std::optional<std::string> base = scope_.lostSquareIn(text))
            noteLack(word.span,
                     inQuotes(text) + " has no value. For a square, write " + *base + "^2" + orDeclare(text));
        const std::optional<std::string> factor = scope_.lackingFactorOf(text);
        if (!factor)
            return {use(treeOf(word))};
        const Span span{word.span.begin, word.span.begin + factor->size()};
        noteLack(span, (factor == "T" ? "write a transpose as in 1'x"
                                      : inQuotes(*factor) + " has no value, so " + inQuotes(text) +
                                            " is not a product. Give it a value") +
                           orDeclare(text));
        const Tree first = use(nameTree(span, *factor));
        return {factor->size() + 1 < text.size() ? treeOf({Kind::transpose, span, {first}}) : first,
                use(nameTree({word.span.end - 1, word.span.end}, text.substr(text.size() - 1)))};
    }

    Factors callFactors(const Node& call) {
        const std::string key = keyOf(call.text);
        const Span span{call.span.begin, call.span.begin + call.text.size()};
        const bool isHidden = call.spelling != Spelling::bars && call.spelling != Spelling::prefixed &&
                              (scope_.hasValue(key) || scope_.isDeclared(key) ||
                               (!isReserved(call.text) && scope_.occurs(key)));
        const FunctionWord* function = functionWord(call.text);
        if (function && !isHidden)
            return {functionCall(call, *function)};
        if (isSumSign(call.text))
            fail(span, sumAdvice);
        const bool isKnown =
            call.spelling != Spelling::prefixed &&
            (scope_.isKnown(key) || scope_.piecesOf(call.text).size() > 1 || scope_.entryIn(call.text));
        if (!isKnown) {
            std::vector<std::string> known;
            for (const FunctionWord& word : functionWords())
                known.push_back(word.name);
            fail(call.spelling == Spelling::prefixed ? call.span : span,
                 "there is no function " + inQuotes(call.text) + "; the nearest is " +
                     inQuotes(call.text == "ln" ? "log" : nearestWord(call.text, known)));
        }
        const std::optional<Spelling> asIndex =
            call.parts.size() == 1 && !scope_.isNumber(key) ? indexSpelling(call) : std::nullopt;
        if (function && !asIndex)
            fail(span, inQuotes(call.text) +
                           " is a name in this model, which hides the function. Rename it to call the "
                           "function, or write " +
                           call.text + "*(…) for a product");
        if (call.parts.size() != 1)
            fail(call.span, inQuotes(call.text) +
                                " is no function, and only a vector takes an index. For an entry of a "
                                "matrix, multiply it by unit vectors, as in [1 0]*A*[0; 1]");
        Factors factors = wordFactors(*nameTree(span, call.text));
        if (asIndex)
            factors.back() = indexed({Kind::index,
                                      {factors.back()->span.begin, call.span.end},
                                      {factors.back(), call.parts[0]},
                                      "",
                                      0,
                                      *asIndex});
        else
            factors.push_back(treeOf({Kind::group, {span.end, call.span.end}, {resolved(call.parts[0])}}));
        return factors;
    }

    /// Nothing if the bracket of x(…) is a factor. The evaluator refuses one that could still be a place.
    std::optional<Spelling> indexSpelling(const Node& call) const {
        const Node& inside = call[0];
        const auto isPlaceName = [this](const Node& node) {
            return node.kind == Kind::name && !scope_.standsForItself(node.text) &&
                   (node.text == "end" || node.text == "i" || node.text == "j" ||
                    scope_.isIndex(keyOf(node.text)));
        };
        if (inside.kind == Kind::number || findNode(inside, isPlaceName))
            return Spelling::plain;
        const std::optional<double> place = scope_.numberAt(inside);
        if (inside.kind == Kind::name)
            return place ? std::optional(Spelling::plain) : std::nullopt;
        const bool isLikeRate = inside.kind == Kind::sum && inside[0].number == 1; // x(1 + r)
        return place && *place == std::floor(*place) && !isLikeRate ? std::optional(Spelling::computed)
                                                                    : std::nullopt;
    }

    /// Takes away NumPy's axis, which changes nothing for a vector.
    void dropAxis(Node& call) const {
        if (!runsOverIndex(call.text) || call.parts.size() != 2 ||
            (call.spelling != Spelling::prefixed && call[1].spelling != Spelling::alongAxis))
            return;
        if (const std::optional<double> axis = scope_.numberAt(call[1]); axis != 0.0 && axis != -1.0)
            fail(call[1].span, "here the second argument is NumPy's axis, and a vector has only the axis 0" +
                                   (call.text.size() == 3 && call.text != "sum"
                                        ? ". To compare entry by entry, write " + call.text + "imum(a, b)"
                                        : ""));
        call.parts.pop_back();
        call.spelling = Spelling::alongAxis;
    }

    Tree functionCall(Node call, const FunctionWord& word) {
        dropAxis(call);
        const std::size_t count = call.parts.size();
        if (count < word.leastArguments || count > word.mostArguments)
            fail(call.span, call.text + " is written " + word.usage + ", but has " + std::to_string(count) +
                                (count == 1 ? " argument here" : " arguments here"));
        for (Tree& part : call.parts)
            part = resolved(part);
        if (call.text == "dot")
            return withOnes(std::move(call), names_);
        double made = 1;
        for (const char* maker : {"ones", "zeros", "eye", "rand", "randn", "linspace", "diff"})
            for (std::size_t i = call.text == "linspace" ? 2 : 0; call.text == maker && i < count; ++i) {
                whole(call.parts[i]);
                const bool isSize = call.text != "diff" && (i < 2 || call.text == "linspace");
                made *= isSize ? std::max(1.0, scope_.numberAt(call[i]).value_or(HUGE_VAL)) : 1;
            }
        names_.constantEntries += call.text == "eye" ? made * made : made;
        return treeOf(std::move(call));
    }

    const Syntax written_;
    const Value& data_;
    const Scope scope_;
    const bool isPython_;
    Names names_;
    std::set<std::string> introduced_; ///< by a definition or a declaration
    std::string index_;                ///< over which the current constraint runs
    bool inDefinitions_ = true;
    bool inConstraints_ = false;
    bool inPlace_ = false;
    bool knowsPi_ = false;
};

} // namespace

const Names::Free* Names::variableAt(const Node& node) const {
    const auto found = node.kind == Node::Kind::name ? variables.find(keyOf(node.text)) : variables.end();
    return found == variables.end() ? nullptr : &found->second;
}

const Node* Names::firstVariable(const Node& node) const {
    for (const Tree& part : node.parts)
        if (const Node* found = firstVariable(*part))
            return found;
    return variableAt(node) ? &node : nullptr;
}

std::vector<std::string> Names::orderedVariables() const {
    std::vector<std::string> keys;
    keys.reserve(variables.size());
    for (const auto& [key, variable] : variables)
        keys.push_back(key);
    std::ranges::sort(keys, {}, [](const std::string& key) {
        return std::tuple(key.substr(0, key.find_last_not_of("0123456789") + 1), key.size(), key);
    });
    return keys;
}

bool Names::formTwoBlocks() const {
    std::set<char> letters;
    for (const auto& [key, variable] : variables)
        letters.insert(variable.name[0]);
    return letters == std::set{'x', 'y'} || letters == std::set{'x', 'z'};
}

Names namesOf(const std::string& text, const Value& data) {
    return Resolver(parse(text), data).run();
}

} // namespace admm::typed
