#pragma once

#include "core/run/problem_cache.h"
#include "core/views/comparison.h"

#include <QTimer>

#include <atomic>

namespace admm::ui {

class Lab;

/// The pins of the Lab's scenario with their runs, which are solved one by one in the background and kept for
/// as long as their scenario is pinned.
class PinRuns : public QObject {
    Q_OBJECT

public:
    explicit PinRuns(Lab& lab);

    const std::vector<PinState>& states() const { return states_; }
    const std::shared_ptr<ProblemCache>& cache() const { return cache_; }

signals:
    void changed();

private:
    struct Solving {
        Scenario scenario;
        std::atomic<bool> unwanted = false;
    };

    void follow();
    void forgetFiles();
    void solveNext();
    void abandon();
    void settle(const Scenario& scenario, const std::shared_ptr<const RunState>& run,
                const std::string& trouble);
    void noticeCancel();

    Lab& lab_;
    std::shared_ptr<ProblemCache> cache_;
    Value pins_;
    std::vector<PinState> states_;
    std::weak_ptr<Solving> solving_; ///< its task owns it
    QTimer watch_;                   ///< a cancelled task tells nobody
};

} // namespace admm::ui
