#include "core/formula/latex_symbols.h"

#include "core/formula/markup_tree.h"

#include <array>
#include <map>
#include <vector>

namespace admm::markup {
namespace {

/// Names and what they stand for, in turn. A character is written back with its first name.
class NameTable {
public:
    explicit NameTable(std::string_view words) {
        const auto take = [&words] {
            const std::string_view word = words.substr(0, words.find(' '));
            words.remove_prefix(std::min(words.size(), word.size() + 1));
            return word;
        };
        while (!words.empty()) {
            const std::string_view name = take();
            const std::string_view meaning = take();
            meanings_.emplace(name, meaning);
            names_.emplace(meaning, name);
        }
    }

    std::string_view meaningOf(std::string_view name) const { return find(meanings_, name); }
    std::string_view nameOf(std::string_view meaning) const { return find(names_, meaning); }

private:
    using Map = std::map<std::string_view, std::string_view>;

    static std::string_view find(const Map& map, std::string_view key) {
        const auto found = map.find(key);
        return found == map.end() ? std::string_view() : found->second;
    }

    Map meanings_;
    Map names_;
};

const NameTable& symbolTable() {
    static const NameTable table(
        "alpha α beta β gamma γ delta δ varepsilon ε epsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι "
        "kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ varrho ϱ sigma σ tau τ upsilon υ varphi φ phi φ chi χ "
        "psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π sum Σ Sigma 𝛴 Upsilon Υ Phi Φ Psi Ψ "
        "Omega Ω ell ℓ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ approx ≈ equiv ≡ sim ∼ simeq ≃ "
        "ll ≪ gg ≫ prec ≺ succ ≻ preceq ⪯ succeq ⪰ succcurlyeq ⪰ preccurlyeq ⪯ in ∈ notin ∉ subset ⊂ "
        "subseteq ⊆ supset ⊃ supseteq ⊇ to → rightarrow → longrightarrow → gets ← leftarrow ← "
        "leftrightarrow ↔ Rightarrow ⇒ implies ⇒ Leftarrow ⇐ Leftrightarrow ⇔ iff ⇔ mapsto ↦ uparrow ↑ "
        "downarrow ↓ propto ∝ coloneqq ≔ times × cdot · pm ± mp ∓ div ÷ circ ∘ odot ⊙ otimes ⊗ oplus ⊕ "
        "cap ∩ cup ∪ setminus ∖ wedge ∧ vee ∨ neg ¬ infty ∞ partial ∂ nabla ∇ prod ∏ int ∫ forall ∀ "
        "exists ∃ emptyset ∅ varnothing ∅ top ⊤ intercal ⊤ perp ⊥ bot ⊥ star ⋆ ast * dagger † prime ′ "
        "langle ⟨ rangle ⟩ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ Vert ‖ lVert ‖ rVert ‖ parallel ‖ vert | "
        "lvert | rvert | mid | lbrace { rbrace } colon : dots … ldots … cdots ⋯ vdots ⋮ surd √ "
        "varsigma ς varpi ϖ hbar ℏ aleph ℵ angle ∠ cong ≅ ni ∋ bullet ∙ oint ∮ Uparrow ⇑ Downarrow ⇓ "
        "nearrow ↗ searrow ↘ lesssim ≲ gtrsim ≳ triangleq ≜ therefore ∴ square □ blacksquare ■ triangle △ "
        "blacktriangle ▲ bigstar ★ checkmark ✓");
    return table;
}

const NameTable& accentTable() {
    static const NameTable table("tilde \u0303 widetilde \u0303 hat \u0302 widehat \u0302 bar \u0304 "
                                 "overline \u0304 dot \u0307 ddot \u0308 check \u030C vec \u20D7");
    return table;
}

const NameTable& smallFormTable(char sign) {
    static const NameTable lowered("0 ₀ 1 ₁ 2 ₂ 3 ₃ 4 ₄ 5 ₅ 6 ₆ 7 ₇ 8 ₈ 9 ₉ + ₊ − ₋ = ₌ ( ₍ ) ₎ a ₐ e ₑ h ₕ "
                                   "i ᵢ j ⱼ k ₖ l ₗ m ₘ n ₙ o ₒ p ₚ r ᵣ s ₛ t ₜ u ᵤ v ᵥ x ₓ β ᵦ γ ᵧ");
    static const NameTable raised("0 ⁰ 1 ¹ 2 ² 3 ³ 4 ⁴ 5 ⁵ 6 ⁶ 7 ⁷ 8 ⁸ 9 ⁹ + ⁺ − ⁻ = ⁼ ( ⁽ ) ⁾ a ᵃ i ⁱ "
                                  "j ʲ k ᵏ n ⁿ p ᵖ ⊤ ᵀ T ᵀ");
    return sign == '_' ? lowered : raised;
}

/// A stretch of Unicode's mathematical letters, which stands for the characters from `first` to `last`.
struct AlphabetRange {
    std::string_view alphabet;
    char32_t first;
    char32_t last;
    char32_t styled;
};

/// The letters that Unicode had before its mathematical alphabets come first.
constexpr std::array<AlphabetRange, 23> alphabetRanges{{
    {"mathbb", 'C', 'C', U'ℂ'},      {"mathbb", 'H', 'H', U'ℍ'},      {"mathbb", 'N', 'N', U'ℕ'},
    {"mathbb", 'P', 'Q', U'ℙ'},      {"mathbb", 'R', 'R', U'ℝ'},      {"mathbb", 'Z', 'Z', U'ℤ'},
    {"mathcal", 'B', 'B', U'ℬ'},     {"mathcal", 'E', 'F', U'ℰ'},     {"mathcal", 'H', 'H', U'ℋ'},
    {"mathcal", 'I', 'I', U'ℐ'},     {"mathcal", 'L', 'L', U'ℒ'},     {"mathcal", 'M', 'M', U'ℳ'},
    {"mathcal", 'R', 'R', U'ℛ'},     {"mathbb", 'A', 'Z', 0x1D538},   {"mathbb", 'a', 'z', 0x1D552},
    {"mathbb", '0', '9', 0x1D7D8},   {"mathcal", 'A', 'Z', 0x1D49C},  {"mathbf", 'A', 'Z', 0x1D400},
    {"mathbf", 'a', 'z', 0x1D41A},   {"mathbf", '0', '9', 0x1D7CE},   {"mathbf", U'α', U'ω', 0x1D736},
    {"mathbf", U'Α', U'Ω', 0x1D6A8}, {"mathbf", U'∇', U'∇', 0x1D6C1},
}};

std::string utf8Of(char32_t code) {
    const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    constexpr std::array<char32_t, 4> leads{0, 0xC0, 0xE0, 0xF0};
    std::string bytes(1, static_cast<char>(leads.at(following) | (code >> (6 * following))));
    for (int i = following - 1; i >= 0; --i)
        bytes += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
    return bytes;
}

} // namespace

char32_t firstCodePoint(std::string_view text) {
    const std::size_t length = firstLength(text);
    if (length == 0 || length > 4)
        return 0;
    char32_t code = static_cast<unsigned char>(text[0]) & (length == 1 ? 0xFFU : 0xFFU >> (length + 1));
    for (std::size_t i = 1; i < length; ++i)
        code = (code << 6) | (text[i] & 0x3F);
    return code;
}

std::string_view symbolNamed(std::string_view name) {
    return symbolTable().meaningOf(name);
}

std::string_view nameOfSymbol(std::string_view symbol) {
    return symbolTable().nameOf(symbol);
}

std::string_view accentNamed(std::string_view name) {
    return accentTable().meaningOf(name);
}

std::string_view nameOfAccent(std::string_view mark) {
    return accentTable().nameOf(mark);
}

std::string_view smallFormOf(std::string_view letter, char sign) {
    return smallFormTable(sign).meaningOf(letter);
}

std::string takeSmallForms(std::string_view& text, char sign) {
    std::string letters;
    for (;; text.remove_prefix(firstLength(text))) {
        const std::string_view letter = smallFormTable(sign).nameOf(text.substr(0, firstLength(text)));
        if (letter.empty())
            return letters;
        letters += letter;
    }
}

bool isAlphabet(std::string_view name) {
    return name == "mathbb" || name == "mathcal" || name == "mathbf";
}

std::string inAlphabet(std::string_view alphabet, std::string_view letter) {
    const char32_t code = firstCodePoint(letter);
    for (const AlphabetRange& range : alphabetRanges)
        if (range.alphabet == alphabet && code >= range.first && code <= range.last)
            return utf8Of(range.styled + code - range.first) +
                   std::string(letter.substr(firstLength(letter)));
    return {};
}

std::string alphabetCommandOf(std::string_view symbol) {
    const char32_t code = firstCodePoint(symbol);
    for (const AlphabetRange& range : alphabetRanges) {
        if (code < range.styled || code > range.styled + range.last - range.first)
            continue;
        const std::string plain = utf8Of(range.first + code - range.styled);
        const std::string_view name = nameOfSymbol(plain);
        return name.empty() ? "\\" + std::string(range.alphabet) + "{" + plain + "}"
                            : "\\boldsymbol{\\" + std::string(name) + "}";
    }
    return {};
}

} // namespace admm::markup
