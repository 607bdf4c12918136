#pragma once

#include "core/typed/syntax.h"

#include <functional>

/// Trees as mathematics: markup, without its dollar signs.
namespace admm::typed {

/// What to write in place of a node, or nothing to write the node itself.
using Substitution = std::function<std::string(const Node&)>;

/// With `isUpright`, it cannot be taken for one of the lab's own symbols.
std::string nameMath(std::string_view name, bool isUpright = false);
std::string mathOf(const Node& node, const Substitution& substitute = {});
std::string mathOf(const Constraint& constraint, const Substitution& substitute = {});
/// Rows of entries in square brackets.
std::string matrixMath(const std::vector<std::vector<std::string>>& rows);
/// Joins terms with +, or with − where one is negated.
std::string sumMath(const std::vector<std::string>& terms);

/// Such as "x ∈ ℝ³ and s, t ∈ ℝ".
std::string sizesMarkup(const std::vector<std::pair<std::string, std::ptrdiff_t>>& sizes);
/// Markup: the objective, the sizes of the variables if they are known, and a line for each constraint.
std::vector<std::string> modelLines(const Syntax& syntax);

} // namespace admm::typed
