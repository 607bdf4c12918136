#include "core/formula/markup_tree.h"

#include "core/base/text.h"
#include "core/formula/formula_spacing.h"
#include "core/formula/latex_symbols.h"

#include <algorithm>
#include <utility>

namespace admm::markup {
namespace {

using NodeKind = Node::Kind;

/// Whether `word` is one of `words`, which has a space after each.
bool isAmong(std::string_view word, std::string_view words) {
    for (std::size_t at = 0; (at = words.find(word, at)) != std::string_view::npos && !word.empty(); ++at)
        if ((at == 0 || words[at - 1] == ' ') && words[at + word.size()] == ' ')
            return true;
    return false;
}

constexpr std::string_view operatorNames =
    "arg argmin argmax min max inf sup lim liminf limsup log ln exp sin cos tan det dim ker tr diag rank "
    "sign prox dom minimize maximize ";
/// They choose a size or a layout, which the typesetter does for itself.
constexpr std::string_view layoutCommands =
    "left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr displaystyle textstyle limits "
    "nolimits nonumber notag ";
constexpr std::string_view lineEnvironments =
    "equation equation* align align* aligned gather gather* gathered split displaymath ";

void restyle(Nodes& nodes, std::string_view alphabet) {
    for (Node& node : nodes) {
        if (const std::string styled = inAlphabet(alphabet, node.text);
            node.kind == NodeKind::symbol && !styled.empty())
            node.text = styled;
        restyle(node.parts, alphabet);
    }
}

bool addAccent(Nodes& nodes, std::string_view mark) {
    for (Node& node : nodes) {
        if (node.kind == NodeKind::symbol)
            node.text += mark;
        if (node.kind == NodeKind::symbol || addAccent(node.parts, mark))
            return true;
    }
    return false;
}

void appendNodes(Nodes& to, Nodes more) {
    to.insert(to.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

class MarkupReader {
public:
    MarkupReader(std::string_view text, std::vector<std::string>* unknown) : rest_(text), unknown_(unknown) {}

    /// Up to the end, or up to the brace that closes a command's argument.
    Nodes prose(bool isArgument) {
        Nodes nodes;
        while (!rest_.empty() && !(isArgument && take("}"))) {
            if (take("\n"))
                nodes.push_back({NodeKind::newline});
            else if (rest_.starts_with("$$") && rest_.find("$$", 3) != std::string_view::npos && take("$$"))
                display(nodes, "$$");
            else if (take("\\["))
                display(nodes, "\\]");
            else if (take("$"))
                nodes.push_back(formula("$"));
            else if (take("\\("))
                nodes.push_back(formula("\\)"));
            else if (rest_.starts_with("\\begin{"))
                display(nodes, "");
            else if (const std::string_view name = takeCommand(); !name.empty())
                proseCommand(name, nodes);
            else
                addText(nodes, takeEscaped());
        }
        return nodes;
    }

    Nodes math() {
        Nodes nodes;
        while (!rest_.empty())
            atom(nodes);
        return nodes;
    }

private:
    /// Deeper nesting is shown as it was typed, so no text can exhaust the stack.
    static constexpr int deepest = 12;

    bool take(std::string_view sign) {
        const bool found = rest_.starts_with(sign);
        rest_.remove_prefix(found ? sign.size() : 0);
        return found;
    }

    std::string_view takeBytes(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view takeEscaped() {
        if (rest_.size() > 1)
            take("\\");
        return takeBytes(firstLength(rest_));
    }

    /// Empty unless a backslash and a letter come next.
    std::string_view takeCommand() {
        if (!rest_.starts_with('\\'))
            return {};
        std::size_t end = 1;
        while (end < rest_.size() && (rest_[end] | 0x20) >= 'a' && (rest_[end] | 0x20) <= 'z')
            ++end;
        return end == 1 ? std::string_view() : takeBytes(end).substr(1);
    }

    std::string_view takeBracedName() {
        if (!take("{"))
            return {};
        const std::string_view name = takeBytes(rest_.find_first_of("}$"));
        take("}");
        return name;
    }

    static void addText(Nodes& nodes, std::string_view text) {
        if (nodes.empty() || nodes.back().kind != NodeKind::text)
            nodes.push_back({NodeKind::text});
        nodes.back().text += text;
    }

    void refuse(const std::string& command, Nodes& nodes) {
        addText(nodes, command);
        if (unknown_ && std::ranges::find(*unknown_, command) == unknown_->end())
            unknown_->push_back(command);
    }

    Nodes proseArgument() {
        if (!take("{"))
            return {};
        ++depth_;
        Nodes nodes = prose(true);
        --depth_;
        return nodes;
    }

    Node choice(bool inFormula) {
        Node node{NodeKind::choice};
        while (node.parts.size() < 3 && rest_.starts_with('{'))
            node.parts.push_back({NodeKind::group, {}, inFormula ? argument() : proseArgument()});
        return node;
    }

    void proseCommand(std::string_view name, Nodes& nodes) {
        const bool nests = depth_ < deepest;
        if (const std::string_view symbol = symbolNamed(name); !symbol.empty())
            nodes.push_back({NodeKind::formula, {}, {Node::symbol(symbol)}});
        else if (nests && isAmong(name, "emph textit textbf "))
            nodes.push_back({name == "textbf" ? NodeKind::bold : NodeKind::emphasis, {}, proseArgument()});
        else if (nests && isAmong(name, "text textrm texttt textsf "))
            appendNodes(nodes, proseArgument());
        else if (nests && name == "notation")
            nodes.push_back(choice(false));
        else
            refuse("\\" + std::string(name), nodes);
    }

    /// A formula on a line of its own.
    void display(Nodes& nodes, std::string_view closer) {
        if (!nodes.empty() && nodes.back().kind != NodeKind::newline)
            nodes.push_back({NodeKind::newline});
        nodes.push_back(formula(closer, true));
        while (take(" ")) {
        }
        if (!rest_.empty() && !rest_.starts_with('\n'))
            nodes.push_back({NodeKind::newline});
    }

    /// Without a closer it is a single environment.
    Node formula(std::string_view closer, bool isLatex = false) {
        isLatex_ = isLatex || closer != "$";
        Node node{NodeKind::formula};
        if (closer.empty())
            atom(node.parts);
        while (!closer.empty() && !endsFormula())
            atom(node.parts);
        if (!closer.empty() && !take(closer) && !take("$") && !take("\\)"))
            take("\\]");
        spaceFormula(node.parts, isLatex_);
        return node;
    }

    bool endsFormula() const {
        return rest_.empty() || rest_.starts_with('$') || rest_.starts_with("\\)") ||
               rest_.starts_with("\\]");
    }

    /// A {group}, a "word", a command or one character.
    Nodes argument() {
        while (take(" ")) {
        }
        Nodes nodes;
        ++depth_;
        if (take("{")) {
            while (!endsFormula() && !take("}"))
                atom(nodes);
        } else if (!endsFormula() && !rest_.starts_with('}')) {
            atom(nodes);
        }
        --depth_;
        return nodes;
    }

    void atom(Nodes& nodes) {
        const bool nests = depth_ < deepest;
        if (nests && rest_.starts_with('{')) {
            appendNodes(nodes, argument());
        } else if (nests && (rest_.starts_with('_') || rest_.starts_with('^'))) {
            const NodeKind kind = takeBytes(1) == "_" ? NodeKind::lowered : NodeKind::raised;
            nodes.push_back({kind, {}, argument()});
        } else if (take("\"")) {
            Node& word = nodes.emplace_back();
            while (!rest_.empty() && !rest_.starts_with('$') && !take("\""))
                word.text += takeEscaped();
        } else if (const std::string_view name = takeCommand(); !name.empty()) {
            isLatex_ = isLatex_ || name != "notation";
            if (!plainCommand(name, nodes) && !(nests && nestingCommand(name, nodes)))
                refuse("\\" + std::string(name), nodes);
        } else if (rest_.size() > 1 && take("\\")) {
            escapedSign(nodes);
        } else if (!take("}") && !smallScript(nodes, '_') && !smallScript(nodes, '^')) {
            character(nodes);
        }
    }

    /// Reads "⁻³" as "^{−3}", and says whether such characters came next.
    bool smallScript(Nodes& nodes, char sign) {
        const std::string letters = takeSmallForms(rest_, sign);
        if (letters.empty())
            return false;
        Node& script = nodes.emplace_back(Node{sign == '_' ? NodeKind::lowered : NodeKind::raised});
        for (std::string_view rest = letters; !rest.empty(); rest.remove_prefix(firstLength(rest)))
            script.parts.push_back(Node::symbol(rest.substr(0, firstLength(rest))));
        return true;
    }

    void character(Nodes& nodes) {
        const std::string_view letter = takeBytes(firstLength(rest_));
        const char32_t code = firstCodePoint(letter);
        const bool isAccent = (code >= 0x300 && code < 0x370) || code == 0x20D7;
        if (isAccent && !nodes.empty() && nodes.back().kind == NodeKind::symbol)
            nodes.back().text += letter;
        else if (letter == "\n" && !isLatex_)
            nodes.push_back({NodeKind::newline});
        else if (letter == " " || letter == "\n" || letter == "\t")
            nodes.push_back(Node::space());
        else if (letter == "~" || isAmong(letter, "\u2009 \u2005 \u2003 "))
            nodes.push_back({NodeKind::space, std::string(letter == "~" ? "\u2009" : letter)});
        else if (letter == "&" && inMatrix_)
            nodes.push_back(Node::symbol(","));
        else if (letter != "&")
            nodes.push_back(Node::symbol(letter == "-" ? "−" : letter == "'" ? "′" : letter));
    }

    void escapedSign(Nodes& nodes) {
        const std::string_view sign = takeBytes(firstLength(rest_));
        if (sign == "\\")
            nodes.push_back(inMatrix_ ? Node::symbol(";") : Node{NodeKind::newline});
        else if (sign == "," || sign == ":" || sign == ";" || sign == " ")
            nodes.push_back({NodeKind::space, sign == "," ? "\u2009" : "\u2005"});
        else if (sign != "!")
            nodes.push_back(Node::symbol(sign == "|" ? "‖" : sign));
        isLatex_ = isLatex_ || sign == "|";
    }

    /// These two return false for a command of another kind.
    bool plainCommand(std::string_view name, Nodes& nodes) {
        if (const std::string_view symbol = symbolNamed(name); !symbol.empty())
            nodes.push_back(Node::symbol(symbol));
        else if (isAmong(name, operatorNames))
            nodes.push_back({NodeKind::text, std::string(name)});
        else if (name == "quad" || name == "qquad")
            nodes.push_back({NodeKind::space, name == "quad" ? "\u2003" : "\u2003\u2003"});
        else if (name == "R")
            nodes.push_back(Node::symbol("ℝ"));
        else if (name == "label")
            takeBracedName();
        else if (name == "left" || name == "right")
            take(".");
        else
            return isAmong(name, layoutCommands);
        return true;
    }

    bool nestingCommand(std::string_view name, Nodes& nodes) {
        if (isAmong(name, "frac tfrac dfrac ")) {
            Node above{NodeKind::group, {}, argument()};
            nodes.push_back({NodeKind::fraction, {}, {std::move(above), {NodeKind::group, {}, argument()}}});
        } else if (name == "sqrt" && !rest_.starts_with('[')) {
            nodes.push_back({NodeKind::root, {}, argument()});
        } else if (isAmong(name, "text textrm textit textbf mbox ")) {
            const bool wasLatex = isLatex_;
            nodes.push_back({NodeKind::text, toPlain(proseArgument())});
            isLatex_ = wasLatex;
        } else if (isAmong(name, "mathrm mathsf mathtt operatorname ")) {
            take("*");
            nodes.push_back({NodeKind::text, toPlain(argument())});
        } else if (isAlphabet(name) || isAmong(name, "boldsymbol bm mathscr mathit mathop ")) {
            Nodes styled = argument();
            restyle(styled, name == "mathscr" ? "mathcal" : name.starts_with('b') ? "mathbf" : name);
            appendNodes(nodes, std::move(styled));
        } else if (const std::string_view mark = accentNamed(name); !mark.empty()) {
            Nodes accented = argument();
            addAccent(accented, mark);
            appendNodes(nodes, std::move(accented));
        } else if (name == "norm" || name == "abs") {
            const Node bar = Node::symbol(name == "norm" ? "‖" : "|");
            nodes.push_back(bar);
            appendNodes(nodes, argument());
            nodes.push_back(bar);
        } else if (name == "underset") {
            Node below{NodeKind::lowered, {}, argument()};
            appendNodes(nodes, argument());
            nodes.push_back(std::move(below));
        } else if (name == "notation") {
            nodes.push_back(choice(true));
        } else if (name == "begin") {
            environment(nodes);
        } else {
            return false;
        }
        return true;
    }

    /// A matrix is written along the line, with commas between its entries and semicolons between its rows.
    void environment(Nodes& nodes) {
        const std::string name(takeBracedName());
        const std::string_view fence = name == "pmatrix"                       ? "()"
                                       : name == "bmatrix" || name == "matrix" ? "[]"
                                       : name == "cases"                       ? "{}"
                                                                               : "";
        if (!fence.empty())
            nodes.push_back(Node::symbol(fence.substr(0, 1)));
        else if (!isAmong(name, lineEnvironments))
            refuse("\\begin{" + name + "}", nodes);
        const bool wasInMatrix = std::exchange(inMatrix_, !fence.empty());
        ++depth_;
        while (!endsFormula() && !take("\\end"))
            atom(nodes);
        --depth_;
        takeBracedName();
        inMatrix_ = wasInMatrix;
        if (!fence.empty())
            nodes.push_back(Node::symbol(fence.substr(1)));
    }

    std::string_view rest_;
    std::vector<std::string>* unknown_;
    int depth_ = 0;
    bool isLatex_ = false; ///< the formula being read has a command
    bool inMatrix_ = false;
};

/// In parentheses unless it is a number, or one symbol with its scripts.
Nodes asOneFactor(Nodes nodes) {
    const auto isDigit = [](const Node& node) { return node.isOneOf("0123456789."); };
    if (std::ranges::count_if(nodes, [](const Node& node) { return !node.isScript(); }) > 1 &&
        !std::ranges::all_of(nodes, isDigit)) {
        nodes.insert(nodes.begin(), Node::symbol("("));
        nodes.push_back(Node::symbol(")"));
    }
    return nodes;
}

} // namespace

std::size_t firstLength(std::string_view text) {
    std::size_t length = std::min<std::size_t>(1, text.size());
    while (length < text.size() && continuesCharacter(text[length]))
        ++length;
    return length;
}

Nodes parse(std::string_view markup, std::vector<std::string>* unknown) {
    return MarkupReader(markup, unknown).prose(false);
}

Nodes parseMath(std::string_view math) {
    return MarkupReader(math, nullptr).math();
}

Nodes flattened(const Nodes& nodes) {
    Nodes flat;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        const Node& node = nodes[i];
        if (node.kind == NodeKind::root) {
            flat.push_back(Node::symbol("√"));
            appendNodes(flat, asOneFactor(flattened(node.parts)));
        } else if (node.kind == NodeKind::fraction) {
            Nodes quotient = asOneFactor(flattened(node.parts[0].parts));
            quotient.push_back(Node::symbol("/"));
            appendNodes(quotient, asOneFactor(flattened(node.parts[1].parts)));
            // A factor that follows must not seem to be part of the denominator.
            const bool standsAlone =
                i + 1 == nodes.size() || nodes[i + 1].text == " " || nodes[i + 1].isOneOf(")]},;.+−");
            appendNodes(flat, standsAlone ? quotient : asOneFactor(quotient));
        } else {
            flat.push_back({node.kind, node.text, flattened(node.parts)});
        }
    }
    return flat;
}

} // namespace admm::markup
