#pragma once

#include <optional>
#include <string_view>

namespace admm::io {

/// What one cell says, before its neighbours are known.
struct Cell {
    /// A Dash, such as "-" or ".", is a missing cell among numbers and a word among words.
    enum Kind { Number, Infinite, Missing, Dash, Word };

    Kind kind = Word;
    double value = 0;
    char decimalMark = 0;   ///< '.' or ',' if the spelling shows which is in use
    bool ambiguous = false; ///< 1,234 or 1.234: `value` takes the mark as decimal, but it may group thousands
    bool grouped = false;   ///< thousands are certainly grouped

    bool isNumeric() const { return kind == Number || kind == Infinite; }
};

/// `text` has no spaces at its ends.
Cell parseCell(std::string_view text);

/// A number as programs write it, with a decimal point and no grouping. It may be infinite.
std::optional<double> plainNumber(std::string_view text);

} // namespace admm::io
