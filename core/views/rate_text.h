#pragma once

#include "core/study/local_rate.h"
#include "core/views/summary.h"

/// The local rate in words. Every text is markup.
namespace admm {

/// For use inside $…$, with enough digits to tell it from 1.
std::string rateNumber(double rho);

/// What ρ predicts, or why there is none.
std::string describe(const StepSpectrum& spectrum);
/// When it settles.
std::string describe(const ActiveHistory& history);

/// The iterations until the step is shorter than `stop.rho`. Each is absent where there is none to give.
struct IterationCounts {
    double promised = absent;  ///< by the paper's pointwise theorem
    double predicted = absent; ///< by the local rate
    double taken = absent;
};

IterationCounts countsOf(const RunState& run);
/// Those counts side by side. Nothing if there is none.
std::optional<Verdict::Fact> countsFact(const RunState& run);

/// The verdict, with those counts and the local rate among its details.
Verdict verdictWithCounts(const RunState& run);

} // namespace admm
