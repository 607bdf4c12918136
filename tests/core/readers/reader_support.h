#pragma once

#include "core/base/error.h"
#include "core/data/data.h"
#include "tests/support/suite.h"

#include <random>
#include <sstream>

namespace admm::test {

/// Such as "1 2; 3 4".
inline QString written(const Matrix& matrix) {
    std::ostringstream text;
    text << matrix.format({12, Eigen::DontAlignCols, " ", "; "});
    return QString::fromStdString(text.str());
}

inline QString written(const MatrixData& data) {
    return std::visit([](const auto& held) { return written(Matrix(held)); }, data);
}

/// What `read` gives, or "refused " and the message. Anything but an InputError escapes and fails the test.
template <class Read>
QString outcomeOf(const Read& read) {
    try {
        return read();
    } catch (const InputError& error) {
        return "refused " + QString::fromUtf8(error.what());
    }
}

/// Reads damaged copies of `bytes`, and counts those that are refused.
inline int refusalsOfDamaged(const std::string& bytes, const std::function<void(const std::string&)>& read) {
    std::mt19937 random(bytes.size());
    int refusals = 0;
    for (int trial = 0; trial < 200; ++trial) {
        std::string damaged = bytes;
        damaged[random() % bytes.size()] = trial % 2 == 0 ? char(random()) : bytes[random() % bytes.size()];
        if (trial % 5 == 0)
            damaged.resize(random() % bytes.size());
        try {
            read(damaged);
        } catch (const InputError&) {
            ++refusals;
        }
    }
    return refusals;
}

} // namespace admm::test
