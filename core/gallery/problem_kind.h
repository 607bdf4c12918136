#pragma once

#include "core/base/parameter.h"
#include "core/data/data_source.h"
#include "core/gallery/model.h"
#include "core/gallery/splitting_kind.h"

namespace admm {

/// How H is chosen for data in unknown units.
enum class Adapts {
    level,    ///< the problem removes the units itself, so H starts at its usual β
    fromData, ///< H starts in natural units
    rowByRow, ///< and each row adapts by itself
};

/// What a problem runs with on the user's own data.
struct AutomaticRule {
    Adapts adapts = Adapts::level;
    /// The iterations before H first changes. Many runs end by then, in a constant metric; a program hardly
    /// ever does.
    int after = adapts == Adapts::level ? 100 : 50;
    int iterations = 20'000;
    std::optional<double> tolerance; ///< in place of its usual one
};

/// One entry of the problem picker. A new problem is a function that returns this, and a line in gallery.cpp.
struct ProblemKind {
    enum class Reads {
        nothing,
        table,   ///< with the fields `target` and `columns`
        column,  ///< of a table, in the field `target`
        columns, ///< of a table, in the field `columns`
        program,
        matrix,
        image,
    };

    Kind kind;           ///< its help is two sentences on what the problem teaches
    std::string family;  ///< the heading that it stands under in the picker
    std::string formula; ///< markup
    std::string split;   ///< markup: f, g, A, B and b
    /// From the completed `problem` field. Throws an InputError.
    std::function<Model(const Value& spec, Context&)> build;
    /// The keys of a scenario that differ from θ = 1, H = I, R = S = 0 and a zero start.
    Value defaults;
    Reads reads = Reads::nothing; ///< from the file in its field `data`
    /// Fields of `problem` that stand in when a scenario gives none but `kind`.
    Value example;

    bool isProgram = false;  ///< f is a quadratic and g a box, so its rows can be weighted one by one
    bool classifies = false; ///< its target is a column of two values, which may be words
    FormKind form = FormKind::twoBlocks; ///< only the methods for that form can take it
    std::vector<std::string> plots;      ///< that it opens with, if not the usual four
    AutomaticRule automatic;
    /// Whether a field `problem`, which need not be completed or valid, holds the user's own numbers. Without
    /// this, it does if it names a file.
    std::function<bool(const Value& spec)> isOwn;
    std::vector<SplittingKind> splittings; ///< none if it has only its usual one
    bool keepsPenalty = false;             ///< H = βI stays when another splitting is chosen
    /// The field along which its regularization path runs: the weight of an ℓ₁ norm in g, over λmax.
    std::string pathKey;
    bool dragsPoints = false; ///< its pairs of numbers are settings, and not the user's data
    bool isTyped = false;     ///< its fields are a typed::ModelSettings

    bool readsTable() const {
        return reads == Reads::table || reads == Reads::column || reads == Reads::columns;
    }
};

} // namespace admm
