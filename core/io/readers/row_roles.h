#pragma once

#include "core/io/readers/amounts.h"
#include "core/io/readers/records.h"
#include "core/io/readers/summary_words.h"
#include "core/io/readers/table_layout.h"

/// Tells the samples below a header from the units, captions and footnotes around them.
namespace admm::io {

enum class RowRole : unsigned char { sample, units, caption, footer, summary, beside };

/// What one row looks like. There is one for each row of a long file, so it holds no text.
struct RowFacts {
    /// How surely the row would be no sample if it stood below the last one.
    enum Remark : unsigned char { no, afterGap, yes };

    int line = 0;
    RowRole role = RowRole::sample;
    Remark remark = no;
    SummaryWord word = SummaryWord::none;
    unsigned char labelHash = 0; ///< of the cell with that word
    bool fits = true;            ///< it has a cell for each column, and at most a note after them
    bool isAtTop = true;         ///< no sample comes before it
    bool followsGap = false;
    bool labelLeads = false;   ///< that word is in the first cell that is not empty
    bool lacksLabel = false;   ///< its first cell is empty
    bool hasStrayWord = false; ///< in a column of numbers
};

/// Judges the current row, whose own `cells` these are. `previous` is null for the first.
RowFacts describeRow(const RecordReader& records, const std::vector<TableCell>& cells,
                     const TableLayout& layout, const RowFacts* previous);

/// Marks the rows after an empty line, and then the remarks below the last sample.
void findFooters(std::vector<RowFacts>& rows);

} // namespace admm::io
