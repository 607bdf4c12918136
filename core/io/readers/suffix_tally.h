#pragma once

#include "core/io/readers/amounts.h"

#include <optional>
#include <vector>

namespace admm::io {

/// Finds a unit that is not among the known ones, as in 12 pcs or $950k. One such cell may be anything. Only
/// a whole column shows that its suffix is a unit.
class SuffixTally {
public:
    void add(std::string_view text, const TableCell& cell);

    /// Suffixes that are many, or differ and have several words, are text such as addresses.
    bool showsUnits() const;

    /// With its suffix as its unit.
    TableCell amountOf(std::string_view text, TableCell cell) const;

private:
    /// As it was first met. "1 unit" and "2 units" have one unit.
    std::optional<std::string_view> spellingOf(std::string_view suffix) const;

    std::vector<std::string> suffixes_;
    std::size_t numbers_ = 0;
    std::size_t suffixed_ = 0;
    std::size_t words_ = 0;
    bool mayBeNames_ = true;
};

} // namespace admm::io
