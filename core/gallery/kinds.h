#pragma once

#include "core/gallery/fields.h"

/// The built-in problems, each in the file of its name.
namespace admm::kinds {

ProblemKind basisPursuit();
ProblemKind blocks();
ProblemKind boolean();
ProblemKind cardinality();
ProblemKind consensus();
ProblemKind complementarity();
ProblemKind custom();
ProblemKind matrixGame();
ProblemKind maxAffine();
ProblemKind rotation();
ProblemKind elasticNet();
ProblemKind groupLasso();
ProblemKind huber();
ProblemKind imageDenoising();
ProblemKind intersection();
ProblemKind inverseCovariance();
ProblemKind lad();
ProblemKind lasso();
ProblemKind linearProgram();
ProblemKind logistic();
ProblemKind network();
ProblemKind plane();
ProblemKind qp();
ProblemKind quadraticProgram();
ProblemKind robustPca();
ProblemKind svm();
ProblemKind totalVariation();
ProblemKind trendFilter();
ProblemKind typed();
ProblemKind worstCase();

std::vector<SplittingKind> lassoSplittings();
std::vector<SplittingKind> totalVariationSplittings();

} // namespace admm::kinds
