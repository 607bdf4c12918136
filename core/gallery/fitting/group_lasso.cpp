#include "core/gallery/fitting/sparse_data.h"
#include "core/gallery/kinds.h"
#include "core/problem/euclidean.h"
#include "core/problem/quadratic.h"

namespace admm {
namespace {

struct GroupLassoSettings {
    Fields in;
    TableChoice table = tableFields(in, "random data with a few true groups");
    Fields generated = withoutData(in);
    int rows =
        fitting::countField(generated, "rows", "rows", 50, {5, 1000, true}, "The number of observations.");
    int groups =
        fitting::countField(generated, "groups", "groups", 12, {2, 200, true}, "The number of groups.");
    int active = fitting::countField(generated, "active", "nonzero groups", 3, {1, 20},
                                     "How many of the true groups are not zero.");
    double noise = fitting::noiseField(generated, 0.05, 0.5);
    int seed = seedField(generated);
    int groupSize = fitting::countField(in, "group_size", "group size", 5, {1, 20},
                                        "The number of neighbouring columns that make a group.");
    double lambdaRatio = fitting::lambdaRatioField(in, 0.08);
};

std::vector<Rule> groupBorders(Index size, Index groupSize) {
    constexpr Index mostBorders = 30;
    std::vector<Rule> borders;
    if (size <= mostBorders * groupSize)
        for (Index last = groupSize; last < size; last += groupSize)
            borders.push_back({.at = static_cast<double>(last) + 0.5, .ink = Ink::data});
    return borders;
}

Model buildGroupLasso(const GroupLassoSettings& spec, Context& context) {
    using namespace fitting;
    const Index groupSize = spec.groupSize;
    const SparseData data = spec.table.file
                                ? centredTable(tableOf(spec.table, context))
                                : generateSparse({spec.rows, spec.groups, spec.active, spec.noise, spec.seed},
                                                 groupSize, context);
    const Index size = data.X.cols();
    if (size % groupSize != 0)
        context.tell({"The columns do not divide into groups of " + std::to_string(groupSize) +
                      ", so the last group has " + std::to_string(size % groupSize) + "."});
    const auto f = Quadratic::leastSquares(data.X, data.target);
    double lambdaMax = 0;
    for (Index first = 0; first < size; first += groupSize)
        lambdaMax = std::max(lambdaMax, f->q().segment(first, std::min(groupSize, size - first)).norm());
    const auto g = std::make_shared<const GroupNorm>(spec.lambdaRatio * lambdaMax, groupSize);
    Model model{Problem::split(f, g, Operator::identity(size)),
                [coefficients = coefficientPicture(data),
                 borders = groupBorders(size, groupSize)](const Frame& frame) {
                    Figure figure = coefficients(frame);
                    figure.title = "Coefficients by group";
                    figure.charts[0].rules = borders;
                    return figure;
                }};
    model.fit = data.fit;
    return model;
}

} // namespace

ProblemKind kinds::groupLasso() {
    using namespace fitting;
    return {
        .kind =
            {"group_lasso", "Group lasso",
             "A sum of norms switches whole groups of coefficients on or off together. Its prox "
             "shrinks each group as one vector, so it needs a metric that weighs a group's entries alike.",
             describe<GroupLassoSettings>()},
        .family = "Sparse regression",
        .formula = "minimize $½‖Xx − w‖^2 + λΣ_G‖x_G‖_2$",
        .split = "$f = ½‖Xx − w‖^2$, $g = λΣ_G‖y_G‖_2$\n$A = I$, $B = −I$, $b = 0$",
        .build = fromSettings(buildGroupLasso),
        .defaults = methodDefaults(1),
        .reads = ProblemKind::Reads::table,
        .automatic = {.tolerance = fitting::toleranceOfFit}};
}

} // namespace admm
