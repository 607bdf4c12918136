#pragma once

#include <QByteArray>

#include <functional>
#include <string>

class QIODevice;

/// Paths are UTF-8. One that starts with ":/" names a file shipped inside the program.
namespace admm::io {

/// Throws MissingFile, or InputError for a folder, an unreadable file or one past the size limit.
QByteArray readBytes(const std::string& path);

/// The file as UTF-8, whatever its encoding. A guess at a code page is told in `note`.
QByteArray readText(const std::string& path, std::string* note = nullptr);

/// Replaces the file with what `write` produces, or throws and leaves the old file whole. A failed write is a
/// std::runtime_error that names the file and the cause.
void writeAtomically(const std::string& path, const std::function<void(QIODevice&)>& write);

/// Throws what writeAtomically would if it cannot even begin, so that long work need not be done in vain.
void checkWritable(const std::string& path);

} // namespace admm::io
