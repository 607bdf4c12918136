#pragma once

#include "core/problem/problem.h"

namespace admm {

/// The diagonal metrics in which all of a problem's numbers are about equally large. When a row, a column or
/// the objective is given in other units, they change so as to undo that.
struct NaturalUnits {
    Vector H;
    Vector R;
    Vector S;

    /// Rows of one group need the same weight, or a subproblem would lose its closed form.
    Eigen::VectorXi groupOfRow;
    /// For the rows, then x, then y. Nothing in one part of the problem acts on another.
    Eigen::VectorXi partOf;
    /// For each part, the largest length or slope that its data state, in these units. Zero if they state
    /// none.
    Vector sizeOfData;

    explicit NaturalUnits(const Problem& problem);
};

} // namespace admm
