#pragma once

#include "core/gallery/problem_kind.h"

/// Other ways to write a problem as f(x) + g(y) subject to Ax + By = b. The fields `splitting` and
/// `exchanged` of `problem` choose among them. A problem's picture and its fit know only its usual splitting.
namespace admm {

/// Gives each problem of two blocks the field `exchanged`, and `splitting` if it has several.
std::vector<ProblemKind> withSplittingFields(std::vector<ProblemKind> kinds);
bool isSplittingField(std::string_view path);

/// The completed `problem` field of a problem of two blocks, with both fields at their defaults.
Value inUsualSplitting(const Value& spec);

/// For these three, `spec` is a `problem` field that need not be completed.
const SplittingKind* splittingIn(const ProblemKind& kind, const Value& spec);
bool isExchanged(const Value& spec);
/// Markup: f, g, A, B and b.
std::string splitText(const ProblemKind& kind, const Value& spec);

/// The keys of a scenario, with R and S, and the x and y of the start, in each other's place.
Value withBlocksExchanged(const Value& keys);

struct SplitModel {
    Model model;
    IterateMap toUsual;
};

/// `usual` in the splitting that the completed `spec` asks for.
SplitModel inSplitting(const Model& usual, const Value& spec, DataSource* source,
                       const Progress& progress = {});

} // namespace admm
