#pragma once

#include "core/run/run.h"
#include "tests/bench/peer.h"

namespace admm::bench {

class GeometricMean {
public:
    void add(double ratio) {
        worst_ = std::max(worst_, ratio);
        logarithms_ += std::log(ratio);
        ++count_;
    }
    double value() const { return std::exp(logarithms_ / count_); }
    double worst() const { return worst_; }
    std::string count() const { return std::to_string(count_); }

private:
    double logarithms_ = 0;
    double worst_ = 0;
    int count_ = 0;
};

/// A program in memory, so that both solvers start from the same arrays.
class Contest {
public:
    explicit Contest(std::shared_ptr<const QuadraticProgram> given);

    std::shared_ptr<const Model> build() const;
    /// With the checks of the data, the set-up and every trace column.
    std::pair<Status, Record> solve(const Scenario& settings) const;

    Scenario scenario; ///< the certified defaults
    Scenario fastest;
    std::shared_ptr<const QuadraticProgram> program;
    Peer peer;
};

/// The names and paths of the programs in the folder ADMM_PROGRAMS.
std::vector<std::pair<std::string, std::string>> furtherPrograms();

/// The least processor time of each, in turns, for about three turns or a twentieth of a second each.
std::vector<double> leastTimes(const std::vector<std::function<void()>>& works);
std::pair<double, double> sideBySide(const std::function<void()>& ours, const std::function<void()>& theirs);

} // namespace admm::bench
