#pragma once

#include "core/base/error.h"
#include "core/method/engine.h"
#include "core/run/judge.h"
#include "core/run/scenario.h"

namespace admm {

/// The relative error within which a run of this scenario counts as converged. The paper's rules promise no
/// accuracy, so for them it is a hundred times `stop.tolerance`.
double toleranceOfVerdict(const Scenario& scenario);

/// A scenario, one iteration at a time. It keeps no records, so its memory does not grow with k.
class Run {
public:
    /// What changes from one iteration to the next, outside the engine.
    struct Position {
        Certificate certificate;
        Record last;
        Status status = Status::running;
        double firstResidual = 0;
        Judge::State judged;
    };
    struct Checkpoint {
        Position position;
        Memory::Saved engine;
    };

    /// Without `reference` there is no d₀, and so no bounds. Throws an InputError.
    Run(const Scenario& scenario, std::shared_ptr<const Task> task,
        std::shared_ptr<const Reference> reference, DataSource* source = nullptr,
        Detail detail = Detail::full);

    /// A problem of your own in place of the scenario's. It searches for z* first.
    Run(const Scenario& scenario, const Problem& problem);

    /// z* is being searched for elsewhere, and the run will be made again with it. So it starts no search
    /// itself, and ends as `ruleMet` once its residuals are small.
    void awaitReference() { judge_.awaitReference(); }

    /// The next iteration. Call it only while the status is `running`. It reports to `progress` if it has to
    /// search for a solution to tell whether it is right. After Cancelled, the run must be restored.
    const Record& step(const Progress& progress = {});

    int k() const { return now_.last.k; }
    Status status() const { return now_.status; }
    const Guarantee& guarantee() const { return now_.certificate.guarantee(); }
    /// Of the last iterate, once the run has ended.
    const Accuracy& accuracy() const { return now_.judged.accuracy; }
    Engine& engine() const { return *engine_; }

    Checkpoint save() const { return {now_, engine_->save()}; }
    void restore(const Checkpoint& checkpoint);

private:
    Guarantee firstGuarantee(bool seeksReference) const;
    Status statusByRule(double residual, const Progress& progress);
    Status statusAfter(double residual, const Progress& progress);

    std::shared_ptr<const Task> task_;
    std::shared_ptr<const Reference> reference_;
    bool measuresBlocks_;
    bool measuresGap_;
    StopRule rule_;
    int limit_;
    double rho_;
    double epsilon_;
    double tolerance_;
    LazyUnits units_;
    std::unique_ptr<Engine> engine_;
    Judge judge_;
    Position now_;
};

} // namespace admm
