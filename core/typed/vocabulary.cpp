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

FunctionWord yielding(FunctionWord word) {
    word.yieldsToVariable = true;
    return word;
}

std::vector<FunctionWord> listedAndOwnWords() {
    using enum FunctionWord::Takes;
    std::vector<FunctionWord> all = functionList();
    all.insert(
        all.end(),
        {{"quad_form", "quad_form(e, P)", "e'Pe for a symmetric, semidefinite P", other, 2, 2},
         {"sum", "sum(e)", "The sum of the entries", allEntries},
         {"mean", "mean(e)", "The mean of the entries", allEntries},
         {"diff", "diff(e, k)", "Each entry minus the one before it, k times over. Without k, once", other, 1,
          2},
         yielding({"cumsum", "cumsum(e)", "The sum of the entries up to each one"}),
         yielding(
             {"conv", "conv(h, e)",
              "The convolution of two vectors, one of them constant. From m and n entries it makes m + n − 1",
              other, 2, 2}),
         yielding({"convolve", "convolve(h, e)", "The same as conv", other, 2, 2}),
         yielding({"tv", "tv(e)", "The total variation of a vector: norm1(diff(e))", vector}),
         {"dot", "dot(a, b)", "The inner product of two vectors", other, 2, 2},
         {"multiply", "multiply(a, b)", "The product entry by entry, also written a .* b", list, 2, 2},
         {"ones", "ones(m, n)", "A vector or matrix of ones", other, 1, 2},
         {"zeros", "zeros(m, n)", "A vector or matrix of zeros", other, 1, 2},
         {"eye", "eye(n)", "The identity matrix"},
         {"diag", "diag(d)", "The diagonal matrix with the entries of a constant vector"},
         {"linspace", "linspace(a, b, n)", "n evenly spaced numbers from a to b", other, 3, 3},
         {"randn", "randn(m, n, seed)", "Normal random numbers. The same seed gives the same ones", other, 3,
          3},
         {"rand", "rand(m, n, seed)", "Random numbers between 0 and 1", other, 3, 3},
         {"sqrt", "sqrt(e)", "The square root of a constant, or of a sum of squares", eachEntry},
         {"exp", "exp(c)", "The exponential of a constant", eachEntry},
         {"log", "log(c)", "The natural logarithm of a constant", eachEntry},
         {"sin", "sin(c)", "The sine of a constant", eachEntry},
         {"cos", "cos(c)", "The cosine of a constant", eachEntry},
         {"sign", "sign(c)", "−1, 0 or 1 for each entry of a constant", eachEntry}});
    return all;
}

} // namespace

const std::vector<FunctionWord>& functionWords() {
    static const std::vector<FunctionWord> all = listedAndOwnWords();
    return all;
}

const FunctionWord* functionWord(std::string_view name) {
    const auto found = std::ranges::find(functionWords(), name, &FunctionWord::name);
    return found == functionWords().end() ? nullptr : &*found;
}

bool isReserved(std::string_view name) {
    const FunctionWord* word = functionWord(name);
    return word && !word->yieldsToVariable;
}

bool isConvolution(std::string_view name) {
    return name == "conv" || name == "convolve";
}

bool runsOverIndex(std::string_view name) {
    const FunctionWord* word = functionWord(name);
    return name == "sum" || name == "mean" ||
           (word && word->takes == FunctionWord::Takes::list && word->leastArguments == 1);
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
