#include "core/io/fingerprints.h"

#include "core/base/limits.h"

#include <QFile>
#include <QFileInfo>

#define ZLIB_CONST
#include <zlib.h>

namespace admm::io {

std::string fingerprintOf(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (path.starts_with(":/") || !QFileInfo(file).isFile() || file.size() > limits::fileBytes ||
        !file.open(QIODevice::ReadOnly))
        return {};
    // A CRC finds an edit, and takes a small part of the time that parsing the file does.
    uLong sum = 0;
    for (QByteArray piece; !(piece = file.read(1 << 16)).isEmpty();)
        sum = crc32(sum, reinterpret_cast<const Bytef*>(piece.constData()), static_cast<uInt>(piece.size()));
    return QString::asprintf("%lld bytes, crc32 %08lx", file.size(), sum).toStdString();
}

std::vector<std::string> changedFiles(const Fingerprints& saved) {
    std::vector<std::string> changed;
    for (const auto& [path, fingerprint] : saved)
        if (const std::string now = fingerprintOf(path); !now.empty() && now != fingerprint)
            changed.push_back(path);
    return changed;
}

} // namespace admm::io
