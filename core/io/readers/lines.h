#pragma once

#include "core/base/error.h"
#include "core/io/text_decoding.h"

#include <vector>

namespace admm::io {

/// The lines of a text, ended by LF, CRLF or CR. Only the current piece of the file is in memory.
class LineReader {
public:
    explicit LineReader(TextDecoder decoder) : decoder_(std::move(decoder)) {}

    /// The line stays valid until the next call.
    bool next(std::string_view& line);
    void rewind();

    int number() const { return number_; }
    const TextDecoder& decoder() const { return decoder_; }

    /// A fault in the current line.
    InputError error(const std::string& cause) const;

private:
    TextDecoder decoder_;
    std::string text_;
    std::size_t position_ = 0;
    std::size_t lineFeed_ = 0; ///< there is none between position_ and here
    bool afterReturn_ = false;
    int number_ = 0;
};

InputError errorAtLine(const std::string& name, int line, const std::string& cause);

/// Without the spaces at its ends, including no-break and zero-width ones.
std::string_view trimmed(std::string_view text);

/// The first words of a line, at most `most`.
void splitWords(std::string_view line, std::size_t most, std::vector<std::string_view>& words);

/// A user's text in quotes, cut short enough for a message.
std::string excerpt(std::string_view text);

/// Such as "1 cell" or "3 cells".
std::string counted(std::size_t count, const std::string& noun);

} // namespace admm::io
