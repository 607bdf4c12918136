#include "core/io/readers/summary_evidence.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace admm::io {
namespace {

double countAmongSorted(const std::vector<double>& sorted, double value) {
    const auto [first, end] = std::equal_range(sorted.begin(), sorted.end(), value);
    return double(end - first);
}

double lastPlaceOf(double value) {
    if (!std::isfinite(value) || value == std::floor(value))
        return 1;
    std::array<char, 32> text{};
    char* end = std::to_chars(text.data(), text.data() + text.size(), std::abs(value),
                              std::chars_format::scientific, 12)
                    .ptr;
    char* digit = std::find(text.data(), end, 'e');
    int exponent = 0;
    std::from_chars(digit + (digit[1] == '+' ? 2 : 1), end, exponent);
    for (exponent -= 12; *--digit == '0';)
        ++exponent;
    return std::min(1.0, std::pow(10.0, exponent));
}

/// Sevenths that were rounded to four places are still multiples of 1/7.
bool isMultipleOf(double value, double step, double place) {
    return std::abs(std::remainder(value, step)) < std::max(1e-3 * step, step > 50 * place ? 1.5 * place : 0);
}

/// A summary may be shown with fewer digits than its column, and computed in single precision.
double roundingOf(double value, double place) {
    return 0.501 * std::max(place, std::min(lastPlaceOf(value), 0.1 * std::abs(value))) +
           1e-6 * std::abs(value);
}

/// A spreadsheet adds the digits that it hides too.
double hiddenDigitsOf(double value, const GroupColumn& column, double place) {
    return std::min(0.5 * place * std::sqrt(column.count), 0.02 * std::abs(value));
}

double luckOfHit(double value, double miss, const GroupColumn& column, const ColumnGrain& grain) {
    const double distance = std::abs(value - column.mean());
    const double spread = std::max(2.5 * column.deviation(), distance);
    const bool isOnGrid = grain.step > 0 && isMultipleOf(value - grain.sorted[0], grain.step, grain.place);
    const double width =
        std::max({2 * miss, std::min(grain.place, lastPlaceOf(value)), isOnGrid ? grain.step : 0});
    if (!(width < spread))
        return 1;
    const auto equal = countAmongSorted(grain.sorted, value);
    if (equal > 1)
        return std::max(width / spread, (equal - 1) / double(grain.sorted.size()));
    // A column of a few recurring values may have another one close by, and log 4 is log 2 + log 2.
    if (grain.repeats > 0 && distance < 2 * (grain.sorted.back() - grain.sorted.front()) &&
        lastPlaceOf(value) >= grain.place)
        return std::max(width / spread, grain.repeats);
    // Few samples lie so far outside all others.
    const bool isFarOut = column.count >= 5 && distance > 2 * (column.most - column.least);
    return std::max(width / spread * (isFarOut ? 0.3 : 1), 1e-6);
}

/// A column of zeros has its sum among its values, and so may a series that doubles or counts 1, 2, 3.
bool isSumByDesign(double value, const GroupColumn& column) {
    const double next = column.last + (column.last - column.first) / (column.count - 1);
    const auto isNear = [&](double other) { return std::abs(value - other) <= 1e-3 * std::abs(value); };
    return value == column.least || value == column.most || isNear(2 * column.last) || isNear(next);
}

/// An experiment's centre point is the mean of the others, and so is a common answer on a short scale.
bool isMeanByDesign(double value, const GroupColumn& column, double place) {
    const double range = column.most - column.least;
    return value == column.least || value == column.most ||
           (range < 20 * place && lastPlaceOf(value) >= place) ||
           (column.count > 2 && std::abs(column.least + range / 2 - column.mean()) <= 1e-9 * range);
}

/// One quantity in two units is one piece of evidence.
bool areOneQuantity(const GroupColumn& a, const GroupColumn& b) {
    const auto agree = [&](double GroupColumn::*value) {
        return std::abs(std::abs(a.*value - a.mean()) / a.deviation() -
                        std::abs(b.*value - b.mean()) / b.deviation()) < 0.01;
    };
    if (a.count <= 2)
        return std::abs(a.first / a.sum - b.first / b.sum) < 1e-3;
    return agree(&GroupColumn::first) && agree(&GroupColumn::last);
}

} // namespace

void GroupColumn::add(double value) {
    if (std::isnan(value))
        return;
    if (count == 0)
        first = value;
    last = value;
    count += 1;
    sum += value;
    squares += (value - first) * (value - first);
    least = std::min(least, value);
    most = std::max(most, value);
}

void GroupColumn::remove(double value) {
    if (std::isnan(value))
        return;
    count -= 1;
    sum -= value;
    squares -= (value - first) * (value - first);
}

double GroupColumn::deviation() const {
    const double offset = mean() - first;
    return count > 1 ? std::sqrt(std::max(squares - count * offset * offset, 0.0) / (count - 1)) : 0;
}

ColumnGrain::ColumnGrain(std::vector<double> some) : sorted(std::move(some)) {
    std::ranges::sort(sorted);
    double gap = std::numeric_limits<double>::infinity();
    const auto count = double(sorted.size());
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        repeats += (countAmongSorted(sorted, sorted[i]) - 1) / std::max(count * (count - 1), 1.0);
        place = std::min(place, lastPlaceOf(sorted[i]));
        if (i > 0 && sorted[i] > sorted[i - 1])
            gap = std::min(gap, sorted[i] - sorted[i - 1]);
    }
    for (int parts = 1; parts <= 100 && step == 0 && std::isfinite(gap); ++parts) {
        const double range = sorted.back() - sorted.front();
        const double tried = range / std::round(range * parts / gap);
        if (std::ranges::all_of(sorted, [&](double value) {
                return isMultipleOf(value - sorted[0], tried, parts <= 4 ? place : 0);
            }))
            step = tried;
    }
}

Agreement agreementOf(std::span<const double> row, const RowGroup& group,
                      std::span<const ColumnGrain> grains) {
    Agreement found;
    std::vector<std::pair<const GroupColumn*, double>> witnesses;
    for (std::size_t j = 0; j < row.size(); ++j) {
        const double value = row[j];
        const GroupColumn& column = group[j];
        if (std::isnan(value) || column.count == 0)
            continue;
        found.rows = std::max(found.rows, column.count);
        const double rounding = roundingOf(value, grains[j].place);
        const double offSum = std::abs(value - column.sum);
        const double offMean = std::abs(value - column.mean());
        const bool isMean = offMean <= rounding + (grains[j].place < 1 ? 0.5 * grains[j].place : 0);
        const bool isSum = offSum <= rounding + hiddenDigitsOf(value, column, grains[j].place);
        if (!isSum && !isMean) {
            ++found.misses;
            found.nearSums += value > 1.5 * column.most && offSum < 0.25 * column.sum ? 1 : 0;
            continue;
        }
        ++(isSum ? found.sums : found.means);
        if (isSum ? isSumByDesign(value, column) : isMeanByDesign(value, column, grains[j].place))
            continue;
        const double luck = luckOfHit(value, isSum ? offSum : offMean, column, grains[j]);
        const auto same = std::ranges::find_if(
            witnesses, [&](const auto& other) { return areOneQuantity(column, *other.first); });
        if (same == witnesses.end())
            witnesses.emplace_back(&column, luck);
        else
            same->second = std::max(same->second, luck);
    }
    for (const auto& [column, luck] : witnesses)
        found.luck *= luck;
    return found;
}

bool mayHoldSums(std::span<const double> row, const RowGroup& group, std::span<const ColumnGrain> grains) {
    int lead = 0;
    for (std::size_t j = 0; j < row.size(); ++j)
        if (!std::isnan(row[j]))
            lead += std::abs(row[j] - group[j].sum) <= grains[j].place +
                                                           hiddenDigitsOf(row[j], group[j], grains[j].place) +
                                                           1e-6 * std::abs(row[j])
                        ? 1
                        : -1;
    return lead >= 0;
}

bool holdsOneStatistic(std::span<const double> row, const RowGroup& group,
                       std::span<const ColumnGrain> grains, std::span<const double> medians) {
    std::array<bool, 7> holds{};
    holds.fill(true);
    bool isTelling = false;
    for (std::size_t j = 0; j < row.size(); ++j) {
        const GroupColumn& column = group[j];
        if (std::isnan(row[j]) || column.count < 2)
            continue;
        const double deviation = column.deviation();
        const std::array values{
            column.least, column.most,           column.count,
            deviation,    deviation * deviation, deviation * std::sqrt(1 - 1 / column.count),
            medians[j]};
        for (std::size_t k = 0; k < values.size(); ++k)
            holds[k] = holds[k] && std::abs(row[j] - values[k]) <= roundingOf(row[j], grains[j].place);
        isTelling = isTelling || column.most - column.least >= 10 * grains[j].place;
    }
    return isTelling && std::ranges::count(holds, true) > 0;
}

} // namespace admm::io
