#include "core/metric/shapes.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/metric/equilibration.h"

namespace admm {
namespace {

Operator diagonalShape(const MetricSettings& metric, Index size, const std::string& why,
                       const Context& context) {
    const auto& [weights, where] = metric.entries;
    const Vector entries = vectorFrom(weights, where, context, size, why, 1);
    Index least = 0;
    if (entries.minCoeff(&least) < 0 || (metric.isRegular() && entries[least] == 0))
        throw InputError(where, "entry " + std::to_string(least + 1) + " is " + shortText(entries[least]) +
                                    ", so " + keyOf(metric.name) + " is not positive " +
                                    (metric.isRegular() ? "definite" : "semidefinite"));
    return Operator::diagonal(entries);
}

Operator matrixShape(const MetricSettings& metric, Index size, const std::string& why,
                     const Context& context) {
    const auto& [matrix, where] = metric.entries;
    Operator base = symmetricFrom(matrix.isNull() ? Value(1) : matrix, where, context, size, why);
    const Definiteness definiteness = definitenessOf(base);
    if (metric.isRegular() && definiteness != Definiteness::positive)
        throw InputError(where, "is not positive definite: it has an eigenvalue that is zero or negative");
    if (definiteness > Definiteness::semidefinite)
        throw InputError(where, "is not positive semidefinite: it has a negative eigenvalue");
    return base;
}

} // namespace

Shape shapeFrom(const MetricSettings& metric, Index size, const std::string& why, const Context& context) {
    switch (metric.shape) {
    case ShapeKind::zero:
        return {};
    case ShapeKind::linearized:
        return {Shape::Form::linearized};
    case ShapeKind::diagonal:
        return Shape::scaled(diagonalShape(metric, size, why, context));
    case ShapeKind::matrix:
        return Shape::scaled(matrixShape(metric, size, why, context));
    default:
        return Shape::scaled(Operator::identity(size));
    }
}

Shapes shapesFrom(const Metrics& metrics, const Problem& problem, const LazyUnits& units,
                  const Context& context) {
    std::optional<Equilibration> scaling;
    const auto shapeOf = [&](const MetricSettings& metric, Vector Equilibration::*evened,
                             Vector NaturalUnits::*natural, Index size, const char* why) {
        if (metric.shape == ShapeKind::natural)
            return Shape::scaled(Operator::diagonal(*units.get().*natural));
        if (metric.shape != ShapeKind::equilibrated)
            return shapeFrom(metric, size, why, context);
        if (!scaling)
            scaling.emplace(problem);
        return Shape::scaled(Operator::diagonal(std::move(*scaling.*evened)));
    };
    return {shapeOf(metrics.H, &Equilibration::H, &NaturalUnits::H, problem.b.size(), "the rows of A"),
            shapeOf(metrics.R, &Equilibration::R, &NaturalUnits::R, problem.A.columns(), "the columns of A"),
            shapeOf(metrics.S, &Equilibration::S, &NaturalUnits::S, problem.B.columns(), "the columns of B")};
}

} // namespace admm
