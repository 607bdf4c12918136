#include "ui/worker/instant_rate.h"

namespace admm::ui {

void InstantRate::prepare(const Scenario& scenario, const std::shared_ptr<DataSource>& source) {
    if (!model_ || scenario == scenario_ || scenario.problem() != scenario_.problem() ||
        costOfRate(scenario, *model_) != RateCost::instant)
        return;
    scenario_ = scenario;
    // Deferred only if no thread can be started.
    start(std::launch::async | std::launch::deferred, source);
}

void InstantRate::addTo(Snapshot& snapshot, const std::shared_ptr<DataSource>& source) {
    if (!snapshot.model || snapshot.awaitsReference ||
        costOfRate(snapshot.scenario, *snapshot.model) != RateCost::instant)
        return;
    const bool isSameRun =
        model_ == snapshot.model && reference_ == snapshot.reference && scenario_ == snapshot.scenario;
    // After a failure there is neither a rate nor a search.
    if (!isSameRun || (!rate_ && !sought_.valid())) {
        scenario_ = snapshot.scenario;
        model_ = snapshot.model;
        reference_ = snapshot.reference;
        start(std::launch::deferred, source);
    }
    if (!rate_)
        rate_ = sought_.get();
    snapshot.rate = rate_;
}

void InstantRate::start(std::launch policy, const std::shared_ptr<DataSource>& source) {
    rate_.reset();
    sought_ = {};
    sought_ = std::async(policy, [scenario = scenario_, model = model_, reference = reference_, source] {
        return std::make_shared<const LocalRate>(findLocalRate(scenario, {model, reference, source.get()}));
    });
}

} // namespace admm::ui
