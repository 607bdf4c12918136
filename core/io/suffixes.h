#pragma once

#include <QStringList>

/// What a file is taken for, by its suffix in lower case. A .mat file may hold a matrix or a program.
namespace admm::io {

inline const QStringList tableSuffixes{"csv", "tsv", "tab", "txt", "dat", "data"};
inline const QStringList matrixSuffixes{"mtx", "mm", "npy"};
inline const QStringList programSuffixes{"qps", "mps"};
inline const QStringList imageSuffixes{"png", "jpg", "jpeg"};

} // namespace admm::io
