#include "core/io/file_source.h"

#include "core/io/readers/image_reader.h"
#include "core/io/readers/matrix_reader.h"
#include "core/io/readers/qp_reader.h"
#include "core/io/readers/table_formats.h"
#include "core/io/readers/variable_roles.h"
#include "core/io/readers/variable_table.h"
#include "core/io/suffixes.h"

#include <QDateTime>
#include <QFileInfo>

#include <functional>
#include <list>
#include <map>
#include <mutex>
#include <optional>
#include <set>

namespace admm::io {
namespace {

struct FileVersion {
    std::string path;
    std::string variable;
    qint64 modified = 0;
    qint64 size = 0;

    bool operator==(const FileVersion&) const = default;
};

FileVersion currentVersion(const std::string& path, const std::string& variable = "") {
    const QFileInfo info(QString::fromStdString(path));
    return {path, variable, info.lastModified().toMSecsSinceEpoch(), info.exists() ? info.size() : -1};
}

FileVersion currentVersionOfPart(const std::string& path) {
    const auto [file, part] = splitVariable(path);
    return currentVersion(file, part);
}

/// The last few files that were read as `Content`.
template <class Content>
class RecentFiles {
public:
    explicit RecentFiles(std::size_t capacity) : capacity_(capacity) {}

    /// Reads without the lock, so that a large file holds up no other thread.
    std::shared_ptr<const Content> get(const FileVersion& version, const std::function<Content()>& read) {
        std::shared_ptr<const Content> content = find(version);
        if (!content)
            content = std::make_shared<const Content>(read());
        keep(version, content);
        return content;
    }

private:
    struct Entry {
        FileVersion version;
        std::shared_ptr<const Content> content;
    };

    std::shared_ptr<const Content> find(const FileVersion& version) {
        const std::scoped_lock lock(mutex_);
        for (const Entry& entry : entries_)
            if (entry.version == version)
                return entry.content;
        return nullptr;
    }

    void keep(const FileVersion& version, const std::shared_ptr<const Content>& content) {
        const std::scoped_lock lock(mutex_);
        entries_.remove_if([&](const Entry& entry) {
            return entry.version.path == version.path && entry.version.variable == version.variable;
        });
        entries_.push_front({version, content});
        if (entries_.size() > capacity_)
            entries_.pop_back();
    }

    std::size_t capacity_;
    std::mutex mutex_;
    std::list<Entry> entries_; ///< the latest first
};

class CachingFileSource final : public FileSource {
public:
    std::shared_ptr<const Table> table(const std::string& path, const Progress& progress) override {
        const FileVersion version = currentVersionOfPart(path);
        return noted(version, tables_.get(version, [&] {
            return holdsVariables(version.path)
                       ? tableOfVariables(*VariableFile::load(version.path, progress), version.variable)
                       : readAnyTable(version.path, version.variable, progress);
        }));
    }

    std::shared_ptr<const MatrixData> matrix(const std::string& path, const Progress& progress) override {
        const auto read = noted(currentVersionOfPart(path), matrixInFile(path, progress));
        return {read, &read->matrix};
    }

    std::vector<std::string> matrixNotes(const std::vector<std::string>& paths) override {
        std::map<std::string, std::set<std::string>> pathsByFile;
        for (const std::string& path : paths)
            pathsByFile[splitVariable(path).first].insert(path);
        std::vector<std::string> notes;
        for (const auto& [file, ownPaths] : pathsByFile) {
            std::vector<std::string> used;
            std::vector<NamedVariable> variables;
            for (const std::string& path : ownPaths) {
                const auto read = matrixInFile(path, {});
                const std::string label =
                    QFileInfo(QString::fromStdString(path)).fileName().toStdString() + ": ";
                for (const std::string& note : read->notes)
                    notes.push_back(label + note);
                used.push_back(read->variable);
                variables = read->variables;
            }
            std::ranges::copy(unusedNote(file, variables, used), std::back_inserter(notes));
        }
        return notes;
    }

    std::shared_ptr<const QuadraticProgram> program(const std::string& path,
                                                    const Progress& progress) override {
        const FileVersion version = currentVersionOfPart(path);
        return noted(version, programs_.get(version, [&] {
            return readQuadraticProgram(version.path, version.variable, progress);
        }));
    }

    std::shared_ptr<const Image> image(const std::string& path, bool scaleDown,
                                       const Progress& progress) override {
        const FileVersion version = currentVersion(path, scaleDown ? "scaled" : "");
        return noted(version, images_.get(version, [&] { return readImage(path, scaleDown, progress); }));
    }

    Fingerprints fingerprints(const std::vector<std::string>& names) override {
        Fingerprints all;
        for (const std::string& name : names) {
            const std::string file = splitVariable(name).first;
            const std::optional<Reading> reading = lastReading(file);
            if (const std::string print = reading ? reading->fingerprint : fingerprintOf(file);
                !print.empty())
                all[file] = print;
        }
        return all;
    }

private:
    struct Reading {
        FileVersion version;
        std::string fingerprint;
    };

    std::optional<Reading> lastReading(const std::string& file) {
        const std::scoped_lock lock(mutex_);
        const auto found = readings_.find(file);
        return found == readings_.end() ? std::nullopt : std::optional(found->second);
    }

    /// Notes the fingerprint of the file from which `content` was just read.
    template <class Content>
    Content noted(FileVersion version, Content content) {
        version.variable.clear();
        if (const std::optional<Reading> last = lastReading(version.path);
            !last || last->version != version) {
            const Reading reading{version, fingerprintOf(version.path)};
            const std::scoped_lock lock(mutex_);
            readings_[version.path] = reading;
        }
        return content;
    }

    std::shared_ptr<const MatrixInFile> matrixInFile(const std::string& path, const Progress& progress) {
        const FileVersion version = currentVersionOfPart(path);
        return matrices_.get(version, [&] { return readMatrix(version.path, version.variable, progress); });
    }

    RecentFiles<Image> images_{2};
    RecentFiles<Table> tables_{3};
    RecentFiles<MatrixInFile> matrices_{16}; ///< one scenario may name a dozen
    RecentFiles<QuadraticProgram> programs_{2};
    std::mutex mutex_;
    std::map<std::string, Reading> readings_;
};

} // namespace

std::shared_ptr<FileSource> makeFileSource() {
    return std::make_shared<CachingFileSource>();
}

std::pair<std::string, std::string> splitVariable(const std::string& path) {
    const std::size_t colon = path.find_last_of(":/");
    if (colon == std::string::npos || path[colon] != ':')
        return {path, ""};
    const QString suffix = QString::fromStdString(formatSuffix(path.substr(0, colon)));
    // Octave's text goes by the suffixes of tables, whose names may also just have a colon.
    const bool hasParts =
        variableSuffixes.contains(suffix) || workbookSuffixes.contains(suffix) ||
        (tableSuffixes.contains(suffix) && !QFileInfo::exists(QString::fromStdString(path)));
    return hasParts ? std::pair(path.substr(0, colon), path.substr(colon + 1))
                    : std::pair(path, std::string());
}

} // namespace admm::io
