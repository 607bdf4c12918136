#include "core/typed/syntax.h"

#include "core/base/text.h"
#include "core/typed/vocabulary.h"

#include <algorithm>
#include <cstdio>

namespace admm::typed {
namespace {

bool beginsCharacter(char byte) {
    return (byte & 0xC0) != 0x80;
}

std::string placeText(std::string_view text, Span span) {
    const std::string_view before = text.substr(0, span.begin);
    const std::string_view marked = text.substr(before.size(), span.end - span.begin);
    const auto first = 1 + std::ranges::count_if(before.substr(before.rfind('\n') + 1), beginsCharacter);
    const auto length = std::ranges::count_if(marked.substr(0, marked.find('\n')), beginsCharacter);
    return "line " + std::to_string(1 + std::ranges::count(before, '\n')) +
           (length > 1 ? ", columns " + std::to_string(first) + " to " + std::to_string(first + length - 1)
                       : ", column " + std::to_string(first));
}

std::string oneLine(std::string_view text, Span span) {
    std::string line;
    for (const char letter : text.substr(span.begin, span.end - span.begin)) {
        if (static_cast<unsigned char>(letter) > ' ')
            line += letter;
        else if (!line.ends_with(' '))
            line += ' ';
    }
    return shortened(line, 60);
}

using Takes = FunctionWord::Takes;

Takes takenBy(const Node& node) {
    const FunctionWord* word =
        node.kind == Node::Kind::call && !node.parts.empty() ? functionWord(node.text) : nullptr;
    return word ? word->takes : Takes::other;
}

} // namespace

ModelError::ModelError(std::string_view text, Span span, const std::string& cause)
    : InputError(field, placeText(text, span) + ": " + cause) {}

std::optional<std::pair<Span, std::string>> placeOf(std::string_view text, const std::string& cause) {
    int line = 0;
    int first = 0;
    int last = 0;
    if (std::sscanf(cause.c_str(), "line %6d, columns %6d to %6d", &line, &first, &last) != 3) {
        if (std::sscanf(cause.c_str(), "line %6d, column %6d", &line, &first) != 2)
            return std::nullopt;
        last = first;
    }
    std::size_t at = 0;
    for (; at < text.size() && line > 1; ++at)
        line -= text[at] == '\n' ? 1 : 0;
    const auto skip = [&](int characters) {
        for (; at < text.size() && (characters > 0 || !beginsCharacter(text[at])); ++at)
            characters -= beginsCharacter(text[at]) ? 1 : 0;
        return at;
    };
    const std::size_t begin = skip(first - 1);
    return std::pair(Span{begin, skip(last - first + 1)}, cause.substr(cause.find(": ") + 2));
}

std::string quoted(std::string_view text, Span span) {
    return inQuotes(oneLine(text, span));
}

Tree treeOf(Node node) {
    for (const Tree& part : node.parts)
        node.depth = std::max(node.depth, part->depth + 1);
    return std::make_shared<const Node>(std::move(node));
}

const Tree& withoutBrackets(const Tree& tree) {
    return tree->kind == Node::Kind::group ? withoutBrackets(tree->parts[0]) : tree;
}

std::vector<Tree> alikeParts(const Node& node) {
    using Kind = Node::Kind;
    if (node.kind == Kind::power || takenBy(node) == Takes::eachEntry)
        return {node.parts.front()};
    const bool isAlike = node.kind == Kind::call      ? takenBy(node) == Takes::list && node.parts.size() > 1
                         : node.kind == Kind::product ? node.text == ".*"
                         : node.kind == Kind::matrix || node.kind == Kind::row ? node.parts.size() == 1
                                                                               : node.kind != Kind::index;
    return isAlike ? node.parts : std::vector<Tree>();
}

bool isReduction(const Node& node) {
    const Takes takes = takenBy(node);
    return takes == Takes::vector || takes == Takes::allEntries ||
           (takes == Takes::list && node.parts.size() == 1);
}

std::optional<double> quotedConstant(const Node& call, std::size_t place) {
    const bool isText = call.kind == Node::Kind::call && call[place].kind == Node::Kind::text;
    const FunctionWord* word = isText ? functionWord(call.text) : nullptr;
    if (word && place >= 1 && place <= word->constants.size())
        for (const auto& [text, value] : word->constants[place - 1].texts)
            if (text == call[place].text)
                return value;
    return std::nullopt;
}

std::vector<Tree> Syntax::expressions() const {
    std::vector<Tree> all{objective};
    for (const Constraint& constraint : constraints)
        all.insert(all.end(), constraint.sides.begin(), constraint.sides.end());
    return all;
}

std::string Syntax::excerpt(Span span) const {
    return oneLine(text, span);
}

} // namespace admm::typed
