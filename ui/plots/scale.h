#pragma once

#include "core/chart/chart.h"

#include <algorithm>
#include <cmath>

namespace admm::ui {

/// No axis goes past this, so that lengths along it stay finite.
constexpr double largestShown = 1e300;

/// Where a value lies along an axis: the value itself, or its logarithm.
inline double warped(double value, bool log) {
    return log ? std::log10(value) : value;
}

inline double unwarped(double place, bool log) {
    return log ? std::pow(10.0, std::clamp(place, -300.0, 300.0))
               : std::clamp(place, -largestShown, largestShown);
}

/// The nearest range that is finite, increasing, wide enough to resolve, and positive on a log axis.
Range drawable(Range range, bool log);

/// Maps values to pixels.
class Scale {
public:
    Scale() = default;
    /// The ends of the range fall on the pixels `from` and `to`.
    Scale(Range range, bool log, double from, double to);

    Range range() const { return range_; }
    bool log() const { return log_; }
    double length() const { return std::abs(to_ - from_); }

    bool canShow(double value) const { return std::isfinite(value) && (!log_ || value > 0); }
    bool holds(double value) const { return value >= range_.low && value <= range_.high; }

    double pixel(double value) const {
        return from_ + std::clamp((warped(value, log_) - low_) / span_, -1e7, 1e7) * (to_ - from_);
    }
    double value(double pixel) const {
        return unwarped(low_ + (pixel - from_) / (to_ - from_) * span_, log_);
    }

    /// The range that is `factor` times as long, with the value at the pixel `fixed` in the same place.
    Range stretched(double factor, double fixed) const;
    /// The range after its contents have moved by some pixels.
    Range shifted(double pixels) const;

private:
    Range range_;
    bool log_ = false;
    double from_ = 0;
    double to_ = 1;
    double low_ = 0;
    double span_ = 1;
};

struct Tick {
    double value = 0;
    std::string label; ///< empty for a minor tick
};

/// Ticks whose labels do not overlap in type that is `pixels` high. `horizontal` labels follow each other
/// as words do, the others as lines do.
std::vector<Tick> ticksOf(const Axis& axis, const Scale& scale, bool horizontal, int pixels);

} // namespace admm::ui
