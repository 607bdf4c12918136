#include "core/linalg/quadratic_form.h"

#include "core/linalg/dense.h"
#include "core/linalg/kernels.h"
#include "core/linalg/sparse.h"

namespace admm {
namespace {

/// Rules out nearly every K for the price of two products.
bool mayHaveOrthogonalColumns(const Operator& K, const Operator& H) {
    Vector half = Vector::Zero(K.columns());
    half.head(K.columns() / 2).setLinSpaced(1, 2);
    const Vector image = K.transposedTimes(H * (K * half));
    return largest(image.tail(K.columns() - K.columns() / 2)) <= 1e-12 * largest(image);
}

} // namespace

void QuadraticForm::applyDirect(const Vector& u, Vector& out) const {
    if (R && R->form() == Operator::Form::diagonal) {
        out = (coefficients.proximal * R->entries().array() + coefficients.shift) * u.array();
    } else if (R) {
        R->apply(u, out);
        out = coefficients.proximal * out + coefficients.shift * u;
    } else {
        out = coefficients.shift * u;
    }
}

Vector QuadraticForm::operator*(const Vector& u) const {
    Vector out(size);
    applyDirect(u, out);
    if (K)
        out += coefficients.gram * K->transposedTimes(*H * (*K * u));
    return out;
}

Matrix QuadraticForm::toDense() const {
    Matrix Q = Operator::identity(size, coefficients.shift).toDense();
    if (K)
        Q += coefficients.gram * denseGram(*K, *H);
    if (R)
        Q += coefficients.proximal * R->toDense();
    return Q;
}

bool hasOneEntryInEachRow(const Operator& K) {
    if (K.form() == Operator::Form::dense)
        return ((K.dense().array() != 0).rowwise().count() <= 1).all();
    return K.isDiagonal() || (K.sparse().nonZeros() <= K.rows() &&
                              largest(K.sparse().cwiseSign().cwiseAbs() * Vector::Ones(K.columns())) <= 1);
}

Matrix denseGram(const Operator& K, const Operator& H) {
    checkDenseSize(K.columns(), K.columns(), "problem");
    if (K.form() == Operator::Form::dense && H.isDiagonal()) {
        Matrix gram(K.columns(), K.columns());
        kernels::weightedGram(K.dense(), H.mainDiagonal(), gram);
        return gram;
    }
    if (H.isDiagonal()) {
        const SparseMatrix rows = K.toSparse().transpose();
        const Vector weights = H.mainDiagonal();
        Matrix gram = Matrix::Zero(K.columns(), K.columns());
        for (Index i = 0; i < K.rows(); ++i)
            for (SparseMatrix::InnerIterator first(rows, i); first; ++first)
                for (SparseMatrix::InnerIterator second(rows, i); second; ++second)
                    gram(second.row(), first.row()) += weights[i] * (first.value() * second.value());
        return gram;
    }
    if (H.form() == Operator::Form::dense)
        return product(K.toDense().transpose(), product(H.dense(), K.toDense()));
    const SparseMatrix entries = K.toSparse();
    return productOfSparse(entries.transpose(), productOfSparse(H.toSparse(), entries));
}

std::optional<Vector> gramDiagonal(const Operator& K, const Operator& H) {
    if (K.isDiagonal() && H.isDiagonal())
        return K.mainDiagonal().cwiseAbs2().cwiseProduct(H.mainDiagonal());
    if (H.isDiagonal() && hasOneEntryInEachRow(K))
        return K.toSparse().cwiseAbs2().transpose() * H.mainDiagonal();
    if (K.columns() > 1000 || !mayHaveOrthogonalColumns(K, H))
        return std::nullopt;
    Matrix gram = denseGram(K, H);
    Vector diagonal = gram.diagonal();
    const Vector norms = diagonal.cwiseSqrt();
    gram.diagonal().setZero();
    if ((gram.array().abs() > 1e-14 * (norms * norms.transpose()).array()).any())
        return std::nullopt;
    if (diagonal.minCoeff() >= (1 - 1e-14) * diagonal.maxCoeff())
        diagonal.setConstant(diagonal.mean());
    return diagonal;
}

std::optional<DiagonalForm> DiagonalForm::of(const QuadraticForm& Q) {
    if ((Q.R && !Q.R->isDiagonal()) || (Q.K && Q.rowWise && !hasOneEntryInEachRow(*Q.K)))
        return std::nullopt;
    std::optional<Vector> gram = Q.K ? gramDiagonal(*Q.K, *Q.H) : Vector::Zero(Q.size);
    if (!gram)
        return std::nullopt;
    DiagonalForm form;
    form.gram_ = std::move(*gram);
    form.proximal_ = Q.R ? Q.R->mainDiagonal() : Vector::Zero(Q.size);
    form.rowWise_ = Q.K && Q.rowWise;
    form.current_.revision = Q.coefficients.revision;
    return form;
}

const Vector& DiagonalForm::entries(const QuadraticForm& Q) {
    const Coefficients& next = Q.coefficients;
    if (next == current_ && entries_.size() == Q.size)
        return entries_;
    if (rowWise_ && next.revision != current_.revision)
        gram_ = gramDiagonal(*Q.K, *Q.H).value();
    current_ = next;
    entries_ = (next.gram * gram_ + next.proximal * proximal_).array() + next.shift;
    return entries_;
}

bool DiagonalForm::isUniform() const {
    return !rowWise_ && (gram_.array() == gram_[0]).all() && (proximal_.array() == proximal_[0]).all();
}

} // namespace admm
