#pragma once

#include "core/base/error.h"
#include "core/data/data_source.h"

namespace admm::test {

/// Has no file. Override the kind that is needed.
class NoFiles : public DataSource {
public:
    std::shared_ptr<const Table> table(const std::string& path, const Progress&) override {
        throw MissingFile(path);
    }
    std::shared_ptr<const MatrixData> matrix(const std::string& path, const Progress&) override {
        throw MissingFile(path);
    }
    std::shared_ptr<const QuadraticProgram> program(const std::string& path, const Progress&) override {
        throw MissingFile(path);
    }
    std::shared_ptr<const Image> image(const std::string& path, bool, const Progress&) override {
        throw MissingFile(path);
    }
};

} // namespace admm::test
