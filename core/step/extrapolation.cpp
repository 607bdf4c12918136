#include "core/step/extrapolation.h"

#include "core/linalg/dense.h"

namespace admm {

std::optional<Vector> Halpern::next(const MapStep& step) {
    constexpr double enoughFall = 0.2;
    const Vector state = step.image - step.residual;
    if (!anchor_ || step.length() <= enoughFall * anchorLength_) {
        anchor_ = std::make_shared<const Vector>(state);
        anchorLength_ = step.length();
        n_ = 0;
    }
    const double pull = 1.0 / (n_++ + 2);
    return pull * *anchor_ + (1 - pull) * (state + step.residual / step.a);
}

void Anderson::forget() {
    last_.reset();
    differences_.clear();
    gram_.resize(0, 0);
}

void Anderson::remember(const MapStep& step) {
    const std::shared_ptr<const MapStep> last = std::exchange(last_, std::make_shared<const MapStep>(step));
    if (!last)
        return;
    if (std::ssize(differences_) == memory_)
        differences_.pop_front();
    const Index kept = std::ssize(differences_);
    differences_.push_back(std::make_shared<const MapStep>(
        MapStep{step.image - last->image, step.residual - last->residual, step.weighted - last->weighted}));
    Matrix gram(kept + 1, kept + 1);
    gram.topLeftCorner(kept, kept) = gram_.bottomRightCorner(kept, kept);
    for (Index j = 0; j <= kept; ++j)
        gram(j, kept) = gram(kept, j) = differences_[j]->residual.dot(differences_.back()->weighted);
    gram_ = std::move(gram);
}

std::optional<Vector> Anderson::next(const MapStep& step) {
    remember(step);
    const Index count = std::ssize(differences_);
    Vector weights(count);
    for (Index j = 0; j < count; ++j)
        weights[j] = differences_[j]->residual.dot(step.weighted);
    // Where the iterate only drifts, the residuals are all alike. The second term keeps the weights finite.
    const double ridge = 1e-10 * gram_.trace() + 1e-10 * std::pow(step.length(), 2);
    Cholesky system;
    if (count == 0 || !system.factor(gram_ + ridge * Matrix::Identity(count, count)))
        return std::nullopt;
    system.solveInPlace(weights);
    Vector state = step.image;
    for (Index j = 0; j < count; ++j)
        state -= weights[j] * differences_[j]->image;
    return state;
}

} // namespace admm
