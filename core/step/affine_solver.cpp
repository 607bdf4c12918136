#include "core/step/affine_solver.h"

#include "core/linalg/operator.h"

#include <Eigen/LU>

namespace admm {

struct AffineSolver::Factors {
    std::vector<Index> support;
    Eigen::PartialPivLU<Matrix> lu;
};

AffineSolver::AffineSolver(Domain C) : C_(std::move(C)) {
    for (std::size_t block = 0; block < C_.simplices.size(); ++block)
        simplexOf_.insert(simplexOf_.end(), C_.simplices[block], static_cast<Index>(block));
}

AffineSolver::~AffineSolver() = default;

void AffineSolver::setMatrix(Matrix G) {
    G_ = std::move(G);
    factors_.reset();
}

Vector AffineSolver::solveOn(const std::vector<Index>& support, const Vector& h) {
    const auto count = static_cast<Index>(support.size());
    const auto sums = static_cast<Index>(C_.simplices.size());
    Vector solution = Vector::Zero(h.size() + sums);
    if (count == 0)
        return solution;
    if (!factors_ || factors_->support != support) {
        Matrix system = Matrix::Zero(count + sums, count + sums);
        system.topLeftCorner(count, count) = G_(support, support);
        for (Index i = 0; i < count && sums > 0; ++i)
            system(i, count + simplexOf_[support[i]]) = system(count + simplexOf_[support[i]], i) = 1;
        factors_ = std::make_unique<Factors>(Factors{support, Eigen::PartialPivLU<Matrix>(system)});
    }
    Vector right = Vector::Ones(count + sums);
    right.head(count) = -h(support);
    const Vector solved = factors_->lu.solve(right);
    solution(support) = solved.head(count);
    solution.tail(sums) = solved.tail(sums);
    return solution;
}

// Principal pivoting. Changing the first entry that is at fault cannot cycle (Murty, 1974).
bool AffineSolver::solve(const Vector& h, Vector& z) {
    const Index n = h.size();
    const Vector guess = C_.project(z);
    std::vector<Index> support;
    for (Index i = 0; i < n; ++i)
        if (!C_.isNonNegative || guess[i] > 0)
            support.push_back(i);
    for (Index pivots = 0; pivots < 100 + 100 * n; ++pivots) {
        const Vector solution = solveOn(support, h);
        z = solution.head(n);
        if (!C_.isNonNegative || !z.allFinite())
            return z.allFinite();
        Vector slack = G_.lazyProduct(z) + h;
        for (std::size_t i = 0; i < simplexOf_.size(); ++i)
            slack[static_cast<Index>(i)] += solution[n + simplexOf_[i]];
        slack(support).setZero();
        const double noise = 1e-14 * largest(h);
        Index fault = 0;
        while (fault < n && z[fault] >= -1e-14 * largest(z) && slack[fault] >= -noise)
            ++fault;
        if (fault == n) {
            z = z.cwiseMax(0);
            return true;
        }
        if (std::erase(support, fault) == 0)
            support.insert(std::lower_bound(support.begin(), support.end(), fault), fault);
    }
    return false;
}

} // namespace admm
