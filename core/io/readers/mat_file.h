#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"

#include <memory>

namespace admm::io {

/// The variables of a MATLAB file, through libmatio.
class MatFile {
public:
    MatFile(std::string_view bytes, std::string name, Progress progress = {});
    ~MatFile();

    /// The numeric variables, in the file's order.
    const std::vector<std::string>& variables() const { return variables_; }
    bool has(const std::string& variable) const;

    /// An empty name asks for the only numeric variable. The matrix may be empty, but holds no NaN.
    MatrixData read(const std::string& variable) const;

private:
    struct Handle;

    std::string name_;
    Progress progress_;
    std::unique_ptr<Handle> handle_;
    std::vector<std::string> variables_;
};

} // namespace admm::io
