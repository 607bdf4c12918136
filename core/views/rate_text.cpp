#include "core/views/rate_text.h"

#include "core/base/text.h"
#include "core/formula/markup.h"
#include "core/method/method.h"

namespace admm {
namespace {

std::string countText(double iterations) {
    return iterations < 1e7 ? std::to_string(int(iterations)) : "$" + markup::number(iterations, 2) + "$";
}

/// The paper's rule looks at the largest of three seminorms, and other methods have only the whole step.
double firstWithin(const RunState& run, double tolerance) {
    const bool hasBlocks = run.snapshot.scenario.method().column(&Record::resBest) != nullptr;
    const auto lengths = run.trace.column(hasBlocks ? &Record::resBest : &Record::resStep);
    const auto reaches = [&](std::size_t count) {
        const Extent extent = lengths->extent(0, count);
        return !extent.empty() && extent.low <= tolerance;
    };
    std::size_t high = run.trace.size();
    if (!reaches(high))
        return absent;
    for (std::size_t low = 0; low + 1 < high;) {
        const std::size_t middle = (low + high) / 2;
        (reaches(middle) ? high : low) = middle;
    }
    return double(high);
}

} // namespace

std::string rateNumber(double rho) {
    const double closeness = -std::log10(std::max(std::abs(1 - rho), 1e-6));
    return markup::number(rho, std::clamp(int(closeness) + 3, 4, 8));
}

std::string describe(const StepSpectrum& spectrum) {
    if (!spectrum.hasRate())
        return "There is no single rate: " + spectrum.reason + ".";
    const double rho = spectrum.rho;
    const auto tenfold = [&] {
        return "$" + markup::number(std::log(10) / std::abs(std::log(rho)), 3) + "$";
    };
    const std::string effect = rho < 1e-4       ? "vanishes within a few iterations"
                               : rho < 1 - 1e-7 ? "falls tenfold in " + tenfold() + " iterations"
                               : rho > 1 + 1e-7 ? "grows tenfold in " + tenfold() + " iterations"
                                                : "neither falls nor grows";
    const double period = spectrum.period();
    // A norm is the same on opposite sides of z*, so it ripples twice in each turn.
    return "Prediction: $ρ = " + rateNumber(rho) + "$, so near $z^*$ the error " + effect + "." +
           (std::isnan(period) ? ""
                               : " It circles $z^*$ once in $" + markup::number(period, 3) +
                                     "$ iterations, with up to two ripples in the curve.");
}

std::string describe(const ActiveHistory& history) {
    if (!history.hasSettled)
        return "The active set had not settled when the run ended.";
    return history.lastChange > 1
               ? "The active set settles at $k = " + std::to_string(history.lastChange) + "$."
               : "The active set is right from the first iteration.";
}

IterationCounts countsOf(const RunState& run) {
    const Snapshot& snapshot = run.snapshot;
    const double tolerance = snapshot.scenario.stop().rho;
    const Guarantee& guarantee = snapshot.lastGuarantee;
    IterationCounts counts{.taken = firstWithin(run, tolerance)};
    if (const auto bounds = guarantee.bounds();
        bounds && guarantee.isCertified() && guarantee.summable == Summable::yes)
        counts.promised = bounds->pointwiseIterations(tolerance);
    if (snapshot.rate)
        counts.predicted = snapshot.rate->iterationsTo(tolerance);
    return counts;
}

std::optional<Verdict::Fact> countsFact(const RunState& run) {
    const IterationCounts counts = countsOf(run);
    std::vector<std::string> parts;
    for (const auto& [name, count] :
         {std::pair("promised", counts.promised), {"predicted", counts.predicted}, {"taken", counts.taken}})
        if (std::isfinite(count))
            parts.push_back(countText(count) + " " + name);
    if (parts.empty())
        return std::nullopt;
    return Verdict::Fact{"Iterations to $" + markup::number(run.snapshot.scenario.stop().rho) + "$",
                         joined(parts),
                         "Until the step is that short. The pointwise theorem promises, the local rate "
                         "predicts, and the run takes."};
}

Verdict verdictWithCounts(const RunState& run) {
    Verdict verdict = verdictOf(run.snapshot);
    if (const LocalRate* rate = run.snapshot.rate.get())
        verdict.details.push_back(
            {"Local rate",
             rate->spectrum.hasRate() ? "$" + rateNumber(rate->spectrum.rho) + "$, predicted" : "none",
             describe(rate->spectrum)});
    if (std::optional<Verdict::Fact> counts = countsFact(run))
        verdict.details.push_back(std::move(*counts));
    return verdict;
}

} // namespace admm
