#include "core/gallery/beyond/family.h"
#include "core/gallery/beyond/nonconvex.h"
#include "core/gallery/kinds.h"

#include <bit>

namespace admm {
namespace {

/// The vectors whose entries are all −1 or 1.
class SignVectors : public NonconvexSet {
public:
    double value(const Vector& u) const override { return (u.array().abs() == 1).all() ? 0 : infinity; }

    void prox(const Vector& v, const Vector& /*w*/, Vector& u) const override {
        u = (v.array() < 0).select(-1, Vector::Ones(v.size()));
    }

    /// Every direction is normal to a set of single points.
    void nearestSubgradient(const Vector& /*u*/, const Vector& v, const Vector& /*weights*/,
                            Vector& out) const override {
        out = v;
    }

    double cases(Index unknowns) const override { return std::pow(2, unknowns); }
    double mostCases() const override { return 0x1p20; }
    std::string caseName() const override { return "choices of signs"; }

    /// In the order of a Gray code, where each case flips one sign of the last.
    Vector enumerate(const Quadratic& f, const Progress& progress) const override {
        const Matrix P = f.P().toDense();
        const auto all = static_cast<unsigned>(cases(P.rows()));
        Vector u = Vector::Ones(P.rows());
        Vector gradient = P * u + f.q();
        Vector best = u;
        double value = 0; // f(u) less its first value
        double least = 0;
        for (unsigned tried = 1; tried < all; ++tried) {
            if (tried % 16384 == 0)
                progress.report("Trying every choice of signs", static_cast<double>(tried) / all);
            const int i = std::countr_zero(tried);
            u[i] = -u[i];
            value += 2 * (u[i] * gradient[i] + P(i, i));
            gradient += 2 * u[i] * P.col(i);
            if (value < least) {
                least = value;
                best = u;
            }
        }
        return best;
    }
};

struct BooleanSettings {
    Fields in;
    NonconvexSettings fit = nonconvexFields(in, 12, false);
};

Model buildBoolean(const BooleanSettings& spec, Context& context) {
    return nonconvexModel(std::make_shared<const SignVectors>(), "the set of signs", spec.fit, context);
}

} // namespace

ProblemKind kinds::boolean() {
    return {.kind = {"boolean", "Boolean fit (not convex)",
                     "Least squares in which each unknown is $−1$ or $1$, where the $y$-step rounds. A large "
                     "penalty freezes the run near its start, and a small one can make it cycle.",
                     describe<BooleanSettings>()},
            .family = beyondFamily,
            .formula = "minimize $½‖Xx − w‖^2$, each $x_i = ±1$",
            .split = "$f = ½‖Xx − w‖^2$, $g$ allows only $y_i = ±1$\n$A = I$, $B = −I$, $b = 0$",
            .build = fromSettings(buildBoolean),
            .defaults = nonconvexDefaults()};
}

} // namespace admm
