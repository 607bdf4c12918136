#include "core/study/step_search.h"

#include "core/base/text.h"

#include <cmath>
#include <set>

namespace admm {
namespace {

double toThreeDigits(double beta) {
    return shortNumber(beta, 3);
}

/// The best step is often at the edge of the theory, so a level beyond it moves there.
double allowedNear(double beta, const StepAdvice& advice) {
    if (advice.allows(toThreeDigits(beta)))
        return toThreeDigits(beta);
    const double edge = toThreeDigits(advice.limit * (advice.side == StepAdvice::Side::below ? 0.99 : 1.01));
    return std::isfinite(edge) && edge > 0 && advice.allows(edge) ? edge : advice.suggested;
}

} // namespace

double searchStep(const StepAdvice& advice, const std::function<bool(double beta)>& improves) {
    double best = advice.suggested;
    std::set<double> tried{best};
    improves(best);
    // Where a theorem sets the scale, the best step is near it.
    for (double factor = std::isnan(advice.limit) ? 10 : 2; factor > 1.001;) {
        const double centre = best;
        for (const double level : {centre * factor, centre / factor}) {
            const double beta = allowedNear(level, advice);
            if (std::ssize(tried) < triedSteps && tried.insert(beta).second && improves(beta))
                best = beta;
        }
        if (best == centre)
            factor = std::sqrt(factor);
    }
    return best;
}

} // namespace admm
