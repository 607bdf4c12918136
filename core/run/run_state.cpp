#include "core/run/run_state.h"

#include <algorithm>

namespace admm {

Trace::Trace() {
    columns_.resize(quantities.size());
    for (std::shared_ptr<Column>& column : columns_)
        column = std::make_shared<Column>();
}

void Trace::append(const Record& record) {
    for (std::size_t i = 0; i < quantities.size(); ++i)
        columns_[i]->append(record.*quantities[i]);
    ++size_;
}

void Trace::appendAll(const std::vector<Record>& records) {
    // So few records stay in the processor's cache from one column to the next.
    std::array<double, 64> values{};
    for (std::size_t first = 0; first < records.size(); first += values.size()) {
        const std::size_t count = std::min(values.size(), records.size() - first);
        for (std::size_t i = 0; i < quantities.size(); ++i) {
            for (std::size_t j = 0; j < count; ++j)
                values[j] = records[first + j].*quantities[i];
            columns_[i]->appendAll(std::span(values.data(), count));
        }
        size_ += static_cast<int>(count);
    }
}

void Trace::shorten(int size) {
    if (size < size_)
        *this = prefix(size);
}

Trace Trace::prefix(int size) const {
    Trace first;
    first.size_ = std::min(size, size_);
    for (std::size_t i = 0; i < columns_.size(); ++i)
        *first.columns_[i] = columns_[i]->prefix(first.size_);
    return first;
}

std::shared_ptr<const Column> Trace::column(Quantity quantity) const {
    return columns_[std::find(quantities.begin(), quantities.end(), quantity) - quantities.begin()];
}

Record Trace::at(int k) const {
    Record record{k};
    for (std::size_t i = 0; i < quantities.size(); ++i)
        record.*quantities[i] = (*columns_[i])[k - 1];
    return record;
}

Scenario Snapshot::settledScenario() const {
    return advice ? Scenario(withLevelOfH(scenario.value(), advice->suggested)) : scenario;
}

void RunState::apply(Update update) {
    trace.shorten(update.kept);
    trace.appendAll(update.records);
    snapshot = std::move(update.snapshot);
}

} // namespace admm
