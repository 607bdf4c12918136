#include "core/linalg/cosine_solver.h"

#include <fftw3.h>

#include <numbers>

namespace admm {
namespace {

/// Of FFTW, only running a plan is safe on several threads.
std::mutex fftwPlanner;

/// Transforms a column in place. The plan is estimated and not timed, so results repeat.
class ColumnTransform {
public:
    ColumnTransform(Index length, fftw_r2r_kind kind) {
        Vector column(length);
        const std::scoped_lock lock(fftwPlanner);
        plan_ = fftw_plan_r2r_1d(static_cast<int>(length), column.data(), column.data(), kind,
                                 FFTW_ESTIMATE | FFTW_UNALIGNED);
    }
    ColumnTransform(const ColumnTransform&) = delete;
    ColumnTransform& operator=(const ColumnTransform&) = delete;
    ~ColumnTransform() {
        const std::scoped_lock lock(fftwPlanner);
        fftw_destroy_plan(plan_);
    }

    void run(double* entries) const { fftw_execute_r2r(plan_, entries, entries); }

private:
    fftw_plan plan_;
};

/// Of DᵀD for the differences along a line, in the order of the cosines.
Vector lineEigenvalues(Index points) {
    Vector values(points);
    for (Index i = 0; i < points; ++i)
        values[i] = std::pow(2 * std::sin(std::numbers::pi * double(i) / double(2 * points)), 2);
    return values;
}

class CosineSolver : public LinearSolver {
public:
    CosineSolver(double p, const QuadraticForm& Q)
        : LinearSolver(Q), p_(p), grid_(Q.K->grid()), down_(lineEigenvalues(grid_.rows)),
          across_(lineEigenvalues(grid_.columns)), downForward_(grid_.rows, FFTW_REDFT10),
          downBack_(grid_.rows, FFTW_REDFT01), acrossForward_(grid_.columns, FFTW_REDFT10),
          acrossBack_(grid_.columns, FFTW_REDFT01) {}

private:
    bool factor() override {
        const Coefficients& c = Q().coefficients;
        gram_ = c.gram * Q().H->scale();
        shift_ = p_ + c.shift + (Q().R ? c.proximal * Q().R->scale() : 0);
        const double atHighest = gram_ * (down_.maxCoeff() + across_.maxCoeff()) + shift_;
        // Only a negative first term, as in a linearized metric, can cancel the second.
        zero_ = gram_ < 0 ? 1e-14 * shift_ : 0;
        if (isDominant())
            findPivots();
        return std::min(shift_, atHighest) > zero_;
    }

    /// After the transform down the columns, each row is a tridiagonal system. These need no pivoting.
    bool isDominant() const { return gram_ >= 0 && shift_ > 0; }

    // The recurrence is for each pivot's excess over `gram_`, which is a sum of positive terms.
    void findPivots() {
        const Eigen::ArrayXd own = gram_ * down_.array() + shift_;
        Eigen::ArrayXd excess = own;
        inversePivots_.resize(grid_.rows, grid_.columns);
        for (Index j = 0; j + 1 < grid_.columns; ++j) {
            inversePivots_.col(j) = (excess + gram_).inverse();
            excess = own + gram_ * inversePivots_.col(j) * excess;
        }
        inversePivots_.col(grid_.columns - 1) = excess.inverse();
    }

    void solveFactored(const Vector& v, Vector& u) override {
        const Eigen::Map<const Matrix> V(v.data(), grid_.rows, grid_.columns);
        Eigen::Map<Matrix> U(u.data(), grid_.rows, grid_.columns);
        if (isDominant())
            eliminateAcross(V, U);
        else
            transformAcross(V, U);
    }

    // All rows at once, which takes half the transforms and no transposing.
    void eliminateAcross(const Eigen::Map<const Matrix>& V, Eigen::Map<Matrix>& U) {
        const double normalizer = 0.5 / static_cast<double>(grid_.rows);
        carried_.setZero(grid_.rows);
        for (Index j = 0; j < grid_.columns; ++j) {
            U.col(j) = normalizer * V.col(j);
            downForward_.run(U.col(j).data());
            carried_ = (U.col(j).array() + gram_ * carried_) * inversePivots_.col(j);
            U.col(j) = carried_;
        }
        carried_.setZero();
        for (Index j = grid_.columns - 1; j >= 0; --j) {
            carried_ = U.col(j).array() + gram_ * inversePivots_.col(j) * carried_;
            U.col(j) = carried_;
            downBack_.run(U.col(j).data());
        }
    }

    // A few columns at a time, so that each pass does all it can while they are in the cache.
    void transformAcross(const Eigen::Map<const Matrix>& V, Eigen::Map<Matrix>& U) {
        turned_.resize(grid_.columns, grid_.rows);
        for (Index first = 0; first < grid_.columns; first += tile) {
            const Index count = std::min(tile, grid_.columns - first);
            U.leftCols(count) = V.middleCols(first, count);
            for (Index j = 0; j < count; ++j)
                downForward_.run(U.col(j).data());
            turned_.middleRows(first, count) = U.leftCols(count).transpose();
        }
        for (Index i = 0; i < grid_.rows; ++i)
            solveAcross(i);
        for (Index first = 0; first < grid_.columns; first += tile) {
            const Index count = std::min(tile, grid_.columns - first);
            for (Index i = 0; i < grid_.rows; ++i)
                U.row(i).segment(first, count) = turned_.col(i).segment(first, count).transpose();
            for (Index j = first; j < first + count; ++j)
                downBack_.run(U.col(j).data());
        }
    }

    void solveAcross(Index i) {
        double* row = turned_.col(i).data();
        const double roundTrip = 4 * static_cast<double>(grid_.points());
        acrossForward_.run(row);
#pragma omp simd
        for (Index j = 0; j < grid_.columns; ++j) {
            const double eigenvalue = gram_ * (down_[i] + across_[j]) + shift_;
            row[j] = eigenvalue > zero_ ? row[j] / (roundTrip * eigenvalue) : 0;
        }
        acrossBack_.run(row);
    }

    static constexpr Index tile = 8;

    double p_;
    Grid grid_;
    Vector down_;
    Vector across_;
    Matrix turned_;
    Eigen::ArrayXXd inversePivots_;
    Eigen::ArrayXd carried_;
    ColumnTransform downForward_;
    ColumnTransform downBack_;
    ColumnTransform acrossForward_;
    ColumnTransform acrossBack_;
    double gram_ = 0;
    double shift_ = 0;
    double zero_ = 0;
};

} // namespace

std::unique_ptr<LinearSolver> makeCosineSolver(double p, const QuadraticForm& Q) {
    return std::make_unique<CosineSolver>(p, Q);
}

} // namespace admm
