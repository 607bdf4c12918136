#pragma once

#include "core/figure/chart.h"
#include "core/problem/problem.h"

namespace admm {

/// One of the three parts of an iteration, for a problem in the plane. The texts are markup.
struct StepPart {
    enum class Moves { x, y, multiplier, point };

    Moves moves = Moves::x;
    std::string title;
    std::string formula;
    std::string numbers;
    /// For x and y: the part minimizes f or g, plus ½uᵀQu − vᵀu.
    Matrix Q;
    Vector v;
    /// Labelled points, with an arrow from each to the next. Without any, x or y moves from its last place.
    std::vector<std::pair<std::string, Point>> route;
};

/// The last step of a small problem, in dense matrices.
struct StepDetail {
    Iterate before;
    Vector meanX; ///< of x_1, …, x_k, if the method keeps it
    Matrix H;
    Matrix R;
    Matrix S;
    std::vector<StepPart> parts; ///< from k = 1
    bool alternates = false;     ///< x, and then y, minimizes the augmented Lagrangian, as in ADMM
};

} // namespace admm
