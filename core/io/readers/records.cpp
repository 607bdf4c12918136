#include "core/io/readers/records.h"

#include <algorithm>

namespace admm::io {

RecordReader::RecordReader(LineReader& lines, char separator) : lines_(lines), separator_(separator) {
    lines_.rewind();
}

bool RecordReader::next() {
    for (std::string_view line; lines_.next(line);) {
        line_ = lines_.number();
        cells_.clear();
        isQuoted_.clear();
        const std::size_t mark = commentMarkLength(line);
        isComment_ = mark > 0;
        line.remove_prefix(mark);
        if (isComment_ || line.find('"') == std::string_view::npos)
            splitPlain(line);
        else
            splitQuoted(line);
        if (!std::ranges::all_of(cells_, &std::string_view::empty))
            return true;
    }
    return false;
}

/// A row may start with a cell such as "#N/A" or "#12", so a mark alone does not make a comment.
std::size_t RecordReader::commentMarkLength(std::string_view line) const {
    if (line.starts_with("```")) // around a table that was copied from Markdown
        return line.size();
    if (line.starts_with("//"))
        return 2;
    if (!line.starts_with('#') && !line.starts_with('%'))
        return 0;
    if (line.size() == 1 || line[1] == ' ' || line[1] == line[0])
        return 1;
    return cellEnd(line, 0) == line.size() && !line.starts_with("#N/A") ? 1 : 0;
}

std::size_t RecordReader::cellEnd(std::string_view text, std::size_t from) const {
    if (separator_ != spaces)
        return std::min(text.find(separator_, from), text.size());
    while (from < text.size() && text[from] != ' ' && text[from] != '\t')
        ++from;
    return from;
}

std::size_t RecordReader::skipSpaces(std::string_view text, std::size_t from) const {
    while (from < text.size() && (text[from] == ' ' || (text[from] == '\t' && separator_ != '\t')))
        ++from;
    return from;
}

void RecordReader::checkWidth(std::size_t cells) const {
    if (cells > mostColumns)
        throw lines_.error("the row has more than the limit of " + counted(mostColumns, "cell"));
}

void RecordReader::splitPlain(std::string_view line) {
    if (separator_ == spaces)
        splitWords(line, mostColumns + 1, cells_);
    else
        for (std::size_t at = 0, end = 0; at <= line.size() && cells_.size() <= mostColumns; at = end + 1) {
            end = cellEnd(line, at);
            cells_.push_back(trimmed(line.substr(at, end - at)));
        }
    checkWidth(cells_.size());
}

/// Takes in further lines until the quote closes.
std::size_t RecordReader::closingQuote(std::size_t opening) {
    constexpr std::size_t longestCell = 1 << 20;
    for (std::size_t at = opening + 1;;) {
        const std::size_t quote = quoted_.find('"', at);
        if (quote != std::string::npos) {
            if (quoted_[quote + 1] != '"')
                return quote;
            at = quote + 2;
            continue;
        }
        at = quoted_.size();
        std::string_view line;
        if (at - opening > longestCell || !lines_.next(line))
            throw errorAtLine(lines_.name(), line_, "a quote opens here and never closes");
        quoted_.append("\n").append(line);
    }
}

void RecordReader::splitQuoted(std::string_view line) {
    quoted_ = line;
    unquoted_.clear();
    std::vector<std::size_t> ends;
    for (std::size_t at = 0, end = 0; at <= quoted_.size(); at = end + 1) {
        at = skipSpaces(quoted_, at);
        if (separator_ == spaces && at == quoted_.size())
            break;
        const int firstLine = lines_.number();
        const std::size_t closing = quoted_[at] == '"' ? closingQuote(at) : at;
        end = cellEnd(quoted_, closing);
        if (closing > at && trimmed(std::string_view(quoted_).substr(closing, end - closing)) == "\"") {
            for (std::size_t i = at + 1; i < closing; i += quoted_[i] == '"' ? 2 : 1)
                unquoted_ += quoted_[i] == '\n' ? ' ' : quoted_[i];
        } else if (lines_.number() == firstLine) {
            unquoted_.append(quoted_, at, end - at);
        } else {
            throw errorAtLine(lines_.name(), firstLine, "a quote opens here and never closes");
        }
        isQuoted_.push_back(closing > at);
        ends.push_back(unquoted_.size());
        checkWidth(ends.size());
    }
    std::size_t start = 0;
    for (const std::size_t end : ends) {
        cells_.push_back(trimmed(std::string_view(unquoted_).substr(start, end - start)));
        start = end;
    }
}

} // namespace admm::io
