#pragma once

#include "core/gallery/fitting/samples.h"
#include "core/metric/metric_settings.h"

namespace admm {

/// H = βI, and a stop by the KKT residuals, which do not grow with the size as the seminorms do.
inline Value kktDefaults(double beta, double tolerance) {
    return Value()
        .with("H", metricValue("identity", constantSchedule(beta)))
        .with("stop.rule", "kkt")
        .with("stop.tolerance", tolerance);
}

} // namespace admm
