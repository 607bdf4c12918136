#include "core/typed/tree_math.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/typed/products.h"
#include "core/typed/vocabulary.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>

namespace admm::typed {
namespace {

std::string upright(std::string_view word) {
    std::string text;
    for (const char letter : word) {
        if (std::string_view("\"$\\").find(letter) != std::string_view::npos)
            text += '\\';
        text += letter;
    }
    return '"' + text + '"';
}

class MathWriter {
public:
    explicit MathWriter(const Substitution& substitute) : substitute_(substitute) {}

    std::string of(const Node& node) const {
        if (std::string other = substitute_ ? substitute_(node) : ""; !other.empty())
            return other;
        using Kind = Node::Kind;
        switch (node.kind) {
        case Kind::number:
            return markup::number(node.number, 10);
        case Kind::name:
            return nameMath(node.text);
        case Kind::text:
            return upright("“" + shortened(node.text, 40) + "”");
        case Kind::group:
            return isSubstituted(node[0]) && node[0].kind == Kind::name ? of(node[0])
                                                                        : "(" + of(node[0]) + ")";
        case Kind::sum:
            return sumMath(each(node));
        case Kind::negation:
            return "−" + factor(node[0], false);
        case Kind::product:
            return product(node);
        case Kind::quotient:
            return isHalf(node) ? "½" : factor(node[0], true) + "/" + factor(node[1], false);
        case Kind::power:
            return base(node[0]) + "^{" + of(*withoutBrackets(node.parts[1])) + "}";
        case Kind::transpose:
            return base(node[0]) + "^{\"T\"}";
        case Kind::call:
            return call(node);
        case Kind::index:
            return base(node[0]) + "[" + of(node[1]) + (node.parts.size() > 2 ? ":" + of(node[2]) : "") + "]";
        case Kind::end:
            return upright("end");
        case Kind::matrix:
            return matrix(node);
        case Kind::row:
            break;
        }
        return joined(each(node), ":");
    }

private:
    static bool isHalf(const Node& node) {
        if (node.kind == Node::Kind::group)
            return isHalf(node[0]);
        return node.number == 0.5 ||
               (node.kind == Node::Kind::quotient && node[0].number == 1 && node[1].number == 2);
    }

    static bool isTightCall(const Node& call) {
        const FunctionWord* word = functionWord(call.text);
        return !(word && word->endsInPower) && call.text != columnSums && call.text != "quad_form" &&
               call.text != "dot" && call.text != "multiply";
    }

    bool isSubstituted(const Node& node) const { return substitute_ && !substitute_(node).empty(); }

    std::vector<std::string> each(const Node& node) const {
        std::vector<std::string> texts;
        texts.reserve(node.parts.size());
        for (const Tree& part : node.parts)
            texts.push_back(of(*part));
        return texts;
    }

    std::string factor(const Node& node, bool isFirst) const {
        const std::string text = of(node);
        const bool isLoose = node.kind == Node::Kind::sum || (!isFirst && text.starts_with("−"));
        return isLoose ? "(" + text + ")" : text;
    }

    std::string base(const Node& node) const { return base(node, of(node)); }

    static std::string base(const Node& node, const std::string& text) {
        using Kind = Node::Kind;
        const bool isTight = node.kind == Kind::name || node.kind == Kind::group ||
                             node.kind == Kind::index || node.kind == Kind::matrix ||
                             (node.kind == Kind::number && text.find('^') == text.npos) ||
                             (node.kind == Kind::call && isTightCall(node));
        return isTight && !text.starts_with("−") ? text : "(" + text + ")";
    }

    std::string product(const Node& node) const {
        const std::string right = factor(node[1], false);
        if (node.text == ".*")
            return factor(node[0], true) + " ∘ " + right;
        const bool isFraction = node[0].kind == Node::Kind::quotient;
        const std::string left = isHalf(node[0]) ? "½"
                                 : isFraction    ? "(" + of(node[0]) + ")"
                                                 : factor(node[0], true);
        const bool needsDot = (right[0] >= '0' && right[0] <= '9') || right.starts_with("½") ||
                              (right[0] == '[' && node[0].kind != Node::Kind::transpose);
        return left +
               (needsDot                                        ? " · "
                : left.ends_with('"') || right.starts_with('"') ? "\u2009"
                                                                : "") +
               right;
    }

    FunctionWord::Written written(const Node& call, const FunctionWord& word) const {
        const std::string argument = of(call[0]);
        FunctionWord::Written parts{argument, base(call[0], argument)};
        for (const FunctionWord::Constant& constant : word.constants) {
            const std::size_t place = parts.constants.size() + 1;
            const std::optional<double> value =
                place < call.parts.size() ? quotedConstant(call, place) : constant.fallback;
            parts.constants.push_back(value ? markup::number(*value)
                                            : of(*withoutBrackets(call.parts[place])));
        }
        return parts;
    }

    std::string call(const Node& node) const {
        const std::string& name = node.text;
        if (const FunctionWord* word = functionWord(name); word && word->math)
            return word->math(written(node, *word));
        if (name == "multiply")
            return "(" + factor(node[0], true) + " ∘ " + factor(node[1], false) + ")";
        if (name == columnSums)
            return "(1, …, 1)" + factor(node[0], false);
        if (name == "dot")
            return base(node[0]) + "^{\"T\"}" + factor(node[1], false);
        if (name == "quad_form")
            return base(node[0]) + "^{\"T\"}" + factor(node[1], false) + base(node[0]);
        return upright(name) + "(" + joined(each(node)) + ")";
    }

    std::string matrix(const Node& node) const {
        if (node.parts.size() * node[0].parts.size() > 30)
            return "[" + shapeText(node.parts.size(), node[0].parts.size()) + " \"numbers\"]";
        std::vector<std::vector<std::string>> rows;
        rows.reserve(node.parts.size());
        for (const Tree& row : node.parts)
            rows.push_back(each(*row));
        return matrixMath(rows);
    }

    const Substitution& substitute_;
};

} // namespace

std::string nameMath(std::string_view name, bool isUpright) {
    const std::string key = keyOf(name);
    const std::size_t cut = std::min(key.find('_'), key.find_last_not_of("0123456789") + 1);
    const auto symbol = [](const std::string& word) {
        const std::string_view letter = greekLetter(word);
        const bool isPlain = word.size() == 1 || word.find_first_not_of("0123456789") == std::string::npos;
        return !letter.empty() ? std::string(letter) : isPlain && word != "_" ? word : upright(word);
    };
    const std::string stem = symbol(key.substr(0, cut));
    // These letters mean other things in Boyd's notation, and a change of notation must not touch them.
    const auto own = [](const std::string& letter) {
        return std::ranges::count(std::array{"y", "z", "u", "ρ", "β", "γ", "ζ", "ω"}, letter) > 0
                   ? "\\notation{" + letter + "}{" + upright(letter) + "}"
                   : letter;
    };
    std::string shown = isUpright && stem[0] != '"' ? upright(stem) : own(stem);
    if (cut == key.size())
        return shown;
    return stem[0] == '"' ? upright(name)
                          : shown + "_{" + own(symbol(key.substr(cut + (key[cut] == '_' ? 1 : 0)))) + "}";
}

std::string mathOf(const Node& node, const Substitution& substitute) {
    return MathWriter(substitute).of(node);
}

std::string mathOf(const Constraint& constraint, const Substitution& substitute) {
    std::string text = mathOf(*constraint.sides[0], substitute);
    for (std::size_t i = 0; i < constraint.relations.size(); ++i) {
        const Relation relation = constraint.relations[i];
        text += relation == Relation::equal ? " = " : relation == Relation::atMost ? " ≤ " : " ≥ ";
        text += mathOf(*constraint.sides[i + 1], substitute);
    }
    return text;
}

std::string matrixMath(const std::vector<std::vector<std::string>>& rows) {
    std::vector<std::string> lines;
    lines.reserve(rows.size());
    for (const std::vector<std::string>& row : rows)
        lines.push_back(joined(row, "\u2002"));
    return "[" + joined(lines, "; ") + "]";
}

std::string sumMath(const std::vector<std::string>& terms) {
    constexpr std::string_view minus = "−";
    std::string text;
    for (const std::string& term : terms)
        if (!term.empty())
            text += text.empty()              ? term
                    : term.starts_with(minus) ? " − " + term.substr(minus.size())
                                              : " + " + term;
    return text.empty() ? "0" : text;
}

std::string sizesMarkup(const std::vector<std::pair<std::string, std::ptrdiff_t>>& sizes) {
    std::map<std::ptrdiff_t, std::vector<std::string>, std::greater<>> bySize;
    for (const auto& [name, size] : sizes)
        bySize[size].push_back(nameMath(name));
    std::vector<std::string> groups;
    for (auto& [size, names] : bySize) {
        if (names.size() > 8)
            names = {names.front(), "…", names.back()};
        groups.push_back("$" + joined(names) + " ∈ ℝ" +
                         (size > 1 ? "^{" + std::to_string(size) + "}$" : "$"));
    }
    return joined(groups, " and ");
}

std::vector<std::string> modelLines(const Syntax& syntax) {
    std::vector<std::string> lines{(syntax.maximizes ? "maximize $" : "minimize $") +
                                   mathOf(*withoutBrackets(syntax.objective)) + "$"};
    if (!syntax.sizes.empty())
        lines.push_back("over " + sizesMarkup(syntax.sizes));
    const char* opening = "subject to $";
    for (const Constraint& constraint : syntax.constraints)
        lines.push_back(std::exchange(opening, "$") + mathOf(constraint) + "$");
    return lines;
}

} // namespace admm::typed
