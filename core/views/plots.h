#pragma once

#include "core/study/study.h"
#include "core/views/geometry.h"
#include "core/views/plot_table.h"

namespace admm {

struct MapState;
class WorstCache;
enum class WorstMeasure;

/// A run that is overlaid on the current one.
struct PinnedRun {
    std::string label; ///< markup
    Ink ink = Ink::run1;
    const RunState* run = nullptr;
};

struct PlotOptions {
    bool logK = true;                ///< log-log, or else semilog
    const RunState* ghost = nullptr; ///< an earlier run to leave faintly behind
    std::vector<PinnedRun> pinned;   ///< with any, each run has one curve in a plot
    Substep substep = Substep::whole;
    const MapState* map = nullptr;     ///< as far as it has been computed
    const WorstCache* worst = nullptr; ///< likewise; null to leave the exact worst case out
    // By the name of the plot. core/views/studies.h reads and fills them.
    std::map<std::string, Choices> choices;
    std::map<std::string, StudyState> studies;
};

/// Whether a plot shows Snapshot::rate.
enum class RateUse { none, ifCheap, always };

/// One thing that a panel can show.
struct PlotKind {
    std::string name;  ///< as --plot takes it
    std::string title; ///< plain text, for menus
    std::string help;  ///< markup
    /// Cheap at any length of run. The figure shares the columns of the trace.
    std::function<Figure(const RunState&, const PlotOptions&)> figure;
    std::string opensGroup{}; ///< in a menu, the heading of this plot and those that follow
    std::string
        standIn{}; ///< the plot that takes its place among the usual four, for a method outside the paper
    std::vector<Parameter> choices{}; ///< each a choiceField, whose label stands before its menu
    std::optional<Study> study{};     ///< if it needs runs of its own
    std::function<PlotTable(const RunState&, const PlotOptions&)> table{}; ///< if one stands under the figure
    bool showsRun = true; ///< or else only the problem of the current run matters to it
    RateUse rateUse = RateUse::none;
    std::optional<WorstMeasure> worstMeasure{}; ///< whose exact worst case it draws
};

const std::vector<PlotKind>& plotKinds();
/// Throws an InputError that lists the plots.
const PlotKind& plotKind(const std::string& name);
/// The four that the window opens with, which `all` stands for.
std::vector<std::string> defaultPlots();
/// The same for a method, which may not measure what those show.
std::vector<std::string> defaultPlots(const Scenario& scenario);
/// The chain of the argument, which `proof` stands for.
std::vector<std::string> proofPlots();
/// With `all` and `proof` expanded. No name stands for `all`. Throws as plotKind does.
std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames);
std::vector<const PlotKind*> plotsNamed(const std::vector<std::string>& plotNames, const Scenario& scenario);

} // namespace admm
