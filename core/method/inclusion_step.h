#pragma once

#include "core/method/method.h"
#include "core/metric/steered_level.h"
#include "core/step/resolvent.h"
#include "core/theory/ergodic.h"

namespace admm {

/// A step of the VM-HPE framework on an inclusion. It gives z̃_k and z_k with M_k(z_{k−1} − z_k) ∈ T(z̃_k), and
/// reports them where VM-PADMM has x and y.
class InclusionStep : public Step {
public:
    MetricChange moveMetric(int k) final;
    int advance() final;
    IterateView now() const final { return {now_.z, now_.tilde, none_}; }
    Vector state() const final { return now_.z; }
    int setState(const Vector& z) final;
    Vector stateAt(const Iterate& z) final { return z.x; }
    Vector inMetric(const Vector& v) final { return M.at(level()) * v; }
    void begin(Certificate& certificate) override;
    void certify(const MetricChange& change, Record& record, Certificate& certificate) final;
    double distanceTo(const Iterate& z) final;
    double objective() const final { return inclusion.naturalResidual(now_.z).norm(); }
    Levels levels() const final { return {level(), absent, absent}; }
    Summable summable() const final { return schedule_.summable(); }

protected:
    /// `isCoupled` asks for the metric of Chambolle and Pock. Throws an InputError.
    InclusionStep(const RunSetup& setup, Resolvent::Field field, bool isCoupled = false);

    /// Sets z̃_k and z_k, which come in as the last ones. Returns how often it applied F.
    virtual int move(const Vector& previous, Vector& tilde, Vector& z) = 0;
    /// The σ that the step is sure to meet in the present metric. The framework needs it below 1.
    virtual double sigma() const = 0;

    void resolve(const Vector& from, Vector& tilde) { isSolved_ = resolvent_.solve(level(), from, tilde); }
    double level() const { return now_.level.level; }

    const Inclusion& inclusion;
    const HpeMetric M;

private:
    struct Position {
        SteeredLevel::State level;
        Vector z;
        Vector previous;
        Vector tilde;
        Comoment error;
        Vector residualSum; ///< in the metric's coordinates
        double sigma = 0;   ///< the greatest so far
    };

    void checkMetric(int k, Certificate& certificate) const;
    void measureMeans(Record& record, const Vector& weights);

    SteeredLevel schedule_;
    const Iterate* provenAgainst_;
    bool isMeasuredFully_;
    Resolvent resolvent_;
    bool isSolved_ = true;
    Position now_;
    Vector none_;
};

/// The exact step, whose z̃_k is z_k.
class ProximalPointStep : public InclusionStep {
public:
    ProximalPointStep(const RunSetup& setup, bool isCoupled)
        : InclusionStep(setup, Resolvent::Field::atResult, isCoupled) {}

    static formula::Expr update();

private:
    int move(const Vector& previous, Vector& tilde, Vector& z) override;
    double sigma() const override { return 0; }
};

/// P_C(z_{k−1} − M_k⁻¹(Fz_{k−1} + q)).
formula::Expr projectedStep();

/// The entry of an InclusionStep.
struct InclusionMethod {
    Kind kind;
    std::vector<formula::Expr> updates;
    std::function<std::unique_ptr<Step>(const RunSetup&)> makeStep;
    std::vector<MethodVariant> variants;
};

MethodKind entryOf(InclusionMethod given);

/// Every inclusion of the gallery has ‖F‖ ≤ 1, so one level of M suits them all.
MethodVariant variantAtLevel(Kind kind, double level = 2);

} // namespace admm
