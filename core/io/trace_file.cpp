#include "core/io/trace_file.h"

#include "core/io/files.h"

#include <QIODevice>

#include <charconv>
#include <cmath>

namespace admm::io {
namespace {

void appendTraceRow(std::string& text, const Record& record) {
    constexpr std::size_t longestCell = 32;
    std::array<char, longestCell*(fileColumns.size() + 1)> row;
    char* end = std::to_chars(row.data(), row.data() + longestCell, record.k).ptr;
    for (const TraceColumn& column : fileColumns) {
        *end++ = ',';
        if (const double value = record.*column.quantity; !std::isnan(value))
            end = std::to_chars(end, end + longestCell - 1, value).ptr;
    }
    *end++ = '\n';
    text.append(row.data(), end);
}

} // namespace

void saveTrace(const Trace& trace, const std::string& path, const Progress& progress) {
    constexpr std::size_t pieceBytes = 1 << 18;
    writeAtomically(path, [&](QIODevice& file) {
        std::string text = "k";
        for (const TraceColumn& column : fileColumns)
            text.append(",").append(column.name);
        text += '\n';
        for (int k = 1; k <= trace.size(); ++k) {
            appendTraceRow(text, trace.at(k));
            if (text.size() < pieceBytes)
                continue;
            if (file.write(text.data(), std::ssize(text)) < 0)
                return;
            text.clear();
            progress.report("Writing", double(k) / trace.size());
        }
        file.write(text.data(), std::ssize(text));
    });
}

} // namespace admm::io
