#include "core/io/readers/lines.h"

#include <algorithm>
#include <array>

namespace admm::io {

LineReader::LineReader(std::unique_ptr<QIODevice> file, std::string name, Progress progress)
    : file_(std::move(file)), name_(std::move(name)), progress_(std::move(progress)),
      decoder_(QStringConverter::encodingForData(file_->peek(4)).value_or(QStringConverter::Utf8)) {
    if (const QByteArray start = file_->peek(4); start == "PK\3\4" || start == "\xD0\xCF\x11\xE0")
        throw InputError(name_, "this is a workbook or an archive, not text; save the sheet as CSV");
}

bool LineReader::readPiece() {
    if (file_->atEnd())
        return false;
    progress_.report("Reading", double(file_->pos()) / double(file_->size()));
    const QByteArray bytes = file_->read(1 << 16);
    if (bytes.isEmpty())
        throw InputError(name_, "cannot be read: " + file_->errorString().toStdString());
    QString decoded = decoder_(bytes);
    // The decoder would wait for the rest of a character that the file cuts short.
    if (file_->atEnd())
        decoded += QString(decoder_(QByteArrayView("\n"))).remove('\n');
    const QByteArray piece = toUtf8_(decoded);
    if (piece.contains('\0'))
        throw InputError(name_, "this is not a text file: it holds zero bytes. If it is meant to be one, " +
                                    utf8Advice);
    text_.append(piece.constData(), piece.size());
    return true;
}

bool LineReader::next(std::string_view& line) {
    std::size_t end = position_;
    for (;;) {
        if (afterReturn_ && position_ < text_.size()) {
            position_ += text_[position_] == '\n' ? 1 : 0;
            end = position_;
            afterReturn_ = false;
        }
        lineFeed_ = std::min(text_.find('\n', std::max(lineFeed_, end)), text_.size());
        end = std::min(std::string_view(text_).substr(0, lineFeed_).find('\r', end), lineFeed_);
        if (end < text_.size())
            break;
        text_.erase(0, position_);
        position_ = 0;
        end = lineFeed_ = text_.size();
        if (!readPiece()) {
            if (text_.empty())
                return false;
            text_ += '\n';
        }
    }
    line = std::string_view(text_).substr(position_, end - position_);
    afterReturn_ = text_[end] == '\r';
    position_ = end + 1;
    ++number_;
    if (firstUndecoded_ == 0 && decoder_.hasError() && hasLostLetter(line))
        firstUndecoded_ = number_;
    return true;
}

void LineReader::rewind() {
    file_->seek(0);
    decoder_.resetState();
    toUtf8_.resetState();
    text_.clear();
    position_ = lineFeed_ = 0;
    afterReturn_ = false;
    number_ = firstUndecoded_ = 0;
}

InputError LineReader::error(const std::string& cause) const {
    return errorAtLine(name_, number_, cause);
}

InputError errorAtLine(const std::string& name, int line, const std::string& cause) {
    return {name + ", line " + std::to_string(line),
            hasLostLetter(cause)
                ? cause + ". The sign \uFFFD stands for a byte that is not UTF-8; " + utf8Advice
                : cause};
}

std::string_view trimmed(std::string_view text) {
    // 0x1A ends a file from DOS.
    static constexpr std::array<std::string_view, 10> spaces{
        " ", "\t", "\f", "\x1A", "\u00A0", "\u2009", "\u200B", "\u202F", "\u3000", "\uFEFF"};
    const auto isVisible = [](unsigned char letter) { return letter > ' ' && letter < 0x80; };
    while (!text.empty() && !(isVisible(text.front()) && isVisible(text.back()))) {
        const std::size_t before = text.size();
        for (const std::string_view space : spaces) {
            while (text.starts_with(space))
                text.remove_prefix(space.size());
            while (text.ends_with(space))
                text.remove_suffix(space.size());
            if (text.empty() || (isVisible(text.front()) && isVisible(text.back())))
                return text;
        }
        if (text.size() == before)
            break;
    }
    return text;
}

void splitWords(std::string_view line, std::size_t most, std::vector<std::string_view>& words) {
    words.clear();
    for (line = trimmed(line); !line.empty() && words.size() < most;) {
        const auto end =
            std::ranges::find_if(line, [](char letter) { return letter == ' ' || letter == '\t'; });
        words.emplace_back(line.begin(), end);
        line = trimmed({end, line.end()});
    }
}

std::string excerpt(std::string_view text) {
    return inQuotes(shortened(text, 40));
}

} // namespace admm::io
