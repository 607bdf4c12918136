#include "ui/worker/inbox.h"

namespace admm::ui {

void Inbox::post(std::function<void()> call) {
    const std::lock_guard lock(mutex_);
    // By name, so that nothing of ours goes through Qt's queue. First, so that a throw leaves no call behind.
    QMetaObject::invokeMethod(this, "callNext", Qt::QueuedConnection);
    calls_.push_back(std::move(call));
}

void Inbox::callNext() {
    std::unique_lock lock(mutex_);
    if (calls_.empty())
        return;
    const std::function<void()> call = std::move(calls_.front());
    calls_.pop_front();
    lock.unlock();
    call();
}

} // namespace admm::ui
