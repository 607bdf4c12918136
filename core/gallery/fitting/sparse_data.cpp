#include "core/gallery/fitting/sparse_data.h"

#include "core/gallery/pictures.h"

#include <numeric>

namespace admm::fitting {

SparseData generateSparse(const SparseRecipe& recipe, Index groupSize, Context& context) {
    const auto [rows, groups, active, noise, seed] = recipe;
    Random random(seed);
    SparseData data;
    data.X = normalMatrix(random, rows, groups * groupSize, context);
    data.X /= std::sqrt(static_cast<double>(rows));
    if (active > groups)
        context.tell({"There are only " + std::to_string(groups) + (groupSize > 1 ? " groups" : " unknowns") +
                      ", so all of them are nonzero."});

    // A generator of its own keeps the true coefficients still while the number of rows moves.
    Random choice(static_cast<std::uint64_t>(seed) + (std::uint64_t{1} << 32U));
    std::vector<Index> order(groups);
    std::iota(order.begin(), order.end(), 0);
    data.truth = Vector::Zero(data.X.cols());
    for (Index i = 0; i < std::min(active, groups); ++i) {
        std::swap(order[i], order[i + choice.below(groups - i)]);
        for (double& coefficient : data.truth.segment(order[i] * groupSize, groupSize)) {
            const double draw = choice.uniform(-1, 1);
            coefficient = draw + std::copysign(1.0, draw);
        }
    }
    data.target = data.X * data.truth + noise * random.normals(rows);
    return data;
}

SparseRecipe sparseRecipeFields(const Fields& in, int rows, double noise, double mostRows,
                                double mostUnknowns) {
    return {countField(in, "rows", "rows", rows, {5, mostRows, true}, "The number of observations."),
            countField(in, "unknowns", "unknowns", 60, {10, mostUnknowns, true},
                       "The number of coefficients, which is that of the columns of $X$."),
            countField(in, "nonzeros", "nonzeros", 6, {1, 100, true},
                       "How many of the true coefficients are not zero."),
            noiseField(in, noise, 0.5), seedField(in)};
}

SparseData centredTable(Dataset table) {
    SparseData data{std::move(table)};
    const Scaling scaling = standardize(data.X);
    const double mean = data.target.mean();
    data.target.array() -= mean;
    // Only y has exact zeros.
    data.fit = [named = Fit{data.targetName, data.names}, scaling, mean](const Iterate& z) {
        return inDataUnits(named, scaling, z.y, mean);
    };
    return data;
}

SparseData lassoTable(const TableChoice& choice, Context& context) {
    return centredTable(tableOr(":/data/diabetes.csv", choice, context));
}

std::function<Figure(const Frame&)> coefficientPicture(const SparseData& data) {
    return [names = data.names, truth = data.truth](const Frame& frame) {
        return coefficientFigure(frame, names, truth);
    };
}

} // namespace admm::fitting
