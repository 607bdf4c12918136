#include "core/typed/vocabulary.h"

#include <algorithm>

namespace admm::typed {
namespace {

/// Of two letters with one name, the first is shown.
constexpr std::pair<std::string_view, std::string_view> greek[]{
    {"alpha", "α"}, {"beta", "β"},  {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"}, {"epsilon", "ϵ"},
    {"zeta", "ζ"},  {"eta", "η"},   {"theta", "θ"}, {"iota", "ι"},  {"kappa", "κ"},   {"lambda", "λ"},
    {"mu", "μ"},    {"mu", "µ"},    {"nu", "ν"},    {"xi", "ξ"},    {"pi", "π"},      {"rho", "ρ"},
    {"sigma", "σ"}, {"tau", "τ"},   {"phi", "φ"},   {"phi", "ϕ"},   {"chi", "χ"},     {"psi", "ψ"},
    {"omega", "ω"}, {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"}, {"Lambda", "Λ"},  {"Pi", "Π"},
    {"Sigma", "Σ"}, {"Phi", "Φ"},   {"Psi", "Ψ"},   {"Omega", "Ω"}, {"upsilon", "υ"}, {"Xi", "Ξ"}};

} // namespace

const std::vector<Word>& functionWords() {
    static const std::vector<Word> all{
        {"abs", "abs(e)", "The absolute value of each entry"},
        {"pos", "pos(e)", "max(e, 0) for each entry"},
        {"neg", "neg(e)", "max(−e, 0) for each entry"},
        {"max", "max(a, b, …)", "The greatest, entry by entry. Of one vector, its greatest entry", 1, 50},
        {"min", "min(a, b, …)", "The least, entry by entry. Of one vector, its least entry", 1, 50},
        {"maximum", "maximum(a, b, …)", "The greatest, entry by entry", 2, 50},
        {"minimum", "minimum(a, b, …)", "The least, entry by entry", 2, 50},
        {"square", "square(e)", "The square of each entry"},
        {"sum_squares", "sum_squares(e)", "The sum of the squares of the entries"},
        {"quad_form", "quad_form(e, P)", "e'Pe for a symmetric, semidefinite P", 2, 2},
        {"norm1", "norm1(e)", "The sum of the absolute values"},
        {"norm2", "norm2(e)", "The Euclidean length"},
        {"norm_inf", "norm_inf(e)", "The greatest absolute value"},
        {"norm", "norm(e, p)", "The p-norm, for p ≥ 1 or inf. Without p it is norm2", 1, 2},
        {"huber", "huber(e, M)", "e² where |e| ≤ M, and 2M|e| − M² beyond. Without M it is 1", 1, 2},
        {"logistic", "logistic(e)", "log(1 + exp(e)) for each entry"},
        {"sum", "sum(e)", "The sum of the entries"},
        {"mean", "mean(e)", "The mean of the entries"},
        {"diff", "diff(e, k)", "Each entry minus the one before it, k times over. Without k, once", 1, 2},
        {"dot", "dot(a, b)", "The inner product of two vectors", 2, 2},
        {"multiply", "multiply(a, b)", "The product entry by entry, also written a .* b", 2, 2},
        {"ones", "ones(m, n)", "A vector or matrix of ones", 1, 2},
        {"zeros", "zeros(m, n)", "A vector or matrix of zeros", 1, 2},
        {"eye", "eye(n)", "The identity matrix"},
        {"diag", "diag(d)", "The diagonal matrix with the entries of a constant vector"},
        {"linspace", "linspace(a, b, n)", "n evenly spaced numbers from a to b", 3, 3},
        {"randn", "randn(m, n, seed)", "Normal random numbers. The same seed gives the same ones", 3, 3},
        {"rand", "rand(m, n, seed)", "Random numbers between 0 and 1", 3, 3},
        {"sqrt", "sqrt(c)", "The square root of a constant"},
        {"exp", "exp(c)", "The exponential of a constant"},
        {"log", "log(c)", "The natural logarithm of a constant"},
        {"sin", "sin(c)", "The sine of a constant"},
        {"cos", "cos(c)", "The cosine of a constant"},
        {"sign", "sign(c)", "−1, 0 or 1 for each entry of a constant"}};
    return all;
}

const Word* functionWord(std::string_view name) {
    const auto found = std::ranges::find(functionWords(), name, &Word::name);
    return found == functionWords().end() ? nullptr : &*found;
}

bool isSumSign(std::string_view name) {
    for (const std::string_view sign : {"sum_", "Sum_", "Σ_", "max_", "min_"})
        if (name.starts_with(sign))
            return name.size() == sign.size() ||
                   (name.size() == sign.size() + 1 && std::string_view("ijk").find(name.back()) != name.npos);
    return false;
}

std::string keyOf(std::string_view name) {
    std::string key;
    for (const auto& [spelled, letter] : greek) {
        if (key.empty() && name.starts_with(letter)) {
            key = spelled;
            name.remove_prefix(letter.size());
        }
    }
    for (std::size_t i = 0; i < name.size(); ++i) {
        const bool precedesDigit = i + 1 < name.size() && name[i + 1] >= '0' && name[i + 1] <= '9';
        if (name.substr(i).starts_with("\xE2\x82") && i + 2 < name.size()) { // a lowered digit
            key += static_cast<char>('0' + (name[i + 2] & 0x0F));
            i += 2;
        } else if (name[i] != '_' || !precedesDigit || key.empty() ||
                   (key.back() >= '0' && key.back() <= '9')) {
            key += name[i];
        }
    }
    return key;
}

std::string_view greekLetter(std::string_view name) {
    for (const auto& [spelled, letter] : greek)
        if (spelled == name)
            return letter;
    return {};
}

} // namespace admm::typed
