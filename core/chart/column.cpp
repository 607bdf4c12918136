#include "core/chart/column.h"

namespace admm {
namespace {

constexpr std::size_t smallBlock = 32;
constexpr std::size_t largeBlock = smallBlock * smallBlock;

} // namespace

void Column::append(double value) {
    if (values_.size() % smallBlock == 0)
        smallBlocks_.emplace_back();
    if (values_.size() % largeBlock == 0)
        largeBlocks_.emplace_back();
    values_.push_back(value);
    smallBlocks_.back().add(value);
    largeBlocks_.back().add(value);
}

Extent Column::extent(std::size_t begin, std::size_t end) const {
    Extent extent;
    while (begin < end) {
        if (begin % largeBlock == 0 && begin + largeBlock <= end) {
            extent.add(largeBlocks_[begin / largeBlock]);
            begin += largeBlock;
        } else if (begin % smallBlock == 0 && begin + smallBlock <= end) {
            extent.add(smallBlocks_[begin / smallBlock]);
            begin += smallBlock;
        } else {
            extent.add(values_[begin++]);
        }
    }
    return extent;
}

} // namespace admm
