#pragma once

#include <QString>

#include <string>
#include <thread>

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

/// For the few bytes that a worker needs to tell how it ended. To throw there would end the program, so it
/// tries again until another thread has freed some memory.
template <class Step>
void insistOn(const Step& step) {
    for (;; std::this_thread::sleep_for(std::chrono::milliseconds(10))) {
        try {
            return step();
        } catch (const std::bad_alloc&) {
            continue;
        }
    }
}

} // namespace admm::ui
