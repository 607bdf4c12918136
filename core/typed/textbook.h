#pragma once

#include "core/typed/symbols.h"

/// Convex forms that books write and the rules of convexity alone would refuse. Each throws a Refusal.
namespace admm::typed {

/// The e of log(1 + exp(e)), or null if the node is anything else.
const Node* logisticArgumentOf(const Node& node);

/// The square root of `radicand`, as a Euclidean length. `written` is the tree of the radicand.
Operand rootOfSquares(const Node& node, const Node& written, const Operand& radicand, Symbols& symbols);

} // namespace admm::typed
