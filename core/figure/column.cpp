#include "core/figure/column.h"

namespace admm {

void Column::append(double value) {
    const std::size_t place = size_ % blockSize;
    if (place == 0)
        blocks_.push_back(std::make_shared<Block>());
    blocks_.back()->values[place] = value;
    if (++size_ % partSize == 0)
        closePart();
}

void Column::appendAll(std::span<const double> values) {
    while (!values.empty()) {
        const std::size_t place = size_ % blockSize;
        if (place == 0)
            blocks_.push_back(std::make_shared<Block>());
        const std::size_t count = std::min(values.size(), partSize - place % partSize);
        std::copy_n(values.data(), count, blocks_.back()->values.data() + place);
        values = values.subspan(count);
        size_ += count;
        if (size_ % partSize == 0)
            closePart();
    }
}

void Column::closePart() {
    Block& block = *blocks_.back();
    const std::size_t first = (size_ - partSize) % blockSize;
    Extent part;
    for (std::size_t i = first; i < first + partSize; ++i)
        part.add(block.values[i]);
    block.parts[first / partSize] = part;
    if (size_ % blockSize != 0)
        return;
    Extent& whole = wholes_.emplace_back();
    for (const Extent& each : block.parts)
        whole.add(each);
}

Column Column::prefix(std::size_t size) const {
    size = std::min(size, size_);
    Column first;
    const auto full = static_cast<std::ptrdiff_t>(size / blockSize);
    first.blocks_.assign(blocks_.begin(), blocks_.begin() + full);
    first.wholes_.assign(wholes_.begin(), wholes_.begin() + full);
    if (size % blockSize != 0)
        first.blocks_.push_back(std::make_shared<Block>(*blocks_[size / blockSize]));
    first.size_ = size;
    return first;
}

Extent Column::extent(std::size_t begin, std::size_t end) const {
    Extent extent;
    while (begin < end) {
        const Block& block = *blocks_[begin / blockSize];
        const std::size_t place = begin % blockSize;
        if (place == 0 && begin + blockSize <= end) {
            extent.add(wholes_[begin / blockSize]);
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
