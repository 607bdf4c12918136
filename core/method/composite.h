#pragma once

#include "core/method/step_parts.h"
#include "core/metric/metric.h"
#include "core/theory/step_advice.h"

/// For the methods that take the constraint x − y = 0, and so minimize f + g over one variable.
namespace admm {

/// Plain text, and empty if the constraint is x − y = 0 or y − x = 0.
std::string lackOfEqualBlocks(const Problem& problem);
/// The same, if f must be smooth as well.
std::string lackOfSmoothPart(const Problem& problem);

/// The proximal map of f or g in the metric H.
class MetricProx {
public:
    /// `name` is "f" or "g". All must outlive it. Throws an InputError if it has no closed form.
    MetricProx(const ConvexFunction& h, const BlockMetric& block, const char* name);

    /// u = argmin h(u) + ½‖u‖²_H − ⟨v, u⟩, which is the prox of H⁻¹v. Returns the work.
    int minimize(const Vector& v, Vector& u);

private:
    std::unique_ptr<Subproblem> subproblem_;
};

/// ∇f. It keeps the last one, as one step often needs what the step before has reported.
class Gradient {
public:
    explicit Gradient(const ConvexFunction& f) : f_(f) {}

    const Vector& operator()(const Vector& u);

private:
    const ConvexFunction& f_;
    Vector at_;
    Vector gradient_;
};

/// Suggests β = L, the Lipschitz constant of ∇f. The limit of the theory is `share` times L.
StepAdvice gradientAdvice(const Problem& problem, double share, StepAdvice::Side side, std::string symbol);

/// A gradient step from that point, and the prox of g.
formula::Expr proximalGradientUpdate(const formula::Expr& from);

/// The gradient step from a point, the prox, and the gradient that is reported as the multiplier.
std::vector<StepPart> gradientParts(const PartWriter& write, const PartWriter::Named& from,
                                    const Vector& slope);

} // namespace admm
