#include "core/io/readers/summary_evidence.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace admm::io {
namespace {

/// A summary may be shown with fewer digits than its column, and computed in single precision.
double roundingOf(double value, double place) {
    return 0.501 * std::max(place, std::min(lastPlaceOf(value), 0.1 * std::abs(value))) +
           1e-6 * std::abs(value);
}

/// A spreadsheet adds the digits that it hides too.
double hiddenDigitsOf(const GroupColumn& column, double place) {
    return 0.5 * place * std::sqrt(column.count);
}

double luckOfHit(double value, double miss, const GroupColumn& column, double place) {
    const double spread = std::max(2.5 * column.deviation(), std::abs(value - column.mean()));
    const double width = std::max({2 * miss, std::min(place, lastPlaceOf(value)), 1e-12 * std::abs(value)});
    return width < spread ? width / spread : 1;
}

/// A column of zeros has its sum among its values, and in a doubling series each value is the sum so far.
bool isSumByDesign(double value, const GroupColumn& column) {
    return value == column.least || value == column.most || value == 2 * column.last;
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

Agreement agreementOf(std::span<const double> row, const RowGroup& group, std::span<const double> places) {
    Agreement found;
    std::vector<const GroupColumn*> witnesses;
    for (std::size_t j = 0; j < row.size(); ++j) {
        const double value = row[j];
        const GroupColumn& column = group[j];
        if (std::isnan(value) || column.count == 0)
            continue;
        found.rows = std::max(found.rows, column.count);
        const double rounding = roundingOf(value, places[j]);
        const double offSum = std::abs(value - column.sum);
        const double offMean = std::abs(value - column.mean());
        const bool isMean = offMean <= rounding + (places[j] < 1 ? 0.5 * places[j] : 0);
        const bool isSum =
            offSum <= rounding + std::min(hiddenDigitsOf(column, places[j]), 0.02 * std::abs(value));
        if (!isSum && !isMean) {
            ++found.misses;
            found.nearSums += value > 1.5 * column.most && offSum < 0.25 * column.sum ? 1 : 0;
            continue;
        }
        ++(isSum ? found.sums : found.means);
        if ((isSum ? isSumByDesign(value, column) : isMeanByDesign(value, column, places[j])) ||
            std::ranges::any_of(witnesses, [&](auto* other) { return areOneQuantity(column, *other); }))
            continue;
        witnesses.push_back(&column);
        found.luck *= luckOfHit(value, isSum ? offSum : offMean, column, places[j]);
        // Few samples lie so far outside all others.
        if (isSum && column.count >= 5 && std::abs(value - column.mean()) > 2 * (column.most - column.least))
            found.luck *= 0.3;
    }
    return found;
}

bool mayHoldSums(std::span<const double> row, const RowGroup& group, std::span<const double> places) {
    int lead = 0;
    for (std::size_t j = 0; j < row.size(); ++j)
        if (!std::isnan(row[j]))
            lead += std::abs(row[j] - group[j].sum) <= places[j] * group[j].count + 1e-6 * std::abs(row[j])
                        ? 1
                        : -1;
    return lead >= 0;
}

bool holdsOneStatistic(std::span<const double> row, const RowGroup& group, std::span<const double> places,
                       std::span<const double> medians) {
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
            holds[k] = holds[k] && std::abs(row[j] - values[k]) <= roundingOf(row[j], places[j]);
        isTelling = isTelling || column.most - column.least >= 10 * places[j];
    }
    return isTelling && std::ranges::count(holds, true) > 0;
}

} // namespace admm::io
