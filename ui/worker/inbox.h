#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace admm::ui {

/// Takes calls from any thread, and makes them in order on its own. A queued call of Qt's would do the same,
/// but ThreadSanitizer cannot see the locks inside Qt, and would take every result for a race.
class Inbox : public QObject {
    Q_OBJECT

public:
    void post(std::function<void()> call);

private:
    Q_INVOKABLE void callNext();

    std::mutex mutex_;
    std::deque<std::function<void()>> calls_;
};

} // namespace admm::ui
