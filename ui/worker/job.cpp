#include "ui/worker/job.h"

#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

namespace admm::ui {
namespace {

/// Qt crashes when it gets no memory, so work must give up before it has taken the last. This only asks for
/// addresses, which costs microseconds. It is more than the 64 MB by which a thread's heap grows at once.
bool leavesRoomForWindow() {
#if __has_include(<sys/mman.h>)
    constexpr std::size_t room = std::size_t{112} << 20;
    void* trial = mmap(nullptr, room, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (trial == MAP_FAILED)
        return false;
    munmap(trial, room);
#endif
    return true;
}

} // namespace

void Job::report(std::string_view stage, double fraction) {
    if (cancelled_)
        throw Cancelled();
    const std::lock_guard lock(mutex_);
    if (!stage.empty())
        activity_.stage = stage;
    activity_.fraction = fraction;

    // Brief work is never checked, so that a small run can still replace the one that filled the memory.
    const auto now = std::chrono::steady_clock::now();
    if (!checked_)
        checked_ = now;
    if (now - *checked_ < std::chrono::milliseconds(20))
        return;
    checked_ = now;
    if (!leavesRoomForWindow())
        throw std::bad_alloc();
}

} // namespace admm::ui
