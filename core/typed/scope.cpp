#include "core/typed/scope.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <cmath>

namespace admm::typed {
namespace {

constexpr std::size_t longestProduct = 40; ///< of the words that are taken apart

bool isCapital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

bool isSmallLetter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// Without the digits at its end.
std::string stemOf(const std::string& key) {
    return key.substr(0, key.find_last_not_of("0123456789") + 1);
}

/// One Latin or Greek letter, perhaps with digits.
bool isSymbol(const std::string& key) {
    return stemOf(key).size() == 1 || !greekLetter(stemOf(key)).empty();
}

bool isCoordinate(const std::string& key) {
    return key == "x" || key == "y" || key == "z";
}

bool isUsualIndex(const std::string& key) {
    return key.size() == 1 && std::string_view("ijkntNT").find(key) != std::string_view::npos;
}

} // namespace

Scope::Scope(const Syntax& syntax, const Value& data) : data_(data) {
    for (const auto& [name, value] : data.members()) {
        if (!value.isNull() && !given_.emplace(keyOf(name), name).second)
            throw InputError("problem.data." + name,
                             "is another spelling of " + inQuotes(given_[keyOf(name)]));
        if (value.isNumber())
            numbers_[keyOf(name)] = value.number();
    }
    for (const Naming& definition : syntax.definitions) {
        defined_.insert(keyOf(definition.name->text));
        if (const std::optional<double> number = numberAt(*definition.value))
            numbers_[keyOf(definition.name->text)] = *number;
    }
    for (const Naming& declaration : syntax.declarations)
        declared_[keyOf(declaration.name->text)] = declaration.value != nullptr;
    for (const Tree& index : syntax.indices)
        indices_.insert(keyOf(index->text));
    for (const Tree& expression : syntax.expressions())
        forEachNode(*expression, [this](const Node& node) {
            if (node.kind == Node::Kind::name ||
                (node.kind == Node::Kind::call && isSymbol(keyOf(node.text))))
                occurring_.insert(keyOf(node.text));
        });
    for (const std::string& word : std::set(occurring_))
        noteFactor(word);
}

/// Notes the x of Ax, of cTx and of an x_i that runs over entries, which need not stand alone anywhere.
void Scope::noteFactor(const std::string& word) {
    if (standsForItself(word) || !greekLetter(stemOf(word)).empty())
        return;
    for (std::size_t cut = 1; cut < std::min(word.size(), longestProduct); ++cut) {
        const std::string before = word.substr(0, cut);
        const std::string rest = word.substr(cut);
        const bool isSubscript = rest.size() == 2 && rest[0] == '_' && isSymbol(before);
        if (isSubscript &&
            (isIndex(rest.substr(1)) || (isUsualIndex(rest.substr(1)) && occurs(before + "1"))))
            occurring_.insert(before);
        if (!isSmallLetter(rest[0]) || !isSymbol(rest) || rest == "eta")
            continue;
        const bool isTransposed = before.ends_with('T') && hasValue(before.substr(0, cut - 1));
        const bool isCoefficient = hasValue(before) && ((isCapital(before[0]) && isSymbol(before)) ||
                                                        (!occurs(before) && isCoordinate(stemOf(rest))));
        if (isTransposed || isCoefficient)
            occurring_.insert(rest);
        else if (isCoordinate(before) && isCoordinate(rest) && before != rest &&
                 (occurs(before) || occurs(rest)))
            occurring_.insert({before, rest});
    }
    // As in xTATAx, which has no other place for its x.
    const std::string last = word.substr(word.size() - 1);
    if (isCoordinate(last) && word.find('T') != std::string::npos && occurring_.insert(last).second &&
        piecesOf(word).size() == 1)
        occurring_.erase(last);
}

const std::string* Scope::datumName(const std::string& key) const {
    const auto found = given_.find(key);
    return found == given_.end() ? nullptr : &found->second;
}

std::optional<double> Scope::numberAt(const Node& node) const {
    using Kind = Node::Kind;
    if (node.kind == Kind::number)
        return node.number;
    if (node.kind == Kind::name)
        return isNumber(keyOf(node.text)) ? std::optional(numbers_.at(keyOf(node.text))) : std::nullopt;
    if (node.kind < Kind::group || node.kind > Kind::power)
        return std::nullopt;
    std::optional<double> value = numberAt(node[0]);
    for (std::size_t i = 1; value && i < node.parts.size(); ++i) {
        const std::optional<double> next = numberAt(node[i]);
        if (!next)
            return std::nullopt;
        value = node.kind == Kind::sum        ? *value + *next
                : node.kind == Kind::product  ? *value * *next
                : node.kind == Kind::quotient ? *value / *next
                                              : std::pow(*value, *next);
    }
    return value && node.kind == Kind::negation ? -*value : value;
}

bool Scope::standsForItself(const std::string& word) const {
    return hasValue(keyOf(word)) || isDeclared(keyOf(word)) || isReserved(word);
}

bool Scope::mayBeVector(const std::string& key) const {
    if (const std::string* name = datumName(key))
        return !isNumber(key) && data_[*name]["0"].items().size() < 2;
    return isDeclared(key) ? declared_.at(key) : isKnown(key) && !isNumber(key) && !isIndex(key);
}

std::optional<std::pair<std::string, std::string>> Scope::entryIn(const std::string& word) const {
    if (standsForItself(word))
        return std::nullopt;
    const std::string key = keyOf(word);
    std::string stem = stemOf(key);
    std::string subscript = key.substr(stem.size());
    if (subscript.empty()) {
        const std::size_t mark = key.rfind('_');
        stem = key.substr(0, std::min(mark, key.size() - 1));
        subscript = key.substr(mark == std::string::npos ? stem.size() : mark + 1);
        if (!isIndex(subscript) && (mark == std::string::npos || !isUsualIndex(subscript)))
            return std::nullopt;
    } else if (subscript[0] == '0' && !occurs(stem + "1")) {
        return std::nullopt; // an intercept or a starting point, as in beta0
    }
    return mayBeVector(stem) ? std::optional(std::pair(stem, subscript)) : std::nullopt;
}

std::optional<std::string> Scope::lackingFactorOf(const std::string& word) const {
    const std::string last(1, word.back());
    std::string factor = word.substr(0, word.size() - 1);
    if (factor.empty() || !isSmallLetter(last[0]) || !greekLetter(word).empty())
        return std::nullopt;
    if (factor.size() == 2 && factor[1] == 'T')
        return isKnown(last) || isCoordinate(last) ? std::optional(factor.substr(0, 1)) : std::nullopt;
    const bool isMatrixName = isCapital(factor[0]) && std::ranges::none_of(factor, isSmallLetter);
    const bool isWeight = isCoordinate(last) && ((factor.size() == 1 && factor >= "a" && factor <= "c") ||
                                                 !greekLetter(factor).empty());
    const bool isUsual = isCoordinate(last) && factor.size() == 1 && factor >= "A" && factor <= "D";
    const bool multiplies = !hasValue(last) && (isUsual || ((isMatrixName || isWeight) && isKnown(last)));
    return multiplies ? std::optional(factor) : std::nullopt;
}

std::optional<std::string> Scope::lostSquareIn(const std::string& word) const {
    if (word.size() < 2 || word.size() > 3 || word[1] != '2')
        return std::nullopt;
    const std::string letter = word.substr(0, 1);
    const std::string base = letter + word.substr(2);
    const bool isSquare =
        (word.size() == 2 ? isNumber(base) : occurs(base)) && !isKnown(letter + "1" + word.substr(2));
    return isSquare ? std::optional(base) : std::nullopt;
}

bool Scope::isPiece(const std::string& piece, bool isFirst, bool endsAfterValue) const {
    const std::string key = keyOf(piece);
    if (hasValue(key) || (piece == "T" && !isFirst))
        return true;
    const auto entry = entryIn(piece);
    return entry ? isSymbol(entry->first)
                 : isKnown(key) && !isIndex(key) && (isSymbol(key) || endsAfterValue);
}

std::vector<std::string> Scope::piecesOf(const std::string& word) const {

    const bool isGreek = !greekLetter(stemOf(keyOf(word))).empty();
    if (word.size() > longestProduct || standsForItself(word) ||
        (isGreek && !(word.size() == 2 && hasValue(word.substr(0, 1)))))
        return {word};
    // The fewest pieces that spell the word up to each place.
    std::vector<std::vector<std::string>> upTo(word.size() + 1);
    for (std::size_t end = 1; end <= word.size(); ++end) {
        const bool isLast = end == word.size();
        if (!isLast && !isCapital(word[end]) && !isSmallLetter(word[end]))
            continue;
        for (std::size_t begin = isLast ? 1 : 0; begin < end; ++begin) {
            const std::vector<std::string>& before = upTo[begin];
            const std::string piece = word.substr(begin, end - begin);
            if ((begin == 0 || !before.empty()) &&
                (upTo[end].empty() || before.size() + 1 < upTo[end].size()) &&
                isPiece(piece, begin == 0, isLast && before.size() == 1 && hasValue(keyOf(before[0])))) {
                upTo[end] = before;
                upTo[end].push_back(piece);
            }
        }
    }
    return upTo.back().empty() ? std::vector{word} : upTo.back();
}

} // namespace admm::typed
