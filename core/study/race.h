#pragma once

#include "core/study/study.h"
#include "core/study/tally.h"
#include "core/study/yardstick.h"

/// The methods, the splittings or the pinned runs, from one start to one finishing line.
namespace admm {

struct RaceRules {
    enum class Field { methods, splittings, pins };

    Field field = Field::methods;
    Measure measure = Measure::kkt;
    bool tunesIterations = false; ///< or else each step is chosen for the least work
};

/// Every text is markup.
struct Entrant {
    /// A run after one of its iterations.
    struct Lap {
        double error = 0;
        double work = 0;
        double seconds = 0; ///< with the set-up
    };

    std::string name;
    Scenario scenario;     ///< with the step that was chosen
    double beta = absent;  ///< absent for a pin, which runs as it is
    std::vector<Lap> laps; ///< none if it was left out
    /// Whether the last lap is the first of those that stayed within the tolerance.
    bool finished = false;
    bool diverged = false;
    double setupSeconds = absent;     ///< what the first iteration took beyond a usual one, and all before it
    double iterationSeconds = absent; ///< the mean of the later ones
    std::string remark;               ///< why it was left out or diverged, or what sets it apart
    Ink ink = Ink::strong;
    Tally tally{}; ///< of all instances. The rest is of the first
};

struct RaceResult {
    RaceRules rules;
    double tolerance = 0;
    std::string method; ///< the title of the one that runs the splittings
    bool solutionIsOneOfMany = false;
    std::vector<Entrant> entrants; ///< in the order of their list
    std::string instances{};       ///< such as "20 seeds"; empty for one
};

/// After that lap, counted from 0.
double costOf(const Entrant& entrant, std::size_t lap, Cost cost);
/// The entrants that finished by their cost, then the others by their error, then those that diverged or
/// were left out.
std::vector<const Entrant*> ranking(const RaceResult& race, Cost cost);

/// The problem, the start, the instances, `stop.tolerance` and `stop.iterations` come from the scenario. The
/// pins follow the current run, and keep their problems and starts. All but the
/// seconds is the same on every machine. Throws an InputError if there can be no such race.
RaceResult runRace(const Scenario& scenario, ProblemCache& cache, RaceRules rules,
                   const Progress& progress = {});
/// All that runRace depends on.
Value raceInputs(const Scenario& scenario, RaceRules rules);

} // namespace admm
