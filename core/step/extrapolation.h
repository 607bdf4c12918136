#pragma once

#include "core/linalg/types.h"

#include <deque>
#include <memory>
#include <optional>
#include <variant>

/// Rules that choose the next state from the steps so far. They know no method, and are cheap to copy.
namespace admm {

/// One application of the map T.
struct MapStep {
    Vector image;    ///< T(s)
    Vector residual; ///< T(s) − s
    Vector weighted; ///< the residual, times the metric
    double a = 1;    ///< for which T = (1 − a)I + aN

    double length() const { return std::sqrt(std::abs(residual.dot(weighted))); }
};

/// s_{n+1} = s_0/(n + 2) + (n + 1)/(n + 2)·N(s_n), with a new s_0 whenever the residual has fallen enough.
class Halpern {
public:
    std::optional<Vector> next(const MapStep& step);
    void forget() { anchor_.reset(); }

private:
    std::shared_ptr<const Vector> anchor_;
    double anchorLength_ = 0;
    int n_ = 0;
};

/// Of type II: the affine combination of the last images whose residuals combine to the least norm.
class Anderson {
public:
    explicit Anderson(int memory) : memory_(memory) {}

    /// Nothing while the memory is empty.
    std::optional<Vector> next(const MapStep& step);
    void forget();

private:
    void remember(const MapStep& step);

    int memory_;
    std::shared_ptr<const MapStep> last_;
    std::deque<std::shared_ptr<const MapStep>> differences_; ///< of one step from the one before
    Matrix gram_;                                            ///< of their residuals
};

/// Either rule.
class Extrapolation { // NOLINT(bugprone-exception-escape): a deque allocates when it is moved
public:
    explicit Extrapolation(std::variant<Halpern, Anderson> rule) : rule_(std::move(rule)) {}

    /// Whether a step that raises the residual must be taken back.
    bool hasSafeguard() const { return std::holds_alternative<Anderson>(rule_); }
    std::optional<Vector> next(const MapStep& step) {
        return std::visit([&](auto& rule) { return rule.next(step); }, rule_);
    }
    void forget() {
        std::visit([](auto& rule) { rule.forget(); }, rule_);
    }

private:
    std::variant<Halpern, Anderson> rule_;
};

} // namespace admm
