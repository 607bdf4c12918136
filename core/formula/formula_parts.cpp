#include "core/formula/formula_parts.h"

#include "core/formula/latex_symbols.h"

#include <algorithm>
#include <array>

namespace admm::markup {
namespace {

bool isDigitSymbol(const Node& node) {
    return node.isOneOf("0123456789");
}

bool isSmallLatin(const Node& node) {
    return node.kind == Node::Kind::symbol && node.text.size() == 1 && node.text[0] >= 'a' &&
           node.text[0] <= 'z';
}

bool closesOperand(const Node& node) {
    return node.kind == Node::Kind::symbol ? isOperandSymbol(node) || node.isOneOf("′!")
                                           : node.kind != Node::Kind::text;
}

/// The last node that is no space, if any.
const Node* lastSolid(Row nodes, std::size_t before) {
    while (before > 0 && isBlank(nodes[before - 1]))
        --before;
    return before == 0 ? nullptr : &nodes[before - 1];
}

/// In |2|γ| − 1| the second bar may open or close.
bool mayOpenAnother(const Nodes& nodes, std::size_t bar) {
    const std::size_t next = pastBlanks(nodes, bar + 1);
    return next < nodes.size() && !nodes[next].isScript() &&
           (nodes[next].kind != Node::Kind::symbol || isOperandSymbol(nodes[next]) ||
            nodes[next].isOneOf("([{⟨⌊⌈√")) &&
           std::any_of(nodes.begin() + std::ptrdiff_t(next), nodes.end(),
                       [&](const Node& node) { return node.isOneOf(nodes[bar].text); });
}

/// Pairs either the bars or the other brackets, along one row.
Nodes paired(const Nodes& nodes, bool ofBars) {
    constexpr std::size_t deepestPair = 24;
    std::vector<Nodes> open(1);
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        const bool isBar = ofBars && node.isOneOf("‖|");
        const Node* last = lastSolid(open.back(), open.back().size());
        const bool closes =
            open.size() > 1 && (isBar ? open.back()[0].text == node.text && closesOperand(*last)
                                      : !ofBars && node.isOneOf(")]}⟩⌋⌉"));
        const bool evaluates = isBar && !closes && i + 1 < nodes.size() && nodes[i + 1].isScript();
        if (evaluates || (isBar && closes && mayOpenAnother(nodes, i)) || open.size() > deepestPair)
            return nodes;
        if (closes) {
            Node pair{Node::Kind::group, open.back()[0].text + node.text,
                      Nodes(open.back().begin() + 1, open.back().end())};
            open.pop_back();
            open.back().push_back(std::move(pair));
        } else if (isBar || (!ofBars && node.isOneOf("([{⟨⌊⌈"))) {
            open.push_back({node});
        } else {
            open.back().push_back(node);
        }
    }
    return open.size() == 1 ? open[0] : nodes;
}

void pairWithin(Nodes& nodes, bool ofBars) {
    for (Node& node : nodes)
        if (node.kind != Node::Kind::choice)
            pairWithin(node.parts, ofBars);
    nodes = paired(nodes, ofBars);
}

bool partsClauses(Row nodes, std::size_t at) {
    static constexpr std::array connectives{"and", "or", "if", "for", "when", "where", "with"};
    const Node& node = nodes[at];
    if (node.kind == Node::Kind::text) {
        std::string word = node.text;
        std::erase(word, ' ');
        return std::ranges::count(connectives, word) > 0;
    }
    const bool isInNumber =
        at > 0 && at + 1 < nodes.size() && isDigitSymbol(nodes[at - 1]) && isDigitSymbol(nodes[at + 1]);
    return (node.isOneOf(",") && !isInNumber) || node.isOneOf(";⇒⇐⇔") || node.kind == Node::Kind::newline ||
           (isBlank(node) && node.text.starts_with("\u2003"));
}

Stretches stretchesBetween(Row row, bool (*separates)(Row, std::size_t)) {
    Stretches all;
    std::size_t begin = 0;
    for (std::size_t at = 0; at < row.size(); ++at) {
        if (!separates(row, at))
            continue;
        std::size_t end = at;
        while (end > begin && isBlank(row[end - 1]))
            --end;
        while (at + 1 < row.size() && (isBlank(row[at + 1]) || separates(row, at + 1)))
            ++at;
        all.between.push_back(row.subspan(begin, end - begin));
        all.joints.push_back(row.subspan(end, at + 1 - end));
        begin = at + 1;
    }
    all.between.push_back(row.subspan(begin));
    return all;
}

/// Whether the word at that place is a function whose brackets show where its argument ends.
bool isClosedCall(Row row, std::size_t at) {
    const std::size_t next = pastBlanks(row, pastSuffixes(row, at));
    if (row[at].text.find_first_of(" \\") != std::string::npos || next == row.size() ||
        row[next].kind != Node::Kind::group)
        return false;
    return !isExtremum(row[at]) || (!row[at + 1].isScript() && !clausesOf(row[next].parts).joints.empty());
}

/// The last node that is no space and no script, if any.
const Node* lastBase(Row row) {
    const auto base = std::find_if(row.rbegin(), row.rend(),
                                   [](const Node& node) { return !isBlank(node) && !node.isScript(); });
    return base == row.rend() ? nullptr : &*base;
}

/// A sign after "max_x" or "x/" begins no term, nor does that of 1e−6.
bool beginsTerm(Row row, std::size_t at) {
    if (!row[at].isOneOf("+−"))
        return false;
    const Node* last = lastBase(row.first(at));
    const std::size_t next = pastBlanks(row, at + 1);
    const bool isInNumber = last && last != row.data() && last->isOneOf("eE") &&
                            (last - 1)->isOneOf("0123456789.") && next < row.size() &&
                            isDigitSymbol(row[next]);
    return !last || (closesOperand(*last) && !isInNumber);
}

std::string escaped(std::string_view text) {
    std::string safe;
    for (const char letter : text)
        safe += (std::string_view("{}_^\"$&~\\").find(letter) == std::string_view::npos ? "" : "\\") +
                std::string(1, letter);
    return safe;
}

} // namespace

Nodes bracketed(Nodes nodes) {
    pairWithin(nodes, false);
    pairWithin(nodes, true);
    return nodes;
}

std::pair<std::string, std::string> fencesOf(const Node& node) {
    const std::size_t first = firstLength(node.text);
    switch (node.kind) {
    case Node::Kind::symbol:
        return {escaped(node.text), ""};
    case Node::Kind::text:
        return {'"' + escaped(node.text), "\""};
    case Node::Kind::space:
        return {node.text, ""};
    case Node::Kind::newline:
        return {"\\\\", ""};
    case Node::Kind::lowered:
        return {"_{", "}"};
    case Node::Kind::raised:
        return {"^{", "}"};
    case Node::Kind::root:
        return {"\\sqrt{", "}"};
    case Node::Kind::fraction:
        return {"\\frac", ""};
    case Node::Kind::choice:
        return {"\\notation", ""};
    default:
        return first == 0 ? std::pair<std::string, std::string>("{", "}")
                          : std::pair(escaped(node.text.substr(0, first)), escaped(node.text.substr(first)));
    }
}

std::string spelled(Row row) {
    std::string math;
    for (const Node& node : row) {
        const auto [before, after] = fencesOf(node);
        math.append(before).append(spelled(node.parts)).append(after);
    }
    return math;
}

std::string scriptOf(const Node& suffix) {
    std::string text = spelled(suffix.parts);
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '"'; });
    return text;
}

bool isBlank(const Node& node) {
    return node.kind == Node::Kind::space;
}

bool isOperandSymbol(const Node& node) {
    const char32_t code = node.kind == Node::Kind::symbol ? firstCodePoint(node.text) : 0;
    const auto within = [code](char32_t first, char32_t last) { return code >= first && code <= last; };
    // Π is a product or a projection.
    return within('a', 'z') || within('A', 'Z') || (within(U'Α', U'ϵ') && code != U'Π') ||
           within(U'ℂ', U'ℳ') || within(0x1D400, 0x1D7FF) || node.isOneOf("0123456789.½¼¾∞");
}

bool isExtremum(const Node& node) {
    return node.kind == Node::Kind::text &&
           (node.text.find("min") != std::string::npos || node.text.find("max") != std::string::npos ||
            node.text.ends_with("sup") || node.text.ends_with("inf") || node.text == "arg");
}

std::size_t pastSuffixes(Row row, std::size_t at) {
    while (++at < row.size() && (row[at].isScript() || row[at].isOneOf("′"))) {
    }
    return at;
}

std::size_t pastBlanks(Row row, std::size_t at) {
    while (at < row.size() && isBlank(row[at]))
        ++at;
    return at;
}

Row trimmed(Row row) {
    while (!row.empty() && isBlank(row.back()))
        row = row.first(row.size() - 1);
    return row.subspan(pastBlanks(row, 0));
}

Stretches clausesOf(Row row) {
    return stretchesBetween(row, partsClauses);
}

Stretches sidesOf(Row row) {
    return stretchesBetween(row, [](Row all, std::size_t at) { return all[at].isOneOf(relations); });
}

Stretches summandsOf(Row row) {
    return stretchesBetween(row, beginsTerm);
}

bool isCertainProduct(Row term) {
    for (std::size_t i = 0; i < term.size(); i = pastSuffixes(term, i)) {
        const Node& node = term[i];
        // Letters side by side may spell a function.
        if (isSmallLatin(node) && i > 0 && isSmallLatin(term[i - 1]))
            return false;
        if (node.kind == Node::Kind::text && !isClosedCall(term, i))
            return false;
        if (node.kind == Node::Kind::symbol && !isOperandSymbol(node) && !node.isOneOf("·×/∇"))
            return false;
    }
    return term.size() <= longestTerm && lastBase(term) && closesOperand(*lastBase(term));
}

bool isCertainSum(Row row) {
    const std::vector<Row> terms = summandsOf(row).between;
    return clausesOf(row).joints.empty() &&
           std::all_of(terms.begin() + (terms.size() > 1 && terms[0].empty() ? 1 : 0), terms.end(),
                       isCertainProduct);
}

} // namespace admm::markup
