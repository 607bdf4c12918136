#pragma once

#include <QProgressBar>
#include <QTimer>

namespace admm::ui {

class TaskRunner;

/// The progress of a runner's tasks. It shows only for those that take a while.
class TaskBar : public QProgressBar {
public:
    explicit TaskBar(const TaskRunner& tasks);

private:
    QTimer poll_;
};

} // namespace admm::ui
