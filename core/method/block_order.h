#pragma once

#include "core/linalg/random.h"
#include "core/method/method.h"
#include "core/step/block_steps.h"

/// What the methods for any number of blocks share. Each supplies only its step and what its theory says.
namespace admm {

struct BlockState {
    Vector x;
    Vector gamma;
    Random random;
    /// The minimizers of the last step, if the order corrects them into x. They are what it reports, since a
    /// corrected block may lie where its f_i is infinite.
    Vector predicted;
};

struct BlockOrder {
    Kind kind; ///< with its parameters other than H and the start
    std::string presetName;
    std::vector<std::string> updates;
    /// One iteration. `parameter` is the value of its first field, if it has one. Returns the subproblems
    /// that it solved.
    int (*advance)(BlockSteps&, BlockState&, double parameter) = nullptr;
    /// Names the theorem that applies to a constant H, or disclaims any.
    void (*judge)(const Blocks&, double parameter, Certificate&) = nullptr;
    bool isRandom = false;     ///< its parameter is the seed
    bool isLinearized = false; ///< its parameter is the τ of BlockSteps
};

MethodKind entryOf(BlockOrder order);

} // namespace admm
