#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/text_decoding.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSaveFile>

namespace admm::io {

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
    QSaveFile file(QString::fromStdString(path));
    const auto require = [&](bool succeeded) {
        if (!succeeded)
            throw std::runtime_error(path + ": cannot be written: " + file.errorString().toStdString());
    };
    require(file.open(QIODevice::WriteOnly));
    write(file);
    // In Qt 6.4, commit() overlooks a failure of its own last flush and puts the short file in place.
    require(file.error() == QFile::NoError && file.flush());
    require(file.commit());
}

} // namespace admm::io
