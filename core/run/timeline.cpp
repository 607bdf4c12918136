#include "core/run/timeline.h"

#include "core/method/method.h"
#include "core/run/matrix_notes.h"
#include "core/run/metric_notes.h"

#include <algorithm>

namespace admm {
namespace {

constexpr Index checkpointBudgetBytes = Index{64} << 20;

Index entriesOf(const Model& model) {
    const Problem& problem = model.problem();
    return model.form.otherEntries() + problem.A.columns() + problem.B.columns() + 2 * problem.b.size();
}

std::size_t checkpointsFor(const Model& model) {
    // A checkpoint holds about seven numbers for each entry. One alone would be the start, which needs none.
    const Index count = checkpointBudgetBytes / (56 * entriesOf(model));
    return count < 2 ? 0 : std::min<Index>(count, 256);
}

} // namespace

Timeline::Timeline(Scenario scenario, std::shared_ptr<const Model> model,
                   std::shared_ptr<const Reference> reference, DataSource* source, Direction direction,
                   Detail detail)
    : scenario_(std::move(scenario)), model_(std::move(model)), reference_(std::move(reference)),
      source_(source), detail_(detail), run_(start(scenario_)),
      stride_(static_cast<int>(
          std::clamp<Index>(4000 / (entriesOf(*model_) + model_->problem().A.storedEntries()), 1, 64))),
      mostCheckpoints_(direction == Direction::both ? checkpointsFor(*model_) : 0) {
    matrixNotes_ = matrixNotesOf(scenario_, source_);
    metricNotes_ = metricNotesOf(scenario_, run_->engine().step().spanOfH());
    if (model_->display.needsTrail)
        trail_.push_back(run_->engine().iterate());
    keepCheckpoint();
}

std::unique_ptr<Run> Timeline::start(const Scenario& scenario) const {
    auto run = std::make_unique<Run>(scenario, model_, reference_, source_, detail_);
    if (!reference_ && scenario.settings().seeksReference)
        run->awaitReference();
    return run;
}

void Timeline::makeRoom() {
    if (checkpoints_.empty())
        run_.reset();
}

void Timeline::branch(const Scenario& scenario, int shared) {
    if (scenario["moves"] != scenario_["moves"]) {
        std::unique_ptr<Run> next = start(scenario);
        std::erase_if(checkpoints_,
                      [&](const Run::Checkpoint& kept) { return kept.position.last.k > shared; });
        if (run_ && k() <= shared)
            next->restore(run_->save());
        else if (!checkpoints_.empty())
            next->restore(checkpoints_.back());
        run_ = std::move(next);
    }
    scenario_ = scenario;
    if (length_ <= shared)
        return;
    std::erase_if(fresh_, [&](const Record& record) { return record.k > shared; });
    trail_.resize(std::min<std::size_t>(trail_.size(), shared + 1));
    rowHistory_.shorten(shared);
    length_ = shared;
    status_ = Status::running;
}

void Timeline::keepCheckpoint() {
    if (mostCheckpoints_ == 0 || length_ % spacing_ != 0)
        return;
    if (checkpoints_.size() == mostCheckpoints_) {
        for (std::size_t i = 2; i < checkpoints_.size(); i += 2)
            checkpoints_[i / 2] = std::move(checkpoints_[i]);
        checkpoints_.erase(checkpoints_.begin() + (checkpoints_.size() + 1) / 2, checkpoints_.end());
        spacing_ *= 2;
    }
    if (length_ % spacing_ == 0 && checkpoints_.size() < mostCheckpoints_)
        checkpoints_.push_back(run_->save());
}

const Record& Timeline::stepOrStartOver(const Progress& progress) {
    try {
        return run_->step(progress);
    } catch (...) { // the step is half made
        run_.reset();
        throw;
    }
}

void Timeline::step(const Progress& progress) {
    const Record& record = stepOrStartOver(progress);
    if (record.k <= length_)
        return;
    length_ = record.k;
    status_ = run_->status();
    accuracy_ = run_->accuracy();
    fresh_.push_back(record);
    rowHistory_.observe(length_, run_->engine().step().rowWeights());
    if (model_->display.needsTrail && length_ < Frame::trailLength)
        trail_.push_back(run_->engine().iterate());
    keepCheckpoint();
}

bool Timeline::approach(int k, const Progress& progress) {
    if (!run_)
        run_ = start(scenario_);
    if (!checkpoints_.empty()) {
        const Run::Checkpoint& nearest =
            checkpoints_[std::min<std::size_t>(k / spacing_, checkpoints_.size() - 1)];
        if (k < run_->k() || nearest.position.last.k > run_->k())
            run_->restore(nearest);
    } else if (k < run_->k()) {
        makeRoom();
        run_ = start(scenario_);
    }
    const auto hasArrived = [&] { return run_->k() >= k || run_->status() != Status::running; };
    for (int i = 0; i < stride_ && !hasArrived(); ++i)
        step(progress);
    if (run_->k() == length_)
        lastGuarantee_ = run_->guarantee();
    return hasArrived();
}

Snapshot Timeline::snapshot() const {
    Frame frame{k(), run_->engine().iterate()};
    frame.trail.assign(trail_.begin(), trail_.begin() + std::min<std::size_t>(trail_.size(), k() + 1));
    if (reference_ && reference_->isVerified())
        frame.reference = reference_;
    if (model_->showsSteps())
        frame.step = run_->engine().stepDetail();
    Snapshot snapshot{.scenario = scenario_,
                      .model = model_,
                      .reference = reference_,
                      .awaitsReference = !reference_ && scenario_.settings().seeksReference,
                      .status = status_,
                      .accuracy = status_ == Status::running ? Accuracy() : accuracy_,
                      .notes = model_->notes,
                      .rowHistory = rowHistory_,
                      .k = k(),
                      .magnitude = run_->engine().step().distanceTo(Iterate::zero(model_->problem())),
                      .spanOfH = run_->engine().step().spanOfH(),
                      .guarantee = run_->guarantee(),
                      .picture = model_->display.picture(frame)};
    for (const Grip& grip : model_->display.grips)
        snapshot.picture.charts.at(0).grips.push_back(grip.at);
    snapshot.notes.insert(snapshot.notes.begin(), matrixNotes_.begin(), matrixNotes_.end());
    snapshot.notes.insert(snapshot.notes.end(), metricNotes_.begin(), metricNotes_.end());
    snapshot.lastGuarantee = lastGuarantee_;
    if (const StepAdvice* advice = run_->engine().step().advice())
        snapshot.advice = *advice;
    // A checkpoint may be from before the latest move.
    snapshot.guarantee.summable = snapshot.lastGuarantee.summable = run_->engine().step().summable();
    if (run_->engine().step().hasManyMinimizers())
        snapshot.notes.emplace_back("The minimizer is not unique. Each step takes the one of least norm.");
    else if (frame.reference && reference_->isOneOfMany)
        snapshot.notes.emplace_back(
            "The minimizer is not unique, so the run may end at another than the one marked.");
    if (model_->showsSteps() || model_->display.hasPlanarPath) {
        snapshot.z = frame.z;
        snapshot.frame = std::make_shared<const Frame>(std::move(frame));
    } else {
        snapshot.z = std::move(frame.z);
    }
    return snapshot;
}

void Timeline::moveRecordsTo(Trace& trace) {
    for (const Record& record : fresh_)
        trace.append(record);
    fresh_.clear();
}

Update Timeline::takeUpdate() {
    Update update{.kept = length_ - static_cast<int>(fresh_.size()), .snapshot = snapshot()};
    update.records.swap(fresh_);
    return update;
}

} // namespace admm
