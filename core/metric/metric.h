#pragma once

#include "core/linalg/spectrum.h"
#include "core/problem/problem.h"

namespace admm {

/// The operator that a schedule's number v_k scales.
struct Shape {
    enum class Form { zero, scaled, linearized };

    Form form = Form::zero;
    Operator base; ///< of the scaled form

    static Shape scaled(Operator base) { return {Form::scaled, std::move(base)}; }
};

struct Shapes {
    Shape H;
    Shape R;
    Shape S;
    bool rowWise = false;   ///< H is diagonal, and its rows will be weighted one by one
    bool keepsTies = false; ///< or in the groups of NaturalUnits
};

/// v_k for each of H, R and S.
struct Levels {
    double H = 1;
    double R = 1;
    double S = 1;

    bool operator==(const Levels&) const = default;
};

/// How far the metric moved in one step (Assumption 3.1).
struct MetricChange {
    double c = 0;
    double fall = 1;  ///< the least s ≥ 1 with H_{k−1} ⪯ s·H_k
    char moved = 'H'; ///< the one of H, R and S that sets c
};

/// The metric's part in one of the two subproblems.
struct BlockMetric {
    Shape shape;
    QuadraticForm Q;        ///< AᵀHA + R, or BᵀHB + S
    QuadraticForm proximal; ///< R, or S
    SpectrumBounds gram;    ///< of AᵀH̄A or BᵀH̄B, for the linearized shape

    bool isZero() const { return shape.form == Shape::Form::zero; }
    bool isLinearized() const { return shape.form == Shape::Form::linearized; }
};

/// H_k, R_k and S_k at the current k. The problem must outlive it.
class Metric {
public:
    Metric(const Problem& problem, Shapes shapes, Levels levels);
    Metric(const Metric&) = delete;
    Metric& operator=(const Metric&) = delete;

    /// With `rowWeights`, H becomes level · diag(rowWeights) · its shape.
    MetricChange moveTo(Levels levels, const Vector* rowWeights = nullptr);

    Levels levels() const { return levels_; }
    const Operator& baseH() const { return H_; }       ///< H_k = levels().H · baseH()
    const Operator& shapeH() const { return shapeH_; } ///< baseH() without the weights of the rows
    const BlockMetric& x() const { return x_; }
    const BlockMetric& y() const { return y_; }

    /// The diagonal of H_k and of its inverse. Both are empty unless H is diagonal.
    const Vector& diagonalH() const { return diagonalH_; }
    const Vector& inverseH() const { return inverseH_; }
    /// Whether H_k is a multiple of I, and has rows.
    bool isUniformH() const { return H_.form() == Operator::Form::identity && H_.rows() > 0; }
    void applyH(const Vector& in, Vector& out) const;
    /// H_k v.
    Vector operator*(const Vector& v) const { return levels_.H * (H_ * v); }
    double squaredNormH(const Vector& v) const { return levels_.H * H_.quadratic(v); }

private:
    void setUp(BlockMetric& block, const Operator& K, Shape shape, const Shapes& all) const;
    void setCoefficients(BlockMetric& block, double level) const;

    void setDiagonal();

    Operator shapeH_;
    Operator H_;
    Vector diagonalH_;
    Vector inverseH_;
    int revision_ = 0;
    Levels levels_;
    BlockMetric x_;
    BlockMetric y_;
};

} // namespace admm
