#include "core/io/files.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/io/gzip.h"
#include "core/io/readers/lines.h"

#include <QBuffer>
#include <QFileInfo>
#include <QSaveFile>

namespace admm::io {
namespace {

#ifdef __MINGW32__
/// MinGW frees a thread's variables before it destroys them, which crashes in the stack of Qt's compiled
/// patterns. Every program that links Qt also links this file.
[[maybe_unused]] const bool patternsAreInterpreted = qputenv("QT_ENABLE_REGEXP_JIT", "0");
#endif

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

std::unique_ptr<QIODevice> openAsStored(const std::string& path) {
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

std::unique_ptr<QIODevice> openArray(const QByteArray& bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

} // namespace

std::unique_ptr<QIODevice> openFile(const std::string& path, const Progress& progress) {
    std::unique_ptr<QIODevice> file = openAsStored(path);
    return isGzipped(*file) ? openArray(gunzip(*file, path, progress)) : std::move(file);
}

std::unique_ptr<QIODevice> openBytes(std::string_view bytes) {
    return openArray(QByteArray::fromRawData(bytes.data(), qsizetype(bytes.size())));
}

QByteArray firstBytes(const std::string& path, qsizetype count) {
    const auto file = openAsStored(path);
    return isGzipped(*file) ? gunzipStart(*file, path, count) : file->read(count);
}

QByteArray readBytes(const std::string& path, const Progress& progress) {
    const auto file = openAsStored(path);
    if (isGzipped(*file))
        return gunzip(*file, path, progress);
    QByteArray bytes = file->read(file->size());
    if (bytes.size() != file->size())
        throw InputError(path, "cannot be read: " + file->errorString().toStdString());
    return bytes;
}

std::string readText(const std::string& path) {
    LineReader lines(openFile(path), path);
    std::string text;
    for (std::string_view line; lines.next(line);) {
        if (lines.firstUndecoded() > 0)
            throw lines.error("this is not UTF-8; save the file as UTF-8");
        text.append(line).append("\n");
    }
    return text;
}

void writeAtomically(const std::string& path, const std::function<void(QIODevice&)>& write) {
    Replacement file(path);
    file.begin();
    write(file);
    file.finish();
}

void writeAtomically(const std::string& path, QByteArrayView bytes) {
    // Saving over a scenario that was opened under gzip must leave a file that gzip can read.
    const QByteArray packed = path.ends_with(".gz") ? gzip(bytes) : QByteArray();
    const QByteArrayView content = packed.isEmpty() ? bytes : QByteArrayView(packed);
    writeAtomically(path, [&](QIODevice& file) { file.write(content.data(), content.size()); });
}

void checkWritable(const std::string& path) {
    Replacement(path).begin();
}

} // namespace admm::io
