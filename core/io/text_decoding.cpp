#include "core/io/text_decoding.h"

#include "core/base/error.h"

#include <algorithm>
#include <array>

namespace admm::io {
namespace {

constexpr qint64 decodedPieceBytes = 1 << 16;

/// Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& head) {
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < head.size(); ++i)
        zeros[i % 2] += head[i] == 0 ? 1 : 0;
    if (zeros[1] > head.size() / 8 && zeros[1] > 4 * zeros[0])
        return QStringConverter::Utf16LE;
    if (zeros[0] > head.size() / 8 && zeros[0] > 4 * zeros[1])
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

/// Qt 6.4 decodes no code page but Latin-1, from which Windows-1252 differs in 32 places.
QByteArray fromWindows1252(const QByteArray& bytes) {
    static constexpr std::u16string_view differing =
        u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    static_assert(differing.size() == 32);
    QString text = QString::fromLatin1(bytes.constData(), bytes.size());
    for (QChar& letter : text)
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0)
            letter = differing[letter.unicode() - 0x80];
    return text.toUtf8();
}

} // namespace

TextDecoder::TextDecoder(std::unique_ptr<QIODevice> device, std::string name, Progress progress)
    : device_(std::move(device)), name_(std::move(name)), progress_(std::move(progress)) {
    const QByteArray head = device_->peek(4096);
    if (head.startsWith("PK\3\4") || head.startsWith("\xD0\xCF\x11\xE0"))
        throw InputError(name_, "this is a workbook or an archive, not text; save the sheet as CSV");
    if (head.startsWith("\x1F\x8B"))
        throw InputError(name_, "this file is compressed; unpack it first");

    auto encoding = QStringConverter::encodingForData(head);
    if (!encoding)
        encoding = unmarkedUtf16(head);
    if (encoding == QStringConverter::Utf8)
        start_ = 3;
    else if (encoding)
        wide_.emplace(*encoding);
    codePage_ = !wide_ && !isUtf8();
    rewind();
}

QByteArray TextDecoder::nextBytes() {
    QByteArray bytes = device_->read(decodedPieceBytes);
    if (bytes.isEmpty() && !device_->atEnd())
        throw InputError(name_, "cannot be read: " + device_->errorString().toStdString());
    return bytes;
}

bool TextDecoder::isUtf8() {
    while (!device_->atEnd()) {
        progress_.report("Reading", 0);
        QByteArray bytes = nextBytes();
        // A piece must not end inside a character.
        for (int i = 0; i < 3 && !device_->atEnd() && (device_->peek(1).append(' ').at(0) & 0xC0) == 0x80;
             ++i)
            bytes += device_->read(1);
        if (!bytes.isValidUtf8())
            return false;
    }
    return true;
}

bool TextDecoder::appendTo(std::string& text) {
    if (device_->atEnd())
        return false;
    progress_.report("Reading", double(device_->pos()) / double(std::max<qint64>(device_->size(), 1)));
    QByteArray piece = nextBytes();
    if (wide_)
        piece = QString(wide_->decode(piece)).toUtf8();
    else if (codePage_)
        piece = fromWindows1252(piece);
    if (piece.contains('\0'))
        throw InputError(name_, "this is not a text file: it holds zero bytes");
    text.append(piece.constData(), piece.size());
    return true;
}

void TextDecoder::rewind() {
    device_->seek(start_);
    if (wide_)
        wide_->resetState();
}

std::string TextDecoder::note() const {
    return codePage_ ? "The file is not UTF-8 and was read as Windows-1252 (Western European). If names look "
                       "wrong, save it as UTF-8."
                     : "";
}

} // namespace admm::io
