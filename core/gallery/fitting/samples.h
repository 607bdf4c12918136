#pragma once

#include "core/data/dataset.h"
#include "core/gallery/fields.h"
#include "core/linalg/random.h"

/// Where the fitting problems get their data: the user's table, or else a seeded generator.
namespace admm::fitting {

int countField(const Fields& in, Fields::Text key, Fields::Text label, int fallback, Slider slider,
               Fields::Text help);
double noiseField(const Fields& in, double fallback, double high);
constexpr const char* lambdaRatioKey = "lambda_ratio";
double lambdaRatioField(const Fields& in, double fallback, bool mayBeZero = false);

/// The coefficients of a fit are shown to six digits, the small ones too.
constexpr double toleranceOfFit = 1e-8;

/// The scenario's keys for H = βI.
Value methodDefaults(double beta);
/// The same with a more patient stop, for a loss without curvature: there the last digits come slowly.
Value piecewiseLinearDefaults(double beta, double rho);

/// Standard normal numbers. Too large a size is refused, and a large one can be cancelled.
Matrix normalMatrix(Random& random, Index rows, Index columns, const Context& context);

/// From the file of `choice`, which must have one.
Dataset tableOf(const TableChoice& choice, Context& context, bool allowTextTarget = false,
                bool hasIntercept = true);
/// The same, or without one the `shipped` example.
Dataset tableOr(const std::string& shipped, const TableChoice& choice, Context& context,
                bool allowTextTarget = false);

/// Centres each column and scales it to variance 1.
Scaling toUnitVariance(Matrix& X);
Matrix withOnes(const Matrix& X);

/// The rows that a picture shows: all, or a few hundred of them spread over the data.
std::vector<Index> shownRows(Index rows);
/// The note of a picture that shows only some rows, or nothing.
std::string shownNote(Index rows);

} // namespace admm::fitting
