#pragma once

#include "core/run/run_state.h"
#include "ui/worker/task_runner.h"

#include <QTimer>

namespace admm::ui {

/// The local rate of one run, kept while only its k changes.
class KnownRate {
public:
    bool isOf(const Snapshot& snapshot) const {
        return model_ == snapshot.model && reference_ == snapshot.reference && scenario_ == snapshot.scenario;
    }
    void keep(const Snapshot& snapshot, std::shared_ptr<const LocalRate> rate);
    const std::shared_ptr<const LocalRate>& rate() const { return rate_; }

private:
    Scenario scenario_;
    std::shared_ptr<const Model> model_;
    std::shared_ptr<const Reference> reference_;
    std::shared_ptr<const LocalRate> rate_;
};

/// Finds the rates that take longer, on a thread of its own and once the sliders rest.
class RateFinder : public QObject {
    Q_OBJECT

public:
    /// `shown` is kept up to date, and must outlive the finder.
    RateFinder(Snapshot& shown, std::shared_ptr<DataSource> source);

    /// Whether a rate is sought even where that is slow.
    void setEager(bool eager);
    /// Call it whenever `shown` was replaced, and when the solver has ended.
    void follow(bool isSolving);
    /// It does not try again for this run.
    void cancel();
    std::optional<Activity> activity() const { return tasks_.activity(); }

signals:
    void started();
    void changed();

private:
    void start();
    void settle(std::shared_ptr<const LocalRate> rate);

    Snapshot& shown_;
    std::shared_ptr<DataSource> source_;
    KnownRate known_;
    KnownRate sought_; ///< the run of the task under way
    bool isEager_ = false;
    bool isSolving_ = false;
    QTimer rest_;
    TaskRunner tasks_;
};

} // namespace admm::ui
