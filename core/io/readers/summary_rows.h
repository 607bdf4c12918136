#pragma once

#include "core/io/readers/row_roles.h"

namespace admm::io {

/// Gives the role `summary` to rows of totals, subtotals, means and other statistics. Each of `columns` has a
/// number or NaN for each row that fits. Returns the lines that look like summaries and stay samples.
std::vector<int> findSummaries(std::vector<RowFacts>& rows, const std::vector<std::vector<double>>& columns);

} // namespace admm::io
