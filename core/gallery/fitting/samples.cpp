#include "core/gallery/fitting/samples.h"

#include "core/linalg/operator.h"
#include "core/metric/metric_settings.h"

namespace admm::fitting {
namespace {

constexpr Index mostShownRows = 600;

} // namespace

std::vector<Parameter> dataFields(const std::string& otherwise, std::vector<Parameter> generator,
                                  const std::vector<Parameter>& model) {
    generator.push_back(seedField());
    for (Parameter& field : generator)
        field.unless = "data";
    std::vector<Parameter> fields = tableFields(otherwise);
    fields.insert(fields.end(), generator.begin(), generator.end());
    fields.insert(fields.end(), model.begin(), model.end());
    return fields;
}

Parameter countField(const std::string& key, const std::string& label, int fallback, Slider slider,
                     const std::string& help) {
    return integerField(key, label, fallback, slider, {std::min(slider.low, 2.0), 1e6}, help);
}

Parameter noiseField(double fallback, double high) {
    return numberField("noise", "noise", fallback, {0, high}, {0, 1e6},
                       "The standard deviation of the noise on each observation.");
}

Parameter lambdaRatioField(double fallback) {
    return numberField("lambda_ratio", "$λ/λ_{\"max\"}$", fallback, {1e-3, 2, true},
                       {.least = 0, .most = 1e6, .leastExcluded = true},
                       "The weight of the penalty, over the least one that makes every coefficient zero.");
}

Value methodDefaults(double beta) {
    return Value().with("H.schedule", constantSchedule(beta));
}

Value piecewiseLinearDefaults(double beta, double rho) {
    return methodDefaults(beta).with("stop.rho", rho).with("stop.iterations", 5000);
}

Random seeded(const Value& spec) {
    return Random(static_cast<std::uint64_t>(spec["seed"].integer()));
}

Matrix normalMatrix(Random& random, Index rows, Index columns, const Context& context) {
    checkDenseSize(rows, columns, "problem");
    Matrix numbers(rows, columns);
    for (Index j = 0; j < columns; ++j) {
        context.progress.report("Generating the data", static_cast<double>(j) / static_cast<double>(columns));
        numbers.col(j) = random.normals(rows);
    }
    return numbers;
}

Dataset tableOf(const Value& spec, Context& context, bool allowTextTarget, bool hasIntercept) {
    return selectData(*context.files().table(spec["data"].text(), context.progress), spec, context,
                      allowTextTarget, hasIntercept);
}

Dataset tableOr(const std::string& shipped, const Value& spec, Context& context, bool allowTextTarget) {
    const std::string path = spec["data"].isText() ? spec["data"].text() : shipped;
    return selectData(*context.files().table(path, context.progress), spec, context, allowTextTarget);
}

Scaling toUnitVariance(Matrix& X) {
    return standardize(X, std::sqrt(static_cast<double>(X.rows())));
}

Matrix withOnes(const Matrix& X) {
    Matrix wider = Matrix::Ones(X.rows(), X.cols() + 1);
    wider.leftCols(X.cols()) = X;
    return wider;
}

// One row at random from each stretch: an even stride could meet only one of two alternating classes.
std::vector<Index> shownRows(Index rows) {
    const Index count = std::min(rows, mostShownRows);
    std::vector<Index> shown(count);
    Random random(0);
    for (Index i = 0; i < count; ++i) {
        const Index first = i * rows / count;
        shown[i] = first + random.below((i + 1) * rows / count - first);
    }
    return shown;
}

std::string shownNote(Index rows) {
    if (rows <= mostShownRows)
        return {};
    return "Showing " + std::to_string(mostShownRows) + " of the " + std::to_string(rows) + " rows.";
}

} // namespace admm::fitting
