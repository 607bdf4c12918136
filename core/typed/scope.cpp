#include "core/typed/scope.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <cmath>

namespace admm::typed {
namespace {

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

/// Notes the x of Ax, of cTx and of an x_i that is meant for all i, which need not stand alone anywhere.
void Scope::noteFactor(const std::string& word) {
    if (standsForItself(word))
        return;
    const std::size_t mark = word.rfind('_');
    if (mark != std::string::npos && isIndex(word.substr(mark + 1)) && word.find('_') == mark &&
        isSymbol(word.substr(0, mark)))
        occurring_.insert(word.substr(0, mark));
    const std::size_t letter = stemOf(word).size() - 1;
    const std::string before = word.substr(0, letter);
    if (before.empty() || !isSmallLetter(word[letter]) || !greekLetter(stemOf(word)).empty())
        return;
    const bool isTransposed = before.ends_with('T') && hasValue(before.substr(0, letter - 1));
    const bool isCoefficient = hasValue(before) && isSymbol(before) &&
                               (isCapital(before[0]) || (!occurs(before) && word[letter] >= 'x'));
    if (isTransposed || isCoefficient)
        occurring_.insert(word.substr(letter));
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
    return hasValue(keyOf(word)) || isDeclared(keyOf(word)) || functionWord(word);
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
        const bool isUsualIndex = mark != std::string::npos && subscript.size() == 1 &&
                                  std::string_view("ijkntNT").find(subscript) != std::string_view::npos;
        if (!isIndex(subscript) && !isUsualIndex)
            return std::nullopt;
    } else if (subscript[0] == '0' && !occurs(stem + "1")) {
        return std::nullopt; // an intercept or a starting point, as in beta0
    }
    return mayBeVector(stem) ? std::optional(std::pair(stem, subscript)) : std::nullopt;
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
    constexpr std::size_t longest = 40;
    const bool isGreek = !greekLetter(stemOf(keyOf(word))).empty();
    if (word.size() > longest || standsForItself(word) ||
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
