#pragma once

#include "core/base/progress.h"

#include <QByteArray>
#include <QIODevice>

#include <functional>
#include <memory>
#include <string>
#include <string_view>

/// Paths are UTF-8. One that starts with ":/" names a file shipped inside the program. A file under gzip is
/// read as what it holds.
namespace admm::io {

/// Throws MissingFile, or InputError for a folder, an unreadable file or one past the size limit.
QByteArray readBytes(const std::string& path, const Progress& progress = {});

/// Enough to tell a format by, without unpacking the rest. Throws as readBytes does.
QByteArray firstBytes(const std::string& path, qsizetype count);

/// The file as UTF-8, with each line ended by LF. One that cannot be decoded is an InputError that names it.
std::string readText(const std::string& path);

/// Opens a file that is too large to hold twice. Throws as readBytes does.
std::unique_ptr<QIODevice> openFile(const std::string& path, const Progress& progress = {});

/// Reads bytes in memory as a file. They must outlive the device.
std::unique_ptr<QIODevice> openBytes(std::string_view bytes);

/// Replaces the file with what `write` produces, or throws and leaves the old file whole. A failed write is a
/// std::runtime_error that names the file and the cause.
void writeAtomically(const std::string& path, const std::function<void(QIODevice&)>& write);
void writeAtomically(const std::string& path, QByteArrayView bytes);

/// Throws what writeAtomically would if it cannot even begin, so that long work need not be done in vain.
void checkWritable(const std::string& path);

} // namespace admm::io
