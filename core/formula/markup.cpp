#include "core/formula/markup.h"

#include "core/base/text.h"
#include "core/formula/latex_symbols.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

using markup::firstLength;

/// In Unicode's lowered or raised letters if they all exist, and otherwise after the sign `_` or `^`.
std::string scriptText(std::string_view text, char sign) {
    std::string small;
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(firstLength(rest))) {
        const std::string_view letter = rest.substr(0, firstLength(rest));
        const std::string_view form =
            letter == "*" && sign == '^' ? letter : markup::smallFormOf(letter, sign);
        if (form.empty())
            return sign +
                   (firstLength(text) == text.size() ? std::string(text) : "(" + std::string(text) + ")");
        small += form;
    }
    return small;
}

std::string plainText(const markup::Nodes& nodes) {
    using Kind = markup::Node::Kind;
    std::string plain;
    for (const markup::Node& node : nodes) {
        if (node.isScript())
            plain += scriptText(plainText(node.parts), node.kind == Kind::lowered ? '_' : '^');
        else if (node.kind == Kind::newline)
            plain += '\n';
        else if (node.kind == Kind::choice)
            plain += node.parts.empty() ? "" : plainText(node.parts[0].parts);
        else
            plain += node.kind == Kind::group || !node.parts.empty() ? plainText(node.parts) : node.text;
    }
    return plain;
}

} // namespace

std::string markup::literal(std::string_view text) {
    std::string escaped;
    for (const char letter : text) {
        if (letter == '$' || letter == '\\')
            escaped += '\\';
        escaped += letter;
    }
    return escaped;
}

std::string markup::number(double value, int digits) {
    if (std::isnan(value))
        return "\"undefined\"";
    if (value < 0)
        return "−" + number(-value, digits);
    if (std::isinf(value))
        return "∞";
    std::string text = shortText(value, digits);
    const std::size_t e = text.find('e');
    if (e == std::string::npos)
        return text;
    const std::string mantissa = text.substr(0, e);
    return (mantissa == "1" ? "" : mantissa + "×") + "10^{" + number(std::stoi(text.substr(e + 1))) + "}";
}

std::string markup::toPlain(std::string_view markup) {
    return toPlain(parse(markup));
}

std::string markup::toPlain(std::string_view markup, Notation notation) {
    return toPlain(inNotation(markup, notation));
}

std::string markup::toPlain(const Nodes& nodes) {
    return plainText(flattened(nodes));
}

std::vector<std::string> markup::unsupportedLatex(std::string_view markup) {
    std::vector<std::string> unknown;
    parse(markup, &unknown);
    return unknown;
}

} // namespace admm
