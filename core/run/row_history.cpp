#include "core/run/row_history.h"

namespace admm {

void RowHistory::observe(int k, const Vector* weights) {
    if (!weights)
        return;
    if (k == 1)
        first_ = std::make_shared<const Vector>(*weights);
    else if (firstChange_ == 0 && k <= lastWatched && (first_ ? *weights != *first_ : !weights->isOnes(0)))
        firstChange_ = k;
    constexpr int mostSamples = 400;
    while ((k - 1) / spacing_ >= mostSamples) {
        for (std::size_t i = 2; i < samples_.size(); i += 2)
            samples_[i / 2] = samples_[i];
        samples_.resize((samples_.size() + 1) / 2);
        spacing_ *= 2;
    }
    if ((k - 1) % spacing_ != 0)
        return;
    rows_ = weights->size();
    Vector kept(keptRows());
    for (Index i = 0; i < kept.size(); ++i)
        kept[i] = (*weights)[i * rows_ / kept.size()];
    samples_.resize((k - 1) / spacing_);
    const bool repeats = !samples_.empty() && samples_.back() && *samples_.back() == kept;
    samples_.push_back(repeats ? samples_.back() : std::make_shared<const Vector>(std::move(kept)));
}

void RowHistory::shorten(int length) {
    firstChange_ = firstChange_ > length ? 0 : firstChange_;
    samples_.resize(std::min(samples(), (length + spacing_ - 1) / spacing_));
    if (samples_.empty() || !samples_.back())
        *this = {};
}

} // namespace admm
