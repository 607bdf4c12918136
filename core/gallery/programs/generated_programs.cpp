#include "core/gallery/kinds.h"
#include "core/gallery/programs/program_picture.h"
#include "core/linalg/random.h"
#include "core/metric/metric_settings.h"
#include "core/problem/quadratic.h"
#include "core/problem/separable.h"

#include <numbers>

namespace admm {
namespace {

struct PolytopeSize {
    int variables = 0;
    int constraints = 0;
};

PolytopeSize polytopeFields(const Fields& in, PolytopeSize usual) {
    return {in.integer("variables", "variables", usual.variables, {2, 100, true}, {2, 2000},
                       "The entries of $x$. With two, the picture is the plane."),
            in.integer("constraints", "constraints", usual.constraints, {3, 300, true}, {3, 10'000},
                       "The rows of $A$.")};
}

double scalingField(const Fields& in) {
    return in.number("scaling", "scaling", 0, {0, 3}, {0, 8},
                     "Multiplies each row by up to this many powers of ten, up or down. The solution "
                     "stays, but one $β$ no longer suits all rows.");
}

struct LinearProgramSettings {
    Fields in;
    PolytopeSize size = polytopeFields(in, {2, 6});
    double scaling = scalingField(in);
    int seed = seedField(in);
};

struct QuadraticProgramSettings {
    Fields in;
    PolytopeSize size = polytopeFields(in, {10, 24});
    double condition = in.number("condition", "$κ(P)$", 10, {1, 1e4, true}, {1, 1e12},
                                 "The condition number of the diagonal matrix $P$.");
    double scaling = scalingField(in);
    int seed = seedField(in);
};

/// Ax ≤ u, with rows of norm 1 and the origin inside.
struct Polytope {
    Matrix A;
    Vector u;

    Polytope(PolytopeSize size, Random& random) {
        const Index m = size.constraints;
        const Index n = size.variables;
        A = random.normals(m, n).rowwise().normalized();
        u.resize(m);
        for (Index i = 0; i < m; ++i) {
            u[i] = random.uniform(1, 1.3);
            // In the plane, normals that go once around give a polygon that is good to look at.
            const double angle = 2 * std::numbers::pi * (i + random.uniform(0.2, 0.8)) / m;
            if (n == 2)
                A.row(i) << std::cos(angle), std::sin(angle);
        }
    }

    /// The same set, with each row in units of its own.
    Model model(const std::shared_ptr<const Quadratic>& f, double decades, Random& random) {
        for (Index i = 0; i < u.size(); ++i) {
            const double unit = std::pow(10, decades * random.uniform(-1, 1));
            A.row(i) *= unit;
            u[i] *= unit;
        }
        return programModel(Problem::split(
            f, std::make_shared<const Box>(Vector::Constant(u.size(), -infinity), u), Operator::of(A)));
    }
};

Model buildLinearProgram(const LinearProgramSettings& spec, Context& /*context*/) {
    Random random(spec.seed);
    Polytope polytope(spec.size, random);
    // A cost in the cone of the normals keeps the program bounded.
    Vector c = Vector::Zero(polytope.A.cols());
    for (Index i = 0; i < std::min(polytope.A.rows(), c.size()); ++i)
        c -= random.uniform(0.3, 1) * polytope.A.row(i);
    return polytope.model(Quadratic::of(Operator::identity(c.size(), 0), c), spec.scaling, random);
}

Model buildQuadraticProgram(const QuadraticProgramSettings& spec, Context& /*context*/) {
    Random random(spec.seed);
    Polytope polytope(spec.size, random);
    const Index n = polytope.A.cols();
    const Vector centre = 2 * std::sqrt(n) * random.normals(n).normalized();
    const Vector curvatures = Vector::LinSpaced(n, 0, std::log(spec.condition)).array().exp();
    const Vector pull = curvatures.cwiseProduct(centre);
    return polytope.model(Quadratic::of(Operator::diagonal(curvatures), -pull, 0.5 * pull.dot(centre)),
                          spec.scaling, random);
}

Value programDefaults(double beta) {
    return Value().with("H.schedule", constantSchedule(beta)).with("stop.rule", "kkt");
}

} // namespace

ProblemKind kinds::linearProgram() {
    return {.kind = {"linear_program", "Linear program",
                     "The iterates spiral into a vertex from outside, unlike those of the simplex method. "
                     "Nothing here "
                     "is strongly convex, and the theorems do not need it.",
                     describe<LinearProgramSettings>()},
            .family = "Constraints",
            .formula = "minimize $c^{\"T\"}x$ subject to $Ax ≤ u$",
            .split = "$f = c^{\"T\"}x$, $g$ the indicator of $y ≤ u$\n$B = −I$, $b = 0$",
            .build = fromSettings(buildLinearProgram),
            .defaults = programDefaults(1),
            .isProgram = true,
            .automatic = {.after = 10}};
}

ProblemKind kinds::quadraticProgram() {
    return {.kind = {"quadratic_program", "Quadratic program",
                     "The method first finds which constraints are active, and then converges linearly. In "
                     "the end each "
                     "constraint has either slack or a multiplier, never both.",
                     describe<QuadraticProgramSettings>()},
            .family = "Constraints",
            .formula = "minimize $½(x − c)^{\"T\"}P(x − c)$ subject to $Ax ≤ u$",
            .split = "$f$ the quadratic, $g$ the indicator of $y ≤ u$\n$B = −I$, $b = 0$",
            .build = fromSettings(buildQuadraticProgram),
            .defaults = programDefaults(5),
            .isProgram = true,
            .automatic = {.after = 10}};
}

} // namespace admm
