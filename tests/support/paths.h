#pragma once

#include <QByteArray>

#include <string>

namespace admm::test {

inline std::string dataPath(const std::string& name) {
    return ADMM_SOURCE_DIR "/tests/data/" + name;
}

/// Material that may not be redistributed lies beside the checkout. Tests skip when it is not there.
inline std::string sharedPath(const std::string& name) {
    const QByteArray folder = qgetenv("ADMM_SHARED");
    return (folder.isEmpty() ? ADMM_SOURCE_DIR "/../shared" : folder.toStdString()) + "/" + name;
}

} // namespace admm::test
