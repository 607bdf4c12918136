#include "core/metric/metric.h"

#include <algorithm>

namespace admm {
namespace {

/// The least c with 1/(1+c) ≤ to/from ≤ 1+c.
double changeBetween(double from, double to) {
    return from == to ? 0 : std::abs(to - from) / std::min(from, to);
}

double proximalChange(const BlockMetric& block, double fromH, double toH, double from, double to) {
    if (!block.isLinearized())
        return block.isZero() ? 0 : changeBetween(from, to);
    // The eigenvalues are h·(vL + L − λ). Their ratio is monotone in λ, so the ends of the spectrum decide.
    const double spread = block.gram.greatest > 0 ? 1 - block.gram.least / block.gram.greatest : 0;
    return std::max(changeBetween(fromH * from, toH * to),
                    changeBetween(fromH * (from + spread), toH * (to + spread)));
}

} // namespace

Metric::Metric(const Problem& problem, Shapes shapes, Levels levels)
    : shapeH_(shapes.H.base), H_(shapeH_), levels_(levels) {
    setUp(x_, problem.A, std::move(shapes.R), shapes);
    setUp(y_, problem.B, std::move(shapes.S), shapes);
    setCoefficients(x_, levels.R);
    setCoefficients(y_, levels.S);
    setDiagonal();
}

void Metric::setUp(BlockMetric& block, const Operator& K, Shape shape, const Shapes& all) const {
    if (shape.form == Shape::Form::scaled ? shape.base.isZero() : K.isZero())
        shape = {};
    block.shape = std::move(shape);
    const QuadraticForm plain{.size = K.columns()};
    const QuadraticForm withGram{
        .size = K.columns(), .K = &K, .H = &H_, .rowWise = all.rowWise, .keepsTies = all.keepsTies};
    block.Q = block.isLinearized() ? plain : withGram;
    block.proximal = block.isLinearized() ? withGram : plain;
    if (block.isLinearized())
        block.gram = gramSpectrum(K, H_);
    else if (!block.isZero())
        block.Q.R = block.proximal.R = &block.shape.base;
}

void Metric::setCoefficients(BlockMetric& block, double level) const {
    if (block.isLinearized()) {
        const double shift = (1 + level) * levels_.H * block.gram.greatest;
        block.Q.coefficients = {.shift = shift};
        block.proximal.coefficients = {.gram = -levels_.H, .shift = shift};
    } else {
        const double proximal = block.isZero() ? 0 : level;
        block.Q.coefficients = {.gram = levels_.H, .proximal = proximal, .revision = revision_};
        block.proximal.coefficients = {.proximal = proximal};
    }
}

MetricChange Metric::moveTo(Levels levels, const Vector* rowWeights) {
    if (levels == levels_ && !rowWeights)
        return {};
    MetricChange change{changeBetween(levels_.H, levels.H), std::max(1.0, levels_.H / levels.H)};
    if (rowWeights) {
        Vector next = rowWeights->cwiseProduct(shapeH_.mainDiagonal());
        const Vector falls = diagonalH_.cwiseQuotient(levels.H * next);
        change.c = std::max(changeBetween(1, falls.maxCoeff()), changeBetween(1, falls.minCoeff()));
        change.fall = std::max(1.0, falls.maxCoeff());
        H_ = Operator::diagonal(std::move(next));
        ++revision_;
    }
    const auto consider = [&](char name, const BlockMetric& block, double from, double to) {
        const double c = proximalChange(block, levels_.H, levels.H, from, to);
        if (c > change.c * (1 + 1e-14))
            change = {c, change.fall, name};
    };
    consider('R', x_, levels_.R, levels.R);
    consider('S', y_, levels_.S, levels.S);
    levels_ = levels;
    setCoefficients(x_, levels.R);
    setCoefficients(y_, levels.S);
    setDiagonal();
    return change;
}

void Metric::setDiagonal() {
    if (H_.form() == Operator::Form::identity)
        diagonalH_.setConstant(H_.rows(), levels_.H * H_.scale());
    else if (H_.form() == Operator::Form::diagonal)
        diagonalH_ = levels_.H * H_.entries();
    inverseH_ = diagonalH_.cwiseInverse();
}

void Metric::applyH(const Vector& in, Vector& out) const {
    if (H_.isDiagonal()) {
        out = diagonalH_.cwiseProduct(in);
    } else {
        H_.apply(in, out);
        out *= levels_.H;
    }
}

} // namespace admm
