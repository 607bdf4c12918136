#pragma once

#include "core/run/run.h"
#include "core/run/run_state.h"

namespace admm {

/// A run that can go to any k, backward too, by replaying from checkpoints that have a fixed budget of
/// memory.
class Timeline {
public:
    enum class Direction { forwardOnly, both };

    /// `source` must outlive it. Throws an InputError.
    Timeline(Scenario scenario, std::shared_ptr<const Model> model,
             std::shared_ptr<const Reference> reference, DataSource* source,
             Direction direction = Direction::both, Detail detail = Detail::proof);

    /// Goes on as `scenario`, which makes the first `shared` iterations alike. Throws an InputError, and is
    /// then as it was.
    void branch(const Scenario& scenario, int shared);

    /// A run that is too large for checkpoints gives up its vectors, and starts over if it is wanted again.
    void makeRoom();

    const Scenario& scenario() const { return scenario_; }
    const std::shared_ptr<const Reference>& reference() const { return reference_; }
    const std::shared_ptr<const Model>& model() const { return model_; }
    int k() const { return run_ ? run_->k() : 0; }
    /// The last iteration that has been made.
    int length() const { return length_; }

    /// Goes toward `k` for about a tenth of a millisecond, or one iteration if that takes longer. Returns
    /// whether it has arrived, or the run has ended.
    bool approach(int k, const Progress& progress = {});
    /// The records that are new since the last update, and the snapshot at the current k. After makeRoom,
    /// call approach first.
    Update takeUpdate();
    /// The same without the cost of a snapshot.
    void moveRecordsTo(Trace& trace);

private:
    std::unique_ptr<Run> start(const Scenario& scenario) const;
    const Record& stepOrStartOver(const Progress& progress);
    void step(const Progress& progress);
    void keepCheckpoint();
    Snapshot snapshot() const;

    Scenario scenario_;
    std::shared_ptr<const Model> model_;
    std::shared_ptr<const Reference> reference_;
    DataSource* source_;
    Detail detail_;
    std::unique_ptr<Run> run_; ///< null after makeRoom, or a step that threw
    int stride_;
    int length_ = 0;
    Status status_ = Status::running;
    Accuracy accuracy_;
    Guarantee lastGuarantee_;
    std::vector<Record> fresh_;
    std::vector<Iterate> trail_;
    RowHistory rowHistory_;
    std::vector<Run::Checkpoint> checkpoints_; ///< at 0, spacing, 2·spacing, …
    std::size_t mostCheckpoints_;
    int spacing_ = 32;
    std::vector<std::string> matrixNotes_;
    std::vector<std::string> metricNotes_;
};

} // namespace admm
