#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The words of the language.
namespace admm::typed {

struct Word {
    std::string name;
    std::string usage; ///< plain text, such as "huber(e, M)"
    std::string help;  ///< plain text
    std::size_t leastArguments = 1;
    std::size_t mostArguments = 1;
};

const std::vector<Word>& functionWords();
/// Null for any other name.
const Word* functionWord(std::string_view name);

/// Whether a name such as sum_i, max_j or Σ_ begins a sum or an extremum over an index.
bool isSumSign(std::string_view name);
constexpr const char* sumAdvice =
    "a sum or a maximum over an index is not read; write it for whole vectors, as in sum(a .* x) or max(x)";

/// One spelling for all that mean the same: "λ₁", "lambda_1" and "lambda1" give "lambda1".
std::string keyOf(std::string_view name);
/// The letter for a name such as "lambda", or nothing.
std::string_view greekLetter(std::string_view name);

} // namespace admm::typed
