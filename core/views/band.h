#pragma once

#include "core/figure/chart.h"

#include <limits>

namespace admm {

/// The pale area between two curves.
class Band {
public:
    void add(double x, Range y) {
        lower_.push_back({x, y.low});
        upper_.push_back({x, y.high});
    }

    /// What follows is not joined to what came before.
    void interrupt() {
        if (lower_.empty())
            return;
        outline_.insert(outline_.end(), lower_.begin(), lower_.end());
        outline_.insert(outline_.end(), upper_.rbegin(), upper_.rend());
        outline_.push_back(
            {std::numeric_limits<double>::quiet_NaN(), std::numeric_limits<double>::quiet_NaN()});
        lower_.clear();
        upper_.clear();
    }

    Series series(std::string label, Ink ink) {
        interrupt();
        return {std::move(label), ink, Stroke::region, Weight::ghost, Reach::inside, outline_};
    }

private:
    std::vector<Point> lower_;
    std::vector<Point> upper_;
    std::vector<Point> outline_;
};

} // namespace admm
