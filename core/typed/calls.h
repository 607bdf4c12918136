#pragma once

#include "core/typed/symbols.h"

namespace admm::typed {

/// The value of a call of one of functionWords(). Throws a Refusal.
Operand callValue(const Node& call, const std::vector<Operand>& arguments, Symbols& symbols);

/// The function of that name, of each entry of an argument with variables. `isWhole` says that `written` is
/// just that, with no factor. Throws a Refusal.
Operand entrywiseValue(std::string_view name, const Node& written, const Node& argumentNode,
                       const Operand& argument, bool isWhole, Symbols& symbols);

/// Entry by entry, and with `ofAbsolute` of the absolute value of the base. A base with variables
/// always counts by its absolute value. Throws a Refusal.
Operand powerValue(const Node& written, const Node& baseNode, const Operand& base, double exponent,
                   bool ofAbsolute, Symbols& symbols);

/// Throws a Refusal unless it is a whole number from `least` to `greatest`.
Index wholeNumberOf(const Operand& value, const std::string& role, Index least, Index greatest);

} // namespace admm::typed
