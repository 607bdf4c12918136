#include "core/theory/polish.h"

#include "core/linalg/sparse.h"
#include "core/linalg/sparse_ldl.h"

namespace admm {
namespace {

/// Solves Ks = right by generalized conjugate residuals. `nearly` factors K with a small shift, which alone
/// would be slow along any direction that bends less than the shift. Among many solutions, it ends at a short
/// one.
Vector shortSolution(const SparseMatrix& K, SparseLdl& nearly, Vector residual) {
    constexpr int mostSteps = 30;
    constexpr int patience = 4;
    const double sought = 1e-15 * residual.norm();
    std::vector<std::pair<Vector, Vector>> directions; // with their images, which are orthonormal
    Vector step = Vector::Zero(residual.size());
    Vector best = step;
    double error = residual.norm();
    for (int count = 0, idle = 0; count < mostSteps && idle < patience && error > sought; ++count) {
        Vector direction(residual.size());
        nearly.solve(residual, direction);
        Vector image = K * direction;
        for (const auto& [earlier, itsImage] : directions) {
            const double along = image.dot(itsImage);
            image -= along * itsImage;
            direction -= along * earlier;
        }
        const double length = image.norm();
        if (!std::isnormal(length))
            break;
        const auto& [unit, unitImage] = directions.emplace_back(direction / length, image / length);
        const double along = residual.dot(unitImage);
        step += along * unit;
        residual -= along * unitImage;
        // Without a real gain, a step only wanders among the many solutions.
        idle = residual.norm() < 0.5 * error ? 0 : idle + 1;
        if (idle == 0 || count == 0) {
            best = step;
            error = residual.norm();
        }
    }
    return best;
}

/// The optimality conditions [P, Cᵀ; C, 0]·step = right, for a step of the variables and of minus the
/// multipliers. The pinned entries are held.
class PieceSystem {
public:
    explicit PieceSystem(Index size)
        : right_(Vector::Zero(size)), held_(Eigen::ArrayX<bool>::Constant(size, false)) {}

    void addFunction(const Piece& piece, const Vector& pull, Index first, Index firstEquation) {
        addBlock(piece.P, first, first);
        right_.segment(first, pull.size()) = pull - piece.slope;
        held_.segment(first, pull.size()) = piece.pinned;
        addConstraint(piece.C, firstEquation, first);
        right_.segment(firstEquation, piece.d.size()) = piece.d;
    }

    void addConstraint(const SparseMatrix& C, Index row, Index column) {
        addBlock(C, row, column);
        addBlock(C.transpose(), column, row);
    }

    Vector& right() { return right_; }

    /// `scale` takes the unknowns to natural units.
    std::optional<Vector> solve(Index variables, Vector scale) const {
        const Index size = right_.size();
        const SparseMatrix full = sparseOf(size, size, entries_);
        balance(full, scale);
        Vector shift = Vector::Constant(size, -1e-8);
        std::fill_n(shift.data(), variables, 1e-8);
        const SparseMatrix scaled = scale.asDiagonal() * full * scale.asDiagonal();
        const SparseMatrix upper = upperTriangle(scaled.pruned() + sparseDiagonal(shift));
        SparseLdl ldl(upper, Ordering::hubsLast);
        if (!ldl.factor(upper))
            return std::nullopt;
        const Vector step = scale.cwiseProduct(shortSolution(scaled, ldl, scale.cwiseProduct(right_)));
        return step.allFinite() ? std::optional(step) : std::nullopt;
    }

private:
    void addBlock(const SparseMatrix& block, Index row, Index column) {
        for (Index j = 0; j < block.cols(); ++j)
            for (SparseMatrix::InnerIterator entry(block, j); entry; ++entry)
                entries_.emplace_back(row + entry.row(), column + j, entry.value());
    }

    /// Ruiz's scaling of the free rows and columns. It is zero on the held ones, which so never move.
    void balance(const SparseMatrix& full, Vector& scale) const {
        scale = held_.select(0, scale);
        for (int pass = 0; pass < 5; ++pass) {
            const Vector last = scale;
            for (Index j = 0; j < full.cols(); ++j) {
                double norm = 0;
                for (SparseMatrix::InnerIterator entry(full, j); entry; ++entry)
                    norm = std::max(norm, std::abs(entry.value()) * last[entry.row()] * last[j]);
                scale[j] = norm > 0 ? last[j] / std::sqrt(norm) : 0;
            }
        }
    }

    Triplets entries_;
    Vector right_;
    Eigen::ArrayX<bool> held_;
};

} // namespace

std::optional<Iterate> polished(const Problem& problem, const NaturalUnits& units, const Iterate& z) {
    const std::optional<Piece> g = problem.g->pieceAt(z.y);
    const std::optional<Piece> f = g ? problem.f->pieceAt(z.x) : std::nullopt;
    if (!f)
        return std::nullopt;
    const Index nx = z.x.size();
    const Index variables = nx + z.y.size();
    const Index m = z.gamma.size();
    Vector scale(variables + m + f->d.size() + g->d.size());
    scale << units.R.cwiseInverse(), units.S.cwiseInverse(), units.H,
        Vector::Constant(f->d.size(), largest(units.R)), Vector::Constant(g->d.size(), largest(units.S));

    PieceSystem system(scale.size());
    system.addFunction(*f, problem.A.transposedTimes(z.gamma), 0, variables + m);
    system.addFunction(*g, problem.B.transposedTimes(z.gamma), nx, variables + m + f->d.size());
    system.addConstraint(problem.A.toSparse(), variables, 0);
    system.addConstraint(problem.B.toSparse(), variables, nx);
    system.right().segment(variables, m) = problem.b - problem.A * z.x - problem.B * z.y;
    const std::optional<Vector> step = system.solve(variables, scale.cwiseSqrt());
    if (!step)
        return std::nullopt;
    Iterate next{z.x + step->head(nx), z.y + step->segment(nx, z.y.size()),
                 z.gamma - step->segment(variables, m)};
    problem.f->snapToPiece(z.x, next.x);
    problem.g->snapToPiece(z.y, next.y);
    return next;
}

} // namespace admm
