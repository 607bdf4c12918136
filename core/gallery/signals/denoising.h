#pragma once

#include "core/problem/problem.h"

/// Minimize ½‖x − s‖² + λ‖Dx‖₁. Its dual asks for |γ_i| ≤ λ, and then x = s + Dᵀγ.
namespace admm {

/// An exact method for z*, given s, D and λ > 0.
using DenoisingMethod = Iterate (*)(const Vector& s, const Operator& D, double lambda, const Progress&);

/// With the split Dx − y = 0.
Problem denoisingProblem(const Vector& s, const Operator& D, double lambda, DenoisingMethod method);

/// For the differences along a line, in linear time.
Iterate denoisedLine(const Vector& s, const Operator& D, double lambda, const Progress& progress);
/// For the differences on a grid, by minimum cuts.
Iterate denoisedGrid(const Vector& s, const Operator& D, double lambda, const Progress& progress);
/// For a banded D of full row rank, by an interior point method.
Iterate denoisedBanded(const Vector& s, const Operator& D, double lambda, const Progress& progress);

/// Dx without the entries whose sign γ contradicts, which are round-off between pieces of one level.
Vector jumpsOf(const Iterate& z, const Operator& D);

constexpr std::string_view denoisingStage = "Finding the solution z*";

} // namespace admm
