#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <limits>
#include <memory>
#include <span>
#include <vector>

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
    Column() = default;
    Column(Column&&) = default;
    Column& operator=(Column&&) = default;

    void append(double value);
    void appendAll(std::span<const double> values);
    /// The first `size` numbers. It shares only full blocks, which never change, so it is quick to make and
    /// may go to another thread.
    Column prefix(std::size_t size) const;

    std::size_t size() const { return size_; }
    double operator[](std::size_t index) const {
        return blocks_[index / blockSize]->values[index % blockSize];
    }

    /// Over the indices begin ≤ i < end.
    Extent extent(std::size_t begin, std::size_t end) const;

private:
    static constexpr std::size_t partSize = 32;
    static constexpr std::size_t blockSize = partSize * partSize;

    /// An extent is set when its last number comes, and means nothing before.
    struct Block {
        std::array<Extent, blockSize / partSize> parts;
        std::array<double, blockSize> values;
    };

    /// Sets the extents that the last number has completed.
    void closePart();

    std::vector<std::shared_ptr<Block>> blocks_;
    std::vector<Extent> wholes_; ///< of the full blocks, side by side so that a plot reads little memory
    std::size_t size_ = 0;
};

} // namespace admm
