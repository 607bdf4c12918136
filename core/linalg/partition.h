#pragma once

#include "core/linalg/types.h"

#include <numeric>
#include <vector>

namespace admm {

/// The numbers from 0 in classes, which start with one number each and can be joined.
class Partition {
public:
    explicit Partition(Index size = 0) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

    Index size() const { return std::ssize(parents_); }

    /// The least number of its class.
    Index leaderOf(Index i) const {
        while (parents_[i] != i)
            i = parents_[i] = parents_[parents_[i]];
        return i;
    }

    void join(Index i, Index j) {
        const Index first = leaderOf(i);
        const Index second = leaderOf(j);
        parents_[std::max(first, second)] = static_cast<int>(std::min(first, second));
    }

    void joinStretch(Index first, Index count) {
        for (Index i = 1; i < count; ++i)
            join(first, first + i);
    }

    /// Joins what `other` has joined, whose number i is `placeOf(i)` here.
    template <class Place>
    void joinAs(const Partition& other, const Place& placeOf) {
        for (Index i = 0; i < other.size(); ++i)
            join(placeOf(i), placeOf(other.leaderOf(i)));
    }

    /// The class of each number. They are counted from 0 without gaps.
    Eigen::VectorXi classes() const {
        Eigen::VectorXi numbered(size());
        int count = 0;
        for (Index i = 0; i < size(); ++i)
            numbered[i] = parents_[i] == i ? count++ : numbered[parents_[i]];
        return numbered;
    }

private:
    mutable std::vector<int> parents_; ///< none is greater than its child
};

} // namespace admm
