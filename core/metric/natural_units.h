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

/// A problem's natural units, found when they are first needed. Copies share them, on one thread at a time.
class LazyUnits {
public:
    /// The problem must outlive it.
    explicit LazyUnits(const Problem& problem, std::shared_ptr<const NaturalUnits> known = nullptr)
        : problem_(&problem),
          found_(std::make_shared<std::shared_ptr<const NaturalUnits>>(std::move(known))) {}

    const std::shared_ptr<const NaturalUnits>& get() const {
        if (!*found_)
            *found_ = std::make_shared<const NaturalUnits>(*problem_);
        return *found_;
    }

private:
    const Problem* problem_;
    std::shared_ptr<std::shared_ptr<const NaturalUnits>> found_;
};

} // namespace admm
