#pragma once

#include "core/run/row_history.h"
#include "core/run/scenario.h"
#include "core/theory/accuracy.h"
#include "core/theory/certificate.h"
#include "core/theory/step_advice.h"

namespace admm {

struct LocalRate;

/// The records of a run, by column. It belongs to one thread.
class Trace {
public:
    Trace();
    Trace(Trace&&) = default;
    Trace& operator=(Trace&&) = default;

    int size() const { return size_; }
    void append(const Record& record);
    /// Quicker than one at a time.
    void appendAll(const std::vector<Record>& records);
    /// Figures that were made from the longer trace keep it.
    void shorten(int size);
    /// The first `size` records, quickly however many they are. The copy may go to another thread.
    Trace prefix(int size) const;
    std::shared_ptr<const Column> column(Quantity quantity) const;
    /// For 1 ≤ k ≤ size().
    Record at(int k) const;

private:
    std::vector<std::shared_ptr<Column>> columns_;
    int size_ = 0;
};

/// All about a run that is not in its records.
struct Snapshot {
    Scenario scenario;
    std::shared_ptr<const Model> model;
    std::shared_ptr<const Reference> reference; ///< null before the search has ended, or without one
    bool awaitsReference = false;
    Status status = Status::running; ///< after the last record
    Accuracy accuracy;               ///< likewise, once the run has ended
    Guarantee lastGuarantee;         ///< after the last record
    std::vector<std::string> notes;  ///< markup, about the data and the run
    RowHistory rowHistory;

    // At the iteration that was asked for, which may lie before the last record.
    int k = 0;
    Iterate z;
    double magnitude = 0;         ///< ‖z_k‖ in M_k, which sets the level of round-off
    std::optional<Range> spanOfH; ///< see Step::spanOfH
    Guarantee guarantee;
    Figure picture;
    std::shared_ptr<const Frame> frame; ///< what the picture was made from, for a model with a plane

    std::optional<StepAdvice> advice;      ///< if the method's theory sets a step
    std::shared_ptr<const LocalRate> rate; ///< null until it is known; see core/study/local_rate.h
    bool awaitsRate = false;

    /// The scenario, with the number for a step that it leaves to the method.
    Scenario settledScenario() const;
};

/// What crosses from the thread that solves to the one that draws.
struct Update {
    int kept = 0; ///< how many of the earlier records still hold
    std::vector<Record> records;
    Snapshot snapshot;
    bool complete = false; ///< the last one of its request
};

/// A run as plots, exports and summaries see it.
struct RunState {
    Snapshot snapshot;
    Trace trace;

    /// Every update of an Experiment must be applied, and in order.
    void apply(Update update);
};

} // namespace admm
