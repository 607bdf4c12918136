#include "core/study/active_set.h"

#include "core/problem/separable.h"

namespace admm {
namespace {

constexpr Index mostEntriesKept = 200;
constexpr std::size_t mostStages = 600;

EntryPiece pieceOf(const SeparableFunction::Local& at, double u) {
    if (at.isPinned())
        return std::isinf(at.leftSlope)    ? EntryPiece::atLowerBound
               : std::isinf(at.rightSlope) ? EntryPiece::atUpperBound
                                           : EntryPiece::atKink;
    const double linear = at.leftSlope - at.curvature * u;
    return std::abs(linear) <= 1e-12 * std::abs(at.leftSlope) ? EntryPiece::flat
           : linear > 0                                       ? EntryPiece::rising
                                                              : EntryPiece::falling;
}

} // namespace

ActiveSetWatcher::ActiveSetWatcher(const Problem& problem) {
    if (!problem.f) // an inclusion has no functions
        return;
    const auto* g = problem.g->entrywise();
    const bool isOfY = g && problem.B.columns() > 0;
    h_ = isOfY ? g : problem.f->entrywise();
    if (!h_)
        return;
    history_.block = isOfY ? 'y' : 'x';
    history_.entries = (isOfY ? problem.B : problem.A).columns();
    history_.stride = std::max<Index>(1, (history_.entries + mostEntriesKept - 1) / mostEntriesKept);
}

std::vector<EntryPiece> ActiveSetWatcher::piecesOf(const Iterate& z) const {
    const Vector& u = history_.block == 'y' ? z.y : z.x;
    std::vector<EntryPiece> pieces(u.size());
    for (Index i = 0; i < u.size(); ++i)
        pieces[i] = pieceOf(h_->local(i, u[i]), u[i]);
    return pieces;
}

void ActiveSetWatcher::observe(int k, const Iterate& z) {
    std::vector<EntryPiece> pieces = piecesOf(z);
    if (pieces != last_) {
        history_.lastChange = k;
        isFull_ = history_.stages.size() == mostStages;
        if (!isFull_) {
            ActiveHistory::Stage& stage = history_.stages.emplace_back(ActiveHistory::Stage{k});
            for (std::size_t i = 0; i < pieces.size(); i += history_.stride)
                stage.pieces.push_back(pieces[i]);
        }
        last_ = std::move(pieces);
    }
    if (!isFull_)
        history_.lastKept = k;
}

ActiveHistory ActiveSetWatcher::history(bool hasConverged, const Iterate* solution) const {
    ActiveHistory history = history_;
    history.hasSettled = h_ && (hasConverged || (solution && piecesOf(*solution) == last_));
    return history;
}

} // namespace admm
