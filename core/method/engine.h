#pragma once

#include "core/method/memory.h"
#include "core/method/step_detail.h"
#include "core/step/extrapolation.h"
#include "core/theory/certificate.h"

namespace admm {

class Step;
struct MethodKind;
struct Reference;
struct RunSetup;

/// Drives any method: it moves the metric, makes and accelerates the step, measures it, and saves and
/// restores the whole. Run decides when it stops.
class Engine {
public:
    /// Throws an InputError.
    Engine(const MethodKind& method, const RunSetup& setup);
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    ~Engine();

    /// Before the first step: breaches the certificate for what is wrong from the start.
    void begin(Certificate& certificate);
    /// Makes iteration `record.k`, and fills the record. Its `work` is that of this iteration alone.
    void advance(Record& record, Certificate& certificate);

    Iterate iterate() const;
    StepDetail stepDetail() const;
    /// Whether the metric of the last step was another than that of the step before.
    bool metricMoved() const { return now_.metricMoved; }
    /// Who moves its state leaves the means and the certificate behind.
    Step& step() const { return *step_; }

    /// After `restore`, the steps repeat bit for bit.
    Memory::Saved save() const;
    void restore(const Memory::Saved& saved);

private:
    struct Position {
        int k = 0;
        bool metricMoved = false;
        bool hasFailed = false;
    };

    /// Each iteration applies T to a state that was extrapolated from the earlier ones, and reports what T
    /// gives.
    struct Acceleration { // NOLINT(bugprone-exception-escape): as its rule
        Extrapolation rule;
        Certificate inner{{}}; ///< of the method itself
        std::optional<Vector> next;
        double length = 0; ///< of the last residual
    };

    void advancePlainly(Record& record, Certificate& certificate);
    void measure(Record& record) const;
    void advanceAccelerated(Record& record, Certificate& certificate);
    MapStep stepFromExtrapolation(Record& record);
    MapStep applyMap(Record& record, const Vector& state, double work);
    void checkHalpern(Certificate& certificate) const;

    const Problem& problem_;
    const Reference* solution_;
    Detail detail_;
    bool measuresPrimal_;
    std::unique_ptr<Step> step_;
    Position now_;
    std::optional<Acceleration> acceleration_;
};

} // namespace admm
