#include "core/views/closed_form.h"

#include "core/formula/markup.h"
#include "core/gallery/beyond/nonconvex.h"
#include "core/problem/affine_set.h"
#include "core/problem/euclidean.h"
#include "core/problem/huber.h"
#include "core/problem/logistic_loss.h"
#include "core/problem/matrix_functions.h"

namespace admm {
namespace {

template <class... Functions>
bool isOneOfThese(const ConvexFunction& h) {
    return (dynamic_cast<const Functions*>(&h) || ...);
}

} // namespace

ClosedForm proxFormOf(const ConvexFunction& h, const std::string& letter, const std::string& point,
                      const std::string& weight) {
    const auto over = [&](double number) { return markup::number(number) + "/" + weight; };
    if (const auto* kink = dynamic_cast<const Kink*>(&h)) {
        const SeparableFunction::Local at = kink->local(0, 0);
        const std::string shrink = at.curvature > 0 ? "/(1 + " + over(at.curvature) + ")" : "";
        if (at.leftSlope == -at.rightSlope)
            return {"a soft threshold", "\"soft\"(" + point + ", " + over(at.rightSlope) + ")" + shrink,
                    "$\"soft\"(v, t)$ moves each entry of $v$ toward 0 by $t$, and stops at 0."};
        return {"a soft threshold on one side",
                "\"soft\"(" + point + ", " + (at.leftSlope == 0 ? "0" : over(-at.leftSlope)) + ", " +
                    (at.rightSlope == 0 ? "0" : over(at.rightSlope)) + ")" + shrink,
                "$\"soft\"(v, s, t)$ moves negative entries toward 0 by $s$, and positive ones by $t$."};
    }
    if (isOneOfThese<Box>(h))
        return {"a projection", "\"clip\"(" + point + ")",
                "$\"clip\"$ moves each entry to the nearest value within its bounds."};
    if (isOneOfThese<Ball, AffineSet, NonconvexSet>(h))
        return {"a projection", "Π(" + point + ")",
                "$Π$ gives the nearest point of the set on which $" + letter + "$ is finite."};
    if (isOneOfThese<GroupNorm>(h))
        return {"a soft threshold of the length",
                "\"shrink\"(" + point + ", " + over(h.value(Vector::Ones(1))) + ")",
                "$\"shrink\"(v, t)$ shortens $v$, or each group of it, by $t$, and stops at 0."};
    if (isOneOfThese<Quadratic>(h))
        return {"a linear solve", "(P + " + weight + "I)^{−1}(" + weight + "(" + point + ") − q)",
                "$P$ and $q$ are those of $" + letter + "(v) = ½v^{\"T\"}Pv + q^{\"T\"}v$."};
    return {isOneOfThese<NuclearNorm>(h)         ? "a soft threshold of the singular values"
            : isOneOfThese<GaussianLoss>(h)      ? "a quadratic equation for each eigenvalue"
            : isOneOfThese<OffDiagonalL1>(h)     ? "a soft threshold off the diagonal"
            : isOneOfThese<Huber>(h)             ? "a scaling of small entries and a shift of large ones"
            : isOneOfThese<LogisticLoss>(h)      ? "Newton's method"
            : isOneOfThese<SeparableFunction>(h) ? "a prox of each entry"
                                                 : "a prox",
            "\"prox\"_{" + letter + "/" + weight + "}(" + point + ")",
            "$\"prox\"_h(v)$ is the $w$ that minimizes $h(w) + ½‖w − v‖^2$."};
}

} // namespace admm
