#pragma once

#include "core/run/run_state.h"

/// A run in words. Every text is markup.
namespace admm {

/// What the guarantee strip says.
struct Verdict {
    enum class Tone { certified, pending, caution, broken };
    struct Fact {
        std::string name;
        std::string value;
        std::string help;
    };

    Tone tone = Tone::pending;
    std::string headline;        ///< "The theorems apply", or which assumption broke and at which k
    std::vector<Fact> constants; ///< σ, τ, C_S, C_P and d₀
    std::vector<Fact> details;   ///< summability, z*, and the iterations that each theorem promises
};

Verdict verdictOf(const Snapshot& snapshot);
/// A relative error, in per cent where that is readable.
std::string shareText(double error);
/// The optimal value in the sense of the user's problem, without round-off around zero. Absent without z*.
double optimumOf(const Snapshot& snapshot);
/// Such as "Converged after 48 iterations".
std::string outcomeOf(const RunState& run);
/// The problem and the method, for the head of an exported figure.
std::string titleOf(const Scenario& scenario);
/// The parameters, the outcome and the guarantee, for the foot of an exported figure.
std::string captionOf(const RunState& run);
/// The parameters of its problem, with which the caption begins.
std::string problemText(const Scenario& scenario);

} // namespace admm
