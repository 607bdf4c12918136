#pragma once

#include "core/method/memory.h"
#include "core/method/step_detail.h"
#include "core/metric/metric.h"
#include "core/theory/certificate.h"
#include "core/theory/kkt.h"
#include "core/theory/status.h"
#include "core/theory/step_advice.h"

namespace admm {

/// Thrown by a step whose subproblem has no minimizer. The run then ends as diverged.
struct NoMinimizer {
    std::string reason; ///< markup
};

/// An Iterate that is not copied.
struct IterateView {
    const Vector& x;
    const Vector& y;
    const Vector& gamma;
};

/// One method on one problem: a map T on one vector, the metric in which it moves, and what its theory says.
/// The Engine does the rest. Most methods derive from PlainStep.
class Step {
public:
    Step() = default;
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    virtual ~Step() = default;

    /// From the metric of iteration k − 1 to that of k.
    virtual MetricChange moveMetric(int k) = 0;
    /// state ← T(state). Returns the subproblems that it solved and the gradients that it took. Throws
    /// NoMinimizer.
    virtual int advance() = 0;
    virtual IterateView now() const = 0;

    /// All that the next step depends on.
    virtual Vector state() const = 0;
    /// Returns the subproblems that this took.
    virtual int setState(const Vector& state) = 0;
    /// The state of a run that stands at z. A solution gives a fixed point.
    virtual Vector stateAt(const Iterate& z) = 0;
    /// Mv, for the metric M in which the method measures a change v of its state.
    virtual Vector inMetric(const Vector& v) = 0;
    /// An a ≤ 1 for which T = (1 − a)I + aN, where N moves no two states apart in M. Absent if none is known.
    virtual double averagedness() const { return absent; }
    /// False if T changes with k, so that it has no rate and no acceleration.
    virtual bool isOneMap() const { return true; }

    /// Before the first step: names the theorem, and breaches the certificate for what is wrong from the
    /// start.
    virtual void begin(Certificate& certificate) = 0;
    /// After each step: fills its length and whatever else the theorem speaks of, and checks the assumptions.
    virtual void certify(const MetricChange& change, Record& record, Certificate& certificate) = 0;
    /// ‖z − z_k‖ in M_k.
    virtual double distanceTo(const Iterate& z) { return lengthOf(stateAt(z) - state()); }
    /// Only after a step.
    virtual double objective() const = 0;
    /// `infeasible` or `unbounded` when the last step proves that, and otherwise `running`.
    virtual Status provenStatus(KktMeter& /*meter*/) const { return Status::running; }
    virtual bool hasManyMinimizers() const { return false; }
    /// Null if the method's theory sets no step.
    virtual const StepAdvice* advice() const { return nullptr; }

    /// Absent for a metric that is zero.
    virtual Levels levels() const = 0;
    virtual Summable summable() const = 0;
    /// The least and the greatest entry on the diagonal of H_k, if H is diagonal.
    virtual std::optional<Range> spanOfH() const { return std::nullopt; }
    /// The factors by which the rows of H differ from its level, or null while they are all alike.
    virtual const Vector* rowWeights() const { return nullptr; }
    /// Of the last step, which was iteration k. With k = 0 it has no parts.
    virtual StepDetail detail(int /*k*/) { return {}; }

    /// Holds every member that `moveMetric`, `advance` or `certify` change.
    Memory memory;

protected:
    double lengthOf(const Vector& v) { return std::sqrt(std::abs(v.dot(inMetric(v)))); }
};

} // namespace admm
