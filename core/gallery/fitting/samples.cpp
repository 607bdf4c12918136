#include "core/gallery/fitting/samples.h"

#include "core/linalg/operator.h"
#include "core/metric/metric_settings.h"

namespace admm::fitting {
namespace {

constexpr Index mostShownRows = 600;

} // namespace

int countField(const Fields& in, Fields::Text key, Fields::Text label, int fallback, Slider slider,
               Fields::Text help) {
    return in.integer(key, label, fallback, slider, {std::min(slider.low, 2.0), 1e6}, help);
}

double noiseField(const Fields& in, double fallback, double high) {
    return in.number("noise", "noise", fallback, {0, high}, {0, 1e6},
                     "The standard deviation of the noise on each observation.");
}

double lambdaRatioField(const Fields& in, double fallback, bool mayBeZero) {
    return in.number(lambdaRatioKey, "$λ/λ_{\"max\"}$", fallback, {1e-3, 2, true},
                     {.least = 0, .most = 1e6, .leastExcluded = !mayBeZero},
                     "The weight of the penalty, over the least one that makes every coefficient zero.");
}

Value methodDefaults(double beta) {
    return Value().with("H.schedule", constantSchedule(beta));
}

Value piecewiseLinearDefaults(double beta, double rho) {
    return methodDefaults(beta).with("stop.rho", rho).with("stop.iterations", 5000);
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

Dataset tableOf(const TableChoice& choice, Context& context, bool allowTextTarget, bool hasIntercept) {
    return selectData(*context.files().table(*choice.file, context.progress), choice, context,
                      allowTextTarget, hasIntercept);
}

Dataset tableOr(const std::string& shipped, const TableChoice& choice, Context& context,
                bool allowTextTarget) {
    return selectData(*context.files().table(choice.file.value_or(shipped), context.progress), choice,
                      context, allowTextTarget);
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
