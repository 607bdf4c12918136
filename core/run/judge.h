#pragma once

#include "core/theory/accuracy.h"
#include "core/theory/task.h"

namespace admm {

/// Tells how right the iterates of one run are. Small residuals prove little when a problem is
/// ill-conditioned, so it also compares them with a verified solution. That is z*, or one that it finds near
/// the iterate if there is no z* or the run heads for another of many solutions.
class Judge {
public:
    /// What it has learned from the run so far.
    struct State {
        Accuracy accuracy; ///< at its last look
        int lookedAt = 0;
        double dueStep = infinity; ///< a step this short makes the next look worthwhile
        std::shared_ptr<const Target> nearby;
        Accuracy atLastDoubt; ///< when it last asked whether the run heads for the solution that it knows
        int doubtedAt = 0;
        bool hasSearched = false;
        bool runsOff = false; ///< see Reference::runsOff
    };

    /// The task must outlive it. It finds the `units` of its problem if it needs them and they are null.
    Judge(const Task& task, std::shared_ptr<const Reference> reference, LazyUnits units, Iterate start);

    /// From now on it starts no search of its own.
    void awaitReference() { awaitsReference_ = true; }
    bool awaitsReference() const { return awaitsReference_; }

    /// Whether iteration k, whose step had this length, may be the first that is right. A look costs as much
    /// as some iterations, so it skips those that cannot be.
    static bool isDue(const State& state, int k, double step);

    /// Sets `state.accuracy` for the iterate z of iteration k. It searches for a solution only if the
    /// residual is within the tolerance.
    void look(State& state, int k, double step, const Iterate& z, double tolerance, bool isLast,
              const Progress& progress);

    /// Of the problem's optimality conditions. Not for an inclusion.
    KktMeter& meter();

private:
    Accuracy accuracyOfInclusion(const Iterate& z, double tolerance, const Progress& progress);
    const Target* targetOf(const State& state);
    void compare(Accuracy& accuracy, const Iterate& z, const Target& target) const;
    static bool doubts(State& state, int k, double tolerance);
    void searchAgain(State& state, int k, const Iterate& z, const Progress& progress);
    Reference search(const State& state, int k, const Iterate& z, const Progress& progress);

    const Task& task_;
    std::shared_ptr<const Reference> reference_;
    LazyUnits units_;
    bool awaitsReference_ = false;
    Iterate start_; ///< until the meter has it
    std::optional<KktMeter> meter_;
    std::optional<Target> ofReference_;
};

} // namespace admm
