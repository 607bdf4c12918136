#pragma once

#include "core/io/readers/lines.h"

namespace admm::io {

/// The rows of delimited text, with quotes undone and cells trimmed. Blank rows are passed over.
class RecordReader {
public:
    static constexpr char spaces = ' '; ///< any run of spaces and tabs
    static constexpr char noSeparator = '\0';
    static constexpr std::size_t mostColumns = 100'000;

    /// Starts again from the first line.
    RecordReader(LineReader& lines, char separator);

    bool next();

    /// Valid until the next row is read. A comment's cells are what follows its mark.
    const std::vector<std::string_view>& cells() const { return cells_; }
    bool isQuoted(std::size_t cell) const { return cell < isQuoted_.size() && isQuoted_[cell]; }
    int line() const { return line_; }
    bool isComment() const { return isComment_; }

private:
    std::size_t commentMarkLength(std::string_view line) const;
    std::size_t cellEnd(std::string_view text, std::size_t from) const;
    std::size_t skipSpaces(std::string_view text, std::size_t from) const;
    std::size_t closingQuote(std::size_t opening);
    void checkWidth(std::size_t cells) const;
    void splitPlain(std::string_view line);
    void splitQuoted(std::string_view line);

    LineReader& lines_;
    char separator_;
    std::string quoted_; ///< a row that has quotes, which may span lines
    std::string unquoted_;
    std::vector<std::string_view> cells_;
    std::vector<bool> isQuoted_;
    int line_ = 0;
    bool isComment_ = false;
};

} // namespace admm::io
