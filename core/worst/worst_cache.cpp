#include "core/worst/worst_cache.h"

#include "core/theory/record.h"

namespace admm {
namespace {

std::vector<double> cacheKeyOf(const ScalarMethod& method, WorstMeasure measure) {
    std::vector<double> key{double(measure), method.theta};
    for (const Levels& levels : method.levels)
        key.insert(key.end(), {levels.H, levels.R, levels.S});
    return key;
}

} // namespace

std::optional<double> WorstCache::known(const ScalarMethod& method, WorstMeasure measure) const {
    const std::lock_guard lock(mutex_);
    const auto found = values_.find(cacheKeyOf(method, measure));
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

double WorstCache::find(const ScalarMethod& method, WorstMeasure measure, const Progress& progress) {
    constexpr std::size_t mostKept = 50'000; // about 20 MB
    if (const std::optional<double> value = known(method, measure))
        return *value;
    const std::optional<WorstCase> worst = worstCase(method, measure, progress);
    const std::lock_guard lock(mutex_);
    if (values_.size() >= mostKept)
        values_.clear();
    return values_[cacheKeyOf(method, measure)] = worst ? worst->value : absent;
}

} // namespace admm
