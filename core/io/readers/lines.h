#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"

#include <QIODevice>
#include <QStringConverter>

#include <memory>
#include <vector>

namespace admm::io {

/// The lines of a text, ended by LF, CRLF or CR. The file is in UTF-8, or in what its byte-order mark names,
/// and any other byte becomes a lostLetter. Only the current piece of the file is in memory.
class LineReader {
public:
    /// It and `next` throw an InputError if the bytes are no text.
    LineReader(std::unique_ptr<QIODevice> file, std::string name, Progress progress = {});

    /// The line stays valid until the next call.
    bool next(std::string_view& line);
    void rewind();

    int number() const { return number_; }
    const std::string& name() const { return name_; }
    /// The first line since the last rewind that could not be decoded, or 0.
    int firstUndecoded() const { return firstUndecoded_; }

    /// A fault in the current line.
    InputError error(const std::string& cause) const;

private:
    bool readPiece();

    std::unique_ptr<QIODevice> file_;
    std::string name_;
    Progress progress_;
    QStringDecoder decoder_;
    QStringEncoder toUtf8_{QStringConverter::Utf8}; ///< keeps half a surrogate pair for the next piece
    std::string text_;
    std::size_t position_ = 0;
    std::size_t lineFeed_ = 0; ///< there is none between position_ and here
    bool afterReturn_ = false;
    int number_ = 0;
    int firstUndecoded_ = 0;
};

inline const std::string utf8Advice = "save the file as UTF-8 (in Excel, as \"CSV UTF-8\")";

/// If `cause` quotes a lost letter, the message explains it.
InputError errorAtLine(const std::string& name, int line, const std::string& cause);

/// Without the spaces at its ends, including no-break and zero-width ones.
std::string_view trimmed(std::string_view text);

/// The first words of a line, at most `most`.
void splitWords(std::string_view line, std::size_t most, std::vector<std::string_view>& words);

/// A user's text in quotes, cut short enough for a message.
std::string excerpt(std::string_view text);

} // namespace admm::io
