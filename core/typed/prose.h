#pragma once

#include "core/typed/names.h"

namespace admm::typed {

/// A sheet also has labels, units and constraints side by side, and each of them looks like a factor. Throws
/// a ModelError where that may be so. `written` is the syntax before its names were resolved.
void refuseProse(const Syntax& written, const Names& names);

/// The mistake of a name that has no value and is hardly meant as a variable, as in "x <= 4 hours".
std::optional<ModelError> strayNameIn(const Syntax& written, const Names& names);

/// Whether a name is a word of a sentence, such as "where" or "integer". If so, what to write instead.
std::optional<std::string> adviceOnWord(std::string_view word);

} // namespace admm::typed
