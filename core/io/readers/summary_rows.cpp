#include "core/io/readers/summary_rows.h"

#include "core/io/readers/summary_evidence.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace admm::io {
namespace {

/// The groups of rows that a summary may be of, as a sweep passes them.
class OpenGroups {
public:
    enum Level { sinceSummary, sinceGap, sinceLargerSummary, all, levels };

    explicit OpenGroups(std::size_t width) { groups_.fill(RowGroup(width)); }

    const RowGroup& operator[](int level) const { return groups_[level]; }

    /// The group lasts until the next sample, because a mean may follow a total.
    void close(Level level) { isClosed_[level] = true; }

    void add(std::span<const double> row) {
        for (int level = 0; level < levels; ++level) {
            if (std::exchange(isClosed_[level], false))
                std::ranges::fill(groups_[level], GroupColumn());
            for (std::size_t j = 0; j < row.size(); ++j)
                groups_[level][j].add(row[j]);
        }
    }

private:
    std::array<RowGroup, levels> groups_;
    std::array<bool, levels> isClosed_{};
};

class SummaryFinder {
public:
    SummaryFinder(std::vector<RowFacts>& rows, const std::vector<std::vector<double>>& columns)
        : columns_(columns), numbers_(columns.size()) {
        bool followsCaption = false;
        for (RowFacts& row : rows) {
            row.followsGap = row.followsGap || followsCaption;
            followsCaption = row.role == RowRole::caption || row.role == RowRole::footer;
            if (row.fits)
                rows_.push_back(&row);
        }
        forgetCategories();
        for (const RowFacts* row : rows_) {
            labelled_ += isSample(row) && isLabelled(*row) ? 1 : 0;
            setApart_ += isSample(row) && isSetApart(*row) ? 1 : 0;
        }
        const auto isPlain = [](const RowFacts* row) { return isSample(row) && !isLabelled(*row); };
        tail_ = std::find_if(rows_.rbegin(), rows_.rend(), isPlain).base() - rows_.begin();
        for (const std::vector<double>& column : columns) {
            double& place = places_.emplace_back(1);
            for (std::size_t i = 0; i < std::min<std::size_t>(column.size(), 100); ++i)
                if (isPlain(rows_[i]) && i + 1 < column.size())
                    place = std::min(place, lastPlaceOf(column[i]));
        }
    }

    std::vector<int> run() {
        sweep(true);
        sweep(false);
        compareWithAllOthers();
        judgeTail();
        std::vector<int> lines;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const RowFacts& row = *rows_[i];
            const bool isLast = i + 1 >= tail_;
            if (isSample(&row) && (&row == doubted_ || (row.word == SummaryWord::total && labelled_ <= 2) ||
                                   (row.word != SummaryWord::none && isLast && labelled_ <= 4)))
                lines.push_back(row.line);
        }
        return lines;
    }

private:
    static constexpr std::size_t nearAnEnd = 8;

    static bool isSample(const RowFacts* row) { return row->role == RowRole::sample; }
    static bool isLabelled(const RowFacts& row) { return row.word != SummaryWord::none || row.hasStrayWord; }
    static bool isSetApart(const RowFacts& row) { return row.followsGap || row.lacksLabel; }

    /// A word that three rows in a run share is the value of a category.
    void forgetCategories() {
        for (std::size_t start = 0, end = 0; start < rows_.size(); start = end) {
            const RowFacts first = *rows_[start];
            while (end < rows_.size() && rows_[end]->word == first.word &&
                   rows_[end]->labelHash == first.labelHash)
                ++end;
            for (std::size_t i = start; i < end && end - start >= 3; ++i)
                rows_[i]->word = SummaryWord::none;
        }
    }

    void load(std::size_t i) {
        for (std::size_t j = 0; j < columns_.size(); ++j)
            numbers_[j] = columns_[j][i];
    }

    /// 1 for the first and the last sample. So many rows have had the same chance to agree by luck.
    std::size_t depthOf(std::size_t i) const { return std::min(i + 1, i < tail_ ? tail_ - i : 1); }

    bool provesLabel(std::size_t i, const Agreement& found) const {
        const RowFacts& row = *rows_[i];
        if (found.hits() == 0 || (row.word == SummaryWord::statistic))
            return false;
        const bool isClean = found.misses == 0;
        if (row.word == SummaryWord::total && isClean && found.means == 0)
            return true;
        if (found.rows < 2)
            return false;
        if (depthOf(i) == 1 && labelled_ <= 4 && isClean && row.word != SummaryWord::none)
            return found.luck < 1 || found.hits() >= 3;
        // Beside its sums, a row of totals may have ratios that are neither sums nor means.
        const double missCost = row.word == SummaryWord::total && found.sums > 0 ? 1.5 : 30;
        return found.luck * std::pow(missCost, found.misses) * double(labelled_) < 0.02;
    }

    bool provesItself(std::size_t i, const Agreement& found) const {
        const bool isApart = isSetApart(*rows_[i]);
        if (found.rows < 2 || found.hits() < found.misses || (found.sums == 0 && found.means < 2))
            return false;
        const double luck = found.luck * std::pow(found.sums > 0 ? 10 : 1000, found.misses);
        return luck * double(depthOf(i)) < (found.rows < 3 ? 1e-7 : 1e-5) ||
               (isApart && luck * double(std::min(depthOf(i), setApart_)) < 1e-3);
    }

    bool isSuspect(std::size_t i) const {
        return isLabelled(*rows_[i]) || isSetApart(*rows_[i]) || depthOf(i) <= nearAnEnd;
    }

    /// Of the row that is loaded.
    bool summarizes(std::size_t i, const RowGroup& group) {
        if (!isSuspect(i) && !mayHoldSums(numbers_, group, places_))
            return false;
        const Agreement found = agreementOf(numbers_, group, places_);
        if (i + 1 == tail_ && found.rows >= 3 && found.sums > 0 && found.means + found.misses == 0 &&
            found.luck < 0.1)
            doubted_ = rows_[i];
        // A total that was not brought up to date when rows changed.
        const bool isStale = rows_[i]->word == SummaryWord::total && i >= tail_ && found.rows >= 4 &&
                             found.nearSums > 0 && found.nearSums == found.misses;
        return isStale || (isLabelled(*rows_[i]) && provesLabel(i, found)) || provesItself(i, found);
    }

    /// Downwards for summaries below their rows, and upwards for those above.
    void sweep(bool isDownwards) {
        OpenGroups groups(columns_.size());
        for (std::size_t step = 0; step < rows_.size(); ++step) {
            const std::size_t i = isDownwards ? step : rows_.size() - 1 - step;
            RowFacts& row = *rows_[i];
            if (step > 0 && rows_[isDownwards ? i : i + 1]->followsGap)
                groups.close(OpenGroups::sinceGap);
            load(i);
            for (int level = 0; level < OpenGroups::levels && isSample(&row); ++level)
                if ((level == 0 || isSuspect(i) || followsSummary(i, isDownwards)) &&
                    summarizes(i, groups[level])) {
                    row.role = RowRole::summary;
                    if (level >= OpenGroups::sinceLargerSummary)
                        groups.close(OpenGroups::sinceLargerSummary);
                }
            if (row.role == RowRole::summary)
                groups.close(OpenGroups::sinceSummary);
            else if (isSample(&row) && i < tail_)
                groups.add(numbers_);
        }
    }

    bool followsSummary(std::size_t i, bool isDownwards) const {
        const std::size_t before = isDownwards ? i - 1 : i + 1;
        return before < rows_.size() && rows_[before]->role == RowRole::summary;
    }

    RowGroup samplesAboveTail() {
        RowGroup group(columns_.size());
        for (std::size_t j = 0; j < columns_.size(); ++j)
            for (std::size_t i = 0; i < tail_; ++i)
                if (isSample(rows_[i]))
                    group[j].add(columns_[j][i]);
        return group;
    }

    /// Sorting a table takes its total in among the rows.
    void compareWithAllOthers() {
        const RowGroup all = samplesAboveTail();
        RowGroup others;
        for (std::size_t i = 1; i + 1 < tail_; ++i) {
            if (!isSample(rows_[i]))
                continue;
            load(i);
            others = all;
            for (std::size_t j = 0; j < others.size(); ++j) {
                others[j].remove(numbers_[j]);
                // The total is the greatest value itself, which must not count against it.
                if (numbers_[j] == others[j].most && others[j].deviation() > 0)
                    others[j].most = std::nextafter(numbers_[j], others[j].least);
            }
            if (mayHoldSums(numbers_, others, places_) && summarizes(i, others)) {
                rows_[i]->role = RowRole::summary;
                return;
            }
        }
    }

    std::vector<double> medians() const {
        std::vector<double> found;
        for (const std::vector<double>& column : columns_) {
            std::vector<double> values;
            for (std::size_t i = 0; i < tail_; ++i)
                if (isSample(rows_[i]) && !std::isnan(column[i]))
                    values.push_back(column[i]);
            std::ranges::sort(values);
            const std::size_t count = values.size();
            found.push_back(count == 0 ? 0 : (values[count / 2] + values[(count - 1) / 2]) / 2);
        }
        return found;
    }

    /// Below the last sample, a summary or an empty line ends the table for the labelled rows after it.
    void judgeTail() {
        if (tail_ == 0 || std::none_of(rows_.begin() + std::ptrdiff_t(tail_), rows_.end(), isSample))
            return;
        const RowGroup all = samplesAboveTail();
        const std::vector<double> middles = medians();
        bool hasEnded = false;
        for (std::size_t i = tail_; i < rows_.size(); ++i) {
            RowFacts& row = *rows_[i];
            load(i);
            hasEnded =
                hasEnded || row.followsGap || !isSample(&row) ||
                (row.word == SummaryWord::statistic && holdsOneStatistic(numbers_, all, places_, middles)) ||
                std::ranges::all_of(numbers_, [](double value) { return std::isnan(value); });
            if (hasEnded && isSample(&row) && row.word != SummaryWord::none)
                row.role = RowRole::summary;
        }
    }

    const std::vector<std::vector<double>>& columns_;
    std::vector<RowFacts*> rows_; ///< those that fit
    std::vector<double> places_;  ///< of each column's last digit
    std::vector<double> numbers_; ///< of one row
    std::size_t labelled_ = 0;
    std::size_t setApart_ = 0;
    std::size_t tail_ = 0; ///< from here on, every row has a label or is no sample
    const RowFacts* doubted_ = nullptr;
};

} // namespace

std::vector<int> findSummaries(std::vector<RowFacts>& rows, const std::vector<std::vector<double>>& columns) {
    return columns.empty() ? std::vector<int>() : SummaryFinder(rows, columns).run();
}

} // namespace admm::io
