#pragma once

#include "core/gallery/model.h"

/// Pieces that the pictures of several problems are made of.
namespace admm {

/// The entries of `values` at 1, 2, …
std::vector<Point> entryPoints(const Vector& values);

/// A vector entry by entry: bars and rings while there are few, and otherwise finer marks.
Series entriesNow(std::string label, Ink ink, const Vector& values);
Series entriesSought(std::string label, const Vector& values);

/// For the split x − y = 0: y_k and x_k against the solution, or against `truth` when that is given.
/// `names` are plain text, and those of a table's columns, which have been standardized.
Figure coefficientFigure(const Frame& frame, const std::vector<std::string>& names, const Vector& truth = {});

/// x_k and y_k side by side, each against the solution. It suits any problem.
Figure iterateFigure(const Frame& frame);

} // namespace admm
