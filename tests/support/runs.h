#pragma once

#include "core/io/file_source.h"
#include "core/io/json.h"
#include "core/run/experiment.h"
#include "tests/support/suite.h"

namespace admm::test {

/// From the members of a scenario file other than `format`.
inline Scenario scenarioOf(const std::string& members) {
    return Scenario(io::parseJson(R"({"format": "admm-lab/1", )" + members + "}", "test"));
}

inline std::shared_ptr<ProblemCache> sharedCache() {
    static const auto cache = std::make_shared<ProblemCache>(io::makeFileSource());
    return cache;
}

inline RunState solved(const Scenario& scenario) {
    return solve(scenario, *sharedCache()).run;
}

inline Record lastOf(const RunState& run) {
    return run.trace.at(run.trace.size());
}

/// Every number bit for bit, and the same ones absent.
inline bool identical(const Trace& a, const Trace& b) {
    for (int k = 1; k <= std::min(a.size(), b.size()); ++k) {
        const Record first = a.at(k);
        const Record second = b.at(k);
        for (const Quantity quantity : quantities)
            if (first.*quantity != second.*quantity &&
                !(std::isnan(first.*quantity) && std::isnan(second.*quantity)))
                return false;
    }
    return a.size() == b.size();
}

/// The first claim of the theorems that the run contradicts, or nothing. `noise` is relative to d₀.
inline QString contradiction(const RunState& run, double noise = 1e-11) {
    const double scale =
        std::isnan(run.snapshot.guarantee.d0) ? 0 : run.snapshot.guarantee.d0 + run.snapshot.magnitude;
    for (int k = 1; k <= run.trace.size(); ++k) {
        const Record r = run.trace.at(k);
        if (std::isnan(r.boundPointwise))
            break;
        const double slack = noise * scale;
        const std::pair<const char*, bool> claims[]{
            {"the pointwise bound", r.resBest <= r.boundPointwise + slack},
            {"the ergodic bound", std::max({r.ergX, r.ergY, r.ergGamma}) <= r.boundErgodic + slack},
            {"the bound on epsilon", r.epsSum <= r.boundEps + slack * scale},
            {"epsilon >= 0", std::min(r.epsX, r.epsY) >= -slack * scale},
            {"Lemma A.2", r.decreaseLeft <= r.decreaseRight + slack * scale},
            {"the HPE inequality", r.hpeSlack >= -slack * scale}};
        for (const auto& [claim, holds] : claims)
            if (!holds)
                return QString("%1 fails at k = %2").arg(claim).arg(k);
    }
    return {};
}

} // namespace admm::test
