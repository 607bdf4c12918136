#pragma once

#include <filesystem>
#include <string>

/// Paths are UTF-8 everywhere in the program. On Windows, std::filesystem would take them for a code page.
namespace admm {

inline std::filesystem::path systemPath(const std::string& path) {
    return std::u8string(path.begin(), path.end());
}

/// Without its folders.
inline std::string fileNameIn(const std::string& path) {
#ifdef _WIN32
    return path.substr(path.find_last_of("/\\") + 1);
#else
    return path.substr(path.find_last_of('/') + 1);
#endif
}

} // namespace admm
