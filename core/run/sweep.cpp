#include "core/run/sweep.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace admm {
namespace {

double axisValue(const SweepAxis& axis, int index) {
    if (index == 0 || index == axis.count - 1)
        return index == 0 ? axis.from : axis.to;
    const double part = static_cast<double>(index) / (axis.count - 1);
    const double value = axis.log ? std::pow(10, std::lerp(std::log10(axis.from), std::log10(axis.to), part))
                                  : std::lerp(axis.from, axis.to, part);
    // 0.3 and not 0.30000000000000004, since users read these and type them back.
    return std::clamp(shortNumber(value, 14), std::min(axis.from, axis.to), std::max(axis.from, axis.to));
}

std::vector<double> axisValues(const SweepAxis& axis, const Parameter& field) {
    if (axis.log && !(axis.from > 0 && axis.to > 0))
        throw InputError(axis.path, "a logarithmic range must lie above 0");
    const auto fitted = [&](double value) {
        return field.type == Parameter::Type::integer ? std::round(value) : value;
    };
    for (const Value end : {fitted(axis.from), fitted(axis.to)})
        completed(field, &end, axis.path);
    std::vector<double> values(axis.count);
    for (int i = 0; i < axis.count; ++i)
        values[i] = fitted(axisValue(axis, i));
    return values;
}

int cellsOf(const std::vector<SweepAxis>& axes, int instances) {
    if (axes.empty())
        throw InputError("", "a sweep needs a field to vary");
    double runs = instances;
    for (const SweepAxis& axis : axes) {
        if (axis.count < 1)
            throw InputError(axis.path, "needs at least one value");
        if (std::ranges::count(axes, axis.path, &SweepAxis::path) > 1)
            throw InputError(axis.path, "is varied twice");
        runs *= axis.count;
    }
    if (runs > limits::sweepRuns)
        throw InputError("", "that makes " + shortText(runs, 15) + " runs, but a sweep may have at most " +
                                 std::to_string(limits::sweepRuns));
    return static_cast<int>(runs) / instances;
}

} // namespace

Sweep::Sweep(const Scenario& scenario, std::vector<SweepAxis> axes, Rule rule)
    : axes_(std::move(axes)), rule_(rule), base_(baseOf(scenario)),
      size_(cellsOf(axes_, scenario.settings().instances.count)) {
    int stride = size_;
    for (const SweepAxis& axis : axes_) {
        fields_.push_back(sweptField(base_, axis.path));
        values_.push_back(axisValues(axis, fields_.back()));
        stride /= axis.count;
        strides_.push_back(stride);
    }
}

Scenario Sweep::baseOf(const Scenario& scenario) const {
    const Scenario alone = scenario.with("pins", Value::list({}));
    return rule_ == Rule::kkt ? alone.with("stop.rule", "kkt") : alone;
}

Scenario Sweep::cellScenario(int cell) const {
    Value value = base_.value();
    for (std::size_t axis = 0; axis < axes_.size(); ++axis)
        value = value.with(axes_[axis].path, valueOn(axis, cell));
    return Scenario(value);
}

int Sweep::problemOf(int cell) const {
    int first = 0;
    for (std::size_t axis = 0; axis < axes_.size(); ++axis) {
        if (!axes_[axis].path.starts_with("problem."))
            continue;
        // Rounding may repeat a value.
        const std::vector<double>& values = values_[axis];
        const auto found = axes_[axis].from <= axes_[axis].to
                               ? std::ranges::lower_bound(values, valueOn(axis, cell))
                               : std::ranges::lower_bound(values, valueOn(axis, cell), std::greater());
        first += static_cast<int>(found - values.begin()) * strides_[axis];
    }
    return first;
}

/// The cell lies on the grid of every 2ⁿ-th value for n up to this.
int Sweep::coarsenessOf(int cell) const {
    unsigned indices = 0;
    for (std::size_t axis = 0; axis < axes_.size(); ++axis)
        indices |= static_cast<unsigned>(indexOn(axis, cell));
    return std::countr_zero(indices);
}

std::vector<int> Sweep::order() const {
    std::vector<std::array<int, 4>> keys(size_);
    for (int cell = 0; cell < size_; ++cell) {
        const int problem = problemOf(cell);
        keys[cell] = {-coarsenessOf(problem), problem, -coarsenessOf(cell - problem), cell};
    }
    std::ranges::sort(keys);
    std::vector<int> cells(size_);
    std::ranges::transform(keys, cells.begin(), [](const auto& key) { return key.back(); });
    return cells;
}

bool Sweep::isSweepOf(const Scenario& scenario) const {
    Value value = baseOf(scenario).value();
    for (const SweepAxis& axis : axes_) {
        if (!value.find(axis.path))
            return false;
        value = value.with(axis.path, base_[axis.path]);
    }
    return value == base_.value();
}

} // namespace admm
