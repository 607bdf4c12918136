#pragma once

#include "core/formula/markup_tree.h"

#include <QString>

namespace admm::ui {

/// A stretch of markup in one style.
struct Span {
    enum class Kind { text, space, newline, fraction };

    QString text;
    Kind kind = Kind::text; ///< a line may end at a `space`; other spaces are part of the text
    bool math = false;
    bool italic = false;
    std::string scripts; ///< '_' and '^', from the outermost
    bool bold = false;
    std::vector<std::vector<Span>> halves{}; ///< of a fraction

    bool hasStyleOf(const Span& other) const {
        return math == other.math && italic == other.italic && bold == other.bold && scripts == other.scripts;
    }
};

/// In the notation that is shown. Without `stacksFractions`, a fraction is written along the line.
std::vector<Span> spansOf(std::string_view markup, bool stacksFractions = true);

} // namespace admm::ui
