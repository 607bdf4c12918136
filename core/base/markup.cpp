#include "core/base/markup.h"

#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace admm {
namespace {

/// The bytes of the first character.
std::size_t firstLength(std::string_view text) {
    std::size_t length = std::min<std::size_t>(1, text.size());
    while (length < text.size() && (text[length] & 0xC0) == 0x80)
        ++length;
    return length;
}

/// In Unicode's lowered or raised letters if they all exist, and otherwise after the sign `_` or `^`.
std::string scriptText(std::string_view text, char sign) {
    // Each character is followed by its small form.
    const std::string_view pairs =
        sign == '_' ? "0₀1₁2₂3₃4₄5₅6₆7₇8₈9₉+₊−₋=₌(₍)₎aₐeₑhₕiᵢjⱼkₖlₗmₘnₙoₒpₚrᵣsₛtₜuᵤvᵥxₓβᵦγᵧ"
                    : "**0⁰1¹2²3³4⁴5⁵6⁶7⁷8⁸9⁹+⁺−⁻=⁼(⁽)⁾aᵃiⁱjʲkᵏnⁿpᵖTᵀ";
    std::string small;
    for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(firstLength(rest))) {
        const std::string_view letter = rest.substr(0, firstLength(rest));
        const std::size_t at = pairs.find(letter);
        if (at == std::string_view::npos ||
            (letter.size() > 1 && letter != "−" && letter != "β" && letter != "γ"))
            return sign +
                   (firstLength(text) == text.size() ? std::string(text) : "(" + std::string(text) + ")");
        const std::string_view after = pairs.substr(at + letter.size());
        small += after.substr(0, firstLength(after));
    }
    return small;
}

/// The length of the character, {group} or "word" that `text` begins with.
std::size_t scriptLength(std::string_view text) {
    if (text.starts_with('"'))
        return std::min(text.find('"', 1), text.size() - 1) + 1;
    if (!text.starts_with('{'))
        return text.starts_with('$') ? 0 : firstLength(text);
    int depth = 0;
    std::size_t length = 0;
    do
        depth += text[length] == '{' ? 1 : text[length] == '}' ? -1 : 0;
    while (++length < text.size() && depth > 0 && text[length] != '$');
    return length;
}

std::string plainText(std::string_view markup, bool inMath, int depth) {
    constexpr int deepest = 3;
    std::string plain;
    bool quoted = false;
    for (std::size_t i = 0; i < markup.size(); ++i) {
        const char letter = markup[i];
        if (letter == '\\' && i + 1 < markup.size()) {
            plain += markup[++i];
        } else if (letter == '$') {
            inMath = !inMath;
            quoted = false;
        } else if (inMath && letter == '"') {
            quoted = !quoted;
        } else if (inMath && !quoted && depth < deepest && (letter == '_' || letter == '^')) {
            const std::size_t length = scriptLength(markup.substr(i + 1));
            plain += scriptText(plainText(markup.substr(i + 1, length), true, depth + 1), letter);
            i += length;
        } else if (!inMath || (letter != '{' && letter != '}')) {
            plain += letter;
        }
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
    return plainText(markup, false, 0);
}

} // namespace admm
