#include "ui/worker/rate_finder.h"

#include "core/formula/markup.h"
#include "core/study/local_rate.h"

namespace admm::ui {

void KnownRate::keep(const Snapshot& snapshot, std::shared_ptr<const LocalRate> rate) {
    scenario_ = snapshot.scenario;
    model_ = snapshot.model;
    reference_ = snapshot.reference;
    rate_ = std::move(rate);
}

RateFinder::RateFinder(Snapshot& shown, std::shared_ptr<DataSource> source)
    : shown_(shown), source_(std::move(source)) {
    rest_.setSingleShot(true);
    rest_.setInterval(120);
    connect(&rest_, &QTimer::timeout, this, &RateFinder::start);
}

void RateFinder::setEager(bool eager) {
    if (std::exchange(isEager_, eager) == eager)
        return;
    // Showing the plot again is the way to retry a search that was cancelled.
    if (!known_.rate())
        known_ = {};
    follow(isSolving_);
}

void RateFinder::follow(bool isSolving) {
    isSolving_ = isSolving;
    if (!shown_.rate && known_.isOf(shown_))
        shown_.rate = known_.rate();
    shown_.awaitsRate = shown_.model && !shown_.rate && !known_.isOf(shown_) &&
                        (isEager_ || costOfRate(shown_.scenario, *shown_.model) != RateCost::high);
    if (shown_.awaitsRate && sought_.isOf(shown_))
        return;
    tasks_.cancel();
    sought_ = {};
    if (shown_.awaitsRate && !shown_.awaitsReference && !isSolving)
        rest_.start();
    else
        rest_.stop();
}

void RateFinder::cancel() {
    if (shown_.awaitsRate)
        settle(nullptr);
}

void RateFinder::start() {
    sought_.keep(shown_, nullptr);
    tasks_.start(
        "Finding the local rate",
        [scenario = shown_.scenario, model = shown_.model, reference = shown_.reference,
         source = source_](const Progress& progress) {
            return std::make_shared<const LocalRate>(
                findLocalRate(scenario, {model, reference, source.get()}, progress));
        },
        [this](const std::shared_ptr<const LocalRate>& rate) { settle(rate); },
        [this](const Failure& failure) {
            const std::string cause = markup::literal(failure.message().toStdString());
            settle(std::make_shared<const LocalRate>(
                LocalRate{{.reason = "the search failed (" + cause + ")"}}));
        });
    emit started();
}

void RateFinder::settle(std::shared_ptr<const LocalRate> rate) {
    known_.keep(shown_, std::move(rate));
    follow(isSolving_);
    emit changed();
}

} // namespace admm::ui
