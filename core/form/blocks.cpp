#include "core/form/blocks.h"

#include "core/linalg/sparse.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

namespace admm {
namespace {

using Parts = std::vector<Blocks::Part>;

/// Assembles a sparse matrix from smaller ones.
class Mosaic {
public:
    void place(const SparseMatrix& tile, Index row, Index column) {
        for (Index j = 0; j < tile.cols(); ++j)
            for (SparseMatrix::InnerIterator entry(tile, j); entry; ++entry)
                entries_.emplace_back(row + entry.row(), column + j, entry.value());
    }

    SparseMatrix matrix(Index rows, Index columns) const { return sparseOf(rows, columns, entries_); }

private:
    Triplets entries_;
};

/// For a multiple of I, which leaves the blocks apart.
class BlockwiseProx : public Subproblem {
public:
    BlockwiseProx(const Parts& parts, const QuadraticForm& Q) : parts_(parts), Q_(Q), forms_(parts.size()) {
        for (std::size_t i = 0; i < parts.size(); ++i) {
            forms_[i] = {.size = parts[i].A.columns(), .coefficients = Q.coefficients};
            subproblems_.push_back(parts[i].f->subproblem(forms_[i]));
        }
    }

    void solve(const Vector& v, Vector& u) override {
        for (std::size_t i = 0; i < parts_.size(); ++i) {
            forms_[i].coefficients = Q_.coefficients;
            Vector block = parts_[i].of(u);
            subproblems_[i]->solve(parts_[i].of(v), block);
            parts_[i].of(u) = block;
        }
    }

private:
    const Parts& parts_;
    const QuadraticForm& Q_;
    std::vector<QuadraticForm> forms_;
    std::vector<std::unique_ptr<Subproblem>> subproblems_;
};

/// Σ f_i(x_i) as one function of x.
class BlockSum : public ConvexFunction {
public:
    explicit BlockSum(Parts parts) : parts_(std::move(parts)) {}

    double value(const Vector& u) const override {
        double sum = 0;
        for (const Blocks::Part& part : parts_)
            sum += part.f->value(part.of(u));
        return sum;
    }

    std::unique_ptr<Subproblem> subproblem(const QuadraticForm& Q) const override {
        if ((Q.K && !Q.K->isZero()) || Q.R)
            return nullptr;
        return std::make_unique<BlockwiseProx>(parts_, Q);
    }

    void nearestSubgradient(const Vector& u, const Vector& v, const Vector& /*weights*/,
                            Vector& out) const override {
        for (const Blocks::Part& part : parts_) {
            Vector block(part.A.columns());
            part.f->nearestSubgradient(part.of(u), part.of(v), {}, block);
            part.of(out) = block;
        }
    }

    NearCone recession(const Vector& direction) const override {
        return sumOf(&ConvexFunction::recession, direction);
    }
    NearCone domainSupport(const Vector& v) const override {
        return sumOf(&ConvexFunction::domainSupport, v);
    }

    std::optional<Piece> pieceAt(const Vector& u) const override {
        Piece whole{.slope = Vector(u.size()), .pinned = Eigen::ArrayX<bool>(u.size())};
        Mosaic P;
        for (const Blocks::Part& part : parts_) {
            const std::optional<Piece> piece = part.f->pieceAt(part.of(u));
            if (!piece || piece->d.size() > 0)
                return std::nullopt;
            P.place(piece->P, part.first, part.first);
            part.of(whole.slope) = piece->slope;
            part.of(whole.pinned) = piece->pinned;
        }
        whole.P = P.matrix(u.size(), u.size());
        return whole;
    }

private:
    NearCone sumOf(NearCone (ConvexFunction::*measure)(const Vector&) const, const Vector& v) const {
        NearCone sum{0, Vector::Zero(v.size())};
        for (const Blocks::Part& part : parts_) {
            const NearCone term = (*part.f.*measure)(part.of(v));
            sum.value += term.value;
            if (term.offset.size() > 0)
                part.of(sum.offset) = term.offset;
        }
        return sum;
    }

    Parts parts_;
};

} // namespace

bool Blocks::isLinearSystem() const {
    return std::ranges::all_of(parts, [](const Part& part) {
        const auto* quadratic = part.f->quadratic();
        return quadratic && quadratic->P().largestEntry() == 0 && quadratic->q().isZero(0);
    });
}

Problem Blocks::asOneBlock() const {
    Mosaic A;
    for (const Part& part : parts)
        A.place(part.A.toSparse(), 0, part.first);
    return {std::make_shared<const BlockSum>(parts), Quadratic::zero(0),
            Operator::of(A.matrix(b.size(), size())), Operator::of(Matrix(b.size(), 0)), b};
}

} // namespace admm
