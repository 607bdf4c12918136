#include "core/method/path_step.h"

namespace admm {

PathStep::PathStep(const RunSetup& setup, const Metrics& metrics)
    : problem(setup.task.problem()), path(metrics, setup.settings.theta, setup.settings.stop.iterations,
                                          problem, setup.units, setup.context),
      metric(path.metric()) {
    memory.keep(path);
}

Levels PathStep::levels() const {
    const Levels all = metric.levels();
    return {all.H, metric.x().isZero() ? absent : all.R, metric.y().isZero() ? absent : all.S};
}

std::optional<Range> PathStep::spanOfH() const {
    const Vector& H = metric.diagonalH();
    return H.size() > 0 ? std::optional(Range{H.minCoeff(), H.maxCoeff()}) : std::nullopt;
}

const Vector* PathStep::rowWeights() const {
    const Vector& weights = path.state().rowWeights;
    return weights.size() > 0 ? &weights : nullptr;
}

StepDetail PathStep::detailFrom(Iterate before) const {
    return {.before = std::move(before),
            .H = metric.levels().H * metric.baseH().toDense(),
            .R = metric.x().proximal.toDense(),
            .S = metric.y().proximal.toDense()};
}

} // namespace admm
