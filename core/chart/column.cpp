#include "core/chart/column.h"

namespace admm {

void Column::append(double value) {
    const std::size_t place = size_ % blockSize;
    if (place == 0)
        blocks_.push_back(std::make_shared<Block>());
    Block& block = *blocks_.back();
    block.values[place] = value;
    block.parts[place / partSize].add(value);
    block.whole.add(value);
    ++size_;
}

Column Column::prefix(std::size_t size) const {
    size = std::min(size, size_);
    Column first;
    first.blocks_.assign(blocks_.begin(), blocks_.begin() + static_cast<std::ptrdiff_t>(size / blockSize));
    first.size_ = first.blocks_.size() * blockSize;
    while (first.size_ < size)
        first.append((*this)[first.size_]);
    return first;
}

Extent Column::extent(std::size_t begin, std::size_t end) const {
    Extent extent;
    while (begin < end) {
        const Block& block = *blocks_[begin / blockSize];
        const std::size_t place = begin % blockSize;
        if (place == 0 && begin + blockSize <= end) {
            extent.add(block.whole);
            begin += blockSize;
        } else if (place % partSize == 0 && begin + partSize <= end) {
            extent.add(block.parts[place / partSize]);
            begin += partSize;
        } else {
            extent.add(block.values[place]);
            ++begin;
        }
    }
    return extent;
}

} // namespace admm
