#pragma once

#include "core/linalg/types.h"

#include <memory>

namespace admm {

/// Points that are numbered column by column, as the entries of a Matrix are.
struct Grid {
    Index rows = 0;
    Index columns = 0;

    /// Of pixels, and not the points of a line.
    bool isImage() const { return rows > 1 && columns > 1; }
    Index points() const { return rows * columns; }
    Index downEdges() const { return (rows - 1) * columns; }
    Index rightEdges() const { return rows * (columns - 1); }
};

/// A linear map, kept in the simplest form that its entries allow. Copies share their entries.
class Operator {
public:
    enum class Form { identity, diagonal, dense, sparse }; ///< `identity` is any multiple of I, zero too

    Operator() = default;
    static Operator identity(Index size, double scale = 1);
    static Operator diagonal(Vector entries);
    static Operator of(Matrix matrix);
    static Operator of(SparseMatrix matrix);
    /// Each point's lower neighbour less the point, and then each one's right neighbour less the point.
    static Operator differences(Grid grid);

    Form form() const { return form_; }
    bool isDiagonal() const { return form_ == Form::identity || form_ == Form::diagonal; }
    bool isZero() const { return largestEntry_ == 0; }
    Index rows() const { return rows_; }
    Index columns() const { return columns_; }
    Index storedEntries() const;
    double largestEntry() const { return largestEntry_; }

    double scale() const { return scale_; }                 ///< of the identity form
    const Vector& entries() const { return *diagonal_; }    ///< of the diagonal form
    const Matrix& dense() const { return *dense_; }         ///< of the dense form
    const SparseMatrix& sparse() const { return *sparse_; } ///< of the sparse form
    Grid grid() const { return grid_; }                     ///< of `differences`; otherwise it has no points

    Vector mainDiagonal() const;
    Matrix toDense() const;
    SparseMatrix toSparse() const;

    /// `out` has its size already, and is not `in`.
    void apply(const Vector& in, Vector& out) const;
    void applyTransposed(const Vector& in, Vector& out) const;

    /// ⟨v, Kv⟩ for a square K.
    double quadratic(const Vector& v) const;

    Vector operator*(const Vector& in) const;
    Vector transposedTimes(const Vector& in) const;

private:
    class SparseProducts;

    static Operator sparseForm(SparseMatrix matrix);

    Form form_ = Form::identity;
    Index rows_ = 0;
    Index columns_ = 0;
    double scale_ = 0;
    double largestEntry_ = 0;
    Grid grid_;
    std::shared_ptr<const Vector> diagonal_;
    std::shared_ptr<const Matrix> dense_;
    std::shared_ptr<const SparseMatrix> sparse_;
    std::shared_ptr<const SparseProducts> products_;
};

/// ‖v‖∞, which is 0 for no entries.
template <class Expression>
double largest(const Eigen::MatrixBase<Expression>& v) {
    return v.size() == 0 ? 0 : v.cwiseAbs().maxCoeff();
}

/// Throws an InputError when a dense matrix of this size would pass the limit.
void checkDenseSize(Index rows, Index columns, const std::string& where);

} // namespace admm
