#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/text_decoding.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSaveFile>

namespace admm::io {
namespace {

/// A QSaveFile that lets no failure pass, as that of Qt 6.4 does in two places.
class Replacement : public QSaveFile {
public:
    explicit Replacement(const std::string& path) : QSaveFile(QString::fromStdString(path)) {}

    void begin() {
        // Renaming onto a pipe or a device would put an ordinary file in its place.
        const QFileInfo old(fileName());
        if (old.exists() && !old.isFile())
            fail(old.isDir() ? "this is a folder" : "this is not an ordinary file");
        if (!open(QIODevice::WriteOnly))
            fail(errorString());
    }

    /// commit() overlooks a failure of its own last flush and puts the short file in place.
    void finish() {
        if (error() != NoError || !flush() || !commit())
            fail(errorString());
    }

protected:
    /// A large write that fills the disk returns a short count and records no error. Writing the rest does.
    qint64 writeData(const char* data, qint64 size) override {
        for (qint64 done = 0; done < size;) {
            const qint64 written = QSaveFile::writeData(data + done, size - done);
            if (written <= 0)
                return -1;
            done += written;
        }
        return size;
    }

private:
    [[noreturn]] void fail(const QString& cause) const {
        throw std::runtime_error(fileName().toStdString() + ": cannot be written: " + cause.toStdString());
    }
};

} // namespace

std::unique_ptr<QIODevice> openFile(const std::string& path) {
    const QFileInfo info(QString::fromStdString(path));
    if (!info.exists())
        throw MissingFile(path);
    if (info.isDir())
        throw InputError(path, "this is a folder, not a file");
    // A pipe or a device may never end.
    if (!info.isFile())
        throw InputError(path, "this is not an ordinary file");
    if (info.size() > limits::fileBytes)
        throw InputError(path, "the file is larger than the limit of " +
                                   std::to_string(limits::fileBytes >> 20) + " MB");
    auto file = std::make_unique<QFile>(info.filePath());
    if (!file->open(QIODevice::ReadOnly))
        throw InputError(path, "cannot be read: " + file->errorString().toStdString());
    return file;
}

std::unique_ptr<QIODevice> openBytes(std::string_view bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size())));
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

QByteArray readBytes(const std::string& path) {
    const auto file = openFile(path);
    QByteArray bytes = file->read(file->size());
    if (bytes.size() != file->size())
        throw InputError(path, "cannot be read: " + file->errorString().toStdString());
    return bytes;
}

QByteArray readText(const std::string& path, std::string* note) {
    TextDecoder decoder(openFile(path), path);
    QByteArray text;
    for (std::string piece; decoder.appendTo(piece); piece.clear())
        text.append(piece.data(), qsizetype(piece.size()));
    if (note)
        *note = decoder.note();
    return text;
}

void writeAtomically(const std::string& path, const std::function<void(QIODevice&)>& write) {
    Replacement file(path);
    file.begin();
    write(file);
    file.finish();
}

void writeAtomically(const std::string& path, QByteArrayView bytes) {
    writeAtomically(path, [&](QIODevice& file) { file.write(bytes.data(), bytes.size()); });
}

void checkWritable(const std::string& path) {
    Replacement(path).begin();
}

} // namespace admm::io
