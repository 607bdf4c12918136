#pragma once

#include "core/base/progress.h"

#include <atomic>
#include <mutex>
#include <string>

namespace admm::ui {

/// What a worker is doing.
struct Activity {
    std::string stage;
    double fraction = 0;
};

/// Shared by a piece of work and the window, which watches it and may cancel it.
class Job {
public:
    explicit Job(std::string stage) : activity_{std::move(stage)} {}

    void cancel() { cancelled_ = true; }
    bool isCancelled() const { return cancelled_; }

    /// Throws Cancelled after cancel().
    void report(std::string_view stage, double fraction) {
        if (cancelled_)
            throw Cancelled();
        const std::lock_guard lock(mutex_);
        if (!stage.empty())
            activity_.stage = stage;
        activity_.fraction = fraction;
    }

    Activity activity() const {
        const std::lock_guard lock(mutex_);
        return activity_;
    }

private:
    std::atomic<bool> cancelled_ = false;
    mutable std::mutex mutex_;
    Activity activity_;
};

} // namespace admm::ui
