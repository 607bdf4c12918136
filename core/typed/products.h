#pragma once

#include "core/typed/names.h"
#include "core/typed/scope.h"

/// Products whose spelling says more than "times". All trees here have their names resolved.
namespace admm::typed {

/// The call that stands for 1'A, where A is a constant.
constexpr const char* columnSums = "column_sums";

Tree productTree(const Tree& left, const Tree& right, Node::Spelling spelling);
/// Of the factors of one word.
Tree multiplied(const std::vector<Tree>& factors);

/// The product or the call of dot, with 1'x and x'1 as sum(x).
Tree withOnes(Node product, const Names& names);

/// A side of a constraint, with the products of its x_i taken entry by entry. Throws a ModelError.
Tree entryByEntry(const Tree& side, const Syntax& syntax, const Scope& scope);
/// Whether it has an x_i that stands for each entry.
bool runsOverEntries(const Node& node);

} // namespace admm::typed
