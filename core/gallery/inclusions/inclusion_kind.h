#pragma once

#include "core/gallery/problem_kind.h"
#include "core/linalg/dense.h"
#include "core/metric/metric_settings.h"

namespace admm {

/// With F scaled to norm 1, which keeps the solutions and lets one level of M suit every problem.
inline Model inclusionModel(Inclusion inclusion,
                            const std::function<Figure(const Inclusion&, const Frame&)>& picture) {
    const double norm = std::sqrt(eigenvalues(gramOf(inclusion.F)).maxCoeff());
    inclusion.F /= norm;
    inclusion.q /= norm;
    const auto shared = std::make_shared<const Inclusion>(std::move(inclusion));
    Model model{shared, [shared, picture](const Frame& frame) { return picture(*shared, frame); }};
    model.display.needsTrail = true;
    model.display.hasPlanarPath = shared->size() == 2;
    if (!shared->C.isNonNegative && largest(shared->F + shared->F.transpose()) == 0)
        model.display.plotRemarks["epsilon"] = "$F$ is skew, so $ε$ is zero but for round-off.";
    return model;
}

inline ProblemKind inclusionKind(Kind kind, std::string formula, std::string split,
                                 decltype(ProblemKind::build) build, const char* step) {
    return {.kind = std::move(kind),
            .family = "Monotone inclusions (VM-HPE)",
            .formula = std::move(formula),
            .split = std::move(split),
            .build = std::move(build),
            .defaults = Value().with("step", step).with("M.schedule", constantSchedule(2)),
            .form = FormKind::inclusion};
}

} // namespace admm
