#pragma once

#include <QString>

#include <string>

namespace admm::ui {

/// An exception as a value, which can cross from a worker to the window.
struct Failure {
    enum class Kind { input, missingFile, noClosedForm, imageTooLarge, other };

    Kind kind = Kind::other;
    std::string where; ///< the field or file at fault, if any
    std::string cause;

    /// Plain text.
    QString message() const;

    /// From the exception that is being handled, whatever its type.
    static Failure current();
};

} // namespace admm::ui
