#include "core/linalg/singular.h"

#include "core/linalg/dense.h"
#include "core/linalg/operator.h"

namespace admm {
namespace {

void rotateColumns(Matrix& M, Index i, Index j, double cosine, double sine) {
    for (Index row = 0; row < M.rows(); ++row) {
        const double first = M(row, i);
        M(row, i) = cosine * first - sine * M(row, j);
        M(row, j) = sine * first + cosine * M(row, j);
    }
}

/// One sweep of one-sided Jacobi rotations. Returns whether any was needed.
bool orthogonalizePairs(SingularSystem& system) {
    auto& [left, right, values] = system;
    const double noise = 1e-13 * largest(values);
    bool rotated = false;
    for (Index i = 0; i < left.cols(); ++i) {
        for (Index j = i + 1; j < left.cols(); ++j) {
            const double overlap = left.col(i).dot(left.col(j));
            if (!(std::abs(overlap) > noise * std::max(values[i], values[j])))
                continue;
            const double cotangent = (values[j] - values[i]) * (values[j] + values[i]) / (2 * overlap);
            const double tangent =
                std::copysign(1.0, cotangent) / (std::abs(cotangent) + std::hypot(1, cotangent));
            const double cosine = 1 / std::hypot(1, tangent);
            rotateColumns(left, i, j, cosine, cosine * tangent);
            rotateColumns(right, i, j, cosine, cosine * tangent);
            values[i] = left.col(i).norm();
            values[j] = left.col(j).norm();
            rotated = true;
        }
    }
    return rotated;
}

} // namespace

// The eigenvectors of MᵀM lose half the digits of the small values, and a few rotations win them back.
SingularSystem singularSystem(const Matrix& M) {
    SingularSystem system{.right = eigensystem(gramOf(M)).vectors};
    system.scaledLeft = product(M, system.right);
    system.values = system.scaledLeft.colwise().norm();
    for (int sweep = 0; sweep < 30; ++sweep)
        if (!orthogonalizePairs(system))
            break;
    return system;
}

} // namespace admm
