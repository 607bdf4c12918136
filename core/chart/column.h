#pragma once

#include <algorithm>
#include <cstddef>
#include <deque>
#include <limits>

namespace admm {

/// The least and greatest of some numbers. NaN is passed over.
struct Extent {
    double low = std::numeric_limits<double>::infinity();
    double high = -std::numeric_limits<double>::infinity();
    double leastPositive = std::numeric_limits<double>::infinity(); ///< where a log axis would end

    bool empty() const { return low > high; }
    void add(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
        if (value > 0)
            leastPositive = std::min(leastPositive, value);
    }
    void add(const Extent& other) {
        low = std::min(low, other.low);
        high = std::max(high, other.high);
        leastPositive = std::min(leastPositive, other.leastPositive);
    }
};

/// One number for each iteration, NaN where there is none. It keeps the extents of blocks as it grows, so a
/// plot of a million iterations costs about as much as a plot of a thousand.
class Column {
public:
    void append(double value);

    std::size_t size() const { return values_.size(); }
    double operator[](std::size_t index) const { return values_[index]; }

    /// Over the indices begin ≤ i < end.
    Extent extent(std::size_t begin, std::size_t end) const;

private:
    std::deque<double> values_;
    std::deque<Extent> smallBlocks_;
    std::deque<Extent> largeBlocks_;
};

} // namespace admm
