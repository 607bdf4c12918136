#pragma once

#include "core/linalg/types.h"

#include <memory>
#include <vector>

namespace admm {

/// The weights of H's rows over a run, within a fixed budget: evenly spread rows at evenly spread k.
class RowHistory {
public:
    static constexpr Index mostRows = 300;
    static constexpr int lastWatched = 100;

    /// Call it for k = 1, 2, … with null while the rows are all alike.
    void observe(int k, const Vector* weights);
    void shorten(int length);

    /// Of H, or 0 if they were never weighted.
    Index rows() const { return rows_; }
    Index keptRows() const { return std::min(rows_, mostRows); }
    /// The first iteration, up to `lastWatched`, in which any weight changed. 0 if there was none.
    int firstChange() const { return firstChange_; }
    int spacing() const { return spacing_; }
    /// Sample j is of iteration 1 + j·spacing.
    int samples() const { return static_cast<int>(samples_.size()); }
    double at(Index keptRow, int sample) const { return samples_[sample] ? (*samples_[sample])[keptRow] : 1; }

private:
    std::vector<std::shared_ptr<const Vector>> samples_;
    std::shared_ptr<const Vector> first_; ///< all weights of k = 1, if the rows had some then
    int firstChange_ = 0;
    Index rows_ = 0;
    int spacing_ = 1;
};

} // namespace admm
