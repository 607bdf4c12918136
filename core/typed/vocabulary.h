#pragma once

#include "core/problem/function_list.h"

/// The words of the language.
namespace admm::typed {

/// The list of functions, and the words for products, affine maps and constants.
const std::vector<FunctionWord>& functionWords();
/// Null for any other name.
const FunctionWord* functionWord(std::string_view name);
/// Whether it is a function even where no bracket follows.
bool isReserved(std::string_view name);
bool isConvolution(std::string_view name);
/// Whether it is a function such as sum or max, which runs over an index in print and has an axis in NumPy.
bool runsOverIndex(std::string_view name);

/// Whether a name such as sum_i, max_j or Σ_ begins a sum or an extremum over an index.
bool isSumSign(std::string_view name);
constexpr const char* sumAdvice =
    "a sum or a maximum over an index is not read; write it for whole vectors, as in sum(a .* x) or max(x)";

/// One spelling for all that mean the same: "λ₁", "lambda_1" and "lambda1" give "lambda1".
std::string keyOf(std::string_view name);
/// The letter for a name such as "lambda", or nothing.
std::string_view greekLetter(std::string_view name);

} // namespace admm::typed
