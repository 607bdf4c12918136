#pragma once

#include "core/gallery/problem_kind.h"

namespace admm {

/// In the order of the picker.
const std::vector<ProblemKind>& gallery();
/// Throws an InputError that lists the kinds.
const ProblemKind& problemKind(const Value& name);
/// The description of the field `problem`.
const Parameter& problemParameter();

/// From a completed `problem` field. Throws an InputError or Cancelled.
Model buildModel(const Value& spec, DataSource* source, const Progress& progress = {});

} // namespace admm
