#include "core/method/engine.h"

#include "core/base/error.h"
#include "core/method/method.h"

namespace admm {

Engine::Engine(const MethodKind& method, const RunSetup& setup)
    : problem_(setup.task.problem()), solution_(setup.solution), detail_(setup.detail),
      measuresPrimal_(method.column(&Record::primal) != nullptr), step_(method.makeStep(setup)) {
    step_->memory.keep(now_);
    const AccelerationSettings& asked = setup.settings.acceleration;
    if (!asked.isOn())
        return;
    if (!step_->isOneMap())
        throw InputError(
            "acceleration.kind",
            "acceleration needs a step that is the same map in each iteration, and an inexact step is not");
    acceleration_ = Acceleration{asked.kind == AccelerationSettings::Kind::halpern
                                     ? Extrapolation(Halpern())
                                     : Extrapolation(Anderson(asked.memory))};
    step_->memory.keep(*acceleration_);
}

Engine::~Engine() = default;

void Engine::begin(Certificate& certificate) {
    if (!acceleration_)
        return step_->begin(certificate);
    step_->begin(acceleration_->inner);
    if (acceleration_->rule.hasSafeguard())
        certificate.disclaim("no theorem of the lab covers Anderson acceleration, whose safeguard only "
                             "rejects steps that raise the residual");
    else
        certificate.appealTo(
            "Lieder (2021) bounds the step by $O(1/k)$ from each restart of Halpern's iteration");
}

void Engine::advance(Record& record, Certificate& certificate) {
    if (acceleration_)
        advanceAccelerated(record, certificate);
    else
        advancePlainly(record, certificate);
}

Iterate Engine::iterate() const {
    const IterateView z = step_->now();
    return {z.x, z.y, z.gamma};
}

StepDetail Engine::stepDetail() const {
    return step_->detail(now_.hasFailed ? 0 : now_.k);
}

Memory::Saved Engine::save() const {
    return step_->memory.save();
}

void Engine::restore(const Memory::Saved& saved) {
    step_->memory.restore(saved);
}

void Engine::advancePlainly(Record& record, Certificate& certificate) {
    const MetricChange change = step_->moveMetric(record.k);
    now_ = {record.k, change.c != 0};
    try {
        record.work = step_->advance();
    } catch (const NoMinimizer& failure) {
        now_.hasFailed = true;
        record.work = 1;
        return certificate.endWith(record.k, "at $k = " + std::to_string(record.k) + "$, " + failure.reason);
    }
    step_->certify(change, record, certificate);
    if (detail_ != Detail::pointwise)
        measure(record);
}

void Engine::measure(Record& record) const {
    const IterateView z = step_->now();
    const Levels levels = step_->levels();
    record.objective = step_->objective();
    record.levelH = levels.H;
    record.levelR = levels.R;
    record.levelS = levels.S;
    // The paper's meters have it already, from the products of the step.
    if (measuresPrimal_ && std::isnan(record.primal) && problem_.f)
        record.primal = (problem_.A * z.x + problem_.B * z.y - problem_.b).norm();
    if (solution_)
        record.distance = solution_->distanceTo(z.x, z.y);
}

void Engine::advanceAccelerated(Record& record, Certificate& certificate) {
    const int k = record.k;
    const MapStep step = stepFromExtrapolation(record);
    auto& [rule, inner, next, length] = *acceleration_;
    // The method has filled what it would for a plain run, and none of its theory holds here.
    dropBounds(record);
    record.hpeLeft = record.hpeRight = record.paperLeft = record.paperRight = absent;
    record.decreaseLeft = record.decreaseRight = absent;
    if (!std::isnan(record.c))
        certificate.observeChange(record.c, record);
    if (!std::isfinite(record.resStep) && !inner.holds())
        certificate.endWith(k, inner.guarantee().reason);
    if (!rule.hasSafeguard())
        checkHalpern(certificate);

    length = step.length();
    next.reset();
    // A start need not be a state that the method can reach, so the first step teaches nothing.
    if (k == 1 || now_.metricMoved || !std::isfinite(length))
        rule.forget();
    else
        next = rule.next(step);
}

// A rejected step is taken back and replaced by a plain one. Its work still counts.
MapStep Engine::stepFromExtrapolation(Record& record) {
    const std::optional<Vector> next = std::exchange(acceleration_->next, std::nullopt);
    if (!next)
        return applyMap(record, step_->state(), 0);
    if (!acceleration_->rule.hasSafeguard())
        return applyMap(record, *next, step_->setState(*next));
    const Memory::Saved before = save();
    MapStep step = applyMap(record, *next, step_->setState(*next));
    if (step.length() <= acceleration_->length && std::isfinite(record.resStep) && !now_.metricMoved)
        return step;
    restore(before);
    acceleration_->rule.forget();
    const double wasted = record.work;
    record = {record.k};
    return applyMap(record, step_->state(), wasted);
}

MapStep Engine::applyMap(Record& record, const Vector& state, double work) {
    advancePlainly(record, acceleration_->inner);
    record.work += work;
    MapStep step{step_->state()};
    step.residual = step.image - state;
    step.weighted = step_->inMetric(step.residual);
    step.a = step_->averagedness() <= 1 ? step_->averagedness() : 1;
    return step;
}

void Engine::checkHalpern(Certificate& certificate) const {
    const int k = now_.k;
    if (k > 1 && now_.metricMoved)
        certificate.breach(k, "the metric changed at $k = " + std::to_string(k) +
                                  "$, so Halpern's iteration starts over");
    else if (!acceleration_->inner.holds())
        certificate.breach(k, acceleration_->inner.guarantee().reason);
    else if (!(step_->averagedness() <= 1))
        certificate.breach(k, "Halpern's theorem needs a step that moves no two points apart, and that is "
                              "not known of this one");
}

} // namespace admm
