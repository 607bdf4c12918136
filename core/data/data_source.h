#pragma once

#include "core/base/progress.h"
#include "core/data/data.h"

#include <memory>

namespace admm {

/// Where problems get the files that a scenario names. Each call throws an InputError when it cannot.
class DataSource {
public:
    virtual ~DataSource() = default;

    virtual std::shared_ptr<const Table> table(const std::string& path, const Progress&) = 0;
    virtual std::shared_ptr<const MatrixData> matrix(const std::string& path, const Progress&) = 0;
    virtual std::shared_ptr<const QuadraticProgram> program(const std::string& path, const Progress&) = 0;
    /// One past limits::imageSide is scaled to fit if `scaleDown`, and otherwise throws ImageTooLarge.
    virtual std::shared_ptr<const Image> image(const std::string& path, bool scaleDown, const Progress&) = 0;
    /// What it guessed or left out in reading these matrices, taken together, in plain text.
    virtual std::vector<std::string> matrixNotes(const std::vector<std::string>& /*paths*/) { return {}; }
};

/// What building from a scenario may draw on, and what it has to tell the user.
struct Context {
    DataSource* source = nullptr;
    Progress progress;
    std::vector<std::string> notes; ///< markup

    DataSource& files() const;

    /// Adds notes that are plain text.
    void tell(const std::vector<std::string>& plainNotes);
};

} // namespace admm
