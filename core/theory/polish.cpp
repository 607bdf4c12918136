#include "core/theory/polish.h"

#include "core/linalg/sparse.h"
#include "core/linalg/sparse_ldl.h"

namespace admm {
namespace {

/// The optimality conditions [P, Cᵀ; C, 0]·(u, −multipliers) = right, with the pinned entries of u held.
class PieceSystem {
public:
    explicit PieceSystem(Index size)
        : right_(Vector::Zero(size)), held_(Eigen::ArrayX<bool>::Constant(size, false)) {}

    void addFunction(const Piece& piece, Index first, Index firstEquation) {
        addBlock(piece.P, first, first);
        right_.segment(first, piece.q.size()) = -piece.q;
        held_.segment(first, piece.q.size()) = piece.pinned;
        addConstraint(piece.C, firstEquation, first);
        right_.segment(firstEquation, piece.d.size()) = piece.d;
    }

    void addConstraint(const SparseMatrix& C, Index row, Index column) {
        addBlock(C, row, column);
        addBlock(C.transpose(), column, row);
    }

    Vector& right() { return right_; }

    /// Refines `z` with a regularized factorization. That ends at a solution near it, even among many.
    bool solve(Vector& z, Index variables) {
        const SparseMatrix full = sparseOf(z.size(), z.size(), entries_);
        const Vector scale = balancingScale(full);
        Vector shift = Vector::Constant(z.size(), -1e-8);
        std::fill_n(shift.data(), variables, 1e-8);
        const SparseMatrix scaled = scale.asDiagonal() * full * scale.asDiagonal();
        const SparseMatrix upper = upperTriangle(scaled.pruned() + sparseDiagonal(shift));
        SparseLdl ldl(upper);
        if (!ldl.factor(upper))
            return false;
        double error = infinity;
        for (int step = 0; step < 50; ++step) {
            Vector residual = scale.cwiseProduct(right_ - full * z);
            const double before = std::exchange(error, residual.norm());
            if (!(error < 0.9 * before))
                break;
            ldl.solveInPlace(residual);
            z += scale.cwiseProduct(residual);
        }
        return z.allFinite();
    }

private:
    void addBlock(const SparseMatrix& block, Index row, Index column) {
        for (Index j = 0; j < block.cols(); ++j)
            for (SparseMatrix::InnerIterator entry(block, j); entry; ++entry)
                entries_.emplace_back(row + entry.row(), column + j, entry.value());
    }

    /// Ruiz's scaling of the free rows and columns. It is zero on the held ones, which so never move.
    Vector balancingScale(const SparseMatrix& full) const {
        Vector scale = held_.select(0, Vector::Ones(held_.size()));
        for (int pass = 0; pass < 5; ++pass) {
            const Vector last = scale;
            for (Index j = 0; j < full.cols(); ++j) {
                double norm = 0;
                for (SparseMatrix::InnerIterator entry(full, j); entry; ++entry)
                    norm = std::max(norm, std::abs(entry.value()) * last[entry.row()] * last[j]);
                scale[j] = norm > 0 ? last[j] / std::sqrt(norm) : 0;
            }
        }
        return scale;
    }

    Triplets entries_;
    Vector right_;
    Eigen::ArrayX<bool> held_;
};

} // namespace

std::optional<Iterate> polished(const Problem& problem, const Iterate& z) {
    const std::optional<Piece> g = problem.g->pieceAt(z.y);
    const std::optional<Piece> f = g ? problem.f->pieceAt(z.x) : std::nullopt;
    if (!f)
        return std::nullopt;
    const Index nx = z.x.size();
    const Index variables = nx + z.y.size();
    const Index m = z.gamma.size();
    Vector all(variables + m + f->d.size() + g->d.size());
    all << z.x, z.y, -z.gamma, Vector::Zero(f->d.size() + g->d.size());

    PieceSystem system(all.size());
    system.addFunction(*f, 0, variables + m);
    system.addFunction(*g, nx, variables + m + f->d.size());
    system.addConstraint(problem.A.toSparse(), variables, 0);
    system.addConstraint(problem.B.toSparse(), variables, nx);
    system.right().segment(variables, m) = problem.b;
    if (!system.solve(all, variables))
        return std::nullopt;
    return Iterate{all.head(nx), all.segment(nx, z.y.size()), -all.segment(variables, m)};
}

} // namespace admm
