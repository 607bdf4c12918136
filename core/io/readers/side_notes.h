#pragma once

#include <cstddef>
#include <utility>
#include <vector>

namespace admm::io {

/// What one column holds below the header.
struct ColumnFill {
    std::size_t cells = 0;
    std::size_t numbers = 0;
    std::size_t summaryWords = 0; ///< such as "mean"
    bool isNamed = false;
};

/// The first column of the table itself and the one after its last. The others hold notes beside it.
std::pair<std::size_t, std::size_t> columnsOfTable(const std::vector<ColumnFill>& columns, bool hasHeader);

} // namespace admm::io
