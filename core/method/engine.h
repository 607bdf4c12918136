#pragma once

#include "core/gallery/model.h"
#include "core/theory/certificate.h"
#include "core/theory/step_advice.h"

#include <any>

namespace admm {

/// How much of each Record is filled.
enum class Detail {
    pointwise, ///< enough to tell how a run ends, unless its stop rule is the ergodic one
    full,      ///< every column of a trace file
    proof,     ///< the distance to z* too, which Lemma A.2 is about
};

/// A method's step as a map T on one vector, with nothing measured.
class Iteration {
public:
    virtual ~Iteration() = default;

    /// All that the next step depends on.
    virtual Vector state() const = 0;
    /// Returns the subproblems that this took.
    virtual int setState(const Vector& state) = 0;
    /// The state of a run that stands at z. A solution gives a fixed point.
    virtual Vector stateAt(const Iterate& z) = 0;
    /// state ← T(state), in the metric as it now is.
    virtual void advance() = 0;
    /// Mv, for the metric M in which the method measures a change v of its state.
    virtual Vector inMetric(const Vector& v) = 0;
    /// An a ≤ 1 for which T = (1 − a)I + aN, where N moves no two states apart in M. Absent if none is known.
    virtual double averagedness() const = 0;
};

/// A method at work on a problem, with its metric and its measurements. Run decides when it stops.
class Engine {
public:
    virtual ~Engine() = default;

    /// Before the first step: breaches the certificate for what is wrong from the start. `solution` is z*
    /// or null, and must outlive the engine.
    virtual void begin(Certificate& certificate, const Iterate* solution) = 0;
    /// Makes iteration `record.k`, and fills the record. Its `work` is that of this step alone.
    virtual void step(Record& record, Certificate& certificate) = 0;

    virtual Iterate iterate() const = 0;
    /// Only after a step.
    virtual double objective() const = 0;
    virtual StepDetail stepDetail() const = 0;
    /// ‖z − z_k‖ in M_k.
    virtual double distanceTo(const Iterate& z) = 0;
    /// `infeasible` or `unbounded` when the last step proves that, and otherwise `running`.
    virtual Status provenStatus(KktMeter& /*meter*/) const { return Status::running; }
    virtual bool hasManyMinimizers() const = 0;
    virtual Summable summable() const = 0;
    /// Whether the metric of the last step was another than that of the step before.
    virtual bool metricMoved() const { return false; }
    /// The least and the greatest entry on the diagonal of H_k, for a method whose H can follow the data.
    virtual std::optional<Range> spanOfH() const { return std::nullopt; }
    /// The factors by which the rows of H differ from its level, or null while they are all alike.
    virtual const Vector* rowWeights() const { return nullptr; }

    /// After `restore`, the steps repeat bit for bit.
    virtual std::any save() const = 0;
    virtual void restore(const std::any& saved) = 0;

    /// Null if the method's theory sets no step.
    virtual const StepAdvice* stepAdvice() const { return nullptr; }
    /// The same engine as a bare map, or null. It leaves the means and the certificate behind.
    virtual Iteration* iteration() { return nullptr; }
};

} // namespace admm
