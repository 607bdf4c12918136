#include "ui/persistence/replaced_copies.h"

#include <algorithm>

namespace admm::ui {

void ReplacedCopies::keep(const std::vector<Document::Work>& works) {
    for (const Document::Work& work : works) {
        if (std::ranges::count(copies_, work.scenario, &Copy::scenario) > 0)
            continue;
        std::unique_ptr<DraftFile> file = DraftFile::createIn(folder_);
        file->write(fingerprinted({.scenario = work}, *files_));
        copies_.push_back({work.scenario, std::move(file)});
    }
    copies_.remove_if([&](const Copy& copy) {
        const bool isObsolete = std::ranges::count(works, copy.scenario, &Document::Work::scenario) == 0;
        if (isObsolete)
            copy.file->write({});
        return isObsolete;
    });
}

} // namespace admm::ui
