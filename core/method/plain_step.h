#pragma once

#include "core/method/path_step.h"
#include "core/method/step_parts.h"

namespace admm {

/// What a method's theory makes of the shape of H.
struct Tuning {
    std::optional<StepAdvice> advice; ///< in terms of the level of H
    SpectrumBounds shape{1, 1};
};

struct StepSetting {
    const RunSetup& setup;
    Tuning tuning;
};

/// A method outside the paper. It supplies a map on one vector and a theorem for a constant H.
class PlainStep : public PathStep {
public:
    template <class Method>
    static std::unique_ptr<Step> make(const StepSetting& setting) {
        auto step = std::make_unique<Method>(setting);
        step->startAt(setting.setup.start());
        return step;
    }

    MetricChange moveMetric(int k) final { return path.advance(k, now_.z.y); }
    int advance() final;
    IterateView now() const final { return {now_.z.x, now_.z.y, now_.z.gamma}; }
    Vector state() const final { return now_.state; }
    int setState(const Vector& state) final;
    void begin(Certificate& certificate) final { judge(certificate); }
    void certify(const MetricChange& change, Record& record, Certificate& certificate) final;
    double objective() const final { return problem.f->value(now_.z.x) + problem.g->value(now_.z.y); }
    const StepAdvice* advice() const final { return tuning_.advice ? &*tuning_.advice : nullptr; }
    StepDetail detail(int k) final;

protected:
    /// Throws an InputError.
    explicit PlainStep(const StepSetting& setting);

    /// Moves `state`, and sets z, which comes in as the last iterate. See Step::advance.
    virtual int move(Vector& state, Iterate& z) = 0;
    /// Names the theorem for a constant H within the limit of the StepAdvice, and breaches its other
    /// conditions.
    virtual void judge(Certificate& certificate) const = 0;

    /// Breaches a condition that the step just made has failed.
    virtual void watch(int /*k*/, Certificate& /*certificate*/) const {}
    /// Sets those parts of z that are reported, but that the next step does not need.
    virtual void report(Iterate& /*z*/) {}
    /// The state was set from outside. Brings z in line with it, for the picture of the next step.
    virtual void adopt(const Vector& /*state*/, Iterate& /*z*/) {}
    /// The change whose length is that of the step.
    virtual Vector stepTaken(const Vector& before, const Vector& after) const { return after - before; }
    /// The objective is within this multiple of ‖y_0 − y*‖²_H of the optimum, if the theorem says so.
    virtual double gapFactor(int /*k*/) const { return absent; }
    /// The three parts of the last step, for a small problem of two blocks.
    virtual std::vector<StepPart> parts(const PartWriter& /*write*/, const Vector& /*stateBefore*/,
                                        const Vector& /*state*/) {
        return {};
    }

    SpectrumBounds spectrumOfH() const {
        return {levels().H * tuning_.shape.least, levels().H * tuning_.shape.greatest};
    }

private:
    struct Position {
        Vector state;
        Vector stateBefore;
        Iterate z;
        Iterate before;
    };

    void startAt(const Iterate& z);

    Tuning tuning_;
    const Reference* solution_;
    Position now_;
    double startDistance_ = absent; ///< ‖y_0 − y*‖² in the shape of H
};

/// These vectors, end to end.
Vector stacked(std::initializer_list<Eigen::Ref<const Vector>> parts);

/// The entry of a PlainStep for two blocks.
struct SplitMethod {
    Kind kind;            ///< with its parameters other than H and the start
    std::string stepHelp; ///< markup: what β does
    std::vector<formula::Expr> updates;
    std::vector<ColumnSpec> columns; ///< beside those that all of them fill
    /// What it needs and the problem lacks, such as "needs a smooth f". Empty if nothing.
    std::function<std::string(const Problem&)> lack;
    /// For H = βI. `usual` is the problem's own penalty for ADMM, which is the advice if this is empty.
    std::function<StepAdvice(const Problem&, double usual)> advise;
    /// Throws an InputError.
    std::function<std::unique_ptr<Step>(const StepSetting&)> makeStep;
    bool isOneMap = true;          ///< see Step::isOneMap
    bool hasProximalTerms = false; ///< the fields R and S
};

MethodKind entryOf(SplitMethod method);

} // namespace admm
