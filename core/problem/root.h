#pragma once

#include <algorithm>
#include <cmath>

namespace admm {

/// The zero of a rising function between two points, to round-off. It is an end if the sign never changes.
template <class Rising>
double rootOf(const Rising& F, double low, double high) {
    double atLow = F(low);
    double atHigh = F(high);
    if (!(atLow < 0) || !(atHigh > 0))
        return atLow < 0 ? high : low;
    // Secant steps, and every third one a bisection, which bounds their number.
    for (int step = 1; step <= 400; ++step) {
        const double least = 2e-16 * std::max(std::abs(low), std::abs(high));
        if (high - low <= 2.5 * least)
            break;
        const double share = step % 3 == 0 || std::isinf(atHigh - atLow) ? 0.5 : atLow / (atLow - atHigh);
        const double next = std::clamp(low + share * (high - low), low + least, high - least);
        const double value = F(next);
        if (value == 0)
            return next;
        (value < 0 ? low : high) = next;
        (value < 0 ? atLow : atHigh) = value;
    }
    return -atLow < atHigh ? low : high;
}

/// The same for a zero anywhere above 0. `guess` is positive.
template <class Rising>
double positiveRootOf(const Rising& F, double guess) {
    double low = 0;
    for (; guess < 1e300 && F(guess) < 0; guess *= 8)
        low = guess;
    return rootOf(F, low, guess);
}

} // namespace admm
