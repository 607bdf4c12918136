#include "core/problem/convex_function.h"

#include <algorithm>

namespace admm {
namespace {

class ProxSubproblem : public Subproblem {
public:
    ProxSubproblem(const ProxFunction& h, const QuadraticForm& Q, DiagonalForm form)
        : h_(h), Q_(Q), form_(std::move(form)), degenerate_((form_.entries(Q).array() <= 0).any()) {}

    void solve(const Vector& v, Vector& u) override {
        if (!degenerate_)
            return h_.prox(v, form_.entries(Q_), u);
        // Where Q is zero so is v, and a vanishing weight picks the least minimizer of h alone.
        weights_ = form_.entries(Q_).cwiseMax(1e-100);
        h_.prox(v, weights_, u);
    }

private:
    const ProxFunction& h_;
    const QuadraticForm& Q_;
    DiagonalForm form_;
    bool degenerate_;
    Vector weights_;
};

} // namespace

Scales ConvexFunction::scales(Index size) const {
    Scales scales(size);
    scales.linked.joinStretch(0, size);
    return scales;
}

ProxForm ConvexFunction::proxForm(const ProxSymbols& of) const {
    return {formula::prox(of.function, of.weight, of.point),
            "$\"prox\"_h(v)$ is the $w$ that minimizes $h(w) + ½‖w − v‖^2$."};
}

double balancingWeight(const Vector& u, const Vector& v) {
    const double weight = largest(v) / largest(u);
    return std::isnormal(weight) ? weight : 1;
}

std::unique_ptr<Subproblem> ProxFunction::subproblem(const QuadraticForm& Q) const {
    std::optional<DiagonalForm> form = DiagonalForm::of(Q);
    if (!form || !accepts(form->gramPart()) || !accepts(form->proximalPart()))
        return nullptr;
    if (Q.K && Q.rowWise && !Q.keepsTies && !accepts(Vector::LinSpaced(Q.size, 1, 2)))
        return nullptr;
    return std::make_unique<ProxSubproblem>(*this, Q, std::move(*form));
}

// The prox of u + v/w is u exactly when v is a subgradient.
void ProxFunction::nearestSubgradient(const Vector& u, const Vector& v, const Vector& weights,
                                      Vector& out) const {
    const Vector w =
        weights.size() > 0 && accepts(weights) ? weights : Vector::Constant(u.size(), balancingWeight(u, v));
    const Vector pulled = w.cwiseProduct(u) + v;
    prox(pulled, w, out);
    out = pulled - w.cwiseProduct(out);
}

Scales ProxFunction::scales(Index size) const {
    Scales scales = ConvexFunction::scales(size);
    if (size > 1 && !accepts(Vector::LinSpaced(size, 1, 2)))
        scales.tie(0, size);
    return scales;
}

void SeparableFunction::nearestSubgradient(const Vector& u, const Vector& v, const Vector& /*weights*/,
                                           Vector& out) const {
    for (Index i = 0; i < u.size(); ++i) {
        const Local at = local(i, u[i]);
        out[i] = std::clamp(v[i], at.leftSlope, at.rightSlope);
    }
}

std::optional<Piece> SeparableFunction::pieceAt(const Vector& u) const {
    Vector curvature(u.size());
    Piece piece{.slope = Vector(u.size()), .pinned = Eigen::ArrayX<bool>(u.size())};
    for (Index i = 0; i < u.size(); ++i) {
        const Local at = local(i, u[i]);
        piece.pinned[i] = at.isPinned();
        curvature[i] = at.curvature;
        piece.slope[i] = at.isPinned() ? 0 : at.leftSlope;
    }
    piece.P = Operator::diagonal(curvature).toSparse();
    return piece;
}

} // namespace admm
