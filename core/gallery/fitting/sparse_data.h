#pragma once

#include "core/gallery/fitting/samples.h"
#include "core/gallery/problem_kind.h"

/// What the sparse regressions share.
namespace admm::fitting {

struct SparseData : Dataset {
    Vector truth;                           ///< the coefficients that generated the target; none for a table
    std::function<Fit(const Iterate&)> fit; ///< only for a table
};

/// A Gaussian X with columns of norm near 1, and a target from `active` of the `groups` of coefficients.
struct SparseRecipe {
    Index rows = 0;
    Index groups = 0;
    Index active = 0;
    double noise = 0;
    int seed = 0;
};

/// Each of its unknowns is a group.
SparseRecipe sparseRecipeFields(const Fields& in, int rows, double noise, double mostRows,
                                double mostUnknowns);
SparseData generateSparse(const SparseRecipe& recipe, Index groupSize, Context& context);

/// The user's table as the lasso takes it: centred, with columns of norm 1.

SparseData centredTable(Dataset table);
/// The same, or without a table the diabetes data.
SparseData lassoTable(const TableChoice& choice, Context& context);

/// The coefficients against the true ones, or against the solution when those are unknown.
std::function<Figure(const Frame&)> coefficientPicture(const SparseData& data);

} // namespace admm::fitting
