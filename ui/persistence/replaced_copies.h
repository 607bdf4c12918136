#pragma once

#include "ui/persistence/draft_file.h"

#include <list>

namespace admm::ui {

/// A copy on the disk of each unsaved experiment that has given way to another. Each is recovered by itself.
class ReplacedCopies {
public:
    ReplacedCopies(QString folder, std::shared_ptr<io::FileSource> files)
        : folder_(std::move(folder)), files_(std::move(files)) {}

    /// Writes those that are new, and removes all others. With none, it throws nothing.
    void keep(const std::vector<Document::Work>& works);
    /// Leaves the copies on the disk for any window to recover.
    void release() { copies_.clear(); }

private:
    struct Copy {
        Scenario scenario;
        std::unique_ptr<DraftFile> file;
    };

    QString folder_;
    std::shared_ptr<io::FileSource> files_;
    std::list<Copy> copies_;
};

} // namespace admm::ui
