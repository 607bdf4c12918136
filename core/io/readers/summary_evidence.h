#pragma once

#include <limits>
#include <span>
#include <vector>

/// How well a row's numbers agree with the sums or the means of other rows, and how easily luck could do
/// that.
namespace admm::io {

/// Of the numbers that a group of rows has in one column.
struct GroupColumn {
    double count = 0;
    double sum = 0;
    double squares = 0; ///< of the distances from `first`
    double least = std::numeric_limits<double>::infinity();
    double most = -std::numeric_limits<double>::infinity();
    double first = 0;
    double last = 0;

    /// NaN is passed over.
    void add(double value);
    /// The extremes stay as they are.
    void remove(double value);
    double mean() const { return sum / count; }
    double deviation() const;
};

using RowGroup = std::vector<GroupColumn>;

struct Agreement {
    int sums = 0; ///< columns in which the row holds the group's sum
    int means = 0;
    int misses = 0;
    int nearSums = 0; ///< misses that are larger than any of the group, and close to its sum
    double rows = 0;  ///< of the group
    double luck = 1;  ///< about the probability that a sample agrees as well

    int hits() const { return sums + means; }
};

/// How finely a column's numbers are spaced. The coarser they are, the more often they agree by luck.
struct ColumnGrain {
    /// From some of its numbers, none of which is NaN.
    explicit ColumnGrain(std::vector<double> some);

    double place = 1;   ///< of the last digit, such as 0.01 for 2.75, and at most 1
    double step = 0;    ///< all differences are multiples of it, as of 50 or of 1/3
    double repeats = 0; ///< the share of pairs that are equal
    std::vector<double> sorted;
};

/// NaN in `row` is an empty cell.
Agreement agreementOf(std::span<const double> row, const RowGroup& group,
                      std::span<const ColumnGrain> grains);

/// A quick test that most rows fail: whether half of the row's numbers are the group's sums.
bool mayHoldSums(std::span<const double> row, const RowGroup& group, std::span<const ColumnGrain> grains);

/// Whether the whole row holds the least or greatest values, counts, deviations, variances or `medians`.
bool holdsOneStatistic(std::span<const double> row, const RowGroup& group,
                       std::span<const ColumnGrain> grains, std::span<const double> medians);

} // namespace admm::io
