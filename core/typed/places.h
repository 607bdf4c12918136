#pragma once

#include "core/typed/scope.h"

namespace admm::typed {

/// Whether the text is Python: it has a prefix such as cp., or an index that only Python has.
bool isPython(const Syntax& syntax, const Scope& scope);

/// Python's index, which counts from 0 and leaves out its end, as one that counts from 1 and includes it.
/// Throws a ModelError.
Node countedFromOne(Node index, const Syntax& syntax, const Scope& scope);

/// Throws the ModelError for square brackets in a text that may or may not be Python.
[[noreturn]] void refuseUnclearPlaces(const Node& index, const Syntax& syntax, const Scope& scope);

} // namespace admm::typed
