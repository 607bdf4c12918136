#include "core/base/error.h"
#include "core/data/arrays.h"
#include "core/gallery/beyond/blocks_picture.h"
#include "core/gallery/beyond/family.h"
#include "core/gallery/functions.h"
#include "core/gallery/kinds.h"

namespace admm {
namespace {

/// The example of Chen, He, Ye and Yuan (2016).
Value counterexample() {
    const Matrix A{{1, 1, 1}, {1, 1, 2}, {1, 2, 2}};
    Value::List blocks;
    for (Index j = 0; j < A.cols(); ++j)
        blocks.push_back(Value().with("A", rowsOf(A.col(j))));
    return Value::list(std::move(blocks));
}

struct BlockSettings {
    Fields in;
    FunctionSettings f = functionField(in, "f");
    Given A = in.matrix("A", "$A$", 1,
                        "The matrix of this block. A plain list is one column, and a number is that "
                        "multiple of $I$. The editor also adds and removes blocks.");
};

std::vector<BlockSettings> blockFields(const Fields& in) {
    std::vector<BlockSettings> blocks;
    for (const Fields& block : in.groups("blocks", "blocks", 1000, "Each block has a function and a matrix."))
        blocks.push_back({block});
    return blocks;
}

struct BlocksSettings {
    Fields in;
    std::vector<BlockSettings> blocks = blockFields(in);
    Given b = in.vector("b", "$b$", {}, "The right-hand side. None means zero.");
};

/// A plain list is one column, and a number that multiple of I.
Operator blockMatrix(const BlockSettings& block, Index rows, const Context& context) {
    const auto& [A, where] = block.A;
    if (!A["0"].isNumber())
        return operatorFrom(A, where, context, rows);
    return Operator::of(Matrix(vectorFrom(A, where, context, std::ssize(A.items()), "")));
}

/// That of the first field that has a size, and else 1.
Index rowsOfConstraint(const BlocksSettings& spec, const Context& context) {
    for (const BlockSettings& block : spec.blocks)
        if (!block.A.value.isNumber())
            return blockMatrix(block, 0, context).rows();
    if (!spec.b.value.isText())
        return std::max<Index>(1, std::ssize(spec.b.value.items()));
    const Operator b = operatorFrom(spec.b.value, spec.b.where, context);
    return std::max(b.rows(), b.columns());
}

Model buildBlocks(const BlocksSettings& spec, Context& context) {
    if (spec.blocks.empty())
        throw InputError("problem.blocks", "needs at least one block");
    const Index rows = rowsOfConstraint(spec, context);
    const auto blocks = std::make_shared<Blocks>();
    for (const BlockSettings& block : spec.blocks) {
        const Operator A = blockMatrix(block, rows, context);
        if (A.rows() != rows)
            throw InputError(block.A.where, "has " + std::to_string(A.rows()) + " rows, but must have " +
                                                std::to_string(rows) + " to match the other blocks");
        blocks->add(functionFrom(block.f, A.columns(), "the columns of A", context), A);
    }
    blocks->b = vectorFrom(spec.b.value, spec.b.where, context, rows, "the rows of A");
    Model model{Form(blocks), [blocks](const Frame& frame) { return blocksFigure(*blocks, frame); }};
    model.display.needsTrail = true;
    // Zero solves such a system, so a run from there would show nothing.
    if (blocks->isLinearSystem() && blocks->b.isZero(0))
        model.start.x = Vector::Ones(blocks->size());
    return model;
}

} // namespace

ProblemKind kinds::blocks() {
    std::vector<Parameter> fields = describe<BlocksSettings>();
    fields.front().fallback = counterexample();
    return {
        .kind = {"blocks", "Three or more blocks",
                 "ADMM takes two blocks in turn, and the same with three can diverge, even on three linear "
                 "equations. A random order, a correction or a proximal term mends that here.",
                 std::move(fields)},
        .family = beyondFamily,
        .formula = "minimize $f_1(x_1) + … + f_N(x_N)$",
        .split = "subject to $A_1x_1 + … + A_Nx_N = b$",
        .build = fromSettings(buildBlocks),
        .defaults = Value().with("stop.iterations", 5000),
        .form = FormKind::manyBlocks};
}

} // namespace admm
