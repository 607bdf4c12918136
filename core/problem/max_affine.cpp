#include "core/problem/max_affine.h"

#include "core/linalg/dense.h"

namespace admm {
namespace {

/// Minimizes the highest plane + ½‖u − z‖² by the primal active-set method. The point moves along the planes
/// that are highest there, until another blocks it, or one of them would rather be left.
class RidgeWalk {
public:
    RidgeWalk(const Matrix& slopes, const Vector& heights, const Vector& z)
        : slopes_(slopes), heights_(heights), z_(z), u_(z), active_(1) {
        (slopes_.lazyProduct(u_) + heights_).maxCoeff(&active_.front());
    }

    Vector minimizer() {
        // Round-off could make it cycle among planes that all meet at the minimizer.
        for (Index step = 0; step < 20 * (slopes_.rows() + 5); ++step) {
            const Vector shares = sharesAtBest();
            if (!walkToward(z_ - slopes_(active_, Eigen::all).transpose().lazyProduct(shares)))
                continue;
            Index least = 0;
            if (shares.minCoeff(&least) >= -1e-13)
                break;
            active_.erase(active_.begin() + least);
        }
        return u_;
    }

private:
    /// The weights, with sum 1, of the active slopes in z − u, at the best u where those planes are equally
    /// high.
    Vector sharesAtBest() const {
        const Index others = std::ssize(active_) - 1;
        const std::vector<Index> rest(active_.begin() + 1, active_.end());
        const Vector first = slopes_.row(active_.front());
        Vector shares = Vector::Ones(others + 1);
        if (others == 0)
            return shares;
        const Matrix tilts = slopes_(rest, Eigen::all).rowwise() - first.transpose();
        const Vector excess =
            (tilts.lazyProduct(z_ - first) + heights_(rest)).array() - heights_[active_.front()];
        shares.tail(others) = leastSquares(tilts.transpose(), leastSquares(tilts, excess));
        shares[0] -= shares.tail(others).sum();
        return shares;
    }

    /// False if a plane blocked the way. That one is then active.
    bool walkToward(const Vector& target) {
        const Vector now = slopes_.lazyProduct(u_) + heights_;
        const Vector then = slopes_.lazyProduct(target) + heights_;
        const double top = then(active_).maxCoeff();
        const double noise =
            1e-14 *
            largest(slopes_.cwiseAbs().lazyProduct(target.cwiseAbs() + z_.cwiseAbs()) + heights_.cwiseAbs());
        double share = 1;
        Index blocking = -1;
        for (Index j = 0; j < slopes_.rows(); ++j) {
            const double below = std::max(0.0, now[active_.front()] - now[j]);
            if (const double above = then[j] - top; above > noise && below < share * (below + above)) {
                share = below / (below + above);
                blocking = j;
            }
        }
        u_ = blocking < 0 ? target : Vector(u_ + share * (target - u_));
        if (blocking >= 0)
            active_.push_back(blocking);
        return blocking < 0;
    }

    const Matrix& slopes_;
    const Vector& heights_;
    const Vector& z_;
    Vector u_;
    std::vector<Index> active_;
};

} // namespace

double MaxAffine::value(const Vector& u) const {
    return (planes_.slopes.lazyProduct(u) + planes_.heights).maxCoeff();
}

// In the variable √w·u all weights are 1.
void MaxAffine::prox(const Vector& v, const Vector& w, Vector& u) const {
    const Vector root = w.cwiseSqrt();
    const Matrix slopes = planes_.slopes * root.cwiseInverse().asDiagonal();
    const Vector z = v.cwiseQuotient(root);
    u = (z.allFinite() ? RidgeWalk(slopes, planes_.heights, z).minimizer() : z).cwiseQuotient(root);
}

NearCone MaxAffine::recession(const Vector& direction) const {
    return {planes_.slopes.lazyProduct(direction).maxCoeff()};
}

Scales MaxAffine::scales(Index size) const {
    Scales scales = ProxFunction::scales(size);
    const double steepest = planes_.slopes.cwiseAbs().maxCoeff();
    scales.slope.setConstant(steepest);
    if (steepest > 0)
        scales.length.setConstant((planes_.heights.maxCoeff() - planes_.heights.minCoeff()) / steepest);
    return scales;
}

} // namespace admm
