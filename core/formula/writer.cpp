#include "core/formula/writer.h"

#include "core/formula/boyd.h"
#include "core/formula/markup.h"

#include <algorithm>
#include <cmath>

namespace admm::formula {
namespace {

/// How firmly a written node holds together.
enum class Binding { sum, quotient, product, raised, atom };

Binding bindingOf(const Expr& a) {
    switch (a->op) {
    case Op::number:
        return a->value < 0 ? Binding::sum : toMath(a).ends_with('}') ? Binding::product : Binding::atom;
    case Op::sum:
    case Op::negative:
    case Op::argmin:
        return Binding::sum;
    case Op::quotient:
        return a->text.empty() ? Binding::quotient : Binding::raised;
    case Op::inner:
        return a->text.empty() ? Binding::atom : Binding::quotient;
    case Op::sumOver:
        return Binding::quotient;
    case Op::product:
    case Op::row:
        return Binding::product;
    case Op::power:
    case Op::root:
    case Op::transpose:
    case Op::inverse:
    case Op::squaredNorm:
        return Binding::raised;
    default:
        return a->superscript.empty() ? Binding::atom : Binding::raised;
    }
}

std::string bound(const Expr& a, Binding least) {
    return bindingOf(a) < least ? "(" + toMath(a) + ")" : toMath(a);
}

std::string script(char sign, const std::string& text) {
    return text.empty()                                ? ""
           : text.size() == 1 && std::isalnum(text[0]) ? sign + text
                                                       : sign + ("{" + text + "}");
}

std::string tightScript(char sign, const Expr& a) {
    std::string text = toMath(a);
    std::erase(text, ' ');
    return script(sign, text);
}

std::string iterationMath(const Iteration& index) {
    const double size = std::abs(index.offset);
    const std::string whole = std::to_string(int(size));
    const std::string steps = size == int(size) ? whole : size < 1 ? "½" : whole + "½";
    if (!index.followsK)
        return (index.offset < 0 ? "−" : "") + steps;
    return size == 0 ? "k" : (index.offset < 0 ? "k−" : "k+") + steps;
}

std::string symbolMath(const Expr& a) {
    const bool isWord = a->text.size() > 1 && std::ranges::all_of(a->text, [](char c) { return c > 0; });
    std::string below = a->subscript;
    if (a->iteration)
        below += (below.empty() ? "" : ",") + iterationMath(*a->iteration);
    return (isWord ? '"' + a->text + '"' : a->text) + script('_', below) + script('^', a->superscript);
}

std::string listMath(const Expr& a, std::size_t from, const std::string& separator = ", ") {
    std::string text;
    for (std::size_t i = from; i < a->args.size(); ++i)
        text += (i == from ? "" : separator) + toMath(a.arg(i));
    return text;
}

std::string productMath(const Expr& a) {
    std::string text;
    for (const Expr& factor : a->args) {
        const bool endsWithSum = factor.is(Op::sumOver) && &factor == &a->args.back();
        const std::string next = endsWithSum ? toMath(factor) : bound(factor, Binding::product);
        if (!text.empty() &&
            markup::Node::symbol(next.substr(0, markup::firstLength(next))).isOneOf("0123456789.½¼¾"))
            text += "·";
        else if (!text.empty() && (endsWithSum || next.starts_with('"')))
            text += "\u2009";
        text += next;
    }
    return text;
}

/// The stretches between which a line may wrap.
std::vector<std::string> piecesOf(const Expr& a) {
    std::vector<std::string> pieces;
    if (a.is(Op::relation) || a.is(Op::definition)) {
        std::string_view signs = a->text;
        std::string left;
        for (std::size_t i = 0; i + 1 < a->args.size(); ++i, signs.remove_prefix(markup::firstLength(signs)))
            left += toMath(a.arg(i)) + " " + std::string(signs.substr(0, markup::firstLength(signs))) + " ";
        pieces = piecesOf(a->args.back());
        pieces[0].insert(0, left);
    } else if (a.is(Op::argmin)) {
        pieces = piecesOf(a.arg(1));
        pieces.insert(pieces.begin(), "\"argmin\"");
    } else if (a.is(Op::sum)) {
        for (const Expr& term : a->args)
            pieces.push_back(pieces.empty()          ? toMath(term)
                             : term.is(Op::negative) ? "− " + bound(term.arg(0), Binding::quotient)
                                                     : "+ " + bound(term, Binding::quotient));
    } else {
        pieces = {toMath(a)};
    }
    return pieces;
}

std::string lineMarkup(const Expr& a) {
    // The screen wraps a longer formula at any space.
    constexpr std::size_t mostGlyphs = 30;
    std::string done;
    std::string open;
    for (const std::string& piece : piecesOf(a)) {
        if (open.empty()) {
            open = piece;
        } else if (open.ends_with("\"argmin\"") ||
                   markup::parseMath(open).size() + markup::parseMath(piece).size() + 1 > mostGlyphs) {
            done += "$" + open + "$ ";
            open = piece;
        } else {
            open += " " + piece;
        }
    }
    return done + "$" + open + "$";
}

} // namespace

std::string toMath(const Expr& a) {
    const std::string& look = a->text;
    switch (a->op) {
    case Op::number:
        return look.empty() ? markup::number(a->value) : look;
    case Op::symbol:
        return symbolMath(a);
    case Op::identity:
        return "I";
    case Op::negative:
        return "−" + bound(a.arg(0), Binding::quotient);
    case Op::product:
        return productMath(a);
    case Op::quotient:
        return look.empty() ? bound(a.arg(0), Binding::product) + "/" + bound(a.arg(1), Binding::raised)
                            : look + "{" + toMath(a.arg(0)) + "}{" + toMath(a.arg(1)) + "}";
    case Op::power:
        return bound(a.arg(0), Binding::atom) + tightScript('^', a.arg(1));
    case Op::root:
        return "√(" + toMath(a.arg(0)) + ")";
    case Op::transpose:
        return bound(a.arg(0), Binding::atom) + (look.empty() ? "^{\"T\"}" : look);
    case Op::inverse:
        return bound(a.arg(0), Binding::atom) + "^{−1}";
    case Op::inner:
        return look.empty() ? "⟨" + listMath(a, 0) + "⟩"
                            : bound(a.arg(0), Binding::quotient) + " " + look + " " +
                                  bound(a.arg(1), Binding::quotient);
    case Op::norm:
        return (look.empty() ? "‖" : look) + toMath(a.arg(0)) + (look.empty() ? "‖" : look);
    case Op::squaredNorm:
        return "‖" + toMath(a.arg(0)) + "‖^2" + (a.arg(1).is(Op::identity) ? "" : tightScript('_', a.arg(1)));
    case Op::call:
    case Op::gradient:
        return (a.is(Op::gradient) ? "∇" : "") + toMath(a.arg(0)) + "(" + listMath(a, 1) + ")";
    case Op::prox:
        return "\"prox\"" + tightScript('_', a.arg(1).is(1) ? a.arg(0) : a.arg(0) / a.arg(1)) + "(" +
               toMath(a.arg(2)) + ")";
    case Op::sumOver:
        return "Σ" + tightScript('_', a.arg(0)) + " " + bound(a.arg(1), Binding::quotient);
    case Op::tuple:
        return "(" + listMath(a, 0) + ")";
    case Op::words:
    case Op::glyphs:
        return look;
    case Op::sentence:
    case Op::row:
        return listMath(a, 0, "");
    case Op::operand:
        return bound(a.arg(0), Binding::raised);
    default:
        std::string text;
        for (const std::string& piece : piecesOf(a))
            text += (text.empty() ? "" : " ") + piece;
        return text;
    }
}

std::string toMarkup(const Expr& a) {
    return toMarkup(a, mentions(a, "H") ? symbol("H") : scalar("β"));
}

std::string toMarkup(const Expr& a, const Expr& penalty) {
    if (a.is(Op::words) || a.is(Op::sentence)) {
        std::string text = a->text;
        for (const Expr& part : a->args)
            text += toMarkup(part, penalty);
        return text;
    }
    const auto in = [&](Notation notation) { return lineMarkup(inNotation(a, notation, penalty)); };
    return markup::byNotation(in(Notation::paper), in(Notation::boyd), in(Notation::scaled));
}

} // namespace admm::formula
