#pragma once

#include "core/formula/notation.h"

#include <string>
#include <vector>

namespace admm {

/// A line of a page of typeset text.
struct Passage {
    enum class Role {
        heading,
        formula,
        detail,  ///< of the formula before it
        numbers, ///< likewise
        remark,  ///< the first to go where room is short
    };

    Role role = Role::formula;
    std::string text;      ///< markup
    bool isMarked = false; ///< it stands out, as the line that is running does
};

using Page = std::vector<Passage>;

/// Paragraphs for a document that loads amsmath and amssymb.
std::string latexOf(const Page& page, Notation notation);

} // namespace admm
