#include "ui/controls/task_bar.h"

#include "ui/worker/task_runner.h"

namespace admm::ui {

TaskBar::TaskBar(const TaskRunner& tasks) {
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
    setAccessibleName("Progress");
    hide();
    poll_.setInterval(100);
    connect(&tasks, &TaskRunner::started, &poll_, qOverload<>(&QTimer::start));
    connect(&poll_, &QTimer::timeout, &tasks, [this, &tasks] {
        const std::optional<Activity> activity = tasks.activity();
        setVisible(activity.has_value());
        if (!activity)
            return poll_.stop();
        setFormat(QString::fromStdString(activity->stage) + "…");
        setValue(qRound(100 * activity->fraction));
    });
}

} // namespace admm::ui
