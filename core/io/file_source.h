#pragma once

#include "core/data/data_source.h"
#include "core/io/fingerprints.h"

namespace admm::io {

/// Reads files from the disk, and keeps the last few until they change. Any thread may use it.
class FileSource : public DataSource {
public:
    /// Of the files with these names as they were last read, which is what the results rest on. A file that
    /// was never read counts as it is now.
    virtual Fingerprints fingerprints(const std::vector<std::string>& names) = 0;
};

std::shared_ptr<FileSource> makeFileSource();

/// The file, and what follows its colon: a variable as in "data.mat:A", an assignment as in
/// "data.npz:X=a,y=b", or a workbook's sheet. For any other path that is empty.
std::pair<std::string, std::string> splitVariable(const std::string& path);

} // namespace admm::io
