#pragma once

#include "core/theory/record.h"

#include <string>
#include <vector>

namespace admm {

/// A number that a theorem speaks of. The texts are markup.
struct NamedConstant {
    std::string symbol;
    std::string help;
    double value = absent;
};

/// What a method's theory says about the level β of H on one problem.
struct StepAdvice {
    enum class Side { below, above, atLeast };

    double suggested = 1;    ///< converges, if any level does
    double limit = absent;   ///< absent if the theory allows every level, or none
    Side side = Side::below; ///< of the limit, where the theory holds
    std::string symbol;      ///< of the limit, as mathematics without $
    std::vector<NamedConstant> constants;
    double least = absent; ///< the theory also needs more than this

    bool allows(double beta) const {
        // A limit is computed with round-off, which must not decide on which side an equal β lies.
        constexpr double margin = 1e-12;
        if (beta <= least)
            return false;
        return side == Side::below   ? !(beta >= limit * (1 - margin))
               : side == Side::above ? !(beta <= limit * (1 + margin))
                                     : !(beta < limit * (1 - margin));
    }
};

} // namespace admm
