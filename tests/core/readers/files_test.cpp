#include "core/base/limits.h"
#include "core/base/progress.h"
#include "core/io/files.h"
#include "tests/core/readers/reader_support.h"
#include "tests/support/hardship.h"

#include <QDir>
#include <QTemporaryDir>

using namespace admm;
using namespace admm::test;

class FilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    std::string saved(const QByteArray& bytes) {
        std::string path = folder_.filePath("größe.txt").toStdString();
        io::writeAtomically(path, [&](QIODevice& file) { file.write(bytes); });
        return path;
    }

private slots:
    void refusesWhatIsNoReadableFile() {
        QVERIFY_THROWS_EXCEPTION(MissingFile, io::readBytes(folder_.filePath("absent").toStdString()));
        VERIFY_CONTAINS(errorOf([&] { io::readBytes(folder_.path().toStdString()); }), "folder");
        const std::string path = saved("");
        QVERIFY(io::readBytes(path).isEmpty());
        QVERIFY(QFile::resize(QString::fromStdString(path), limits::fileBytes + 1));
        VERIFY_CONTAINS(errorOf([&] { io::readBytes(path); }), "256 MB");
    }

    void keepsTheOldFileWhenTheWriterThrows() {
        const std::string path = saved("old");
        const auto fail = [](QIODevice& file) {
            file.write("new");
            throw Cancelled();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, io::writeAtomically(path, fail));
        QCOMPARE(io::readBytes(path), "old");
        VERIFY_CONTAINS(errorOf([&] { io::writeAtomically(path + "/below", fail); }), "cannot be written");
    }

    /// A limit on the size of files stands in for a full disk. The smaller write fails only when flushed.
    void keepsTheOldFileWhenTheDiskFills() {
        NEEDS_FULL_DISK();
        const std::string path = saved("old");
        for (const int size : {2'000, 200'000}) {
            const QString error = errorOf([&] {
                const FullDisk full(1000);
                saved(QByteArray(size, 'x'));
            });
            VERIFY_CONTAINS(error, "größe.txt: cannot be written");
            QCOMPARE(io::readBytes(path), "old");
            QCOMPARE(QDir(folder_.path()).entryList(QDir::Files).size(), 1);
        }
    }
};

ADMM_SUITE(FilesTest)
#include "files_test.moc"
