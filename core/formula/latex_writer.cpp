#include "core/formula/latex_symbols.h"
#include "core/formula/markup.h"
#include "core/formula/markup_tree.h"

#include <map>

namespace admm::markup {
namespace {

std::string mathLatex(const Nodes& nodes);

/// Empty for a character that LaTeX takes as it is.
std::string commandFor(std::string_view letter) {
    static const std::map<std::string_view, std::string_view> special{{"−", "-"},
                                                                      {"‖", "\\|"},
                                                                      {"{", "\\{"},
                                                                      {"}", "\\}"},
                                                                      {"|", "|"},
                                                                      {"*", "*"},
                                                                      {":", ":"},
                                                                      {"′", "'"},
                                                                      {"″", "''"},
                                                                      {"%", "\\%"},
                                                                      {"#", "\\#"},
                                                                      {"&", "\\&"},
                                                                      {"$", "\\$"},
                                                                      {"_", "\\_"},
                                                                      {"^", "\\wedge "},
                                                                      {"\\", "\\backslash "},
                                                                      {"≔", ":="},
                                                                      {"°", "{}^\\circ "},
                                                                      {"~", "\\sim "},
                                                                      {"<", "<"},
                                                                      {">", ">"},
                                                                      {"½", "\\tfrac{1}{2}"},
                                                                      {"¼", "\\tfrac{1}{4}"},
                                                                      {"¾", "\\tfrac{3}{4}"},
                                                                      {"⅓", "\\tfrac{1}{3}"},
                                                                      {"⅔", "\\tfrac{2}{3}"},
                                                                      {"ϵ", "\\epsilon "},
                                                                      {"ϕ", "\\phi "},
                                                                      {"∑", "\\sum "},
                                                                      {"∆", "\\Delta "},
                                                                      {"\u2126", "\\Omega "},
                                                                      {"⋅", "\\cdot "},
                                                                      {"∗", "*"},
                                                                      {"∥", "\\|"},
                                                                      {"\u2002", "\\enspace "}};
    if (const auto found = special.find(letter); found != special.end())
        return std::string(found->second);
    const std::string_view name = nameOfSymbol(letter);
    return name.empty() ? alphabetCommandOf(letter) : "\\" + std::string(name) + " ";
}

/// The bytes of the first character with its combining accents.
std::size_t accentedLength(std::string_view text) {
    std::size_t length = firstLength(text);
    while (!nameOfAccent(text.substr(length, firstLength(text.substr(length)))).empty())
        length += firstLength(text.substr(length));
    return length;
}

/// The bytes of a Greek word at the start. Letters that are all symbols of mathematics make no word.
std::size_t greekWordLength(std::string_view text) {
    std::size_t length = 0;
    bool isWord = false;
    for (std::string_view rest = text; firstCodePoint(rest) >= U'Ά' && firstCodePoint(rest) <= U'ώ';
         rest = text.substr(length += firstLength(rest)))
        isWord = isWord || commandFor(rest.substr(0, firstLength(rest))).empty();
    return isWord ? length : 0;
}

std::string symbolLatex(std::string_view symbol);

/// For one character with its accents.
std::string characterLatex(std::string_view letter) {
    static const std::map<std::string_view, std::string_view> special{{"–", "--"},
                                                                      {"—", "---"},
                                                                      {"’", "'"},
                                                                      {"“", "``"},
                                                                      {"”", "''"},
                                                                      {"…", "\\dots{}"},
                                                                      {"%", "\\%"},
                                                                      {"#", "\\#"},
                                                                      {"&", "\\&"},
                                                                      {"$", "\\$"},
                                                                      {"_", "\\_"},
                                                                      {"{", "\\{"},
                                                                      {"}", "\\}"},
                                                                      {":", ":"},
                                                                      {"*", "*"},
                                                                      {"\u2009", "\\,"},
                                                                      {"^", "\\^{}"},
                                                                      {"\u202F", "\\,"},
                                                                      {"Σ", "\\ensuremath{\\Sigma}"},
                                                                      {"\x7F", " "}};
    static const std::map<std::string_view, std::string_view> textAccents{
        {"tilde", "\\~"}, {"hat", "\\^"}, {"bar", "\\="}, {"dot", "\\."}, {"ddot", "\\\""}, {"check", "\\v"}};
    const std::string_view base = letter.substr(0, firstLength(letter));
    const std::string_view marks = letter.substr(base.size());
    const bool isLatin = (base[0] | 0x20) >= 'a' && (base[0] | 0x20) <= 'z';
    if (const auto found = special.find(base); found != special.end())
        return std::string(found->second) + std::string(marks);
    if (const auto accent = textAccents.find(nameOfAccent(marks)); isLatin && accent != textAccents.end())
        return std::string(accent->second) + "{" + std::string(base) + "}";
    if (!commandFor(base).empty() || (isLatin && !marks.empty()))
        return "\\ensuremath{" + symbolLatex(letter) + "}";
    return firstCodePoint(base) < ' ' ? " " : std::string(letter);
}

std::string proseLatex(std::string_view text) {
    std::string latex;
    while (!text.empty()) {
        // The reader of formulas makes scripts of these.
        std::string_view rest = text;
        if (!takeSmallForms(rest, '^').empty() || !takeSmallForms(rest, '_').empty()) {
            const std::string scripts(text.substr(0, text.size() - rest.size()));
            latex += "\\ensuremath{{}" + mathLatex(parse("$" + scripts + "$")[0].parts) + "}";
        } else if (const std::size_t word = greekWordLength(text); word > 0) {
            latex += text.substr(0, word);
            rest.remove_prefix(word);
        } else {
            latex += characterLatex(text.substr(0, accentedLength(text)));
            rest.remove_prefix(accentedLength(text));
        }
        text = rest;
    }
    return latex;
}

std::string symbolLatex(std::string_view symbol) {
    if (accentedLength(symbol) < symbol.size())
        return "\\text{" + proseLatex(symbol) + "}";
    const std::string_view letter = symbol.substr(0, firstLength(symbol));
    std::string latex = letter == "Ê" ? "\\hat{E}" : commandFor(letter);
    if (latex.empty())
        latex = letter.size() > 1 || firstCodePoint(letter) < ' ' ? "\\text{" + proseLatex(letter) + "}"
                                                                  : std::string(letter);
    for (symbol.remove_prefix(letter.size()); !symbol.empty(); symbol.remove_prefix(firstLength(symbol)))
        latex.insert(0, "\\" + std::string(nameOfAccent(symbol.substr(0, firstLength(symbol)))) + "{")
            .append("}");
    return latex;
}

std::string wordLatex(const std::string& word) {
    if (word == "T")
        return "\\top ";
    const bool isName =
        word.size() > 1 && word.find_first_not_of("abcdefghijklmnopqrstuvwxyz") == std::string::npos;
    return isName ? "\\operatorname{" + word + "}" : "\\text{" + proseLatex(word) + "}";
}

/// The end of the bracket or the symbol that begins at nodes[at].
std::size_t endOfFactor(const Nodes& nodes, std::size_t at) {
    int open = 0;
    do
        open += nodes[at].isOneOf("([") ? 1 : nodes[at].isOneOf(")]") ? -1 : 0;
    while (++at < nodes.size() && (open > 0 || nodes[at].kind == Node::Kind::lowered));
    return at;
}

std::string nodeLatex(const Node& node) {
    using Kind = Node::Kind;
    switch (node.kind) {
    case Kind::symbol:
        return symbolLatex(node.text);
    case Kind::text:
        return wordLatex(node.text);
    case Kind::space:
        return node.text == " " ? " " : node.text == "\u2009" ? "\\," : "\\quad ";
    case Kind::newline:
        return "\\quad ";
    case Kind::lowered:
    case Kind::raised:
        return (node.kind == Kind::lowered ? "_{" : "^{") + mathLatex(node.parts) + "}";
    case Kind::fraction:
        return "\\frac{" + mathLatex(node.parts[0].parts) + "}{" + mathLatex(node.parts[1].parts) + "}";
    case Kind::root:
        return "\\sqrt{" + mathLatex(node.parts) + "}";
    case Kind::choice:
        return node.parts.empty() ? "" : mathLatex(node.parts[0].parts);
    default:
        return mathLatex(node.parts);
    }
}

/// TeX refuses a second superscript or subscript on one symbol, and a prime counts as the former.
bool repeatsScript(const Nodes& nodes, std::size_t at) {
    const auto isPrime = [](const Node& node) { return node.isOneOf("′″"); };
    const auto isAbove = [&](const Node& node) {
        return node.kind == Node::Kind::raised || isPrime(node) || node.isOneOf("°");
    };
    if (!nodes[at].isScript() && !isPrime(nodes[at]))
        return false;
    if (at > 0 && isPrime(nodes[at - 1]) && isAbove(nodes[at]))
        return false;
    for (std::size_t i = at; i-- > 0;) {
        if (isAbove(nodes[at]) ? isAbove(nodes[i]) : nodes[i].kind == Node::Kind::lowered)
            return true;
        if (!nodes[i].isScript() && !isPrime(nodes[i]) && nodes[i].text != " ")
            break;
    }
    return false;
}

std::string mathLatex(const Nodes& nodes) {
    std::string latex;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        std::string next = (repeatsScript(nodes, i) ? "{}" : "") + nodeLatex(nodes[i]);
        if (nodes[i].isOneOf("√") && i + 1 < nodes.size() && !nodes[i + 1].isOneOf("√")) {
            const std::size_t end = endOfFactor(nodes, i + 1);
            const int fence = nodes[i + 1].isOneOf("([") && end > i + 2 && nodes[end - 1].isOneOf(")]");
            const Nodes under(nodes.begin() + std::ptrdiff_t(i) + 1 + fence,
                              nodes.begin() + std::ptrdiff_t(end) - fence);
            next = "\\sqrt{";
            for (std::size_t j = 0; j < under.size(); ++j)
                next += (repeatsScript(under, j) ? "{}" : "") + nodeLatex(under[j]);
            next += "}";
            i = end - 1;
        }
        // A command's name needs the space after it only before a letter.
        const bool needsSpace = !next.empty() && (next[0] | 0x20) >= 'a' && (next[0] | 0x20) <= 'z';
        if (latex.ends_with(' ') && !needsSpace && nodes[i - 1].kind != Node::Kind::space)
            latex.pop_back();
        latex += next;
    }
    while (latex.ends_with(' '))
        latex.pop_back();
    return latex;
}

std::string textLatex(const Nodes& nodes) {
    using Kind = Node::Kind;
    std::string latex;
    for (const Node& node : nodes) {
        const std::string math = node.kind == Kind::formula ? mathLatex(node.parts) : "";
        if (node.kind == Kind::formula)
            latex += math.empty() ? math : "$" + math + "$";
        else if (node.kind == Kind::newline)
            latex += "\\\\{}";
        else if (node.kind == Kind::text)
            latex += proseLatex(node.text);
        else if (node.kind == Kind::emphasis || node.kind == Kind::bold)
            latex += (node.kind == Kind::bold ? "\\textbf{" : "\\textit{") + textLatex(node.parts) + "}";
        else
            latex += textLatex(node.parts);
    }
    return latex;
}

} // namespace

std::string toLatex(std::string_view markup, Notation notation) {
    return textLatex(inNotation(markup, notation));
}

} // namespace admm::markup
