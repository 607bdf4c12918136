#include "core/linalg/hessian.h"

#include "core/linalg/entries.h"

namespace admm {

Hessian::Hessian(Operator P)
    : operator_(std::move(P)), diagonal_(isWide() ? Vector::Zero(size()) : operator_.mainDiagonal()) {
    if (isWide())
        forEachEntry(operator_, [this](Index, Index j, double value) { diagonal_[j] += value * value; });
}

std::shared_ptr<const Hessian> Hessian::ofData(const Matrix& X) {
    return std::make_shared<const Hessian>(X.rows() < X.cols() ? Operator::of(X) : Operator::of(gramOf(X)));
}

double Hessian::largestEntry() const {
    return isWide() ? std::pow(operator_.largestEntry(), 2) : operator_.largestEntry();
}

Vector Hessian::operator*(const Vector& u) const {
    Vector out(size());
    apply(u, out);
    return out;
}

void Hessian::apply(const Vector& u, Vector& out) const {
    if (isWide())
        operator_.applyTransposed(operator_ * u, out);
    else
        operator_.apply(u, out);
}

Matrix Hessian::toDense() const {
    return isWide() ? gramOf(operator_.toDense()) : operator_.toDense();
}

const Eigensystem& Hessian::spectrum() const {
    std::call_once(decomposed_, [this] {
        if (isWide()) {
            const Matrix transposed = operator_.toDense().transpose();
            spectrum_ = eigensystem(gramOf(transposed));
            spectrum_.vectors = product(transposed, spectrum_.vectors);
        } else {
            spectrum_ = eigensystem(operator_.toDense());
        }
        spectrum_.values =
            (spectrum_.values.array() > rankThreshold(spectrum_.values)).select(spectrum_.values, 0);
    });
    return spectrum_;
}

SpectrumBounds Hessian::extremes() const {
    std::call_once(bounded_, [this] {
        if (operator_.isZero())
            return;
        const Operator I = Operator::identity(operator_.rows());
        extremes_ = isWide() ? gramSpectrum(operator_, I) : gramSpectrum(I, operator_);
        if (extremes_.least <= 1e-12 * extremes_.greatest)
            extremes_.least = 0;
    });
    return extremes_;
}

} // namespace admm
