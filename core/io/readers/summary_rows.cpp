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
            // The last row may be a mean, with more digits than the others.
            std::vector<double> some;
            for (std::size_t i = 0; i + 1 < column.size() && some.size() < 200; ++i)
                if (isPlain(rows_[i]) && std::isfinite(column[i]))
                    some.push_back(column[i]);
            grains_.emplace_back(std::move(some));
        }
    }

    std::vector<int> run() {
        for (const bool isDownwards : {true, false})
            if (!sweep(isDownwards, true))
                sweep(isDownwards, false);
        compareWithAllOthers();
        judgeTail();
        return doubtedLines();
    }

private:
    enum class Verdict { sample, likelySubtotal, summary };

    static constexpr std::size_t nearAnEnd = 8;

    static bool isSample(const RowFacts* row) { return row->role == RowRole::sample; }
    static bool isLabelled(const RowFacts& row) { return row.word != SummaryWord::none || row.hasStrayWord; }
    static bool isSetApart(const RowFacts& row) { return row.followsGap || row.lacksLabel; }

    std::vector<int> doubtedLines() const {
        std::vector<int> lines;
        bool followsLastTotal = false;
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const RowFacts& row = *rows_[i];
            const bool isTotal = row.word == SummaryWord::total;
            const bool isLast = i + 1 >= tail_;
            if (!isSample(&row))
                followsLastTotal = followsLastTotal || (isTotal && labelled_ <= 2 && i > 3 && i + 4 >= tail_);
            else if (&row == doubted_ || followsLastTotal || (isTotal && labelled_ <= 2) ||
                     (row.word != SummaryWord::none && isLast && labelled_ <= 4))
                lines.push_back(row.line);
        }
        return lines;
    }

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
        if (found.hits() == 0 || row.word == SummaryWord::statistic)
            return false;
        const bool isClean = found.misses == 0;
        if (row.word == SummaryWord::total && isClean && found.means == 0 &&
            (row.labelLeads || found.sums > 1))
            return true;
        if (found.rows < 2)
            return false;
        if (depthOf(i) == 1 && labelled_ <= 4 && isClean && row.word != SummaryWord::none)
            return found.luck < 1 || found.hits() >= 3;
        // Beside its sums, a row of totals may have ratios that are neither sums nor means.
        const double missCost = row.word == SummaryWord::total && found.sums > 0 ? 1.5 : 30;
        return 3 * found.hits() >= found.misses &&
               found.luck * std::pow(missCost, found.misses) * double(labelled_) < 0.02;
    }

    /// Without a label, the numbers must agree far better than luck would have them in any row so deep.
    bool provesItself(std::size_t i, const Agreement& found) const {
        const bool isApart = isSetApart(*rows_[i]);
        if (found.rows < 2 || found.hits() < found.misses || (found.sums == 0 && found.means < 2))
            return false;
        const double luck = found.luck * std::pow(found.sums > 0 ? 10 : 1000, found.misses);
        const bool isOfMostRows = found.rows >= 3 && 2 * found.rows > double(tail_);
        const bool isOfOneKind = found.means == 0 || found.sums == 0;
        return luck * double(depthOf(i)) < (isOfMostRows && isOfOneKind ? 1e-5 : 1e-7) ||
               (isApart && luck * double(std::min(depthOf(i), setApart_)) < 1e-3);
    }

    bool isSuspect(std::size_t i) const {
        return isLabelled(*rows_[i]) || isSetApart(*rows_[i]) || depthOf(i) <= nearAnEnd;
    }

    /// Of the row that is loaded. A likely subtotal counts only if the table has another.
    Verdict judge(std::size_t i, const RowGroup& group) {
        if (!isSuspect(i) && !mayHoldSums(numbers_, group, grains_))
            return Verdict::sample;
        const Agreement found = agreementOf(numbers_, group, grains_);
        if (i + 1 == tail_ && found.rows >= 3 && found.sums > 0 && found.means + found.misses == 0 &&
            found.luck < 0.1)
            doubted_ = rows_[i];
        // A total that was not brought up to date when rows changed.
        const bool isStale = rows_[i]->word == SummaryWord::total && i >= tail_ && found.rows >= 4 &&
                             found.nearSums > 0 && found.nearSums == found.misses;
        if (isStale || (isLabelled(*rows_[i]) && provesLabel(i, found)) || provesItself(i, found))
            return Verdict::summary;
        const bool isLikely = found.rows >= 2 && found.sums >= 2 && found.means + found.misses == 0 &&
                              found.luck * double(depthOf(i)) < 1e-3;
        return isLikely ? Verdict::likelySubtotal : Verdict::sample;
    }

    /// Downwards for summaries below their rows, and upwards for those above. If the only subtotal that it
    /// finds is a likely one, it takes that back and returns false.
    bool sweep(bool isDownwards, bool takesLikely) {
        OpenGroups groups(columns_.size());
        RowFacts* likely = nullptr;
        int subtotals = 0;
        for (std::size_t step = 0; step < rows_.size(); ++step) {
            const std::size_t i = isDownwards ? step : rows_.size() - 1 - step;
            RowFacts& row = *rows_[i];
            if (step > 0 && rows_[isDownwards ? i : i + 1]->followsGap)
                groups.close(OpenGroups::sinceGap);
            load(i);
            const int levels = isSuspect(i) || followsSummary(i, isDownwards) ? OpenGroups::levels : 1;
            for (int level = 0; level < levels && isSample(&row); ++level) {
                const Verdict verdict = judge(i, groups[level]);
                if (verdict == Verdict::likelySubtotal && takesLikely && level == OpenGroups::sinceSummary)
                    likely = &row;
                else if (verdict != Verdict::summary)
                    continue;
                row.role = RowRole::summary;
                subtotals += level == OpenGroups::sinceSummary ? 1 : 0;
                if (level >= OpenGroups::sinceLargerSummary)
                    groups.close(OpenGroups::sinceLargerSummary);
            }
            if (row.role == RowRole::summary)
                groups.close(OpenGroups::sinceSummary);
            else if (isSample(&row) && i < tail_)
                groups.add(numbers_);
        }
        if (!likely || subtotals > 1)
            return true;
        likely->role = RowRole::sample;
        return false;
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
            if (mayHoldSums(numbers_, others, grains_) && judge(i, others) == Verdict::summary) {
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
        const bool gapsAreUsual = std::any_of(rows_.begin() + 1, rows_.begin() + std::ptrdiff_t(tail_),
                                              [](auto* row) { return isSample(row) && row->followsGap; });
        bool hasEnded = false;
        for (std::size_t i = tail_; i < rows_.size(); ++i) {
            RowFacts& row = *rows_[i];
            load(i);
            hasEnded =
                hasEnded || (row.followsGap && !gapsAreUsual) || !isSample(&row) ||
                (row.word == SummaryWord::statistic && holdsOneStatistic(numbers_, all, grains_, middles)) ||
                std::ranges::all_of(numbers_, [](double value) { return std::isnan(value); });
            if (hasEnded && isSample(&row) && row.word != SummaryWord::none)
                row.role = RowRole::summary;
        }
    }

    const std::vector<std::vector<double>>& columns_;
    std::vector<RowFacts*> rows_; ///< those that fit
    std::vector<ColumnGrain> grains_;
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
