#include "core/linalg/operator.h"

#include "core/base/error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/linalg/kernels.h"
#include "core/linalg/packed_rows.h"
#include "core/linalg/sparse.h"

namespace admm {
namespace {

/// A sparse product beats a dense one when about this few entries are not zero.
bool worthSparse(Index nonZeros, Index rows, Index columns) {
    return rows * columns > 400 && nonZeros * 5 < rows * columns;
}

template <class AnyMatrix>
bool onlyDiagonal(const AnyMatrix& matrix, Index nonZeros) {
    return matrix.rows() == matrix.cols() && (Vector(matrix.diagonal()).array() != 0).count() == nonZeros;
}

void applyDifferences(Grid grid, const Vector& in, Vector& out) {
    const Index edges = grid.rows - 1;
    for (Index j = 0; j < grid.columns; ++j)
        out.segment(j * edges, edges) =
            in.segment(j * grid.rows + 1, edges) - in.segment(j * grid.rows, edges);
    out.tail(grid.rightEdges()) = in.tail(grid.rightEdges()) - in.head(grid.rightEdges());
}

void applyDifferencesTransposed(Grid grid, const Vector& in, Vector& out) {
    const Index edges = grid.rows - 1;
    for (Index j = 0; j < grid.columns; ++j) {
        auto column = out.segment(j * grid.rows, grid.rows);
        column[0] = 0;
        column.tail(edges) = in.segment(j * edges, edges);
        column.head(edges) -= in.segment(j * edges, edges);
        if (j > 0)
            column += in.segment(grid.downEdges() + (j - 1) * grid.rows, grid.rows);
        if (j + 1 < grid.columns)
            column -= in.segment(grid.downEdges() + j * grid.rows, grid.rows);
    }
}

} // namespace

/// Both products gather, which is the fast way. They are packed unless that would outgrow the cache.
class Operator::SparseProducts {
public:
    explicit SparseProducts(const SparseMatrix& matrix)
        : transposed_(matrix.transpose()), isPacked_(matrix.nonZeros() < 200'000) {
        if (!isPacked_)
            return;
        pack(transposed_, direct_);
        pack(matrix, adjoint_);
        transposed_ = {};
    }

    void apply(const Vector& in, Vector& out) const { multiply(direct_, transposed_, in, out); }
    void applyTransposed(const SparseMatrix& matrix, const Vector& in, Vector& out) const {
        multiply(adjoint_, matrix, in, out);
    }
    double quadratic(const SparseMatrix& matrix, const Vector& v) const {
        return isPacked_ ? direct_.quadratic(v.data()) : kernels::quadratic(matrix, v);
    }

private:
    static void pack(const SparseMatrix& columns, PackedRows& rows) {
        rows.setRows(columns.outerIndexPtr(), columns.innerIndexPtr(), static_cast<int>(columns.cols()));
        rows.setValues(columns.valuePtr());
    }

    void multiply(const PackedRows& rows, const SparseMatrix& columns, const Vector& in, Vector& out) const {
        if (!isPacked_)
            return kernels::multiplyTransposed(columns, in, out);
        out.setZero();
        rows.addProduct(in.data(), out.data(), 1);
    }

    SparseMatrix transposed_;
    bool isPacked_;
    PackedRows direct_;
    PackedRows adjoint_;
};

void checkDenseSize(Index rows, Index columns, const std::string& where) {
    if (static_cast<double>(rows) * static_cast<double>(columns) > limits::denseEntries)
        throw InputError(where, "needs a dense " + shapeText(rows, columns) + " matrix, and the limit is " +
                                    std::to_string(limits::denseEntries / 1'000'000) + " million entries");
}

Operator Operator::identity(Index size, double scale) {
    Operator result;
    result.rows_ = result.columns_ = size;
    result.scale_ = scale;
    result.largestEntry_ = std::abs(scale);
    return result;
}

Operator Operator::diagonal(Vector entries) {
    Operator result = identity(entries.size(), entries.size() > 0 ? entries[0] : 0);
    if ((entries.array() == result.scale_).all())
        return result;
    result.form_ = Form::diagonal;
    result.largestEntry_ = largest(entries);
    result.diagonal_ = std::make_shared<const Vector>(std::move(entries));
    return result;
}

Operator Operator::of(Matrix matrix) {
    const Index nonZeros = (matrix.array() != 0).count();
    if (onlyDiagonal(matrix, nonZeros))
        return diagonal(matrix.diagonal());
    if (worthSparse(nonZeros, matrix.rows(), matrix.cols()))
        return sparseForm(matrix.sparseView());
    Operator result;
    result.form_ = Form::dense;
    result.rows_ = matrix.rows();
    result.columns_ = matrix.cols();
    result.largestEntry_ = largest(matrix);
    result.dense_ = std::make_shared<const Matrix>(std::move(matrix));
    return result;
}

Operator Operator::of(SparseMatrix matrix) {
    matrix.prune(0.0);
    if (onlyDiagonal(matrix, matrix.nonZeros()))
        return diagonal(matrix.diagonal());
    if (!worthSparse(matrix.nonZeros(), matrix.rows(), matrix.cols()))
        return of(Matrix(matrix));
    return sparseForm(matrix);
}

Operator Operator::differences(Grid grid) {
    Operator result;
    result.form_ = Form::sparse;
    result.rows_ = grid.downEdges() + grid.rightEdges();
    result.columns_ = grid.points();
    result.largestEntry_ = 1;
    result.grid_ = grid;
    auto entries = std::make_shared<SparseMatrix>(result.rows_, result.columns_);
    entries->reserve(2 * result.rows_);
    for (Index point = 0; point < grid.points(); ++point) {
        const Index row = point % grid.rows;
        const Index column = point / grid.rows;
        entries->startVec(point);
        if (row > 0)
            entries->insertBack(point - column - 1, point) = 1;
        if (row + 1 < grid.rows)
            entries->insertBack(point - column, point) = -1;
        if (column > 0)
            entries->insertBack(grid.downEdges() + point - grid.rows, point) = 1;
        if (column + 1 < grid.columns)
            entries->insertBack(grid.downEdges() + point, point) = -1;
    }
    entries->finalize();
    result.sparse_ = std::move(entries);
    return result;
}

Operator Operator::sparseForm(SparseMatrix matrix) {
    matrix.makeCompressed();
    Operator result;
    result.form_ = Form::sparse;
    result.rows_ = matrix.rows();
    result.columns_ = matrix.cols();
    result.largestEntry_ = largest(matrix.coeffs().matrix());
    result.products_ = std::make_shared<const SparseProducts>(matrix);
    auto kept = std::make_shared<SparseMatrix>();
    kept->swap(matrix);
    result.sparse_ = std::move(kept);
    return result;
}

Index Operator::storedEntries() const {
    if (isDiagonal())
        return rows_;
    return form_ == Form::dense ? dense_->size() : sparse_->nonZeros();
}

Vector Operator::mainDiagonal() const {
    if (form_ == Form::identity)
        return Vector::Constant(rows_, scale_);
    if (form_ == Form::diagonal)
        return *diagonal_;
    return form_ == Form::dense ? Vector(dense_->diagonal()) : Vector(sparse_->diagonal());
}

Matrix Operator::toDense() const {
    if (form_ == Form::dense)
        return *dense_;
    checkDenseSize(rows_, columns_, "problem");
    return isDiagonal() ? Matrix(mainDiagonal().asDiagonal()) : Matrix(*sparse_);
}

SparseMatrix Operator::toSparse() const {
    if (form_ == Form::sparse)
        return *sparse_;
    if (form_ == Form::dense)
        return dense_->sparseView();
    return isZero() ? SparseMatrix(rows_, columns_) : sparseDiagonal(mainDiagonal());
}

void Operator::apply(const Vector& in, Vector& out) const {
    if (form_ == Form::identity) {
        out.resize(in.size());
        return kernels::scale(scale_, in, out);
    }
    if (form_ == Form::diagonal)
        out = diagonal_->cwiseProduct(in);
    else if (form_ == Form::dense)
        kernels::multiply(*dense_, in, out);
    else if (grid_.points() > 0)
        applyDifferences(grid_, in, out);
    else
        products_->apply(in, out);
}

void Operator::applyTransposed(const Vector& in, Vector& out) const {
    if (isDiagonal())
        apply(in, out);
    else if (form_ == Form::dense)
        kernels::multiplyTransposed(*dense_, in, out);
    else if (grid_.points() > 0)
        applyDifferencesTransposed(grid_, in, out);
    else
        products_->applyTransposed(*sparse_, in, out);
}

double Operator::quadratic(const Vector& v) const {
    if (form_ == Form::identity)
        return isZero() ? 0 : scale_ * v.squaredNorm();
    if (form_ == Form::diagonal)
        return diagonal_->dot(v.cwiseAbs2());
    return form_ == Form::dense ? kernels::quadratic(*dense_, v) : products_->quadratic(*sparse_, v);
}

Vector Operator::operator*(const Vector& in) const {
    Vector out(rows_);
    apply(in, out);
    return out;
}

Vector Operator::transposedTimes(const Vector& in) const {
    Vector out(columns_);
    applyTransposed(in, out);
    return out;
}

} // namespace admm
