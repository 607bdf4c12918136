#pragma once

#include <QDir>
#include <QFile>
#include <QTemporaryDir>

#include <string>

namespace admm::test {

/// A temporary folder for one test's files.
class Scratch {
public:
    std::string path(const QString& name = ".") const {
        return QDir::cleanPath(QDir(folder_.path()).canonicalPath() + "/" + name).toStdString();
    }

    /// Makes the folders on the way, and returns the file's path.
    std::string write(const QString& name, const QByteArray& bytes) const {
        QFile file(folder_.filePath(name));
        if (!QDir().mkpath(QFileInfo(file).path()) || !file.open(QIODevice::WriteOnly) ||
            file.write(bytes) < 0)
            qFatal("cannot write %s", qPrintable(file.fileName()));
        return path(name);
    }

    QByteArray read(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private:
    QTemporaryDir folder_;
};

} // namespace admm::test
