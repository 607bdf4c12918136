#pragma once

#include "ui/lessons/lesson_commands.h"
#include "ui/session/document.h"

#include <QDateTime>
#include <QLockFile>

namespace admm::ui {

/// All that a window has not saved.
struct Draft {
    std::optional<Document::Work> scenario;
    std::optional<LessonCommands::Work> lesson;
    io::Fingerprints fingerprints{}; ///< of the scenario's data files

    bool isEmpty() const { return !scenario && !lesson; }
};

/// With the fingerprints of the data as `files` has read it.
Draft fingerprinted(Draft draft, io::FileSource& files);

/// Where one window keeps its Draft. A lock beside it keeps other windows away while that one runs.
class DraftFile {
public:
    /// A new one. Nothing is on the disk until there is something to keep.
    static std::unique_ptr<DraftFile> createIn(const QString& folder);
    /// The latest one that no running window holds, or null. The caller holds it now.
    static std::unique_ptr<DraftFile> claimFrom(const QString& folder);

    explicit DraftFile(const QString& path);

    QDateTime written() const;
    /// Throws an InputError that names the file.
    Draft read() const;
    /// Atomic. An empty draft removes the file, which throws nothing.
    void write(const Draft& draft);
    /// Renames it so that it is not claimed again, and returns where it is.
    QString setAside();

private:
    QString path_;
    QLockFile lock_;
};

} // namespace admm::ui
