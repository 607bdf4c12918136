#pragma once

#include "core/run/run_state.h"
#include "core/study/local_rate.h"

#include <future>

namespace admm::ui {

/// The local rate of a run that is so small that the rate can arrive with the curves.
class InstantRate {
public:
    /// Call it before a run. Finding the rate repeats the run, so a second thread does that meanwhile, if the
    /// problem is that of the last snapshot.
    void prepare(const Scenario& scenario, const std::shared_ptr<DataSource>& source);
    /// Leaves the snapshot of a larger run as it is. Throws as findLocalRate does.
    void addTo(Snapshot& snapshot, const std::shared_ptr<DataSource>& source);

private:
    void start(std::launch policy, const std::shared_ptr<DataSource>& source);

    Scenario scenario_;
    std::shared_ptr<const Model> model_;
    std::shared_ptr<const Reference> reference_;
    std::future<std::shared_ptr<const LocalRate>> sought_;
    std::shared_ptr<const LocalRate> rate_;
};

} // namespace admm::ui
