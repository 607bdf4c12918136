#pragma once

#include <exception>
#include <functional>
#include <string_view>
#include <utility>

namespace admm {

/// The caller no longer wants the result. This is not a failure.
struct Cancelled : std::exception {
    const char* what() const noexcept override { return "cancelled"; }
};

/// Long work reports here every few milliseconds. The listener cancels it by throwing Cancelled.
class Progress {
public:
    using Listener = std::function<void(std::string_view stage, double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : listener_(std::move(listener)) {}

    void report(std::string_view stage, double fraction) const {
        if (listener_)
            listener_(stage, fraction);
    }

private:
    Listener listener_;
};

} // namespace admm
