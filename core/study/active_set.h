#pragma once

#include "core/problem/problem.h"

#include <cstdint>

namespace admm {

/// On which piece of its function an entry lies. The step is linear while no entry changes its piece.
enum class EntryPiece : std::int8_t { flat, rising, falling, atKink, atLowerBound, atUpperBound };

/// The pieces of the entries of y, or else of x, through a run.
struct ActiveHistory {
    struct Stage {
        int from = 0;                   ///< its first iteration
        std::vector<EntryPiece> pieces; ///< of the entries that are kept
    };

    char block = 0; ///< 'x' or 'y'; 0 if neither function acts entry by entry
    Index entries = 0;
    Index stride = 1;          ///< of a long vector, only every so many entries are kept
    std::vector<Stage> stages; ///< the first few hundred
    int lastKept = 0;          ///< the last iteration that they cover
    int lastChange = 0;        ///< of any entry; 1 if none changed
    bool hasSettled = false;   ///< the run has converged, or has the pieces of z*
};

class ActiveSetWatcher {
public:
    /// The problem must outlive it.
    explicit ActiveSetWatcher(const Problem& problem);

    bool isWatching() const { return h_ != nullptr; }
    void observe(int k, const Iterate& z);
    /// `solution` is z* or null.
    ActiveHistory history(bool hasConverged, const Iterate* solution) const;

private:
    std::vector<EntryPiece> piecesOf(const Iterate& z) const;

    const SeparableFunction* h_ = nullptr;
    std::vector<EntryPiece> last_;
    ActiveHistory history_;
    bool isFull_ = false;
};

} // namespace admm
