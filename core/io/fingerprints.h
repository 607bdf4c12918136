#pragma once

#include <map>
#include <string>
#include <vector>

/// Tells whether a data file still is what it was when a scenario was saved.
namespace admm::io {

/// By the path of each file.
using Fingerprints = std::map<std::string, std::string>;

/// Its size and checksum. Empty for a file that is shipped or cannot be read.
std::string fingerprintOf(const std::string& path);

/// The files that have another fingerprint now. A missing one is left to its reader.
std::vector<std::string> changedFiles(const Fingerprints& saved);

} // namespace admm::io
