#include "core/metric/shapes.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/data/arrays.h"
#include "core/metric/equilibration.h"
#include "core/metric/natural_units.h"
#include "core/metric/row_weights.h"
#include "core/metric/schedule.h"

namespace admm {
namespace {

bool isRegular(const std::string& key) {
    return key == "H" || key == "M";
}

Operator diagonalShape(const Value& weights, const std::string& key, Index size, const std::string& why,
                       const Context& context) {
    const std::string where = key + ".weights";
    const Vector entries = vectorFrom(weights, where, context, size, why, 1);
    Index least = 0;
    if (entries.minCoeff(&least) < 0 || (isRegular(key) && entries[least] == 0))
        throw InputError(where, "entry " + std::to_string(least + 1) + " is " + shortText(entries[least]) +
                                    ", so " + key + " is not positive " +
                                    (isRegular(key) ? "definite" : "semidefinite"));
    return Operator::diagonal(entries);
}

Operator matrixShape(const Value& matrix, const std::string& key, Index size, const std::string& why,
                     const Context& context) {
    const std::string where = key + ".matrix";
    Operator base = symmetricFrom(matrix.isNull() ? Value(1) : matrix, where, context, size, why);
    const Definiteness definiteness = definitenessOf(base);
    if (isRegular(key) && definiteness != Definiteness::positive)
        throw InputError(where, "is not positive definite: it has an eigenvalue that is zero or negative");
    if (definiteness > Definiteness::semidefinite)
        throw InputError(where, "is not positive semidefinite: it has a negative eigenvalue");
    return base;
}

} // namespace

Shape shapeFrom(const Value& scenario, const std::string& key, Index size, const std::string& why,
                const Context& context) {
    const Value& spec = scenario[key];
    const Value& shape = spec["shape"];
    if (shape == "zero")
        return {};
    if (shape == "linearized")
        return {Shape::Form::linearized};
    if (shape == "diagonal")
        return Shape::scaled(diagonalShape(spec["weights"], key, size, why, context));
    if (shape == "matrix")
        return Shape::scaled(matrixShape(spec["matrix"], key, size, why, context));
    return Shape::scaled(Operator::identity(size));
}

Parameter metricParameter(const std::string& key) {
    return metricParameter(key, Schedule::parameter(key == "H" ? "β" : lowerCase(key), key == "H"));
}

Parameter metricParameter(const std::string& key, const Parameter& schedule) {
    using Type = Parameter::Type;
    const bool penalty = key == "H";
    const std::string v = penalty ? "β" : lowerCase(key);
    const std::string K = key == "R" ? "A" : "B";
    const std::string is = "$" + key + "_k = ";
    Parameter matrix =
        plainField(Type::array, "matrix", "matrix", {}, "A symmetric matrix. None means the identity.");
    matrix.isMatrix = true;
    std::vector<Kind> kinds;
    // A list in braces would copy the description of the schedule twice more, and slow each start.
    const auto scheduled = [&](Kind shape) {
        kinds.emplace_back(std::move(shape)).fields.push_back(schedule);
    };
    scheduled({"identity", "Identity", is + v + "_k I$"});
    scheduled({"diagonal",
               "Diagonal",
               is + v + "_k \"diag\"(w)$: a weight for each entry.",
               {plainField(Type::array, "weights", "weights", {},
                           "One weight for each entry. None means all ones.")}});
    scheduled({"matrix", "Matrix", is + v + "_k W$, for a symmetric matrix $W$.", {matrix}});
    if (key != "M")
        scheduled({"equilibrated", "Equilibrated",
                   is + v +
                       "_k$ times the diagonal matrix that evens out the sizes of the problem's rows and "
                       "columns."});
    if (key != "M")
        scheduled({"natural", "From the data",
                   is + v +
                       "_k$ times a diagonal matrix that undoes the units of the rows, the variables and the "
                       "objective."});
    if (!isRegular(key)) {
        const std::string gram = K + "^{\"T\"}H_k" + K;
        kinds.push_back({"zero", "Zero", is + "0$: no proximal term, and a degenerate metric.", {}});
        scheduled({"linearized", "Linearized",
                   is + "(1 + " + v + "_k)‖" + gram + "‖ I − " + gram +
                       "$, which turns the subproblem into one prox step."});
    }
    Parameter metric =
        variantField(key, "$" + key + "_k$", std::move(kinds),
                     penalty ? "The penalty: the metric in which a violation of $Ax + By = b$ is weighed."
                             : "The proximal term: it holds the new $" + std::string(key == "R" ? "x" : "y") +
                                   "$ near the last one.");
    if (key == "M")
        metric.help = "The metric of VM-HPE. The step has length $1/m$. For Chambolle–Pock it is scaled and "
                      "coupled, and singular at $m = 1$.";
    metric.tag = "shape";
    metric.fallback = metricValue("identity");
    return metric;
}

Shapes shapesFrom(const Value& scenario, const Problem& problem, const Context& context,
                  const NaturalUnits* units) {
    std::optional<Equilibration> scaling;
    std::optional<NaturalUnits> ownUnits;
    const auto shapeOf = [&](const char* key, Vector Equilibration::*evened, Vector NaturalUnits::*natural,
                             Index size, const char* why) {
        const Value& shape = scenario[key]["shape"];
        if (shape == "natural") {
            units = units ? units : &ownUnits.emplace(problem);
            return Shape::scaled(Operator::diagonal(units->*natural));
        }
        if (shape != "equilibrated")
            return shapeFrom(scenario, key, size, why, context);
        if (!scaling)
            scaling.emplace(problem);
        return Shape::scaled(Operator::diagonal(std::move(*scaling.*evened)));
    };
    return {shapeOf("H", &Equilibration::H, &NaturalUnits::H, problem.b.size(), "the rows of A"),
            shapeOf("R", &Equilibration::R, &NaturalUnits::R, problem.A.columns(), "the columns of A"),
            shapeOf("S", &Equilibration::S, &NaturalUnits::S, problem.B.columns(), "the columns of B")};
}

Value metricValue(const std::string& shape, const Value& schedule) {
    const Value metric = Value::object({{"shape", shape}});
    return schedule.isNull() ? metric : metric.with("schedule", schedule);
}

Value linearizedMetric() {
    return metricValue("linearized", constantSchedule(0.05));
}

Value withLevelOfH(const Value& scenario, double level) {
    const Value* given = scenario.find("H.schedule.value");
    return given && given->isNull() ? scenario.with("H.schedule.value", level) : scenario;
}

Value rowWiseMetrics() {
    return Value::object({{"H", metricValue("equilibrated", scheduleAround("active_set", RowRule().level))},
                          {"R", metricValue("equilibrated", constantSchedule(faintProximalLevel))}});
}

} // namespace admm
