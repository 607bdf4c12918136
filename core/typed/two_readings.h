#pragma once

#include "core/typed/names.h"
#include "core/typed/operand.h"

#include <functional>

/// Spellings whose reading hangs on the shapes of their values. Each `refuse` throws a Refusal that shows
/// both.
namespace admm::typed {

/// Such as 1/2n, x^2n and (A*x)(2).
void refuseUnclearProduct(const Node& product, const Operand& a, const Operand& b, const Syntax& syntax,
                          const std::function<Operand(const Node&)>& valueOf);
/// Such as x^T where T has a value.
void refuseUnclearTranspose(const Node& transpose, const Operand& inner, const Names& names,
                            const Value& data);
/// Such as c^1/2.
void refuseUnclearRoot(const Node& quotient, const Syntax& syntax);

enum class VectorProduct {
    clear,
    outer,   ///< u*x'
    guessed, ///< a*x, which may be meant as the inner product or entry by entry
};
VectorProduct vectorProductOf(const Node& product, const Operand& a, const Operand& b, const Syntax& syntax);

/// The two factors as they were written, with that sign between them.
std::string rewritten(const Node& product, const Syntax& syntax, const std::string& sign);
/// For the refusal of a product of variables: a sentence on a factor that may not be meant as one, or
/// nothing.
std::string adviceOnFactors(const Node& product, const Names& names);

} // namespace admm::typed
