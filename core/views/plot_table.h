#pragma once

#include "core/figure/chart.h"

namespace admm {

/// Rows under a figure. Every text is markup. The first column names the row, and the others hold numbers.
struct PlotTable {
    struct Row {
        std::optional<Ink> ink; ///< of its curve, if it has one
        std::vector<std::string> cells;
        std::string remark; ///< follows the last cell, also where that is not in the last column
    };

    std::vector<std::string> headings;
    std::vector<Row> rows;
};

} // namespace admm
