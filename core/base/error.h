#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace admm {

/// The user's input is at fault. `where` names the field, or the file and its line.
class InputError : public std::runtime_error {
public:
    InputError(const std::string& where, const std::string& cause)
        : std::runtime_error(where.empty() ? cause : where + ": " + cause), where_(where), cause_(cause) {}

    const std::string& where() const { return where_; }
    const std::string& cause() const { return cause_; }

private:
    std::string where_;
    std::string cause_;
};

/// A file is not there. The window offers to locate it.
class MissingFile : public InputError {
public:
    explicit MissingFile(const std::string& path) : InputError(path, "there is no such file") {}
};

/// An image is past the limit, but can be had scaled down by setting the flag `field`.
class ImageTooLarge : public InputError {
public:
    using InputError::InputError;

    static constexpr const char* field = "problem.scale_down";
};

/// A subproblem cannot be solved exactly. The linearized shape for the metric `where()` always mends that.
class NoClosedForm : public InputError {
public:
    using InputError::InputError;
};

} // namespace admm
