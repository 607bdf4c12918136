#include "core/method/acceleration.h"

#include "core/base/error.h"
#include "core/step/extrapolation.h"

namespace admm {
namespace {

/// The wrapped method fills what it would for a plain run, and none of its theory holds here.
void dropTheory(Record& record) {
    for (const ColumnSpec& column : columnSpecs)
        if (column.nature == Nature::guaranteed)
            record.*column.quantity = absent;
    for (const Quantity quantity :
         {&Record::sigma, &Record::hpeSlack, &Record::hpeLeft, &Record::hpeRight, &Record::paperLeft,
          &Record::paperRight, &Record::decreaseLeft, &Record::decreaseRight})
        record.*quantity = absent;
}

template <class Rule>
class Accelerated : public Engine {
public:
    Accelerated(std::unique_ptr<Engine> plain, Rule rule)
        : plain_(std::move(plain)), map_(*plain_->iteration()), now_{std::move(rule), Certificate({})} {}

    void begin(Certificate& certificate, const Iterate* /*solution*/) override {
        plain_->begin(now_.inner, nullptr);
        if (Rule::hasSafeguard)
            certificate.disclaim("no theorem of the lab covers Anderson acceleration, whose safeguard only "
                                 "rejects steps that raise the residual");
        else
            certificate.appealTo(
                "Lieder (2021) bounds the step by $O(1/k)$ from each restart of Halpern's iteration");
    }

    void step(Record& record, Certificate& certificate) override {
        const int k = record.k;
        const MapStep step = advance(record);
        dropTheory(record);
        if (!std::isnan(record.c))
            certificate.observeChange(record.c, record);
        if (!std::isfinite(record.resStep) && !now_.inner.holds())
            certificate.endWith(k, now_.inner.guarantee().reason);
        if (!Rule::hasSafeguard)
            checkConditions(k, certificate);
        now_.length = step.length();
        now_.next.reset();
        // A start need not be a state that the method can reach, so the first step teaches nothing.
        if (k == 1 || plain_->metricMoved() || !std::isfinite(now_.length))
            return now_.rule.forget();
        now_.next = now_.rule.next(step);
    }

    Iterate iterate() const override { return plain_->iterate(); }
    double objective() const override { return plain_->objective(); }
    StepDetail stepDetail() const override { return plain_->stepDetail(); }
    double distanceTo(const Iterate& z) override { return plain_->distanceTo(z); }
    Status provenStatus(KktMeter& meter) const override { return plain_->provenStatus(meter); }
    bool hasManyMinimizers() const override { return plain_->hasManyMinimizers(); }
    Summable summable() const override { return plain_->summable(); }
    bool metricMoved() const override { return plain_->metricMoved(); }
    std::optional<Range> spanOfH() const override { return plain_->spanOfH(); }
    const Vector* rowWeights() const override { return plain_->rowWeights(); }
    const StepAdvice* stepAdvice() const override { return plain_->stepAdvice(); }

    std::any save() const override { return std::pair(now_, plain_->save()); }

    void restore(const std::any& saved) override {
        const auto& [now, plain] = std::any_cast<const std::pair<Memory, std::any>&>(saved);
        now_ = now;
        plain_->restore(plain);
    }

private:
    struct Memory {
        Rule rule;
        Certificate inner; ///< of the wrapped method
        std::optional<Vector> next;
        double length = 0; ///< of the last residual
    };

    MapStep applyMap(Record& record, const Vector& state, double work) {
        plain_->step(record, now_.inner);
        record.work += work;
        MapStep step{map_.state()};
        step.residual = step.image - state;
        step.weighted = map_.inMetric(step.residual);
        step.a = map_.averagedness() <= 1 ? map_.averagedness() : 1;
        return step;
    }

    /// A rejected step is taken back and replaced by a plain one. Its work still counts.
    MapStep advance(Record& record) {
        if (!now_.next)
            return applyMap(record, map_.state(), 0);
        if (!Rule::hasSafeguard)
            return applyMap(record, *now_.next, map_.setState(*now_.next));
        const std::any before = plain_->save();
        const Certificate innerBefore = now_.inner;
        MapStep step = applyMap(record, *now_.next, map_.setState(*now_.next));
        if (step.length() <= now_.length && std::isfinite(record.resStep) && !plain_->metricMoved())
            return step;
        plain_->restore(before);
        now_.inner = innerBefore;
        now_.rule.forget();
        const double wasted = record.work;
        record = {record.k};
        return applyMap(record, map_.state(), wasted);
    }

    void checkConditions(int k, Certificate& certificate) const {
        if (k > 1 && plain_->metricMoved())
            certificate.breach(k, "the metric changed at $k = " + std::to_string(k) +
                                      "$, so Halpern's iteration starts over");
        else if (!now_.inner.holds())
            certificate.breach(k, now_.inner.guarantee().reason);
        else if (!(map_.averagedness() <= 1))
            certificate.breach(k,
                               "Halpern's theorem needs a step that moves no two points apart, and that is "
                               "not known of this one");
    }

    std::unique_ptr<Engine> plain_;
    Iteration& map_;
    Memory now_;
};

} // namespace

std::unique_ptr<Engine> accelerated(std::unique_ptr<Engine> engine, const RunSetup& setup) {
    const AccelerationSettings& acceleration = setup.settings.acceleration;
    if (!acceleration.isOn())
        return engine;
    if (!engine->iteration())
        throw InputError(
            "acceleration.kind",
            "acceleration needs a step that is the same map in each iteration, and an inexact step is not");
    if (acceleration.kind == AccelerationSettings::Kind::halpern)
        return std::make_unique<Accelerated<Halpern>>(std::move(engine), Halpern());
    return std::make_unique<Accelerated<Anderson>>(std::move(engine), Anderson(acceleration.memory));
}

} // namespace admm
