#include "core/typed/atom.h"

#include "core/formula/markup.h"
#include "core/typed/root.h"

namespace admm::typed {
namespace {

/// The τ at which the entries above τ exceed it by `excess` in all, where each counts with its weight.
double waterLevel(const Vector& entries, const Eigen::Ref<const Vector>& weights, double excess) {
    std::vector<std::pair<double, double>> sorted(entries.size());
    for (Index i = 0; i < entries.size(); ++i)
        sorted[i] = {entries[i], weights[i]};
    std::sort(sorted.begin(), sorted.end(), std::greater());
    double sum = 0;
    double total = 0;
    for (std::size_t i = 0;; ++i) {
        sum += sorted[i].second * sorted[i].first;
        total += sorted[i].second;
        const double level = (sum - excess) / total;
        if (i + 1 == sorted.size() || level >= sorted[i + 1].first)
            return level;
    }
}

double normOfOrder(const Eigen::Ref<const Vector>& u, double p) {
    const double size = largest(u);
    return size > 0 ? size * std::pow((u.array().abs() / size).pow(p).sum(), 1 / p) : 0;
}

/// It is the prox of μΣ|u|^p, for the μ that moves u by `step` in the dual norm.
void proxOfNorm(double p, double step, Eigen::Ref<Vector> u) {
    const double q = p / (p - 1);
    const double size = largest(u);
    if (normOfOrder(u, q) <= step) {
        u.setZero();
        return;
    }
    const Atom power{Atom::Kind::power, 1, p};
    const Vector v = u / size;
    const auto excess = [&](double mu) {
        for (Index i = 0; i < v.size(); ++i)
            u[i] = power.entryProx(mu, v[i]);
        return normOfOrder(v - u, q) - step / size;
    };
    excess(positiveRootOf(excess, step / size));
    u *= size;
}

} // namespace

double Atom::entryValue(double u) const {
    const double size = std::abs(u);
    switch (kind) {
    case Kind::square:
        return u * u;
    case Kind::positive:
        return std::max(u, 0.0);
    case Kind::huber:
        return size <= parameter ? u * u : parameter * (2 * size - parameter);
    case Kind::logistic:
        return std::max(u, 0.0) + std::log1p(std::exp(-size));
    case Kind::power:
        return std::pow(size, parameter);
    default:
        return size;
    }
}

SeparableFunction::Local Atom::local(double u) const {
    const auto smooth = [](double slope, double curvature) {
        return SeparableFunction::Local{slope, slope, curvature};
    };
    const double p = parameter;
    switch (kind) {
    case Kind::square:
        return smooth(2 * u, 2);
    case Kind::huber:
        return smooth(2 * std::clamp(u, -p, p), std::abs(u) <= p ? 2 : 0);
    case Kind::logistic: {
        const double odds = std::exp(-std::abs(u));
        return smooth((u < 0 ? odds : 1) / (1 + odds), odds / ((1 + odds) * (1 + odds)));
    }
    case Kind::power:
        return smooth(std::copysign(p * std::pow(std::abs(u), p - 1), u),
                      std::min(1e12, p * (p - 1) * std::pow(std::abs(u), p - 2)));
    default:
        const double left = kind == Kind::absolute ? -1 : 0;
        return {u > 0 ? 1 : left, u < 0 ? left : 1, 0};
    }
}

double Atom::entryProx(double step, double v) const {
    const auto residual = [&](double u) { return u - v + step * local(u).leftSlope; };
    switch (kind) {
    case Kind::square:
        return v / (1 + 2 * step);
    case Kind::huber:
        return std::abs(v) <= parameter * (1 + 2 * step) ? v / (1 + 2 * step)
                                                         : v - std::copysign(2 * parameter * step, v);
    case Kind::logistic:
        return rootOf(residual, std::max(v - step, std::min(v - 1, -std::log1p(step))), v);
    case Kind::power:
        return rootOf(residual, std::min(v, 0.0), std::max(v, 0.0));
    default:
        return v - std::clamp(v, kind == Kind::absolute ? -step : 0, step);
    }
}

double Atom::value(const Eigen::Ref<const Vector>& u) const {
    switch (kind) {
    case Kind::norm2:
        return u.norm();
    case Kind::normInf:
        return largest(u);
    case Kind::normP:
        return normOfOrder(u, parameter);
    case Kind::greatest:
        return u.maxCoeff();
    case Kind::quadForm:
        return P.quadratic(u);
    default:
        return u.unaryExpr([this](double entry) { return entryValue(entry); }).sum();
    }
}

void Atom::prox(double factor, const Eigen::Ref<const Vector>& w, Eigen::Ref<Vector> u) const {
    if (factor == 0 || !u.allFinite())
        return;
    const double step = factor / w[0];
    if (kind == Kind::norm2) {
        const double length = u.norm();
        u *= length > step ? (length - step) / length : 0;
    } else if (kind == Kind::normInf) {
        const double level = std::max(0.0, waterLevel(u.cwiseAbs(), w, factor));
        u = u.cwiseMax(-level).cwiseMin(level);
    } else if (kind == Kind::greatest) {
        u = u.cwiseMin(waterLevel(u, w, factor));
    } else if (kind == Kind::normP) {
        proxOfNorm(parameter, step, u);
    } else {
        for (double& entry : u)
            entry = entryProx(step, entry);
    }
}

double Atom::reachOf(double level) const {
    const double degree = kind == Kind::power ? parameter : isQuadratic() || kind == Kind::huber ? 2 : 1;
    return std::pow(level / value(Vector::Ones(width)), 1 / degree);
}

NearCone Atom::recession(const Eigen::Ref<const Vector>& direction) const {
    if (kind == Kind::square || kind == Kind::power || kind == Kind::quadForm)
        return {0, direction};
    return {kind == Kind::huber      ? 2 * parameter * direction.lpNorm<1>()
            : kind == Kind::logistic ? direction.cwiseMax(0).sum()
                                     : value(direction)};
}

std::string Atom::math(const std::string& argument) const {
    const std::string p = markup::number(parameter);
    const std::string norm = "‖" + argument + "‖";
    const bool isOne = width == 1;
    const auto summed = [&](const std::string& entry) { return isOne ? entry : "\"sum\"(" + entry + ")"; };
    switch (kind) {
    case Kind::square:
        return isOne ? "|" + argument + "|^2" : norm + "_2^2";
    case Kind::absolute:
        return isOne ? "|" + argument + "|" : norm + "_1";
    case Kind::positive:
        return summed("\"max\"(" + argument + ", 0)");
    case Kind::huber:
        return summed("\"huber\"(" + argument + ", " + p + ")");
    case Kind::logistic:
        return summed("\"logistic\"(" + argument + ")");
    case Kind::power:
        return summed("|" + argument + "|^{" + p + "}");
    case Kind::norm2:
        return norm + "_2";
    case Kind::normInf:
        return norm + "_∞";
    case Kind::normP:
        return norm + "_{" + p + "}";
    case Kind::greatest:
        return "\"max\"(" + argument + ")";
    default:
        return norm + "_P^2";
    }
}

std::string Atom::proxName() const {
    switch (kind) {
    case Kind::absolute:
        return "a soft threshold";
    case Kind::positive:
        return "a soft threshold on one side";
    case Kind::huber:
        return "a scaling of small entries and a shift of large ones";
    case Kind::logistic:
    case Kind::power:
        return "an equation in one unknown for each entry";
    case Kind::norm2:
        return "a soft threshold of the length";
    case Kind::normInf:
    case Kind::greatest:
        return "a cut through the largest entries";
    case Kind::normP:
        return "a search along one number";
    default:
        return "a scaling";
    }
}

} // namespace admm::typed
