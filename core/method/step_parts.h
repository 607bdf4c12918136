#pragma once

#include "core/formula/expr.h"
#include "core/method/step_detail.h"

namespace admm {

/// Writes the parts of iteration k of a small problem, with its numbers.
class PartWriter {
public:
    using Expr = formula::Expr;
    struct Named {
        Expr name;
        Vector value;
    };

    PartWriter(const Problem& problem, int k, const StepDetail& step, const Iterate& now);

    /// In all of these, k becomes a number, and a proximal term that is zero is left out.
    StepPart part(StepPart::Moves moves, const std::string& title, const Expr& update,
                  const std::vector<Named>& given, const Named& result) const;
    /// For the minimizer of h(u) + ½uᵀQu − vᵀu, where h is f for x and g for y.
    StepPart minimization(StepPart::Moves moves, const Expr& update, const std::vector<Named>& given,
                          Matrix Q, Vector v) const;
    /// For that of h(u) − ⟨γ_{k−1}, Ku⟩ + ½‖Ku + other − b‖²_H, with the proximal term of u.
    StepPart augmented(StepPart::Moves moves, const Expr& update, const std::vector<Named>& given,
                       const Vector& other) const;
    /// Along Ax + By_k − b, where Ax may be relaxed or extrapolated.
    StepPart multiplierStep(const Expr& update, const Vector& Ax, const Named& from) const;
    /// Arrows from each point to the next. One that is named 0 gets no label.
    StepPart along(StepPart part, const std::vector<Named>& route) const;

    const Problem& problem;
    const Named xBefore, yBefore, gammaBefore; ///< of k − 1
    const Named xNow, yNow, gammaNow;
    const Matrix& H;

private:
    std::string written(const Expr& update) const;
    std::string equationOf(const Named& named) const;

    const StepDetail& step_;
    int k_;
};

} // namespace admm
